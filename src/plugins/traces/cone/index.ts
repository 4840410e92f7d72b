import {
  choice,
  type ColorScale,
  columnOf,
  type DataCache,
  derived,
  msg,
  number,
  toLinear,
  type TraceOf,
  type UnplacedSeries,
} from '../../../entries/plugin.js';
import { scaledColors } from '../../coordinates/scene/colors.js';
import type { Space } from '../../coordinates/scene/frame.js';
import { isPlaced, placesOf } from '../../coordinates/scene/geometry.js';
import { MAX_CONES } from '../../coordinates/scene/limits.js';
import type { Faces } from '../../coordinates/scene/shapes.js';
import { linearBounds } from '../../coordinates/scene/space.js';
import { defineSceneTrace, lightingOf, needArrays, solidLegend } from '../../coordinates/scene/trace.js';
import {
  acrossOf,
  byAxis,
  cross,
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
} from './field.js';

const attributes = {
  ...fieldAttributes,
  sizemode: choice('scaled|absolute|raw'),
  sizeref: number(derived as number, 0),
  anchor: choice('cm|tip|tail|center'),
};
type ConeTrace = TraceOf<typeof attributes>;
type Cones = UnplacedSeries<ConeTrace, Field>;

/** The share of a cone's length that lies behind its point. */
const BEHIND = { tip: 1, tail: 0, cm: 0.25, center: 0.5 };
/** The radius of the base, as a share of the length. */
const GIRTH = 0.25;
const SIDES = 8;

/** The least time that the flow takes from one point to the next, with each axis measured by the span of its data. */
function shortestTime({ calc, units }: Cones, spans: Vector): number {
  let least = Infinity;
  let last: { place: Vector; speed: number } | undefined;
  for (let i = 0; i < calc.norms.length; i++) {
    const place = byAxis((axis) => toLinear(units[XYZ[axis]], calc.positions[axis][i]) / spans[axis]);
    const speed = lengthOf(byAxis((axis) => calc.vectors[axis][i] / spans[axis]));
    const time = last ? (2 * lengthOf(minus(place, last.place))) / (speed + last.speed) : NaN;
    if (time > 0 && time < least) least = time;
    last = { place, speed };
  }
  return least < Infinity ? least : 1;
}

/** A cone's length for each unit of its vector. */
function sizeOf(series: Cones, spans: Vector, data: DataCache): number {
  const { sizemode, sizeref } = series.trace;
  if (sizemode === 'raw') return sizeref;
  return (
    (sizeref * shortestTime(series, spans)) / (sizemode === 'absolute' ? columnOf(series.calc.norms, data).max || 1 : 1)
  );
}

function facesOf(series: Cones, space: Space, data: DataCache): Faces {
  const { trace, calc, colors } = series;
  const size = sizeOf(series, space.spans, data);
  const places = placesOf(calc.positions, space);
  const stretch = space.axes.map(({ from, to, range }) => (size * (to - from)) / (range[1] - range[0]));
  const [corners, normals, indices, owners]: number[][] = [[], [], [], []];
  for (let i = 0; i < calc.norms.length; i++) {
    const arrow = byAxis((axis) => stretch[axis] * calc.vectors[axis][i]);
    const length = lengthOf(arrow);
    if (!isPlaced(places, i) || !(length > 0 && length < 1e6)) continue;
    const forward = unit(arrow);
    const side = acrossOf(forward);
    const base = plus(vertexAt(places, i), arrow, -BEHIND[trace.anchor]);
    const first = owners.length;
    for (let k = 0; k < SIDES; k++) {
      const angle = (2 * Math.PI * k) / SIDES;
      const out = plus(scaled(side, Math.cos(angle)), cross(forward, side), Math.sin(angle));
      const [rim, slope] = [plus(base, out, GIRTH * length), unit(plus(out, forward, GIRTH))];
      // Each side has a tip and a corner of the base of its own, since their normals differ.
      corners.push(...rim, ...plus(base, arrow), ...rim);
      normals.push(...slope, ...slope, ...scaled(forward, -1));
      owners.push(i, i, i);
      const at = first + 3 * k;
      indices.push(at, first + 3 * ((k + 1) % SIDES), at + 1);
      if (k > 1) indices.push(first + 2, at + 2, at - 1);
    }
  }
  return {
    kind: 'faces',
    positions: Float32Array.from(corners),
    normals: Float32Array.from(normals),
    indices: Uint32Array.from(indices),
    lighting: lightingOf(trace),
    ...scaledColors(
      owners.map((i) => calc.norms[i]),
      colors[''] as ColorScale,
      trace,
    ),
    pointAt: (vertex) => owners[vertex],
  };
}

export const cone = defineSceneTrace<ConeTrace, Field>({
  name: 'cone',
  requires: ['colorbar'],
  attributes,
  defaults(trace, context) {
    needArrays(trace, FIELD_ARRAYS, context);
    trace.sizeref ??= trace.sizemode === 'raw' ? 1 : 0.5;
  },
  calc: (series, context) => fieldOf(series, MAX_CONES, context),
  reach(series, spans, data) {
    const { calc, units, trace } = series;
    const behind = BEHIND[trace.anchor];
    const room = Math.max(behind, 1 - behind) * sizeOf(series, spans, data) * columnOf(calc.norms, data).max;
    return XYZ.map((letter, axis) =>
      linearBounds(calc.positions[axis], units[letter], data).map((end, i) => (i ? end + room : end - room)),
    );
  },
  colors: ({ calc }, context) => normColors(calc?.norms, context),
  shapes: (series, space, data) => [facesOf(series, space, data)],
  describe: (series, index, { locale }) => describeVector(series, index, locale),
  legend: ({ colors }) => solidLegend(colors['']),
  editor: {
    charts: [{ label: msg('Cones'), icon: 'M20 4L4 13c0 3 4 7 7 7zM4 13c3 0 7 4 7 7', group: '3d' }],
    dataFields: VECTOR_FIELDS,
    styleFields: [{ attr: 'sizeref', label: msg('Size') }],
  },
});
