import {
  boxBetween,
  byLetter,
  type DrawContext,
  grow,
  hasFlag,
  type Hit,
  type HoverQuery,
  lettersOf,
  markerDistance,
  opacityOf,
  type PointRecord,
} from '../../../entries/plugin.js';
import { dotPixels, pixelsOf } from './marks.js';
import { type Boxes, type BoxTrace, type Dot, pointsOf } from './model.js';
import { slotAt } from './slots.js';
import type { Summary } from './summary.js';

export const hovers = ({ hoveron }: BoxTrace, part: string): boolean => hoveron === 'all' || hasFlag(hoveron, part);
const hoversBoxes = (trace: BoxTrace): boolean => hovers(trace, 'boxes') || hovers(trace, 'violins');

/** A value at a box's position. Its label points at the box's width. */
export function describe(series: Boxes, index: number, box: Summary, value: number): PointRecord {
  const { trace, units, frame } = series;
  const [along] = lettersOf(trace);
  const [side, level] = pixelsOf(series, box.position);
  const positions = byLetter((letter) => (letter === along ? box.own : value));
  const [from, to] = [-(trace.side !== 'positive'), +(trace.side !== 'negative')].map(side);
  return {
    index,
    box:
      along === 'x'
        ? boxBetween(from, level(value), to, level(value))
        : boxBetween(level(value), from, level(value), to),
    color: opacityOf(trace.line.color) && trace.line.width ? trace.line.color : trace.marker.color,
    fields: byLetter((letter) => units[letter].value(positions[letter])),
    labels: byLetter((letter) => frame[letter].label(positions[letter], trace[`${letter}hoverformat`])),
  };
}

/** A label for each of a box's numbers, the median's first. */
function statistics(series: Boxes, index: number, { locale }: DrawContext): PointRecord[] {
  const { trace, calc, units, frame } = series;
  const box = calc.boxes[index];
  const [, across] = lettersOf(trace);
  const words = (value: number): { value: string } => ({
    value: frame[across].label(value, trace[`${across}hoverformat`]),
  });
  const spread = trace.boxmean === 'sd' || trace.sizemode === 'sd';
  const fenced = pointsOf(trace);
  const mean = spread
    ? locale.t('mean ± σ: {value}', { value: `${words(box.mean).value} ± ${words(box.sd).value}` })
    : (trace.boxmean || trace.meanline?.visible) && locale.t('mean: {value}', words(box.mean));
  const texts = Object.entries({
    median: locale.t('median: {value}', words(box.median)),
    max: locale.t('max: {value}', words(box.max)),
    upperfence: fenced && locale.t('upper fence: {value}', words(box.upperfence)),
    q3: locale.t('q3: {value}', words(box.q3)),
    mean,
    q1: locale.t('q1: {value}', words(box.q1)),
    lowerfence: fenced && locale.t('lower fence: {value}', words(box.lowerfence)),
    min: locale.t('min: {value}', words(box.min)),
  }).filter(([, text]) => text) as ['median', string][];
  const numbers = Object.fromEntries(texts.map(([name]) => [name, units[across].value(box[name])]));
  return texts.map(([name, text], i) => {
    const point = describe(series, index, box, box[name]);
    Object.assign(point.fields, numbers);
    point.labels[across] = text;
    return { ...point, text: '', plain: true, name: i ? '' : undefined };
  });
}

function dotPoint(series: Boxes, dot: Dot): PointRecord {
  const { trace, calc } = series;
  const { x, y } = dotPixels(series, [dot]);
  return {
    ...describe(series, dot.index, calc.boxes[dot.box], dot.value),
    box: grow({ x: x[0], y: y[0], width: 0, height: 0 }, trace.marker.size / 2),
    color: trace.marker.color,
  };
}

/** The points that are drawn have their `pointNumber`s, and the boxes are numbered on from there. */
export const count = ({ trace, calc }: Boxes): number =>
  calc.dotAt.length + (hoversBoxes(trace) ? calc.boxes.length : 0);

export function point(series: Boxes, number: number, context: DrawContext): PointRecord | undefined {
  const { dotAt } = series.calc;
  const index = number - dotAt.length;
  if (index < 0) return dotAt[number] && dotPoint(series, dotAt[number]);
  if (!series.calc.boxes[index]) return undefined;
  const [median, ...others] = statistics(series, index, context);
  return { ...median, extra: others.map(({ labels }) => labels[lettersOf(series.trace)[1]]).join('<br>') };
}

/** `more` adds labels to those of the box under the pointer. */
export function hover(
  series: Boxes,
  query: HoverQuery,
  context: DrawContext,
  more?: (index: number, value: number) => PointRecord[],
): Hit[] {
  const { trace, calc, frame } = series;
  const [along, across] = lettersOf(trace);
  let [nearest, distance] = [-1, query.reach];
  if (hovers(trace, 'points')) {
    const { x, y } = dotPixels(series);
    x.forEach((left, i) => {
      const away = markerDistance(left - query.x, y[i] - query.y, trace.marker.size, 'closest');
      if (away <= distance) [nearest, distance] = [i, away];
    });
  }
  const dots = nearest < 0 ? [] : [{ ...dotPoint(series, calc.dots[nearest]), distance }];
  const value = frame[across].toPosition(query[across]);
  const aside = frame[along].pixelToLinear(query[along]) - calc.offset;
  const index = slotAt(frame[along], calc, query[along], (i) => {
    const { min, max, span = [min, max], position } = calc.boxes[i] as Summary & { span?: number[] };
    const beside = trace.side === (aside < position ? 'positive' : 'negative');
    return !beside && (query.mode === along || (value >= span[0] && value <= span[1]));
  });
  if (index < 0 || (dots.length && query.mode === 'closest')) return dots;
  const labels = [...(hoversBoxes(trace) ? statistics(series, index, context) : []), ...(more?.(index, value) ?? [])];
  // Of boxes that overlap, the narrowest wins.
  const share = calc.half / (calc.half + calc.step);
  return [...labels.map((label) => ({ ...label, distance: query.reach - 1 + share })), ...dots];
}
