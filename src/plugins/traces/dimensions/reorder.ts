// Moving one of a row of things, such as a column or an axis, to another place in the row.
import { ARROWS, type Behaviour, type Change, previewedDrag } from '../../../entries/plugin.js';

/** The items with the one at `from` taken out and put in at `to`. */
export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  const result = [...items];
  result.splice(to, 0, ...result.splice(from, 1));
  return result;
}

/** The place in the row of the thing at `from`, once its centre has gone `by` pixels along. */
export function placeAfter(centres: readonly number[], from: number, by: number): number {
  const distances = centres.map((centre) => Math.abs(centre - centres[from] - by));
  return distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), from);
}

export interface Reordering {
  /** Of the control, which keeps the focus through a move by the keys. It is given the new place. */
  idAt(place: number): string;
  /** The pixels of the things, in the order that they are shown in. */
  centres: readonly number[];
  from: number;
  along: 'x' | 'y';
  changesFor(to: number): Change[];
}

/** A drag, or Shift with an arrow key, moves the thing. */
export function reordering({ idAt, centres, from, along, changesFor }: Reordering): Behaviour {
  const changesTo = (to: number): Change[] => (to === from || !(to in centres) ? [] : changesFor(to));
  return {
    drag: (host, start) =>
      previewedDrag(host, 'shape', (pointer) => changesTo(placeAfter(centres, from, pointer[along] - start[along]))),
    key(host, key, { shift }) {
      const step = ARROWS.get(key)?.[along === 'x' ? 0 : 1];
      if (!shift || !step) return false;
      if (host.apply(changesTo(from + step), 'shape')) host.focusControl(idAt(from + step));
      return true;
    },
  };
}
