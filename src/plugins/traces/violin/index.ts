import {
  anything,
  boolean,
  byLetter,
  type CartesianFrame,
  choice,
  color,
  confine,
  defineTrace,
  derived,
  type DrawContext,
  flags,
  fraction,
  groupBy,
  joinPieces,
  lettersOf,
  LEVEL,
  msg,
  number,
  type Polyline,
  polylinePath,
  type Resolved,
  reversedLine,
  type Series,
  shapePiece,
  string,
  style,
  tuple,
} from '../../../entries/plugin.js';
import { boxExtents, boxHooks } from '../box/hooks.js';
import { describe, hover, hovers } from '../box/hover.js';
import { boxMarks, dotMarks, meanMark, outlined, pixelsOf, strokePath } from '../box/marks.js';
import {
  type BoxCalc,
  type BoxTrace,
  calcBoxes,
  inOrder,
  sampleAttributes,
  sampleDefaults,
  type UnslottedBoxes,
  whichPoints,
} from '../box/model.js';
import { slotFamily } from '../box/slots.js';
import { densityAt, estimate, type Violin } from './density.js';

const innerLine = { color: color(derived), width: number(derived as number, 0) };
const attributes = {
  points: whichPoints,
  bandwidth: number(undefined, 0),
  span: tuple(anything()),
  spanmode: choice('soft|hard|manual', derived),
  side: choice('both|positive|negative'),
  ...style({
    scalegroup: string(''),
    scalemode: choice('width|count'),
    box: { visible: boolean(derived), width: fraction(0.25), fillcolor: color(derived), line: innerLine },
    meanline: { visible: boolean(derived), ...innerLine },
    hoveron: flags('violins|points|kde', 'violins+points+kde', 'all'),
  }),
};

type ViolinTrace = BoxTrace & Resolved<typeof attributes>;
type Violins = Series<ViolinTrace, BoxCalc<Violin>, CartesianFrame>;

/** The greatest density and the greatest count among some traces' violins. */
function greatest(family: Violins[]): number[] {
  return family
    .flatMap(({ calc }) => calc.boxes)
    .reduce(([peak, count], violin) => [Math.max(peak, violin.peak), Math.max(count, violin.values.length)], [0, 0]);
}

const scaleGroups = (family: Violins[]): Map<string, number[]> =>
  new Map([...groupBy(family, ({ trace }) => trace.scalegroup)].map(([name, group]) => [name, greatest(group)]));

/** The share of its half width that a violin has for each unit of density. */
function scaleOf(series: Violins, context: DrawContext): (violin: Violin) => number {
  const { width, scalegroup, scalemode } = series.trace;
  const [peak, count] = width ? greatest([series]) : (context.together(scaleGroups).get(scalegroup) as number[]);
  return ({ values }) => (!width && scalemode === 'count' ? values.length / count : 1) / peak;
}

/** A curve, with each end brought down to the end of its base. */
const standing = (curve: Polyline, base: Polyline): Polyline =>
  byLetter((letter) => [base[letter][0], ...curve[letter], ...base[letter].slice(-1)]);

const family = slotFamily('violin');

