// What boxes and violins share: their attributes, and their samples by position.
import {
  alignToPeriods,
  angle,
  anything,
  type Arrangement,
  boolean,
  type CartesianFrame,
  type CartesianTrace,
  choice,
  color,
  DARK,
  data,
  derived,
  flags,
  fraction,
  groupBy,
  isList,
  lettersOf,
  listOf,
  number,
  oneOf,
  opacity,
  or,
  placeCut,
  pointCountOf,
  positionsOnAxis,
  type Resolved,
  type ScaledSeries,
  selectionAttributes,
  type Series,
  slotAttributes,
  style,
  SYMBOL_KEYS,
  tabulate,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  TRANSPARENT,
  type Values,
  withOpacity,
  xyAttributes,
} from '../../../entries/plugin.js';
import { jitterOf } from './jitter.js';
import type { Slots, Slotted } from './slots.js';
import { type Given, summarise, type Summary } from './summary.js';

export const whichPoints = or(choice('all|outliers|suspectedoutliers', derived), [false]);

export const sampleAttributes = {
  ...xyAttributes,
  ...slotAttributes,
  ...selectionAttributes,
  x0: anything(),
  y0: anything(),
  orientation: choice('v|h', derived),
  quartilemethod: choice('linear|exclusive|inclusive'),
  width: number(0, 0),
  jitter: fraction(derived),
  pointpos: number(derived as number, -2, 2),
  marker: {
    size: number(6, 0),
    color: color(derived),
    outliercolor: color(TRANSPARENT),
    opacity: opacity(),
    ...style({
      symbol: oneOf(SYMBOL_KEYS, 'circle'),
      angle: angle(0),
      line: { color: color(DARK), width: number(0, 0), outliercolor: color(derived), outlierwidth: number(1, 0) },
    }),
  },
  line: style({ color: color(derived), width: number(2, 0) }),
  fillcolor: color(derived),
};

export const boxAttributes = {
  q1: data(),
  median: data(),
  q3: data(),
  lowerfence: data(),
  upperfence: data(),
  mean: data(),
  sd: data(),
  notchspan: data(),
  boxpoints: whichPoints,
  boxmean: oneOf([true, 'sd', false], derived),
  notched: boolean(derived),
  notchwidth: number(0.25, 0, 0.5),
  sdmultiple: number(1, 0),
  sizemode: choice('quartiles|sd'),
  whiskerwidth: fraction(0.5),
  showwhiskers: boolean(derived),
  hoveron: style(flags('boxes|points', 'boxes+points')),
};

/** A violin has none of `boxAttributes` but `hoveron`. */
export type BoxTrace = TraceOf<typeof sampleAttributes> &
  CartesianTrace &
  Partial<Resolved<typeof boxAttributes>> & { points?: string | false; side?: string; meanline?: { visible: boolean } };

/** A sample that is drawn. `shift` is from the middle of its box, in half widths. */
export interface Dot {
  box: number;
  index: number;
  value: number;
  shift: number;
  suspected: boolean;
}

export interface BoxCalc<S = Summary> extends Slotted {
  boxes: S[];
  dots: Dot[];
  /** By `pointNumber`, with holes. */
  dotAt: Dot[];
}
export type Boxes = Series<BoxTrace, BoxCalc, CartesianFrame>;
/** Before its arrangement has given it its slots. */
export type UnslottedBoxes<S = Summary> = Omit<BoxCalc<S>, keyof Slots>;

export const pointsOf = (trace: BoxTrace): string | false | undefined => trace.boxpoints ?? trace.points;
export const hasQuartiles = ({ q1, median, q3 }: BoxTrace): boolean => !!(q1?.length && median?.length && q3?.length);

/** `name` is that of the attribute that says which points are drawn. */
export function sampleDefaults(trace: BoxTrace, name: 'points' | 'boxpoints', context: TraceDefaults): void {
  const { x, y, marker, line } = trace;
  const given = hasQuartiles(trace);
  const rows = (values?: Values): boolean => isList(values?.[0]);
  const lying = given ? !rows(y) && (x ? rows(x) : y || (context.isSet('y0') && !context.isSet('x0'))) : !y?.length;
  trace.orientation ??= lying ? 'h' : 'v';
  const [along, across] = lettersOf(trace);
  if (!given && (!trace[across]?.length || trace[along]?.length === 0)) trace.visible = false;
  line.color ??= marker.color ?? context.color;
  marker.color ??= line.color;
  marker.line.outliercolor ??= marker.color;
  trace.fillcolor ??= withOpacity(line.color, 0.5);
  const suspects = context.isSet('marker.outliercolor') || context.isSet('marker.line.outliercolor');
  const all = (trace[name] ??= given ? 'all' : suspects ? 'suspectedoutliers' : 'outliers') === 'all';
  trace.jitter ??= all ? 0.3 : 0;
  trace.pointpos ??= all ? -1.5 : 0;
  if (given) trace[`${along}0`] ??= 0;
}

