import {
  at,
  boolean,
  type CartesianFrame,
  choice,
  color,
  dash,
  data,
  defineTrace,
  flags,
  hasFlag,
  hoverinfo,
  LEVEL,
  type Mark,
  type MaybePlacedSeries,
  msg,
  number,
  pointCount,
  type Resolved,
  type Schema,
  type Series,
  style,
  swatchOutline,
  textAt,
  xyAttributes,
  xyAxisData,
  type XyTrace,
} from '../../../entries/plugin.js';
import { barArrangement } from '../bar/arrange.js';
import { barHooks, hoverShows, marks, readBars, strokesMark } from '../bar/hooks.js';
import {
  barAttributes,
  barDefaults,
  type BarKind,
  type Bars,
  type BarTrace,
  groupingAttributes,
  placeAttributes,
  type PlacedBars,
} from '../bar/model.js';
import type { Edges } from '../bar/shapes.js';

const outline = { color: color('#444'), width: number(0, 0) };
const look = { color: color('#3D9970'), line: outline };
const colored = <S extends Schema>(marker: S): { marker: S } => style({ marker });

const own = {
  measure: data(),
  base: number(0),
  textinfo: flags('label|text|initial|delta|final', '', 'none'),
  hoverinfo: hoverinfo('x|y|initial|delta|final'),
  increasing: colored(look),
  decreasing: colored({ ...look, color: color('#FF4136') }),
  totals: colored({ ...look, color: color('#4499FF') }),
  connector: style({
    visible: boolean(true),
    mode: choice('between|spanning'),
    line: { ...outline, width: number(2, 0), dash: dash() },
  }),
};

type WaterfallTrace = BarTrace & XyTrace & Resolved<typeof own>;
type Direction = 'increasing' | 'decreasing' | 'totals';

interface UnplacedWaterfall extends Bars {
  directions: Direction[];
  /** Whether each bar carries on from the one before it, as all but an absolute one do. */
  continues: boolean[];
}

type WaterfallCalc = UnplacedWaterfall & PlacedBars;
type Waterfall = Series<WaterfallTrace, WaterfallCalc, CartesianFrame>;

const kind: BarKind<MaybePlacedSeries<WaterfallTrace, WaterfallCalc, CartesianFrame>> = {
  style({ trace, calc: { directions } }) {
    const looks = directions.map((direction) => trace[direction].marker);
    const line = { color: looks.map(({ line }) => line.color), width: looks.map(({ line }) => line.width) };
    return { color: looks.map(({ color }) => color), opacity: 1, line };
  },
  describe({ trace, calc, frame }, point, index, { locale }) {
    const { across } = calc;
    const { fields, labels } = point;
    const label = (value: number): string => frame?.[across].label(value, trace[`${across}hoverformat`]) ?? `${value}`;
    const amounts = { initial: calc.feet[index], delta: calc.sizes[index], final: calc.tops[index] };
    for (const [name, amount] of Object.entries(amounts)) [fields[name], labels[name]] = [amount, label(amount)];
    const isTotal = calc.directions[index] === 'totals';
    const own = isTotal ? 'final' : 'delta';
    Object.assign(fields, { [across]: amounts.final, value: amounts[own] });
    Object.assign(labels, { [across]: labels.final, value: labels[own] });
    if (isTotal) return;
    const shows = hoverShows(trace, index);
    const lines = [
      shows('final') && !shows(across) && labels.final,
      shows('delta') && amounts.delta && (amounts.delta < 0 ? `(${label(-amounts.delta)}) ▼` : `${labels.delta} ▲`),
      shows('initial') && locale.t('Initial: {value}', { value: labels.initial as string }),
    ];
    point.extra = lines.filter(Boolean).join('<br>');
  },
  text({ trace }, { labels }, index) {
    if (!trace.textinfo) return undefined;
    const parts: Record<string, string | undefined> = { ...labels, text: textAt(trace.text, index) };
    const shown = ['label', 'text', 'initial', 'delta', 'final'].filter(
      (part) => hasFlag(trace.textinfo, part) && parts[part],
    );
    return shown.map((part) => parts[part]).join('<br>');
  },
};

