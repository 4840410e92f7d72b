import { type Axis, LETTERS, type Pair, type PixelMap } from '../../../entries/plugin.js';

/** From the pixels of one view of some axes to those of another. Along a letter that has no axis, nothing moves. */
export function stretchBetween(from: Partial<Pair<Axis>>, to: Partial<Pair<Axis>>): PixelMap {
  const [[x, across], [y, down]] = LETTERS.map((letter) => {
    const [old, now] = [from[letter], to[letter]];
    if (!old || !now) return [0, 1];
    const [start, end] = old.range.map(now.linearToPixel);
    // A browser lays text out again at any other scale, however near.
    const scale = +((end - start) / (old.to - old.from)).toFixed(6);
    return [start - scale * old.from, scale];
  });
  return { x, y, across, down };
}
