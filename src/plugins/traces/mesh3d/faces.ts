// The faces of a mesh: those given, or those worked out from its points.
import {
  numbersOf,
  quote,
  type ScaledSeries,
  toLinear,
  type TraceContext,
  type Values,
  type Numbers,
} from '../../../entries/plugin.js';
import type { SceneCalc } from '../../coordinates/scene/frame.js';
import { MAX_FACES, MAX_HULL_POINTS, MAX_VERTICES } from '../../coordinates/scene/limits.js';
import { linearBounds, spanOf } from '../../coordinates/scene/space.js';
import { commonLength, positionsOf } from '../../coordinates/scene/trace.js';
import { triangulate } from '../../coordinates/scene/triangulate.js';
import { XYZ } from '../../coordinates/scene/vectors.js';
import type { MeshTrace } from './attributes.js';
import { hullOf } from './hull.js';

export const IJK = ['i', 'j', 'k'] as const;
/** Stands for a corner that is no vertex. */
export const NO_VERTEX = 0xffffffff;

export interface Mesh extends SceneCalc {
  /** Three vertices for each face. */
  corners: Uint32Array;
}

function givenFaces(trace: MeshTrace, vertices: number, context: TraceContext): Uint32Array {
  const count = commonLength(trace, IJK, MAX_FACES, context);
  const corners = new Uint32Array(3 * count);
  IJK.forEach((name, corner) => {
    const given = trace[name] as Values;
    const numbers = numbersOf(given, context.data);
    let [wrong, first] = [0, 0];
    for (let face = 0; face < count; face++) {
      const isVertex = Number.isInteger(numbers[face]) && numbers[face] >= 0 && numbers[face] < vertices;
      corners[3 * face + corner] = isVertex ? numbers[face] : NO_VERTEX;
      if (!isVertex && !wrong++) first = face;
    }
    const others = wrong > 1 ? ` Nor are ${wrong - 1} more.` : '';
    if (wrong)
      context.report(
        `${name}[${first}]`,
        `${quote(given[first])} is not a vertex from 0 to ${vertices - 1}, so this face is not drawn.${others}`,
      );
  });
  return corners;
}

/** The points stretched to fill a unit cube, so that no axis counts for more because of its units. */
function inUnitCube({ units }: ScaledSeries<MeshTrace>, positions: Numbers[], { data }: TraceContext): Float64Array {
  const places = new Float64Array(3 * positions[0].length);
  positions.forEach((values, axis) => {
    const bounds = linearBounds(values, units[XYZ[axis]], data);
    const span = spanOf(bounds);
    for (let i = 0; i < values.length; i++) {
      places[3 * i + axis] = (toLinear(units[XYZ[axis]], values[i]) - bounds[0]) / span;
      if (!Number.isFinite(places[3 * i + axis])) places[3 * i] = NaN;
    }
  });
  return places;
}

export function meshOf(series: ScaledSeries<MeshTrace>, context: TraceContext): Mesh {
  const { trace } = series;
  const { alphahull, delaunayaxis } = trace;
  const count = commonLength(trace, XYZ, MAX_VERTICES, context);
  const positions = positionsOf(series, count, context);
  if (trace.i?.length) return { positions, corners: givenFaces(trace, count, context) };
  const places = inUnitCube(series, positions, context);
  if (alphahull < 0) {
    const corners = triangulate(places, XYZ.indexOf(delaunayaxis));
    if (!corners.length)
      context.report('delaunayaxis', `Seen along ${delaunayaxis} the points lie on one line, so they make no faces.`);
    return { positions, corners };
  }
  const hull =
    count > MAX_HULL_POINTS ? `A hull is made of at most ${MAX_HULL_POINTS} points.` : hullOf(places, alphahull);
  if (typeof hull !== 'string') return { positions, corners: hull };
  context.report('alphahull', hull);
  return { positions, corners: new Uint32Array() };
}
