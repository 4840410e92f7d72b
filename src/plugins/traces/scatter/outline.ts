// The line of a scatter trace and the areas that it fills, in pixels.
import {
  byLetter,
  confine,
  type DrawContext,
  FAR_PIXELS,
  LETTERS,
  type Numbers,
  type Pair,
  piecesOf,
  type Polyline,
  shapePiece,
  toPixels,
} from '../../../entries/plugin.js';
import type { Scatter } from './attributes.js';
import { reducedPixels } from './reduce.js';

/** A line with more points than this is reduced to what its pixels show. */
export const MANY_POINTS = 2000;

export function pixelsOf(series: Scatter, { pixelRatio }: DrawContext): Pair<Numbers> {
  const [{ line }, { frame }] = [series.calc, series];
  if (line.x.values.length <= MANY_POINTS)
    return byLetter((letter) => toPixels(line[letter].values, frame[letter], true));
  return reducedPixels(series, pixelRatio);
}

export const finish = (pieces: Polyline[], { trace, frame }: Scatter): Polyline[] =>
  pieces.map((piece) => confine(trace.line.shape === 'linear' ? piece : shapePiece(piece, trace.line), frame.box));

/** Whether the line is its pixels as they are: straight, with no gap, and nowhere far outside the plot. */
export const isPlain = ({ trace, calc, frame }: Scatter): boolean =>
  trace.line.shape === 'linear' &&
  LETTERS.every((letter) => {
    const { min, max, gaps } = calc.line[letter];
    return !gaps && [min, max].every((end) => Math.abs(frame[letter].toPixel(end) - frame.box[letter]) < FAR_PIXELS);
  });

/** The line between its gaps, in its shape. */
export function linePieces(series: Scatter, context: DrawContext): Polyline[] {
  return finish(piecesOf(pixelsOf(series, context), series.trace.connectgaps), series);
}
