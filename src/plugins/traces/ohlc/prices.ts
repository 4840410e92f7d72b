// What ohlc bars and candlesticks share.
import {
  alignToPeriods,
  boolean,
  boxBetween,
  type CalculatedSeries,
  type CartesianFrame,
  type CartesianTrace,
  color,
  columnOf,
  data,
  derived,
  type DrawContext,
  type Extent,
  extentOf,
  givenValueAt,
  itemOf,
  lowestPositive,
  type Mark,
  number,
  type Numbers,
  type PathMark,
  placeCut,
  pointCountOf,
  type PointRecord,
  pointsInside,
  type Schema,
  type Series,
  style,
  swatchOutline,
  tabulate,
  traceAttributes,
  type TraceOf,
  type TraceType,
  xyAttributes,
} from '../../../entries/plugin.js';
import { type Line, outlined } from '../box/marks.js';
import { slotAt, slotExtent, slotPixel, type Slotted } from '../box/slots.js';

const { x, xperiod, xperiod0, xperiodalignment } = xyAttributes;
const attributes = {
  ...{ x, xperiod, xperiod0, xperiodalignment },
  open: data(),
  high: data(),
  low: data(),
  close: data(),
  hoverlabel: { ...traceAttributes.hoverlabel, split: style(boolean(false)) },
};

/** Adds to the attributes of each direction, and of its line. */
export function priceAttributes(ofDirection: Schema, ofLine: Schema): Schema {
  const direction = (shade: string): Schema =>
    style({ ...ofDirection, line: { ...ofLine, color: color(shade), width: number(derived as number, 0) } });
  return {
    ...attributes,
    line: style({ ...ofLine, width: number(2, 0) }),
    increasing: direction('#3D9970'),
    decreasing: direction('#FF4136'),
  };
}

const PRICES = ['open', 'high', 'low', 'close'] as const;
export const DIRECTIONS = ['increasing', 'decreasing'] as const;

export type PriceTrace = TraceOf<typeof attributes> &
  CartesianTrace &
  Record<(typeof DIRECTIONS)[number], { line: Line; fillcolor?: string }> & {
    line: Omit<Line, 'color'>;
    tickwidth: number;
    whiskerwidth: number;
  };

export interface PriceCalc extends Slotted {
  own: Numbers;
  /** Open, high, low and close. A period that lacks one has no position. */
  prices: Numbers[];
  /** 1 for a period whose price fell. */
  falls: Numbers;
}
type Prices = Series<PriceTrace, PriceCalc, CartesianFrame>;

const countOf = (trace: PriceTrace): number =>
  Math.min(...PRICES.map((name) => trace[name]?.length ?? 0), trace.x ? pointCountOf(trace.x) : Infinity);

function extentWithin(
  { calc, units }: CalculatedSeries<PriceTrace, PriceCalc>,
  [start, end]: readonly number[],
): Extent {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < calc.positions.length; i++) {
    if (calc.positions[i] >= start && calc.positions[i] <= end)
      [min, max] = [Math.min(min, calc.prices[2][i]), Math.max(max, calc.prices[1][i])];
  }
  return extentOf([min, max], { spare: true, log: units.y.type === 'log' });
}

/** How much of its opacity a period outside the selection keeps. */
const DIMMED = 0.3;
/** Periods that follow each other in one such slice of a pixel are drawn as one. */
const SLICES_PER_PIXEL = 4;

/** `pathOf` gets the pixel at a distance from a period's middle, and the pixels of its four prices. */
export function priceMarks(
  { trace, calc, frame }: Prices,
  pathOf: (aside: (by: number) => number, levels: number[]) => string,
): Mark[] {
  const chosen = trace.selectedpoints && new Set(Array.from(trace.selectedpoints, Number));
  const [opens, highs, lows, closes] = calc.prices;
  const [start, end] = [Math.min(...frame.x.range) - calc.step, Math.max(...frame.x.range) + calc.step];
  const sliceOf = (i: number): number => Math.floor(SLICES_PER_PIXEL * frame.x.toPixel(calc.positions[i]));
  // Neighbours that look alike share a path. Where periods overlap, later ones stay on top.
  const runs: PathMark[] = [];
  let lastLook = 0;
  for (let i = 0; i < calc.positions.length; i++) {
    const position = calc.positions[i];
    if (frame.x.units.type === 'log' ? isNaN(position) : !(position >= start && position <= end)) continue;
    const [open, slice] = [opens[i], sliceOf(i)];
    let [high, low] = [highs[i], lows[i]];
    while (sliceOf(i + 1) === slice) [high, low] = [Math.max(high, highs[++i]), Math.min(low, lows[i])];
    const opacity = chosen?.has(i) === false ? DIMMED : 1;
    const { line, fillcolor } = trace[DIRECTIONS[calc.falls[i]]];
    const look = calc.falls[i] + opacity;
    if (look !== lastLook) runs.push({ ...outlined('', line, fillcolor), opacity });
    lastLook = look;
    runs[runs.length - 1].d += pathOf(
      (by) => slotPixel(frame.x, calc, position, by),
      [open, high, low, closes[i]].map((price) => frame.y.toPixel(price, true)),
    );
  }
  return runs;
}

