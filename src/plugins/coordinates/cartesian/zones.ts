// What the pointer can do on x and y axes, and between them.
import {
  type Axis,
  contains,
  type GestureContext,
  type Plot,
  type Pointer,
  sameBox,
  type Zone,
} from '../../../entries/plugin.js';
import { boxZoom, pan, stretch } from './drags.js';
import { frameOfSubplot, type PlacedAxes } from './model.js';
import { autorangeChanges, axesIn, magnified, movable, rangeChanges, settingsOf } from './range-changes.js';

/** The depth of the strip beside an axis that drags it, and the share at each end that stretches it. */
const STRIP = 30;
const END = 0.1;

/** Back to where the axes were before the user's gestures; or, when they are there already, out to all the data. */
function resetAxes(host: GestureContext, mode: string | false, axes?: Axis[]): void {
  const plot = host.plot as Plot;
  const resets =
    mode && mode !== 'autosize'
      ? host.viewResets().filter(({ path }) => !axes || axes.some(({ name }) => path.startsWith(`layout.${name}.`)))
      : [];
  host.apply(resets.length || !mode || mode === 'reset' ? resets : autorangeChanges(plot, axes), 'reset');
}

const zooming = (plot: Plot, axes: Axis[]): Zone => ({
  magnify: (by) => rangeChanges(plot, axes, magnified(by)),
  scrollZoom: { flags: ['cartesian'] },
});

function stripOf(plot: Plot, axis: Axis, pointer: Pointer): Zone | undefined {
  const { side, anchor, position = 0 } = settingsOf(plot, axis);
  const { area } = plot;
  const flat = axis.letter === 'x';
  const outward = side === 'bottom' || side === 'right' ? 1 : -1;
  const other = plot.axes.get(anchor);
  const edge = other
    ? outward * Math.max(outward * other.from, outward * other.to)
    : flat
      ? area.y + area.height * (1 - position)
      : area.x + area.width * position;
  const depth = outward * (pointer[flat ? 'y' : 'x'] - edge);
  const share = (pointer[axis.letter] - axis.from) / (axis.to - axis.from);
  if (depth < 0 || depth > STRIP || share < 0 || share > 1) return undefined;
  const fixed = share < END ? axis.to : share > 1 - END ? axis.from : undefined;
  return {
    ...zooming(plot, [axis]),
    cursor: fixed === undefined ? (flat ? 'ew-resize' : 'ns-resize') : flat ? 'col-resize' : 'row-resize',
    scrolls: true,
    drag: (host, start) =>
      fixed === undefined ? pan(host, plot, [axis], start) : stretch(host, plot, axis, fixed, start),
    doublePress: (host) => resetAxes(host, plot.config.doubleClick, [axis]),
  };
}

export function zoneAt(plot: Plot, pointer: Pointer, { subplots }: PlacedAxes): Zone | undefined {
  const { dragmode } = plot.layout;
  const frames = [...subplots.values()].map((subplot) => frameOfSubplot(subplot));
  const top = frames.findLast(({ box }) => contains(box, pointer.x, pointer.y));
  if (!top) {
    const axes = dragmode && plot.config.showAxisDragHandles ? movable(plot, axesIn(plot)) : [];
    return axes.map((axis) => stripOf(plot, axis, pointer)).find(Boolean);
  }
  // Subplots that lie exactly over each other move as one.
  const stacked = frames.filter(({ box }) => sameBox(box, top.box));
  const [frame] = stacked;
  const axes = [...new Set(stacked.flatMap(({ x, y }) => [x, y]))];
  const zone: Zone = {
    ...zooming(plot, axes),
    frame: { ...frame, order: top.order },
    scrolls: true,
    doublePress: (host) => resetAxes(host, plot.config.doubleClick),
  };
  if (!dragmode || !movable(plot, axes).length) return zone;
  const ids = axes.map(({ id }) => id);
  return {
    ...zone,
    cursor: dragmode === 'pan' ? 'move' : 'crosshair',
    drag: (host, start) =>
      (dragmode === 'pan') !== start.shift ? pan(host, plot, axes, start) : boxZoom(host, frame.box, ids, start),
  };
}
