// A matrix of scatter plots, one for each pair of dimensions. Its data letters are the ids of its axes.
import {
  at,
  boolean,
  type CartesianFrame,
  centreOf,
  choice,
  columnExtent,
  columnOf,
  contains,
  defineTrace,
  type DrawContext,
  givenValueAt,
  grow,
  type Hit,
  isList,
  list,
  type Mark,
  markerColor,
  markerColorUses,
  markerDefaults,
  markerDiameters,
  markerPads,
  markersMark,
  markerSwatch,
  msg,
  nearestPoint,
  type Numbers,
  pointAttributes,
  type PointRecord,
  pointsInside,
  positionsOnAxis,
  reference,
  selectionAttributes,
  type Series,
  type Span,
  tabulate,
  toPixels,
  type TraceOf,
  tuple,
  type CartesianTrace,
} from '../../../entries/plugin.js';
import {
  DIMENSION_FIELDS,
  dimensionAttributes,
  dimensionDefaults,
  fieldNames,
  rowCountOf,
  rowFields,
  shownIndices,
} from '../dimensions/columns.js';

const MOST_DIMENSIONS = 50;

const attributes = {
  dimensions: list({
    ...dimensionAttributes,
    axis: { type: choice('-|linear|log|date|category'), matches: boolean(true) },
  }),
  xaxes: tuple(reference('x'), [] as (string | undefined)[]),
  yaxes: tuple(reference('y'), [] as (string | undefined)[]),
  diagonal: { visible: boolean(true) },
  showupperhalf: boolean(true),
  showlowerhalf: boolean(true),
  marker: pointAttributes.marker,
  ...selectionAttributes,
};
type SplomTrace = TraceOf<typeof attributes> & CartesianTrace;

interface SplomCalc {
  rows: number;
  /** By the axis's id. */
  positions: Record<string, Numbers>;
}
type Splom = Series<SplomTrace, SplomCalc, CartesianFrame>;

const axisOf = (trace: SplomTrace, letter: 'x' | 'y', dimension: number): string =>
  trace[`${letter}axes`][dimension] ?? `${letter}${dimension ? dimension + 1 : ''}`;

/** The place in `dimensions` of the one that an axis shows. */
const dimensionOn = (trace: SplomTrace, id: string): number =>
  trace.dimensions.findIndex((_, i) => axisOf(trace, id[0] as 'x' | 'y', i) === id);

/** A hidden dimension keeps its row and its column, so that the others do not move. */
function span(trace: SplomTrace): Span {
  const { diagonal, showupperhalf, showlowerhalf } = trace;
  const all = trace.dimensions.slice(0, MOST_DIMENSIONS).map((_, i) => i);
  const cells = all.flatMap((column) =>
    all.flatMap((row): [string, string][] => {
      const isShown = row === column ? diagonal.visible : row > column ? showlowerhalf : showupperhalf;
      return isShown ? [[axisOf(trace, 'x', column), axisOf(trace, 'y', row)]] : [];
    }),
  );
  const [xaxes, yaxes] = (['x', 'y'] as const).map((letter, i) =>
    all.map((dimension) => axisOf(trace, letter, dimension)).filter((id) => cells.some((cell) => cell[i] === id)),
  );
  // Where no cell lies at the bottom or the left of a row or a column, the axes stand at the edges of the grid.
  const isOpen = !showlowerhalf || (showupperhalf && !diagonal.visible);
  return { subplots: cells, grid: { xaxes, yaxes, ...(isOpen && { xside: 'bottom', yside: 'left' }) } };
}

const cellsOf = ({ frame, calc }: Splom): CartesianFrame[] =>
  (frame.parts as CartesianFrame[]).filter(({ x, y }) => calc.positions[x.id] && calc.positions[y.id]);

/** The pixels of every row along each axis, worked out once for all the cells that share it. */
function pixelsBy(series: Splom): (axis: CartesianFrame['x']) => Numbers {
  const known = new Map<string, Numbers>();
  return (axis) => {
    if (!known.has(axis.id)) known.set(axis.id, toPixels(series.calc.positions[axis.id], axis));
    return known.get(axis.id) as Numbers;
  };
}

function pointIn(series: Splom, cell: CartesianFrame, row: number, { data }: DrawContext): PointRecord | undefined {
  const { trace, calc } = series;
  const [x, y] = [cell.x, cell.y].map((axis) => {
    const [position, dimension] = [calc.positions[axis.id][row], dimensionOn(trace, axis.id)];
    return {
      pixel: axis.toPixel(position),
      value: givenValueAt(trace.dimensions[dimension].values, row, axis.units, position),
      label: axis.label(position, trace[`${axis.letter}hoverformat`]),
      title: { title: { text: trace.dimensions[dimension].label }, _id: axis.id },
    };
  });
  if (!Number.isFinite(x.pixel + y.pixel)) return undefined;
  const radius = at(markerDiameters(trace.marker, data), row) / 2 || 1;
  return {
    index: row,
    box: grow({ x: x.pixel, y: y.pixel, width: 0, height: 0 }, radius),
    color: markerColor(series, row) ?? '',
    fields: { x: x.value, y: y.value, xaxis: x.title, yaxis: y.title },
    labels: { x: x.label, y: y.label },
  };
}