export function axisData(trace: BoxTrace, letter: string): (Values | undefined)[] {
  const [along, across] = lettersOf(trace);
  if (letter === across) return [hasQuartiles(trace) ? trace.q1 : trace[across]];
  const start = trace[`${along}0`] ?? trace.name;
  return [trace[along] ?? (isList(start) ? Array.from(start, (level) => [level]) : [start])];
}

export const GIVEN = ['q1', 'median', 'q3', 'lowerfence', 'upperfence', 'mean', 'sd', 'notchspan'] as const;

function summariesOf({ trace, units }: ScaledSeries<BoxTrace>, context: TraceContext): Summary[] {
  const [along, across] = lettersOf(trace);
  const given = hasQuartiles(trace);
  const [places, samples = []] = [trace[along], trace[across]];
  const count = Math.min(
    pointCountOf(given ? (trace.q1 as Values) : samples),
    places ? pointCountOf(places) : Infinity,
  );
  // With no position, a box stands at its name, or else at 0 until `inOrder` moves it.
  const start = units[along].position(trace[`${along}0`] ?? trace.name);
  const own = places
    ? placeCut(units[along], places, along, count, context)
    : tabulate(count, (i) => (start || 0) + (given ? i * trace[`d${along}`] : 0));
  const at =
    trace[`${along}period`] && units[along].type === 'date'
      ? alignToPeriods(own, trace, along, units[along], context)
      : own;
  const placed = listOf(count, (i) => i).filter((i) => Number.isFinite(at[i]));
  const placeOf = (i: number): Given => ({ position: at[i], own: own[i] });
  if (!given) {
    const values = placeCut(units[across], samples, across, count, context);
    if (!places && placed.length) {
      // The place of a lone box changes with its neighbours, and its samples need not be sorted again for that.
      const known = context.data.memo(samples, units[across], () => new Map<string, Summary>());
      const method = trace.quartilemethod;
      if (!known.has(method)) known.set(method, summarise(values, placed, method, placeOf(0)));
      return [{ ...(known.get(method) as Summary), ...placeOf(0) }].filter((box) => box.values.length);
    }
    return [...groupBy(placed, (i) => at[i]).values()]
      .map((group) => summarise(values, group, trace.quartilemethod, placeOf(group[0])))
      .filter((box) => box.values.length)
      .sort((a, b) => a.position - b.position);
  }
  const columns = GIVEN.map((name) => positionsOnAxis(units[across], trace[name] ?? [], name, context));
  let first = 0;
  return placed.flatMap((i) => {
    const known = placeOf(i);
    GIVEN.forEach((name, k) => Number.isFinite(columns[k][i]) && (known[name] = columns[k][i]));
    const { q1 = NaN, median = NaN, q3 = NaN } = known;
    if (!(q1 <= median && median <= q3)) {
      context.report('median', `Box ${i} is not drawn: it needs q1 ≤ median ≤ q3.`);
      return [];
    }
    if (Number(known.lowerfence) > q1) delete known.lowerfence;
    if (Number(known.upperfence) < q3) delete known.upperfence;
    const row = isList(samples[i]) ? positionsOnAxis(units[across], samples[i] as Values, across, context) : [];
    const box = summarise(
      row,
      Array.from(row, (_, k) => k),
      'linear',
      known,
    );
    // Points are numbered through all the rows.
    box.indices = box.indices.map((k) => first + k);
    first += row.length;
    return box;
  });
}

/** Traces that have no position stand at 0, 1, 2 … */
export const inOrder = (): Arrangement<BoxTrace, UnslottedBoxes> => ({
  run: (family) =>
    family.map(({ trace, units, calc }, position) => {
      const [along] = lettersOf(trace);
      if (trace[along] || !isNaN(units[along].position(trace[`${along}0`] ?? trace.name))) return calc;
      const boxes = calc.boxes.map((box) => ({ ...box, position, own: position }));
      return { ...calc, boxes, positions: boxes.map(() => position) };
    }),
});

/** Further from the box than this many interquartile ranges, an outlier is more than suspected. */
const SUSPECT_REACH = 3;

export function calcBoxes(series: ScaledSeries<BoxTrace>, context: TraceContext): UnslottedBoxes {
  const { trace } = series;
  const boxes = summariesOf(series, context);
  const mode = pointsOf(trace);
  const dots = boxes.flatMap((box, number): Dot[] => {
    box.sd *= trace.sdmultiple ?? 1;
    const { values, q1, q3 } = box;
    const shown = [...(mode ? values.keys() : [])].filter(
      (i) => mode === 'all' || values[i] < box.lowerfence || values[i] > box.upperfence,
    );
    const places = jitterOf(
      shown.map((i) => values[i]),
      box.max - box.min,
    );
    return shown.map((i, k) => ({
      box: number,
      index: box.indices[i],
      value: values[i],
      shift: trace.pointpos + trace.jitter * places[k],
      suspected: mode === 'suspectedoutliers' && Math.max(q1 - values[i], values[i] - q3) < SUSPECT_REACH * (q3 - q1),
    }));
  });
  const dotAt: Dot[] = [];
  for (const dot of dots) dotAt[dot.index] = dot;
  return { boxes, dots, dotAt, positions: boxes.map(({ position }) => position) };
}
