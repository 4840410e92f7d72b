// What the pointer can do at a place that no control covers.
import type { Axis } from '../axes/types.js';
import type { Frame } from '../pipeline/component.js';
import { compareOrder } from '../pipeline/draw.js';
import { runHooks } from '../pipeline/hooks.js';
import type { Behaviour, Host, Pointer } from '../pipeline/host.js';
import type { Plot } from '../pipeline/plot.js';
import { contains } from '../scene/geometry.js';
import { subplotsOf } from '../subplots/cartesian/kind.js';
import { sameBox } from './hover/hits.js';
import { autorangeChanges, movable, settingsOf } from './ranges.js';
import { clearSelection, deselection, select } from './select.js';
import type { Surface } from './surface.js';
import { boxZoom, pan, stretch } from './zoom.js';

export interface Zone extends Behaviour {
  /** The axes that the wheel and a pinch move here. */
  axes: Axis[];
  cursor: string;
  /** Whether a finger that starts here may scroll the page instead. */
  scrolls?: boolean;
}

/** The depth of the strip beside an axis that drags it, and the share at each end that stretches it. */
const STRIP = 30;
const END = 0.1;

/** Back to where the axes were before the user's gestures; or, when they are there already, out to all the data. */
export function resetAxes(host: Host, mode: string | false = 'reset', axes?: Axis[]): void {
  const plot = host.plot as Plot;
  const resets =
    mode && mode !== 'autosize'
      ? host.axisResets().filter(({ path }) => !axes || axes.some(({ name }) => path.startsWith(`layout.${name}.`)))
      : [];
  host.apply(resets.length || !mode || mode === 'reset' ? resets : autorangeChanges(plot, axes), 'reset');
}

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
    axes: [axis],
    cursor: fixed === undefined ? (flat ? 'ew-resize' : 'ns-resize') : flat ? 'col-resize' : 'row-resize',
    scrolls: true,
    drag: (host, start) =>
      fixed === undefined ? pan(host, plot, [axis], start) : stretch(host, plot, axis, fixed, start),
    doublePress: (host) => resetAxes(host, plot.config.doubleClick, [axis]),
  };
}

export function zoneAt(surface: Surface, plot: Plot, pointer: Pointer): Zone | undefined {
  const { dragmode } = plot.layout;
  const subplots = subplotsOf(plot);
  const frames: Frame[] = [...subplots, ...plot.series.filter(({ type }) => type.select).map(({ frame }) => frame)];
  const under = frames.filter(({ box }) => contains(box, pointer.x, pointer.y));
  const top = under.reduce<Frame | undefined>(
    (best, frame) => (best && compareOrder(best.order, frame.order) >= 0 ? best : frame),
    undefined,
  );
  if (!top) {
    const axes = dragmode && plot.config.showAxisDragHandles ? movable(plot, plot.axes.values()) : [];
    return axes.map((axis) => stripOf(plot, axis, pointer)).find(Boolean);
  }
  const stacked = subplots.filter(({ box }) => sameBox(box, top.box));
  const frame = stacked[0] ?? top;
  const axes = [...new Set(stacked.flatMap(({ x, y }) => [x, y]))];
  const selecting = dragmode === 'select' || dragmode === 'lasso';
  const zone: Zone = {
    axes,
    cursor: 'crosshair',
    doublePress: (host) =>
      selecting && deselection(host).length ? clearSelection(host) : resetAxes(host, plot.config.doubleClick),
  };
  if (selecting) return { ...zone, drag: (_, start) => select(surface, frame, start, dragmode === 'select') };
  const tool = dragmode && runHooks(plot, 'tool', dragmode, frame)[0];
  if (tool) return { ...zone, ...tool };
  if (!dragmode || !movable(plot, axes).length) return { ...zone, cursor: '', scrolls: true };
  const ids = axes.map(({ id }) => id);
  return {
    ...zone,
    cursor: dragmode === 'pan' ? 'move' : zone.cursor,
    scrolls: true,
    drag: (host, start) =>
      (dragmode === 'pan') !== start.shift ? pan(host, plot, axes, start) : boxZoom(surface, frame.box, ids, start),
  };
}