export const splom = defineTrace<SplomTrace, SplomCalc, CartesianFrame>({
  name: 'splom',
  coordinates: 'cartesian',
  attributes,
  span,
  defaults(trace, { color, report }) {
    dimensionDefaults(trace, MOST_DIMENSIONS, report);
    markerDefaults(trace.marker, color);
    if (!span(trace).subplots.length) trace.visible = false;
  },
  axisData: (trace, id) => [trace.dimensions[dimensionOn(trace, id)].values],
  axisDefaults(trace, id) {
    const dimension = dimensionOn(trace, id);
    const { label, axis } = trace.dimensions[dimension];
    const twin = axisOf(trace, 'y', dimension);
    const isTied = axis.matches && id[0] === 'x' && span(trace).subplots.some(([, y]) => y === twin);
    return { 'title.text': label, ...(axis.type !== '-' && { type: axis.type }), ...(isTied && { matches: twin }) };
  },
  calc({ trace, units }, context) {
    const rows = rowCountOf(trace.dimensions, context.report);
    const positions = Object.keys(units).flatMap((id) => {
      const dimension = dimensionOn(trace, id);
      const { visible, values = [] } = trace.dimensions[dimension];
      if (!visible) return [];
      const all = positionsOnAxis(units[id], values, `dimensions[${dimension}].values`, context);
      return [[id, all.length > rows ? tabulate(rows, (row) => all[row]) : all]];
    });
    return { rows, positions: Object.fromEntries(positions) };
  },
  extents({ trace, calc, units }, { data }) {
    const pad = markerPads(trace.marker, data);
    const entries = Object.entries(calc.positions);
    return Object.fromEntries(
      entries.map(([id, positions]) => [id, columnExtent(columnOf(positions, data), units[id], { pad, spare: true })]),
    );
  },
  colors: markerColorUses,
  marks(series, { data }) {
    const [cells, pixels] = [cellsOf(series), pixelsBy(series)];
    if (!cells.length) return [];
    const markers = markersMark(series, pixels(cells[0].x), pixels(cells[0].y), data);
    return cells.map(({ x, y, box }): Mark => ({
      kind: 'group',
      clip: box,
      marks: [{ ...markers, x: pixels(x), y: pixels(y) }],
    }));
  },
  hover(series, query, context): Hit[] {
    const { trace, calc } = series;
    const cell = cellsOf(series).findLast(({ box }) => contains(box, query.x, query.y));
    if (!cell) return [];
    const [x, y] = [cell.x, cell.y].map(({ id }) => columnOf(calc.positions[id], context.data));
    const diameters = markerDiameters(trace.marker, context.data);
    const largest = isList(diameters) ? columnOf(diameters, context.data).max : diameters;
    const { index, distance } = nearestPoint({ x, y }, calc.rows, cell, query, diameters, largest);
    const point = index >= 0 && pointIn(series, cell, index, context);
    return point ? [{ ...point, distance }] : [];
  },
  /** The hovered row is ringed in every cell. */
  highlight(series, { index }, context) {
    return cellsOf(series).flatMap((cell): Mark[] => {
      const box = pointIn(series, cell, index as number, context)?.box;
      if (!box) return [];
      const { x, y } = centreOf(box);
      if (!contains(cell.box, x, y)) return [];
      return [{ kind: 'symbols', x: [x], y: [y], size: box.width + 5, stroke: context.layout.font.color, width: 1.5 }];
    });
  },
  count: ({ calc }) => calc.rows,
  /** A row as a whole has a field for each dimension. */
  point(series, row, context) {
    const cells = cellsOf(series);
    const { dimensions } = series.trace;
    const cell =
      cells.find(({ x, y }) => dimensionOn(series.trace, x.id) !== dimensionOn(series.trace, y.id)) ?? cells[0];
    const point = cell && pointIn(series, cell, row, context);
    if (!point) return undefined;
    const shown = shownIndices(dimensions).map((i) => dimensions[i]);
    const names = fieldNames(
      shown.map(({ label }) => label),
      Object.keys(point.fields),
    );
    return { ...point, fields: { ...point.fields, ...rowFields(names, (i) => shown[i].values?.[row]) } };
  },
  select(series, inside) {
    const pixels = pixelsBy(series);
    const rows = cellsOf(series).flatMap(({ x, y, box }) =>
      pointsInside(pixels(x), pixels(y), (left, top) => contains(box, left, top) && inside(left, top)),
    );
    return [...new Set(rows)].sort((a, b) => a - b);
  },
  legend: (series, _width, context) => [{ swatch: [markerSwatch(series, context)] }],
  editor: {
    charts: [
      {
        label: msg('Scatter matrix'),
        icon: 'M3 3h18v18H3zM12 3v18M3 12h18M7 8h1M16 7h1M7 17h1M16 16h1',
        group: 'statistics',
      },
    ],
    dataFields: DIMENSION_FIELDS,
    styleFields: [
      { attr: 'diagonal.visible', label: msg('Diagonal') },
      { attr: 'showupperhalf', label: msg('Upper half') },
      { attr: 'showlowerhalf', label: msg('Lower half') },
    ],
    repeats: 'kept',
    fillsSubplot: true,
  },
});