function connectors({ trace, calc }: Waterfall, { starts, ends, feet, tops }: Edges): Mark[] {
  const { visible, mode, line } = trace.connector;
  if (!visible || !line.width) return [];
  const strokes: number[][] = [];
  for (let i = 1; i < tops.length; i++) {
    const [from, to] = mode === 'spanning' ? [starts[i - 1], ends[i]] : [ends[i - 1], starts[i]];
    if (calc.continues[i] && !isNaN(tops[i])) strokes.push([from, tops[i - 1], to, tops[i - 1]]);
  }
  // Bars reach to the far edges of the lines between them, so that one with no change still shows.
  if (mode === 'between') {
    tops.forEach((top, i) => {
      const reach = ((Math.sign(top - feet[i]) || 1) * line.width) / 2;
      tops[i] += reach;
      feet[i] -= reach;
    });
  }
  return [strokesMark(calc.along, strokes, line)];
}

const SWATCH_PARTS = { increasing: 'M-6,-6V6H0Z', totals: 'M6,6H0L-6,-6H0Z', decreasing: 'M6,6V-6H0Z' };

export const waterfall = defineTrace<WaterfallTrace, WaterfallCalc, CartesianFrame, unknown, UnplacedWaterfall>({
  ...barHooks,
  name: 'waterfall',
  level: LEVEL.waterfall,
  attributes: { ...xyAttributes, ...barAttributes, ...placeAttributes, ...own },
  layoutAttributes: groupingAttributes('waterfall', 'group|overlay'),
  defaults: (trace, context) => barDefaults(trace, pointCount(trace), context),
  axisData: xyAxisData,
  calc(series, context) {
    const bars = readBars(series, kind, context);
    const { measure, base } = series.trace;
    const count = bars.sizes.length;
    const [sizes, bases] = [new Float64Array(count), new Float64Array(count)];
    const [directions, continues]: [Direction[], boolean[]] = [[], []];
    let total = 0;
    for (let i = 0; i < count; i++) {
      const way = at(measure, i) || 'relative';
      if (!/^(r|relative|t|total|a|absolute)$/.test(way as string))
        context.report('measure', "Expected 'relative', 'total' or 'absolute' for each item.", 'error');
      const [isTotal, isAbsolute] = [way === 'total' || way === 't', way === 'absolute' || way === 'a'];
      const amount = Number.isFinite(bars.sizes[i]) ? bars.sizes[i] : 0;
      const relative = !isTotal && !isAbsolute;
      bases[i] = base + (relative ? total : 0);
      total = isAbsolute ? amount : isTotal ? total : total + amount;
      sizes[i] = !relative ? total : Number.isFinite(bars.sizes[i]) ? amount : NaN;
      directions.push(!relative ? 'totals' : amount < 0 ? 'decreasing' : 'increasing');
      continues.push(!isAbsolute);
    }
    return { ...bars, sizes, bases, directions, continues };
  },
  arrangements: [barArrangement('waterfall')],
  marks: (series, context) => marks(series, context, (edges) => ({ over: connectors(series, edges) })),
  legend({ trace }, _, context) {
    const swatch = Object.entries(SWATCH_PARTS).map(([direction, d]): Mark => {
      const { color, line } = trace[direction as Direction].marker;
      return { kind: 'path', d, fill: color, stroke: line.color, width: swatchOutline(line.width, context), miter: 1 };
    });
    return [{ swatch }];
  },
  editor: {
    charts: [{ label: msg('Waterfall'), icon: 'M3 20v-8h5v8zM8 12h2V5h4v7h-4M14 5h7v5h-4V5', group: 'business' }],
    hasBars: true,
  },
});

export const bundling = 'script';
