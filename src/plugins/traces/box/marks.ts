// Boxes and their points, in pixels.
import {
  byLetter,
  clamp,
  type DrawContext,
  FAR_PIXELS,
  type Letter,
  lettersOf,
  type Mark,
  markersMark,
  type Pair,
  type PathMark,
  round,
} from '../../../entries/plugin.js';
import type { Boxes, BoxTrace, Dot } from './model.js';
import { slotPixel } from './slots.js';

export interface Line {
  color: string;
  width: number;
  dash?: string;
}

/** A path through corners that are listed as pixels along, then across. One that ends where it starts is closed. */
export function strokePath(along: Letter, ...corners: number[]): string {
  const pixels = corners.map((pixel) => round(clamp(pixel, -FAR_PIXELS, FAR_PIXELS)));
  if (pixels.some(isNaN)) return '';
  const pairs = pixels.flatMap((pixel, i) =>
    i % 2 ? `${along === 'x' ? [pixels[i - 1], pixel] : [pixel, pixels[i - 1]]}` : [],
  );
  return `M${pairs.join('L')}${pairs[2] && pairs[0] === pairs.at(-1) ? 'Z' : ''}`;
}

export const outlined = (d: string, { color, width, dash }: Line, fill?: string): PathMark => ({
  kind: 'path',
  d,
  fill,
  stroke: width ? color : undefined,
  width,
  dash,
  miter: 2,
});

export const meanMark = (d: string, line: Line): PathMark =>
  outlined(d, { ...line, dash: `${2 * line.width}px,${line.width}px` });

/** The pixel along the positions at a share of a box's half width, and the pixel of a value. */
export function pixelsOf(
  { trace, calc, frame }: Boxes,
  position: number,
): [(share: number) => number, (value: number) => number] {
  const [along, across] = lettersOf(trace);
  return [
    (share) => slotPixel(frame[along], calc, position, share * calc.half),
    (value) => frame[across].toPixel(value, true),
  ];
}

/** `sides` are in half widths from the middle. With `mean`, the mean is drawn in that line. */
export function boxMarks(series: Boxes, [from, to]: number[], line: Line, fill: string, mean?: Line): Mark[] {
  const { trace } = series;
  const { notched, notchwidth = 0, whiskerwidth = 0, showwhiskers = true } = trace;
  const bySd = trace.sizemode === 'sd';
  const path = strokePath.bind(null, lettersOf(trace)[0]);
  return series.calc.boxes.flatMap((box) => {
    const [side, level] = pixelsOf(series, box.position);
    const [left, centre, right] = [from, 0, to].map(side);
    const waist = notched ? 1 - 2 * notchwidth : 1;
    const [innerLeft, innerRight] = [side(from * waist), side(to * waist)];
    const [below, above] = [level(box.mean - box.sd), level(box.mean + box.sd)];
    const [low, high] = bySd ? [below, above] : [level(box.q1), level(box.q3)];
    // The median stays clear of the edges, so that it shows when it equals a quartile.
    const inset = Math.min(1, Math.abs(high - low) / 2);
    const middle = clamp(level(bySd ? box.mean : box.median), Math.min(low, high) + inset, Math.max(low, high) - inset);
    const [under, over] = [level(box.median - box.notchspan), level(box.median + box.notchspan)];
    const up = notched ? [right, under, innerRight, middle, right, over] : [];
    const down = notched ? [left, over, innerLeft, middle, left, under] : [];
    const ends = trace.boxpoints === false || bySd ? [box.min, box.max] : [box.lowerfence, box.upperfence];
    const whiskers = ends
      .map(level)
      .map(
        (end, i) =>
          path(centre, i ? high : low, centre, end) +
          (whiskerwidth ? path(side(-whiskerwidth), end, side(whiskerwidth), end) : ''),
      );
    const d =
      path(innerLeft, middle, innerRight, middle) +
      path(left, low, right, low, ...up, right, high, left, high, ...down, left, low) +
      (showwhiskers ? whiskers.join('') : '');
    const at = level(box.mean);
    const diamond = trace.boxmean === 'sd' ? path(right, at, centre, below, left, at, centre, above, right, at) : '';
    return [outlined(d, line, fill), ...(mean ? [meanMark(path(left, at, right, at) + diamond, mean)] : [])];
  });
}

export function dotPixels(series: Boxes, dots: Dot[] = series.calc.dots): Pair<number[]> {
  const { trace, calc, frame } = series;
  return byLetter((letter) =>
    dots.map(({ box, shift, value }) =>
      letter === lettersOf(trace)[0]
        ? slotPixel(frame[letter], calc, calc.positions[box], shift * calc.half)
        : frame[letter].toPixel(value),
    ),
  );
}

const suspectStyle = ({ marker }: BoxTrace): BoxTrace['marker'] => ({
  ...marker,
  color: marker.outliercolor,
  line: { ...marker.line, color: marker.line.outliercolor, width: marker.line.outlierwidth },
});

export function dotMarks(series: Boxes, { data }: DrawContext): Mark[] {
  const { trace, calc } = series;
  const chosen = trace.selectedpoints && new Set(Array.from(trace.selectedpoints, Number));
  return [false, true].flatMap((suspected) => {
    const dots = calc.dots.filter((dot) => dot.suspected === suspected);
    const { x, y } = dotPixels(series, dots);
    const shown = {
      ...trace,
      marker: suspected ? suspectStyle(trace) : trace.marker,
      ids: dots.map(({ index }) => trace.ids?.[index] ?? index),
      selectedpoints: chosen && dots.flatMap(({ index }, i) => (chosen.has(index) ? i : [])),
    };
    return dots.length ? markersMark({ trace: shown, colors: {} }, x, y, data) : [];
  });
}
