// A carpet's grid: the values of a and b along it, and the surface that they lie on.
import { bisector } from 'd3-array';
import {
  type Arrangement,
  type CalculatedSeries,
  type CartesianFrame,
  clamp,
  continuousUnits,
  isList,
  LETTERS,
  listOf,
  type Numbers,
  own,
  type PixelPoint,
  polylinePath,
  quote,
  type ScaledSeries,
  toNumber,
  type TraceDefaults,
  type Units,
  type Values,
} from '../../../entries/plugin.js';
import { fillGaps } from '../heatmap/gaps.js';
import { type CarpetAxis, type CarpetTrace, type Parameter, PARAMETERS, type Parameters } from './attributes.js';
import { type Patch, patchThrough, pointOn, samplesOf } from './patch.js';

const MOST_POINTS = 100_000;

type ByParameter<T> = Record<Parameter, T>;

export const byParameter = <T>(make: (parameter: Parameter) => T): ByParameter<T> => ({ a: make('a'), b: make('b') });

/** The positions of a grid's columns, `a`, and of its rows, `b`. */
export type Lines = ByParameter<number[]>;

export interface Carpet extends Lines {
  units: ByParameter<Units>;
  /** In positions on the x and the y axis. */
  patch: Patch;
}

function parameterUnits(values: Values | undefined, settings: CarpetAxis, name: string): Units {
  const given = Array.from(values ?? []).filter((value) => value !== null && value !== undefined);
  const [linear, date] = (['linear', 'date'] as const).map((type) => continuousUnits(type, name));
  const reads = (units: Units): boolean => given.some((value) => Number.isFinite(units.position(value)));
  const isNumeric = !given.length || given.some((value) => !(value instanceof Date) && !isNaN(toNumber(value)));
  if (settings.type === 'linear' || (settings.type === '-' && isNumeric)) return linear;
  if (settings.type === 'date' || (settings.type === '-' && reads(date))) return date;
  const listed = settings.categoryorder === 'array' ? Array.from(settings.categoryarray ?? []) : [];
  const categories = [...new Set([...listed, ...given].map(String))];
  if (settings.categoryorder.startsWith('category')) categories.sort();
  if (settings.categoryorder === 'category descending') categories.reverse();
  const places = new Map(categories.map((category, i) => [category, i]));
  const position = (value: unknown): number => places.get(String(value)) ?? NaN;
  return {
    type: 'category',
    categories,
    position,
    positions: (all) => Array.from(all, position),
    value: (place) => categories[Math.round(place)],
  };
}

const isGrid = (values: Values): boolean => isList(values[0]);

/** A flat list has an a and a b beside each item, and its lines are their distinct values. */
export function linesOf(trace: Parameters, values: Values, units: Carpet['units']): Lines {
  const lines = byParameter((parameter) => {
    const given = trace[parameter] && Array.from(units[parameter].positions(trace[parameter]));
    if (!isGrid(values)) return [...new Set(given?.filter(Number.isFinite))].sort((p, q) => p - q);
    const count = parameter === 'a' ? (values[0] as Values).length : values.length;
    const start = units[parameter].position(trace[`${parameter}0`]) || 0;
    return given?.slice(0, count) ?? listOf(count, (i) => start + i * trace[`d${parameter}`]);
  });
  for (const parameter of PARAMETERS) {
    const line = lines[parameter];
    if (line.length < 2) throw new Error(`A grid on a carpet needs at least two different values of ${parameter}.`);
    if (!line.every((value, i) => !i || (value - line[i - 1]) * (line[1] - line[0]) > 0))
      throw new Error(`The values of ${parameter} must all rise or all fall.`);
  }
  if (lines.a.length * lines.b.length > MOST_POINTS)
    throw new Error(`A grid of ${lines.a.length} × ${lines.b.length} has more than ${MOST_POINTS} points.`);
  return lines;
}

/** One row of numbers for each b. A gap takes a value from its neighbours. */
export function rowsOf(
  trace: Parameters,
  values: Values,
  lines: Lines,
  units: Carpet['units'],
  read: (value: unknown) => number,
): Numbers[] {
  const rows = lines.b.map((_, j) =>
    lines.a.map((_, i) => (isGrid(values) ? read((values[j] as Values | undefined)?.[i]) : NaN)),
  );
  const places = byParameter((parameter) => new Map(lines[parameter].map((position, i) => [position, i])));
  for (let k = isGrid(values) ? 0 : values.length; k--;) {
    const { a, b } = byParameter((parameter) =>
      places[parameter].get(units[parameter].position(trace[parameter]?.[k])),
    );
    if (a !== undefined && b !== undefined && isNaN(rows[b][a])) rows[b][a] = read(values[k]);
  }
  const known = rows.flat().filter(Number.isFinite);
  if (!known.length) throw new Error('Its grid holds no number.');
  const [low, high] = spanOf(known);
  const gappy = rows.map((row) => row.map((value) => (Number.isFinite(value) ? value : NaN)));
  return known.length < lines.a.length * lines.b.length ? fillGaps(gappy, lines.a.length, high - low) : rows;
}

export const spanOf = (numbers: number[]): [number, number] => [
  numbers.reduce((least, value) => Math.min(least, value), Infinity),
  numbers.reduce((most, value) => Math.max(most, value), -Infinity),
];

