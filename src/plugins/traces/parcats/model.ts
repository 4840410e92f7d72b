// The categories of each dimension, and the paths that rows take through them.
import {
  at,
  Attribute,
  boolean,
  cColorScale,
  choice,
  data,
  derived,
  flags,
  font,
  groupBy,
  inheritFont,
  integer,
  isList,
  list,
  listOf,
  number,
  perPoint,
  type Resolved,
  style,
  toNumber,
  traceAttributes,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  droppedValues,
} from '../../../entries/plugin.js';
import { dimensionAttributes, dimensionDefaults, rowCountOf, shownIndices } from '../dimensions/columns.js';

const MOST_DIMENSIONS = 100;
const MOST_PATHS = 20_000;

const dimension = {
  ...dimensionAttributes,
  categoryorder: choice('trace|category ascending|category descending|array', derived),
  categoryarray: data(),
  ticktext: data(),
  displayindex: integer(),
};
type Dimension = Resolved<typeof dimension>;

const { hovertemplate, hovertemplatefallback } = traceAttributes;

export const attributes = {
  dimensions: list(dimension),
  counts: perPoint(number(1, 0)),
  bundlecolors: boolean(true),
  sortpaths: choice('forward|backward'),
  line: {
    ...cColorScale,
    // Rows of one colour share a path, so the colours are data.
    color: perPoint(new Attribute<string>({ kind: 'color' })),
    shape: style(choice('linear|hspline')),
    hovertemplate,
    hovertemplatefallback,
  },
  ...style({
    hoverinfo: flags('count|probability', 'all', 'all|none|skip'),
    hoveron: choice('category|color|dimension'),
    arrangement: choice('perpendicular|freeform|fixed'),
    labelfont: font,
    tickfont: font,
  }),
};
export type ParcatsTrace = TraceOf<typeof attributes>;

export function defaults(trace: ParcatsTrace, { layout, color, report, data: cache }: TraceDefaults): void {
  dimensionDefaults(trace, MOST_DIMENSIONS, report);
  for (const each of trace.dimensions) each.categoryorder ??= each.categoryarray?.length ? 'array' : 'trace';
  trace.showlegend = false;
  const given = (trace.line.color ??= color);
  // A list of colours that is too short is used again from its start.
  const rows = Math.max(0, ...trace.dimensions.map(({ values }) => values?.length ?? 0));
  if (isList(given) && given.length && given.length < rows)
    trace.line.color = cache.memo(given as object, `repeated ${rows}`, () =>
      listOf(rows, (row) => given[row % given.length]),
    );
  inheritFont(trace.labelfont, layout.font);
  inheritFont(trace.tickfont, layout.font, { size: Math.round(layout.font.size / 1.2), shadow: 'auto' });
}

export interface Category {
  value: unknown;
  label: string;
  count: number;
}

export interface Column {
  /** Its place in `dimensions`. */
  index: number;
  /** From the top. */
  categories: Category[];
}

/** The rows that have the same category in every dimension, and the same colour. */
export interface Path {
  /** The place of its category in each column. */
  places: number[];
  rows: number[];
  count: number;
  /** As `line.color` gives it. */
  color: unknown;
}

export interface ParcatsCalc {
  /** From the left. */
  columns: Column[];
  /** In the order that they are stacked in. */
  paths: Path[];
  total: number;
}

/** A number and its text are one category, as they are on an axis. */
const keyOf = (value: unknown): string => (value instanceof Date ? value.toJSON() : `${(value as string) ?? ''}`);

/** Numbers go by size and before words. */
function compareValues(a: unknown, b: unknown): number {
  const [x, y] = [toNumber(a), toNumber(b)];
  if (!isNaN(x) || !isNaN(y)) return +isNaN(x) - +isNaN(y) || x - y;
  return +(keyOf(a) > keyOf(b)) - +(keyOf(a) < keyOf(b));
}

/** A dimension's categories in order, and the place of each row's. */
function categorise(settings: Dimension, rows: number): { categories: Category[]; places: number[] } {
  const { values = [], categoryorder, categoryarray = [], ticktext = [] } = settings;
  const found = new Map<string, Category>();
  const categoryOf = (value: unknown, label?: unknown): Category => {
    const key = keyOf(value);
    if (!found.has(key)) found.set(key, { value, label: keyOf(label ?? value), count: 0 });
    return found.get(key) as Category;
  };
  if (categoryorder === 'array')
    for (let i = 0; i < categoryarray.length; i++) categoryOf(categoryarray[i], ticktext[i]);
  const ofRows = listOf(rows, (row) => categoryOf(values[row]));
  const categories = [...found.values()];
  const sign = categoryorder === 'category descending' ? -1 : 1;
  if (categoryorder.startsWith('category')) categories.sort((a, b) => sign * compareValues(a.value, b.value));
  const placeOf = new Map(categories.map((category, place) => [category, place]));
  return { categories, places: ofRows.map((category) => placeOf.get(category) as number) };
}

/** `displayindex` counts only where it gives every shown dimension a place of its own. */
function displayOrder(dimensions: Dimension[]): number[] {
  const shown = shownIndices(dimensions);
  const wanted = (index: number): number => dimensions[index].displayindex ?? shown.indexOf(index);
  const ordered = [...shown].sort((a, b) => wanted(a) - wanted(b));
  return ordered.every((index, place) => wanted(index) === place) ? ordered : shown;
}

export function tallyPaths({ trace }: { trace: ParcatsTrace }, { report }: TraceContext): ParcatsCalc {
  const { dimensions, counts, line, bundlecolors, sortpaths } = trace;
  const rows = rowCountOf(dimensions, report);
  const columns = displayOrder(dimensions).map((index) => ({ index, ...categorise(dimensions[index], rows) }));
  // A list of counts that is too short is used again from its start.
  const countAt = (row: number): number => toNumber(isList(counts) ? counts[row % counts.length] : counts);
  const isCounted = (row: number): boolean => countAt(row) >= 0 && countAt(row) < 1e300;
  const problem =
    isList(counts) && droppedValues(counts, (row) => row < rows && !isCounted(row), 'no count of 0 or more');
  if (problem) report('counts', problem);

  const grouped = groupBy(
    listOf(rows, (row) => row).filter(isCounted),
    (row) => `${columns.map(({ places }) => places[row])} ${at(line.color, row)}`,
  );
  if (grouped.size > MOST_PATHS)
    report('dimensions', `The rows take ${grouped.size} paths. Only the first ${MOST_PATHS} are drawn.`, 'error');
  const paths = [...grouped.values()].slice(0, MOST_PATHS).map((members): Path => ({
    places: columns.map(({ places }) => places[members[0]]),
    rows: members,
    count: members.reduce((sum, row) => sum + countAt(row), 0),
    color: at(line.color, members[0]),
  }));
  for (const { places, count } of paths) places.forEach((place, i) => (columns[i].categories[place].count += count));
  const turns = columns.map((_, i) => (sortpaths === 'forward' ? i : columns.length - 1 - i));
  const byPlaces = (a: Path, b: Path): number => turns.reduce((order, i) => order || a.places[i] - b.places[i], 0);
  paths.sort((a, b) => (bundlecolors && compareValues(a.color, b.color)) || byPlaces(a, b) || a.rows[0] - b.rows[0]);
  return {
    columns: columns.map(({ index, categories }) => ({ index, categories })),
    paths,
    total: paths.reduce((sum, { count }) => sum + count, 0),
  };
}
