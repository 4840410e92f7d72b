import {
  type Arrangement,
  boolean,
  type CartesianFrame,
  choice,
  data,
  defineTrace,
  type DrawContext,
  formatAlone,
  grow,
  guarded,
  isList,
  LEVEL,
  listOf,
  type Mark,
  msg,
  type Numbers,
  type PixelPoint,
  type PointRecord,
  type Resolved,
  type Series,
  toNumber,
  type Values,
} from '../../../entries/plugin.js';
import { parameterAttributes } from '../carpet/attributes.js';
import {
  byParameter,
  type Carpet,
  joinCarpet,
  type Lines,
  linesOf,
  type OnCarpet,
  onCarpets,
  outlineOf,
  pixelOn,
  placeAmong,
  positionAmong,
  rowsOf,
  spanOf,
} from '../carpet/model.js';
import { automaticLevels, CONTOUR_RULES, levelColorUses, levelDefaults, levelLegend } from '../contour/hooks.js';
import { levelMarks, outlineAlong } from '../contour/level-marks.js';
import { type ContourTrace, levelAttributes } from '../contour/levels.js';
import { ringsAbove } from '../contour/rings.js';

const own = {
  ...parameterAttributes,
  z: data(),
  transpose: boolean(false),
  atype: choice('array|scaled'),
  btype: choice('array|scaled'),
};
type CarpetContours = ContourTrace & Resolved<typeof own>;

interface Field extends OnCarpet {
  grid?: Lines & { carpet: Carpet; rows: Numbers[] };
  extent: [number, number];
}
type ContourCarpet = Series<CarpetContours, Field, CartesianFrame>;

/** How many straight pieces follow one cell's side along the carpet's edge. */
const EDGE_STEPS = 12;

const turned = (rows: Values): Values =>
  listOf((rows[0] as Values).length, (i) => Array.from(rows, (row) => (row as Values | undefined)?.[i]));

/** A grid with no a or b of its own takes the carpet's. */
function fieldOn(carpet: Carpet, trace: CarpetContours): Field {
  const { z: given = [] } = trace;
  const z = trace.transpose && isList(given[0]) ? turned(given) : given;
  const parameters = {
    ...trace,
    ...byParameter((parameter) => {
      const isScaled = trace[`${parameter}type`] === 'scaled' || trace[`${parameter}0`] || trace[`d${parameter}`] !== 1;
      return trace[parameter] ?? (isScaled ? undefined : carpet[parameter].map(carpet.units[parameter].value));
    }),
  };
  const lines = linesOf(parameters, z, carpet.units);
  const rows = rowsOf(parameters, z, lines, carpet.units, toNumber);
  return { grid: { ...lines, carpet, rows }, extent: spanOf(rows.flatMap((row) => Array.from(row))) };
}

const fields: Arrangement<CarpetContours, Field> = {
  run: (family, _context, plot) =>
    family.map(({ trace, calc, index }) => {
      const { carpet } = calc;
      return (carpet && guarded(plot, `data[${index}]`, () => fieldOn(carpet, trace))) ?? calc;
    }),
};

function pixelAt(grid: NonNullable<Field['grid']>, frame: CartesianFrame, column: number, row: number): PixelPoint {
  const { carpet } = grid;
  const [a, b] = [positionAmong(grid.a, column), positionAmong(grid.b, row)];
  return pixelOn(carpet, frame, placeAmong(carpet.a, a), placeAmong(carpet.b, b));
}

function marks(series: ContourCarpet, context: DrawContext): Mark[] {
  const { calc, frame } = series;
  const { grid } = calc;
  if (!grid) return [];
  const pixelOf = (column: number, row: number): PixelPoint => pixelAt(grid, frame, column, row);
  const outlineAt = (level: number, smoothing: number): ReturnType<typeof outlineAlong> => {
    const rings = context.data.memo(calc, level, () => ringsAbove(grid.rows, grid.a.length, level));
    return outlineAlong(rings, pixelOf, smoothing, EDGE_STEPS);
  };
  const ground = { whole: outlineAt(-Infinity, 0).d, bounds: frame.box, outlineAt };
  return [{ kind: 'group', marks: levelMarks(series, ground, context), clip: outlineOf(grid.carpet, frame) }];
}

function point({ trace, calc: { grid }, frame }: ContourCarpet, index: number, { locale }: DrawContext) {
  if (!grid) return undefined;
  const places = { a: index % grid.a.length, b: Math.floor(index / grid.a.length) };
  const { a, b } = byParameter((parameter) => grid.carpet.units[parameter].value(grid[parameter][places[parameter]]));
  const z = grid.rows[places.b][places.a];
  const write = (value: unknown): string =>
    typeof value === 'number' ? formatAlone(value, locale.formats) : String(value);
  const labels = { a: write(a), b: write(b), z: trace.zhoverformat ? locale.number(z, trace.zhoverformat) : write(z) };
  const record: PointRecord = {
    index: trace.transpose ? [places.a, places.b] : [places.b, places.a],
    box: grow({ ...pixelAt(grid, frame, places.a, places.b), width: 0, height: 0 }, 1),
    color: '#444',
    fields: { a, b, z },
    labels,
    body: () => `a: ${labels.a}<br>b: ${labels.b}<br>z: ${labels.z}`,
  };
  return record;
}

export const contourcarpet = defineTrace<CarpetContours, Field, CartesianFrame>({
  name: 'contourcarpet',
  coordinates: 'cartesian',
  requires: ['colorbar'],
  level: LEVEL.contour + 0.1,
  attributes: { ...levelAttributes, ...own },
  defaults(trace, context) {
    if (!trace.z?.length) trace.visible = false;
    if (trace.contours.coloring === 'heatmap') trace.contours.coloring = 'fill';
    levelDefaults(trace, context);
    joinCarpet(trace, context);
  },
  axisData: () => [],
  axisDefaults: (_trace, letter) => (letter === 'x' ? { visible: false } : undefined),
  calc: () => ({ extent: [0, 1] }),
  arrangements: [onCarpets, fields],
  automatic: automaticLevels,
  colors: levelColorUses,
  marks,
  // As in Plotly, the pointer finds nothing on it. The keyboard and the data table reach each value.
  count: ({ calc: { grid } }) => (grid ? grid.a.length * grid.b.length : 0),
  point,
  legend: levelLegend,
  editor: {
    charts: [{ label: msg('Contours on a carpet'), icon: 'M3 15q5-1 9 6 2-8 9-11-6-1-9-7-2 8-9 12M8 13q4-4 8-1' }],
    roles: { where: 'a', across: 'b', amount: 'z' },
    rules: CONTOUR_RULES,
    dataFields: [
      { attr: 'a', label: 'A' },
      { attr: 'b', label: 'B' },
    ],
    fillsSubplot: true,
    staysWhole: true,
  },
});
