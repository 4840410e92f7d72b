// How much there is to paint in layers.
import type { Layer, Mark } from '../core/scene/marks.js';

/** Beyond this many markers, bars and line points a canvas is the faster surface. */
export const MOST_ITEMS_ON_SCREEN = 1000;
/** A file keeps more as vectors than the screen does, since it is not painted again and again. */
export const MOST_ITEMS_IN_FILE = 50_000;
/** A path of this many characters costs about as much as one marker. */
const CHARACTERS_PER_ITEM = 100;

function sum(marks: Mark[], weigh: (mark: Mark) => number): number {
  return marks.reduce((total, mark) => total + weigh(mark) + (mark.kind === 'group' ? sum(mark.marks, weigh) : 0), 0);
}

function itemsOf(mark: Mark): number {
  if (mark.kind === 'path') return 1 + mark.d.length / CHARACTERS_PER_ITEM;
  return mark.kind === 'rects' ? mark.x0.length : mark.kind === 'line' || mark.kind === 'symbols' ? mark.x.length : 0;
}

/** Markers, bars and line points. */
export const itemsIn = (layers: Layer[]): number => layers.reduce((total, { marks }) => total + sum(marks, itemsOf), 0);

export const hasMark = ({ marks }: { marks: Mark[] }, kind: Mark['kind']): boolean =>
  marks.some((mark) => mark.kind === kind || (mark.kind === 'group' && hasMark(mark, kind)));
