// What an isosurface and a volume share, which is all but their defaults.
import {
  type ColorScale,
  columnOf,
  type Numbers,
  numbersOf,
  type ScaledSeries,
  type TraceContext,
  type Values,
} from '../../../entries/plugin.js';
import { scaledColors } from '../../coordinates/scene/colors.js';
import type { SceneCalc } from '../../coordinates/scene/frame.js';
import { contourMarks, inOrder, placesOf } from '../../coordinates/scene/geometry.js';
import { MAX_3D_LEVELS, MAX_GRID_NODES, MAX_ISO_FACES } from '../../coordinates/scene/limits.js';
import type { Faces } from '../../coordinates/scene/shapes.js';
import {
  commonLength,
  lightingOf,
  needArrays,
  positionsOf,
  type SceneTraceType,
  solidLegend,
  valueLabel,
} from '../../coordinates/scene/trace.js';
import { byAxis, cross, dot, minus, plus, unit, type Vector, vertexAt, XYZ } from '../../coordinates/scene/vectors.js';
import type { IsoTrace } from './attributes.js';
import { latticeOf } from './lattice.js';
import { march, Soup } from './march.js';

const ARRAYS = [...XYZ, 'value'];

export interface IsoCalc extends SceneCalc {
  values: Numbers;
  /** The lowest and the highest value that is drawn. */
  range: [number, number];
  soup: Soup;
}

function calc(series: ScaledSeries<IsoTrace>, context: TraceContext): IsoCalc {
  const { trace, units } = series;
  const positions = positionsOf(series, commonLength(trace, ARRAYS, MAX_GRID_NODES, context), context);
  const values = numbersOf(trace.value as Values, context.data);
  const { min, max } = columnOf(values, context.data);
  const range: IsoCalc['range'] = [trace.isomin ?? min, trace.isomax ?? max];
  const lattice = latticeOf(positions, context.report);
  if (!lattice?.points.length) return { positions, values, range, soup: new Soup() };
  const slices = XYZ.map((letter, axis) => {
    const { show, locations } = trace.slices[letter];
    const all = locations?.length ? units[letter].positions(locations) : lattice.planes[axis].slice(1, -1);
    return show ? Array.from(all).slice(0, MAX_3D_LEVELS) : [];
  });
  const soup = march(trace, lattice, values, range, slices);
  if (soup.isFull)
    context.report('value', `This makes more than ${MAX_ISO_FACES} faces, and only those are drawn.`, 'error');
  return { positions, values, range, soup };
}

/** Faces share no vertices and run either way round, so those that meet are found by their place. */
function smoothNormals(places: Float32Array): Float32Array {
  const sums = new Map<string, Vector>();
  const keyOf = (vertex: number): string => `${vertexAt(places, vertex)}`;
  const flats = Array.from({ length: places.length / 9 }, (_, face) => {
    const [a, b, c] = byAxis((corner) => vertexAt(places, 3 * face + corner));
    const normal = cross(minus(b, a), minus(c, a));
    for (const key of byAxis((corner) => keyOf(3 * face + corner))) {
      const sum = sums.get(key) ?? [0, 0, 0];
      sums.set(key, plus(sum, normal, dot(sum, normal) < 0 ? -1 : 1));
    }
    return normal;
  });
  const normals = new Float32Array(places.length);
  for (let vertex = 0; vertex < places.length / 3; vertex++) {
    const sum = unit(sums.get(keyOf(vertex)) as Vector);
    normals.set(dot(sum, flats[Math.floor(vertex / 3)]) < 0 ? minus([0, 0, 0], sum) : sum, 3 * vertex);
  }
  return normals;
}

export const isoHooks: Omit<SceneTraceType<IsoTrace, IsoCalc>, 'name' | 'attributes'> = {
  requires: ['colorbar'],
  defaults(trace, context) {
    needArrays(trace, ARRAYS, context);
    if (!((trace.isomin ?? NaN) > (trace.isomax ?? NaN))) return;
    context.report('isomin', 'This is above isomax, so all values are drawn.');
    trace.isomin = trace.isomax = undefined;
  },
  calc,
  automatic: ({ calc: { range } }) =>
    Number.isFinite(range[0] + range[1]) ? { isomin: range[0], isomax: range[1] } : {},
  colors: ({ calc }) => [{ path: '', extent: calc?.range ?? [NaN, NaN], showscale: true }],
  shapes({ trace, calc, colors }, space) {
    const [x, y, z, values, points] = calc.soup.columns;
    const positions = placesOf([x, y, z], space);
    return [
      {
        kind: 'faces',
        positions,
        indices: inOrder(x.length),
        normals: trace.flatshading ? undefined : smoothNormals(positions),
        lighting: lightingOf(trace),
        ...scaledColors(values, colors[''] as ColorScale, trace),
        pointAt: (vertex) => points[vertex],
      },
    ];
  },
  describe({ trace, calc, colors }, index, { locale }) {
    const value = calc.values[index];
    const label = valueLabel(value, trace.valuehoverformat, locale);
    const color = (colors[''] as ColorScale).color(value);
    return { color, fields: { value }, labels: { value: label }, extra: `${locale.t('value')}: ${label}` };
  },
  highlight({ trace, frame, index, colors }, { fields }) {
    const [faces] = frame.shapesOf(index) as Faces[];
    const { min, max } = colors[''] as ColorScale;
    const level = ((fields.value as number) - min) / (max - min);
    return trace.contour.show
      ? contourMarks(frame.view, faces, (vertex) => faces.levels?.[vertex] ?? 0, level, trace.contour)
      : [];
  },
  legend: ({ colors }) => solidLegend(colors['']),
};