/** The swatch of a rise, then of a fall. */
export const priceLegend =
  (...paths: string[]): NonNullable<TraceType<PriceTrace>['legend']> =>
  ({ trace }, _, context) => [
    {
      swatch: DIRECTIONS.map((name, i) => ({
        ...outlined(paths[i], trace[name].line, trace[name].fillcolor),
        width: swatchOutline(trace[name].line.width, context),
        miter: 1,
      })).reverse(),
    },
  ];

/** A period as one label, and then as one for each price. */
function labelsOf({ trace, calc, frame, units }: Prices, index: number, { locale }: DrawContext): PointRecord[] {
  const position = calc.positions[index];
  if (isNaN(position)) return [];
  const prices = calc.prices.map((column) => column[index]);
  const texts = prices.map((price) => frame.y.label(price, trace.yhoverformat));
  const [open, high, low, close] = texts.map((value) => ({ value }));
  const lines = [
    locale.t('open: {value}', open),
    locale.t('high: {value}', high),
    locale.t('low: {value}', low),
    locale.t('close: {value}', close),
  ];
  const named = <T>(items: T[]): Record<string, T> => Object.fromEntries(PRICES.map((name, i) => [name, items[i]]));
  const x = frame.x.label(calc.own[index], trace.xhoverformat);
  const [left, right] = [-calc.half, calc.half].map((by) => slotPixel(frame.x, calc, position, by));
  const labelAt = (price: number, y?: string): PointRecord => ({
    index,
    box: boxBetween(left, frame.y.toPixel(price, true), right, frame.y.toPixel(price, true)),
    color: trace[DIRECTIONS[calc.falls[index]]].line.color,
    fields: { x: givenValueAt(trace.x, index, units.x, calc.own[index]), ...named(prices) },
    labels: { x, y, ...named(texts) },
  });
  const body: PointRecord['body'] = (shows, shared) =>
    [
      shows('x') && !shared && x,
      shows('y') && `${lines.join('<br>')}  ${calc.falls[index] ? '▼' : '▲'}`,
      shows('text') && itemOf(trace.hovertext || trace.text, index),
    ]
      .filter(Boolean)
      .join('<br>');
  return [
    { ...labelAt((prices[0] + prices[3]) / 2), body },
    ...prices.map((price, i) => ({ ...labelAt(price, lines[i]), text: '', name: '', plain: true })),
  ];
}

export const priceHooks = {
  defaults(trace) {
    if (!countOf(trace)) trace.visible = false;
    for (const name of DIRECTIONS) {
      trace[name].line.width ??= trace.line.width;
      trace[name].line.dash ??= trace.line.dash;
    }
  },
  axisData: (trace, letter) => [letter === 'x' ? trace.x : trace.close],
  axisDefaults: (_, letter) => (letter === 'x' ? { rangeslider: {} } : undefined),
  calc({ trace, units }, context) {
    const count = countOf(trace);
    const prices = PRICES.map((name) => placeCut(units.y, trace[name] ?? [], name, count, context));
    const [open, high, low, close] = prices;
    const own = trace.x ? placeCut(units.x, trace.x, 'x', count, context) : tabulate(count, (i) => i);
    const at = trace.xperiod && units.x.type === 'date' ? alignToPeriods(own, trace, 'x', units.x, context) : own;
    const positions = tabulate(count, (i) => at[i] + 0 * (open[i] + high[i] + low[i] + close[i]));
    // A period that closes where it opened goes by the close before it, and then by that period's direction.
    let [falling, before] = [0, NaN];
    const falls = tabulate(count, (i) => {
      if (isNaN(positions[i])) return 0;
      const change = close[i] - open[i] || close[i] - before;
      before = close[i];
      return (falling = change ? +(change < 0) : falling);
    });
    return { own, prices, falls, positions } as unknown as PriceCalc;
  },
  extents: (series, { data }) => ({
    x: slotExtent(series, data),
    y: extentOf(
      series.calc.prices.slice(1, 3).flatMap((prices) => {
        const column = columnOf(prices, data);
        return [column.min, lowestPositive(column), column.max];
      }),
      { spare: true, log: series.units.y.type === 'log' },
    ),
  }),
  extentWithin,
  hover(series, query, context) {
    const { calc, frame, trace } = series;
    const price = frame.y.toPosition(query.y);
    const holds = (i: number): boolean =>
      query.mode === 'x' || (price >= calc.prices[2][i] && price <= calc.prices[1][i]);
    const index = slotAt(frame.x, calc, query.x, holds);
    const labels = index < 0 ? [] : labelsOf(series, index, context);
    return (trace.hoverlabel.split ? labels.slice(1) : labels.slice(0, 1)).map((label) => ({
      ...label,
      distance: query.reach - 0.5,
    }));
  },
  count: ({ calc }) => calc.positions.length,
  point: (series, index, context) => labelsOf(series, index, context)[0],
  select: ({ calc, frame }, inside) =>
    pointsInside(
      Array.from(calc.positions, (position) => slotPixel(frame.x, calc, position)),
      Array.from(calc.prices[0], (open, i) => frame.y.toPixel((open + calc.prices[3][i]) / 2)),
      inside,
    ),
} satisfies Partial<TraceType<PriceTrace, PriceCalc, CartesianFrame>>;
