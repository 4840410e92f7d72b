import {
  data,
  defineTrace,
  hoverinfo,
  msg,
  number,
  type Numbers,
  POINT_RULES,
  pointDefaults,
  type PointRecord,
  type PointTrace,
  type Series,
  type TraceOf,
} from '../../../entries/plugin.js';
import { PARTS } from '../../coordinates/ternary/attributes.js';
import { pixelOf, shows, type TernaryFrame } from '../../coordinates/ternary/frame.js';
import { commonLength, readColumns } from '../placed-points/columns.js';
import { flaggedLines, placedPointAttributes, placedPointHooks } from '../placed-points/hooks.js';

const own = { a: data(), b: data(), c: data(), sum: number(0, 0), hoverinfo: hoverinfo('a|b|c') };
type TernaryTrace = PointTrace & TraceOf<typeof own>;
type Amounts = { count: number } & Partial<Record<(typeof PARTS)[number], Numbers>>;
type ScatterTernary = Series<TernaryTrace, Amounts, TernaryFrame>;

/** A point's parts, scaled to the subplot's sum. A part that has no array is what the other two leave. */
function amountsOf({ trace, calc, frame }: ScatterTernary, index: number): number[] {
  const given = PARTS.map((part) => calc[part]?.[index]);
  const known = given.reduce<number>((sum, amount) => sum + (amount ?? 0), 0);
  const whole = given.includes(undefined) ? trace.sum || frame.sum : known;
  return given.map((amount) => (whole ? ((amount ?? whole - known) / whole) * frame.sum : NaN));
}

function described(
  { trace, frame }: ScatterTernary,
  index: number,
  amounts: number[],
): Omit<PointRecord, 'box' | 'color'> {
  const byPart = <V>(valueOf: (i: number) => V): Record<string, V> =>
    Object.fromEntries(PARTS.map((part, i) => [part, valueOf(i)]));
  const labelOf = (i: number): string => frame.axes[i].label(amounts[i]);
  const lines = byPart((i) => `${frame.titles[i]}: ${labelOf(i)}`);
  return { index, fields: byPart((i) => amounts[i]), labels: byPart(labelOf), body: flaggedLines(trace, index, lines) };
}

export const scatterternary = defineTrace<TernaryTrace, Amounts, TernaryFrame>({
  name: 'scatterternary',
  coordinates: 'ternary',
  attributes: { ...placedPointAttributes, ...own },
  defaults(trace, context) {
    const arrays = PARTS.flatMap((part) => (trace[part] ? [trace[part]] : []));
    pointDefaults(trace, arrays.length < 2 ? 0 : commonLength(...arrays), context);
  },
  calc({ trace }, context) {
    const amounts = readColumns(trace, PARTS, context);
    const { a, b, c, count } = amounts;
    const empty: number[] = [];
    if (a && b && c) for (let i = 0; i < count; i++) if (a[i] + b[i] + c[i] === 0) empty.push(i);
    const others = empty.length > 1 ? ` Nor are ${empty.length - 1} more.` : '';
    if (empty.length)
      context.report(`a[${empty[0]}]`, `This point's a, b and c add up to 0, so it is not drawn.${others}`);
    return amounts;
  },
  ...placedPointHooks<TernaryTrace, Amounts, TernaryFrame>({
    count: ({ calc }) => calc.count,
    pixelAt: (series, index) => pixelOf(series.frame, amountsOf(series, index)),
    shows: ({ frame }, pixel) => shows(frame, pixel),
    describe: (series, index) => described(series, index, amountsOf(series, index)),
    // As in Plotly, a point's text has its parts as they were given.
    describeForText: (series, index) =>
      described(
        series,
        index,
        amountsOf(series, index).map((amount, i) => series.calc[PARTS[i]]?.[index] ?? amount),
      ),
  }),
  editor: {
    charts: [{ label: msg('Ternary'), icon: 'M12 4l9 16H3zM11 12h1M9 17h1M14 16h1', group: 'other' }],
    roles: { where: 'a', amount: 'b' },
    rules: POINT_RULES,
    dataFields: [
      { attr: 'a', label: 'A' },
      { attr: 'b', label: 'B' },
      { attr: 'c', label: 'C' },
    ],
  },
});