export const violin = defineTrace<ViolinTrace, BoxCalc<Violin>, CartesianFrame, unknown, UnslottedBoxes<Violin>>({
  ...family,
  ...boxHooks,
  name: 'violin',
  level: LEVEL.violin,
  arrangements: [inOrder(), ...family.arrangements],
  attributes: { ...sampleAttributes, ...attributes },
  defaults(trace, context) {
    sampleDefaults(trace, 'points', context);
    const { box, meanline, line } = trace;
    box.visible ??= context.isSet('box.width') || !!(box.fillcolor ?? box.line.color ?? box.line.width);
    meanline.visible ??= !!(meanline.color ?? meanline.width);
    box.fillcolor ??= trace.fillcolor;
    for (const inner of [box.line, meanline]) {
      inner.color ??= line.color;
      inner.width ??= line.width;
    }
    trace.scalegroup ||= trace.name;
    trace.spanmode ??= trace.span ? 'manual' : 'soft';
  },
  calc(series, context) {
    const { bandwidth, span, spanmode } = series.trace;
    const units = series.units[lettersOf(series.trace)[1]];
    const given = [0, 1].map((i) => (spanmode === 'manual' ? units.position(span?.[i]) : NaN));
    const calc = calcBoxes(series, context);
    const boxes = calc.boxes.map((box) => {
      const ends = spanmode === 'hard' ? [box.min, box.max] : given;
      return {
        ...box,
        ...context.data.memo(box.values, `density ${bandwidth} ${ends} ${box.sd} ${box.q1} ${box.q3}`, () =>
          estimate(box, bandwidth, ends),
        ),
      };
    });
    return { ...calc, boxes };
  },
  extents: (series, context) =>
    boxExtents(
      series,
      context,
      series.calc.boxes.flatMap(({ span }) => span),
    ),
  marks(series, context) {
    const { trace, calc, frame } = series;
    const { box, meanline, side } = trace;
    const [along] = lettersOf(trace);
    const sides = [-(side !== 'positive'), +(side !== 'negative')];
    const scale = scaleOf(series, context);
    const bodies = calc.boxes.flatMap((violin) => {
      const { densities, span, mean } = violin;
      const [aside, level] = pixelsOf(series, violin.position);
      const [left, right] = sides.map((sign) => {
        const outline = byLetter((letter) =>
          densities.map((density, i) =>
            letter === along
              ? aside(sign * density * scale(violin))
              : level(span[0] + ((span[1] - span[0]) * i) / (densities.length - 1)),
          ),
        );
        return shapePiece(confine(outline, frame.box), { shape: 'spline' });
      });
      // The flat side of half a violin has no line.
      const { x, y } =
        side === 'both'
          ? joinPieces([right, reversedLine(left)], true)
          : standing(...(side === 'positive' ? ([right, left] as const) : ([left, right] as const)));
      const body = outlined(polylinePath(x, y, side === 'both'), trace.line, trace.fillcolor);
      if (!meanline.visible || box.visible) return body;
      const ends = sides.flatMap((sign) => [aside(sign * densityAt(violin, mean) * scale(violin)), level(mean)]);
      return [body, meanMark(strokePath(along, ...ends), meanline)];
    });
    const inner = sides.map((sign) => sign * box.width * (side === 'both' ? 1 : 0.5));
    return [
      ...bodies,
      ...(box.visible ? boxMarks(series, inner, box.line, box.fillcolor, meanline.visible ? meanline : undefined) : []),
      ...dotMarks(series, context),
    ];
  },
  hover: (series, query, context) =>
    hover(series, query, context, (index, value) => {
      const { trace, calc } = series;
      const violin = calc.boxes[index];
      if (!hovers(trace, 'kde') || value < violin.span[0] || value > violin.span[1]) return [];
      const point = describe(series, index, violin, value);
      const [, across] = lettersOf(trace);
      const kde = densityAt(violin, value) * scaleOf(series, context)(violin);
      const density = context.locale.t('kde: {value}', { value: context.locale.number(kde, '.3f') });
      point.fields.kde = kde;
      point.labels[across] = `${across}: ${point.labels[across]}, ${density}`;
      return [{ ...point, text: '', plain: true, name: hovers(trace, 'violins') ? '' : undefined }];
    }),
  editor: {
    charts: [
      { label: msg('Violin'), icon: 'M12 3c0 6 6 8 6 12s-6 3-6 6c0-3-6-2-6-6s6-6 6-12M12 11v6', group: 'statistics' },
    ],
    rules: [[/^(jitter|pointpos)/, ({ get }) => get('points')]],
    repeats: 'kept',
  },
});

export const bundling = 'script';
