// Drags that move axes.
import type { Axis } from '../axes/types.js';
import { isDark } from '../data/color.js';
import { clamp } from '../data/number.js';
import type { Change } from '../figure/types.js';
import type { Drag, Host, Pointer } from '../pipeline/host.js';
import type { Plot } from '../pipeline/plot.js';
import { previewed } from '../pipeline/previewed.js';
import { boxBetween, boxPath } from '../scene/geometry.js';
import type { Box, Mark } from '../scene/marks.js';
import { movable, rangeChanges, scaled, scaleGroup, shifted, type Window } from './ranges.js';
import type { Surface } from './surface.js';

/** A box smaller than this is taken for a slip of the hand. */
const LEAST_BOX = 8;
/** A box thinner than this, and than a share of its length, zooms one axis only. */
const BAND = { pixels: 20, share: 0.6 };

export function pan(host: Host, plot: Plot, axes: Axis[], start: Pointer): Drag {
  return previewed(host, 'pan', ({ x, y }) => rangeChanges(plot, axes, shifted({ x: x - start.x, y: y - start.y })));
}

/** Drags one end of an axis while the other stays, so that the value under the pointer follows it. */
export function stretch(host: Host, plot: Plot, axis: Axis, fixed: number, start: Pointer): Drag {
  return previewed(host, 'zoom', (pointer) => {
    const grown = (pointer[axis.letter] - fixed) / (start[axis.letter] - fixed);
    return rangeChanges(plot, [axis], scaled(1 / Math.max(grown, 0.02), { x: fixed, y: fixed }));
  });
}

/** Two fingers keep the data that is between them. */
export function pinchWindow(before: Pointer[], now: Pointer[]): Window {
  const spread = ([a, b]: Pointer[]): number => Math.max(LEAST_BOX, Math.hypot(a.x - b.x, a.y - b.y));
  const factor = spread(before) / spread(now);
  return ({ from, to, letter }) => {
    const [old, centre] = [before, now].map(([a, b]) => (a[letter] + b[letter]) / 2);
    return [old + (from - centre) * factor, old + (to - centre) * factor];
  };
}

export function within({ x, y, width, height }: Box, pointer: Pointer): { x: number; y: number } {
  return { x: clamp(pointer.x, x, x + width), y: clamp(pointer.y, y, y + height) };
}

/** Which directions a drag of this shape means. */
export function directionsOf(dx: number, dy: number): string {
  const isThin = (across: number, along: number): boolean =>
    Math.abs(across) < clamp(Math.abs(along) * BAND.share, LEAST_BOX, BAND.pixels);
  return (isThin(dx, dy) ? '' : 'x') + (isThin(dy, dx) ? '' : 'y');
}

/** The box between two corners, stretched across the whole `area` in a direction that is not among `letters`. */
export function spanning(area: Box, a: { x: number; y: number }, b: { x: number; y: number }, letters: string): Box {
  const box = boxBetween(a.x, a.y, b.x, b.y);
  return {
    ...box,
    ...(!letters.includes('x') && { x: area.x, width: area.width }),
    ...(!letters.includes('y') && { y: area.y, height: area.height }),
  };
}

function shade(plot: Plot, area: Box, box: Box): Mark[] {
  const fill = isDark(plot.layout.plot_bgcolor) ? 'rgba(255,255,255,0.3)' : 'rgba(0,0,0,0.35)';
  return [
    { kind: 'path', d: boxPath(area) + boxPath(box), fill, evenOdd: true },
    { kind: 'path', d: boxPath(box), stroke: '#fff', crisp: true },
  ];
}

/** The box is read against the axes as they are when it is let go, since data may have moved them meanwhile. */
export function boxZoom({ host, show }: Surface, area: Box, ids: string[], start: Pointer): Drag {
  function zoomTo(pointer: Pointer): { marks: Mark[]; changes: Change[] } {
    const plot = host.plot as Plot;
    const axes = movable(
      plot,
      ids.flatMap((id) => plot.axes.get(id) ?? []),
    );
    let end = within(area, pointer);
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const free = ['x', 'y'].filter((letter) => axes.some((axis) => axis.letter === letter)).join('');
    let letters = free === 'xy' ? directionsOf(dx, dy) : Math.abs(free === 'x' ? dx : dy) < LEAST_BOX ? '' : free;
    if (
      letters &&
      axes.some((axis) => axes.some((other) => other.letter !== axis.letter && scaleGroup(plot, axis).has(other)))
    ) {
      const share = Math.max(Math.abs(dx) / area.width, Math.abs(dy) / area.height);
      end = {
        x: start.x + (dx < 0 ? -share : share) * area.width,
        y: start.y + (dy < 0 ? -share : share) * area.height,
      };
      letters = 'xy';
    }
    const box = spanning(area, start, end, letters);
    const window: Window = ({ letter, from, to }) => {
      const [low, high] = [box[letter], box[letter] + box[letter === 'x' ? 'width' : 'height']];
      return from < to ? [low, high] : [high, low];
    };
    return {
      marks: letters ? shade(plot, area, box) : [],
      changes: rangeChanges(
        plot,
        axes.filter(({ letter }) => letters.includes(letter)),
        window,
      ),
    };
  }
  return {
    move(pointer) {
      const { marks, changes } = zoomTo(pointer);
      show(marks, changes, 'zoom');
    },
    end: (pointer) => void host.apply(zoomTo(pointer).changes, 'zoom'),
  };
}
