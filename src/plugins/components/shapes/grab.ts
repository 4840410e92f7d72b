// Invisible zones that move something, by mouse, finger or arrow key.
import {
  ARROWS,
  type Attributes,
  type Behaviour,
  clamp,
  type Control,
  type Drag,
  type DrawingPlot,
  type GestureContext,
  getAt,
  type Mark,
  type PathMark,
  type Plot,
  type Pointer,
  set,
  type Source,
  splice,
  TRANSPARENT,
  writePath,
} from '../../../entries/plugin.js';
import { type Both, DRAGGING } from './references.js';

/** How far a zone reaches beyond the edge of a line. */
export const REACH = { mouse: 7, touch: 16 };
const LARGE_STEP = 10;

/** Where the attributes that a gesture makes are kept. */
export interface EditTarget {
  /** Shows them, or with `done` keeps them. None are given when a drag is cancelled. */
  save(host: GestureContext, values?: Attributes, done?: boolean): void;
  remove?(host: GestureContext): void;
  /** Whether a drag that starts so is left to the plot. */
  refuses?(start: Pointer): boolean;
}

/** The attributes after a move by so many pixels. A key has no pointer. */
export type Move = (plot: Plot, by: Both, pointer?: Pointer) => Attributes;

/** Keeps attributes in an item of a list in the layout. */
export function listItemTarget(plot: Plot, source: Source & ('shape' | 'annotation'), index: number): EditTarget {
  const list = `layout.${source}s`;
  const item = getAt(plot.figure, `${list}[${index}]`);
  return {
    save(host, values = {}, done) {
      const changes = Object.entries(values).map(([key, value]) => set(`${list}[${index}].${key}`, value));
      host[done ? 'apply' : 'preview'](changes, source);
    },
    remove: (host) => host.apply([splice(list, index, [], [getAt(host.figure, `${list}[${index}]`) ?? item])], source),
  };
}

/** Where a pixel goes when it is moved, without leaving a span. One that is outside already may come closer. */
export function clampMove(from: number, by: number, [one, other]: number[]): number {
  return clamp(from + by, Math.min(one, other, from), Math.max(one, other, from));
}

export function dragging(host: GestureContext, start: Pointer, move: Move, { save }: EditTarget): Drag {
  const step = (pointer?: Pointer, done?: boolean): void => {
    host.setView(DRAGGING, (pointer && !done) || undefined);
    save(host, pointer && move(host.plot as Plot, [pointer.x - start.x, pointer.y - start.y], pointer), done);
  };
  return { move: step, end: (pointer) => step(pointer, true), cancel: step };
}

/** A control that moves something. What lies under it still answers a hover. */
export function grab(
  plot: DrawingPlot,
  control: Control,
  marks: Mark[],
  move: Move | false,
  keeper: EditTarget,
  more?: Behaviour,
): Mark {
  const press = (host: GestureContext): void => host.focusControl(control.id);
  const moving: Behaviour | false = move && {
    drag(host, start) {
      if (keeper.refuses?.(start)) return undefined;
      press(host);
      return dragging(host, start, move, keeper);
    },
    key(host, key, { shift }) {
      const by = ARROWS.get(key)?.map((pixels) => pixels * (shift ? LARGE_STEP : 1));
      if (by) keeper.save(host, move(plot, by), true);
      else if (key === 'Delete' || key === 'Backspace') {
        keeper.remove?.(host);
        host.focusControl('');
      } else return false;
      return true;
    },
  };
  const aria = { roledescription: plot.locale.t('handle') };
  return {
    kind: 'group',
    marks,
    control: plot.control(
      { role: 'button', tabindex: 0, cursor: 'move', aria, ...control },
      { press, ...moving, ...more },
    ),
  };
}

/** All that is within `radius` of a line through the points. It is a dot for one point. */
export const zoneMark = (points: Both[], radius: number): PathMark => ({
  kind: 'path',
  d: `${writePath(points)}h0`,
  stroke: TRANSPARENT,
  width: 2 * radius,
  round: true,
});

export const inZone = (points: Both[], radius: number, { x, y }: Pointer): boolean =>
  points.some(([x0, y0], i) => {
    const [x1, y1] = points[i + 1] ?? points[i];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    return Math.hypot(x0 + along * dx - x, y0 + along * dy - y) <= radius;
  });