/** With no x, each row is moved sideways by `cheaterslope`, and the whole runs from 0 to 1. */
function cheaterRows(trace: CarpetTrace, lines: Lines): Numbers[] {
  const shares = byParameter((parameter) =>
    lines[parameter].map((value, i, all) =>
      trace[`${parameter}axis`].cheatertype === 'index'
        ? i / (all.length - 1)
        : (value - all[0]) / (all[all.length - 1] - all[0]),
    ),
  );
  const slope = trace.cheaterslope;
  return shares.b.map((b) => shares.a.map((a) => (a - slope * b + Math.max(0, slope)) / (1 + Math.abs(slope))));
}

export function weave({ trace, units: axes }: ScaledSeries<CarpetTrace>): Carpet {
  const units = byParameter((parameter) => parameterUnits(trace[parameter], trace[`${parameter}axis`], parameter));
  const { x = [], y = [] } = trace;
  const lines = linesOf(trace, y, units);
  const ys = rowsOf(trace, y, lines, units, axes.y.position);
  const xs = x.length ? rowsOf(trace, x, lines, units, axes.x.position) : cheaterRows(trace, lines);
  const points = ys.map((row, j) => Array.from(row, (y, i) => ({ x: xs[j][i], y })));
  return { ...lines, units, patch: patchThrough(points, trace.aaxis.smoothing, trace.baxis.smoothing) };
}

/** The place of a position among lines: 1.5 is halfway from the second to the third. It goes on beyond both ends. */
export function placeAmong(line: number[], position: number): number {
  const sign = Math.sign(line[1] - line[0]);
  const next = bisector((value: number) => sign * value).right(line, sign * position, 1, line.length - 1);
  return next - 1 + (position - line[next - 1]) / (line[next] - line[next - 1]);
}

export function positionAmong(line: number[], place: number): number {
  const cell = clamp(Math.floor(place), 0, line.length - 2);
  return line[cell] + (place - cell) * (line[cell + 1] - line[cell]);
}

export function pixelOn({ patch }: Carpet, frame: CartesianFrame, column: number, row: number): PixelPoint {
  const { x, y } = pointOn(patch, column, row);
  return { x: frame.x.toPixel(x, true), y: frame.y.toPixel(y, true) };
}

/** The pixels along the line on which one parameter keeps its place. */
export const lineOn = (carpet: Carpet, frame: CartesianFrame, parameter: Parameter, place: number): PixelPoint[] =>
  parameter === 'a'
    ? samplesOf(carpet.b.length).map((row) => pixelOn(carpet, frame, place, row))
    : samplesOf(carpet.a.length).map((column) => pixelOn(carpet, frame, column, place));

export const pathOf = (points: PixelPoint[], closed = false): string =>
  polylinePath(
    points.map(({ x }) => x),
    points.map(({ y }) => y),
    closed,
  );

export const outlineOf = (carpet: Carpet, frame: CartesianFrame): string =>
  pathOf(
    [
      ...lineOn(carpet, frame, 'b', 0),
      ...lineOn(carpet, frame, 'a', carpet.a.length - 1),
      ...lineOn(carpet, frame, 'b', carpet.b.length - 1).reverse(),
      ...lineOn(carpet, frame, 'a', 0).reverse(),
    ],
    true,
  );

/** A trace that lies on a carpet. It has none until `onCarpets` has run, nor if the figure has none. */
export interface OnCarpet {
  carpet?: Carpet;
}

/** Puts a trace on the axes of its carpet, which may come after it in the figure. */
export function joinCarpet(trace: { carpet?: string }, { allGiven }: TraceDefaults): void {
  const carpets = allGiven.filter((each) => own(each, 'type') === 'carpet' && own(each, 'visible') !== false);
  const carpet = carpets.find((each) => own(each, 'carpet') === trace.carpet) ?? carpets[0];
  for (const letter of carpet ? LETTERS : []) {
    const number = new RegExp(`^${letter}([2-9]|[1-9]\\d+)$`).exec(`${own(carpet, `${letter}axis`)}`)?.[1];
    Object.assign(trace, { [`${letter}axis`]: letter + (number ?? '') });
  }
}

type Member = CalculatedSeries<CarpetTrace, Carpet | OnCarpet>;

/** Gives each trace the carpet that it names, or else the first. */
export const onCarpets: Arrangement<CarpetTrace, Carpet | OnCarpet> = {
  run(family, { report }) {
    const isCarpet = ({ type }: Member): boolean => type.name === 'carpet';
    const carpets = family.filter(isCarpet);
    return family.map((series) => {
      if (isCarpet(series)) return series.calc;
      const { carpet: id } = series.trace;
      const named = carpets.find(({ trace }) => trace.carpet === id);
      const owner = named ?? carpets[0];
      const path = `data[${series.index}].carpet`;
      if (!owner) report(path, 'This is not drawn, as the figure shows no carpet for it to lie on.');
      else if (id && !named) report(path, `No carpet is called ${quote(id)}, so this lies on the first.`);
      return { ...series.calc, carpet: owner?.calc as Carpet | undefined };
    });
  },
};
