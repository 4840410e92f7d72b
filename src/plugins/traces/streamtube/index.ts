import {
  type ColorScale,
  columnOf,
  data,
  integer,
  msg,
  number,
  type Numbers,
  type ScaledSeries,
  tabulate,
  type TraceContext,
  type TraceOf,
  type UnplacedSeries,
} from '../../../entries/plugin.js';
import { scaledColors } from '../../coordinates/scene/colors.js';
import type { Space } from '../../coordinates/scene/frame.js';
import { isPlaced, placesOf } from '../../coordinates/scene/geometry.js';
import { MAX_GRID_NODES, MAX_TUBE_STEPS, MAX_TUBES } from '../../coordinates/scene/limits.js';
import type { Faces } from '../../coordinates/scene/shapes.js';
import { linearBounds } from '../../coordinates/scene/space.js';
import { defineSceneTrace, lightingOf, needArrays, solidLegend } from '../../coordinates/scene/trace.js';
import {
  acrossOf,
  byAxis,
  cross,
  dot,
  lengthOf,
  minus,
  plus,
  scaled,
  unit,
  type Vector,
  vertexAt,
  XYZ,
} from '../../coordinates/scene/vectors.js';
import {
  describeVector,
  type Field,
  FIELD_ARRAYS,
  fieldAttributes,
  fieldOf,
  normColors,
  VECTOR_FIELDS,
} from '../cone/field.js';
import { type Lattice, latticeOf } from '../isosurface/lattice.js';
import { Flow } from './flow.js';

const attributes = {
  ...fieldAttributes,
  starts: { x: data(), y: data(), z: data() },
  maxdisplayed: integer(1000, 0),
  sizeref: number(1, 0),
};
type TubeTrace = TraceOf<typeof attributes>;

/** Its points are the samples along the tubes. */
interface Tubes extends Field {
  /** The field as it was given. */
  given: Field;
  divergences: Numbers;
  /** The nearest place in the grid to each point. The scene takes its proportions from these. */
  inGrid: Numbers[];
  /** How many samples each tube has. */
  lengths: number[];
  /** The largest radius, as a share of the grid's sides. */
  girth: number;
  /** The room that automatic ranges leave around the tubes, in the data's units. */
  room: number;
}

const SIDES = 8;
/** The largest radius, where tubes start far apart, and the share of it that the thinnest tube has. */
const [WIDEST, THINNEST] = [0.1, 0.2];

/** Unless they are given, tubes start at the inner nodes of the grid's side that has the lowest y. */
function startsOf({ trace, units }: ScaledSeries<TubeTrace>, { planes }: Lattice, { report }: TraceContext): Vector[] {
  const given = XYZ.map((letter) => units[letter].positions(trace.starts[letter] ?? []));
  const inner = (all: Float64Array): number[] =>
    all.length > 2 ? [...all.slice(1, -1)] : [(all[0] + all[all.length - 1]) / 2];
  const count = Math.min(...given.map(({ length }) => length));
  if (given.some(({ length }) => length > count)) report('starts', 'x, y and z must have one value for each tube.');
  const starts = count
    ? Array.from({ length: count }, (_, i) => byAxis((axis) => given[axis][i]))
    : inner(planes[0]).flatMap((x) => inner(planes[2]).map((z): Vector => [x, planes[1][0], z]));
  if (starts.length > MAX_TUBES)
    report('starts', `Only the first ${MAX_TUBES} of ${starts.length} tubes are drawn.`, 'error');
  return starts.slice(0, MAX_TUBES);
}

/** The least distance between two starts, as a share of the grid's sides, and at most 1. */
function spacingOf(starts: Vector[], { planes }: Lattice): number {
  const places = starts.map((start) =>
    byAxis((axis) => start[axis] / ((planes[axis].at(-1) as number) - planes[axis][0] || 1)),
  );
  let least = 1;
  places.forEach((place, i) => {
    for (let j = 0; j < i; j++) least = Math.min(least, lengthOf(minus(place, places[j])) || Infinity);
  });
  return least;
}

function tubesOf(series: ScaledSeries<TubeTrace>, context: TraceContext): Tubes {
  const given = fieldOf(series, MAX_GRID_NODES, context);
  const lattice = latticeOf(given.positions, context.report);
  const starts = lattice?.points.length ? startsOf(series, lattice, context) : [];
  const most = Math.min(series.trace.maxdisplayed, MAX_TUBE_STEPS / starts.length);
  const paths = lattice ? starts.map((start) => new Flow(given, lattice).pathFrom(start, most)) : [];
  if (lattice && paths.every(({ length }) => length < 2))
    context.report('starts', 'The field carries no start into the grid, so there are no tubes.');
  const samples = paths.flat();
  const { sizeref } = series.trace;
  const spacing = lattice ? spacingOf(starts, lattice) : 0;
  const greatest = samples.reduce((most, { divergence }) => Math.max(most, Math.abs(divergence)), 0);
  return {
    given,
    positions: byAxis((axis) => samples.map(({ position }) => position[axis])),
    vectors: byAxis((axis) => samples.map(({ vector }) => vector[axis])),
    inGrid: byAxis((axis) => samples.map(({ inGrid }) => inGrid[axis])),
    norms: samples.map(({ vector }) => lengthOf(vector)),
    divergences: samples.map(({ divergence }) => divergence),
    lengths: paths.map(({ length }) => length),
    // Tubes begin apart.
    girth: sizeref * Math.min(WIDEST, spacing / 2),
    room: (sizeref ** 2 * spacing) / (greatest > 1e-9 ? greatest : 1),
  };
}

/** A tube is the wider, the more the field diverges or converges. */
function facesOf({ trace, calc, colors }: UnplacedSeries<TubeTrace, Tubes>, space: Space, most: number): Faces {
  const places = placesOf(calc.positions, space);
  const widest = 2 * calc.girth * Math.min(...space.half);
  const [corners, normals, indices]: number[][] = [[], [], []];
  let first = 0;
  for (const length of calc.lengths) {
    let side: Vector | undefined;
    for (let i = first; i < first + length; i++) {
      const forward = unit(
        minus(vertexAt(places, Math.min(i + 1, first + length - 1)), vertexAt(places, Math.max(i - 1, first))),
      );
      // Each ring keeps the last one's turn, so that the tube does not twist.
      side = side && lengthOf(side) > 0 ? unit(plus(side, forward, -dot(side, forward))) : acrossOf(forward);
      const radius = widest * Math.max(THINNEST, most && Math.abs(calc.divergences[i]) / most);
      for (let k = 0; k < SIDES; k++) {
        const angle = (2 * Math.PI * k) / SIDES;
        const out = plus(scaled(side, Math.cos(angle)), cross(forward, side), Math.sin(angle));
        corners.push(...plus(vertexAt(places, i), out, radius));
        normals.push(...out);
        const [a, b] = [SIDES * i + k, SIDES * i + ((k + 1) % SIDES)];
        if (i > first && isPlaced(places, i) && isPlaced(places, i - 1))
          indices.push(b, a, a - SIDES, b, a - SIDES, b - SIDES);
      }
    }
    first += length;
  }
  const pointAt = (vertex: number): number => Math.floor(vertex / SIDES);
  return {
    kind: 'faces',
    positions: Float32Array.from(corners),
    normals: Float32Array.from(normals),
    indices: Uint32Array.from(indices),
    lighting: lightingOf(trace),
    ...scaledColors(
      tabulate(SIDES * first, (vertex) => calc.norms[pointAt(vertex)]),
      colors[''] as ColorScale,
      trace,
    ),
    pointAt,
  };
}

export const streamtube = defineSceneTrace<TubeTrace, Tubes>({
  name: 'streamtube',
  requires: ['colorbar'],
  attributes,
  defaults: (trace, context) => needArrays(trace, FIELD_ARRAYS, context),
  calc: tubesOf,
  spanned: ({ given, inGrid }) => (inGrid[0].length > 1 ? inGrid : given.positions),
  reach: ({ calc, units }, spans, data) =>
    XYZ.map((letter, axis) =>
      linearBounds(calc.positions[axis], units[letter], data).map(
        (end, i) => end + (i ? 1 : -1) * Math.min(calc.room, spans[axis]),
      ),
    ),
  colors: ({ calc }, context) => normColors(calc?.given.norms, context),
  shapes(series, space, data) {
    const { min, max } = columnOf(series.calc.divergences, data);
    // What rounding leaves of no divergence is not shown as any.
    const noise = (1e-6 * columnOf(series.calc.norms, data).max) / Math.min(...space.spans);
    return [facesOf(series, space, Math.max(-min, max) > noise ? Math.max(-min, max) : 0)];
  },
  describe: (series, index, { locale }) =>
    describeVector(series, index, locale, [['divergence', locale.t('divergence'), series.calc.divergences[index]]]),
  legend: ({ colors }) => solidLegend(colors['']),
  editor: {
    charts: [
      { label: msg('Streamtubes'), icon: 'M2 8c7 4 12-7 20-4M2 14c7 4 12-7 20-4M2 20c7 4 12-7 20-4', group: '3d' },
    ],
    dataFields: VECTOR_FIELDS,
    styleFields: [{ attr: 'sizeref', label: msg('Size') }],
  },
});
