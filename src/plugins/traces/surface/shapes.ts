// The faces and the contours of a surface.
import { clamp, type ColorScale, type Numbers, toNumber, type UnplacedSeries } from '../../../entries/plugin.js';
import { isTranslucent, scaledColors } from '../../coordinates/scene/colors.js';
import type { Space } from '../../coordinates/scene/frame.js';
import { contoursOf, gathered, isPlaced, normalsOf, placesOf, plainLines } from '../../coordinates/scene/geometry.js';
import { MAX_3D_LEVELS } from '../../coordinates/scene/limits.js';
import type { Faces, Lines, Shape } from '../../coordinates/scene/shapes.js';
import { lightingOf } from '../../coordinates/scene/trace.js';
import { XYZ } from '../../coordinates/scene/vectors.js';
import type { SurfaceTrace } from './attributes.js';
import type { Sheet } from './grid.js';

type SheetSeries = UnplacedSeries<SurfaceTrace, Sheet>;

/** The cells of a coarser grid are divided, so that each is curved and does not show its diagonal. */
const FINE_CELLS = 48;

/** A grid with `down` by `across` cells for each of the sheet's. Each vertex has `size` numbers. */
function refined(values: Numbers, size: number, { rows, columns }: Sheet, down: number, across: number): Float64Array {
  const [height, width] = [(rows - 1) * down + 1, (columns - 1) * across + 1];
  const mixed = (a: number, b: number, share: number): number => (share ? a + share * (b - a) : a);
  return new Float64Array(size * height * width).map((_, i) => {
    const vertex = Math.floor(i / size);
    const [row, column] = [Math.floor(vertex / width) / down, (vertex % width) / across];
    const first = size * (Math.floor(row) * columns + Math.floor(column)) + (i % size);
    const along = (start: number): number => mixed(values[start], values[start + size], column % 1);
    return mixed(along(first), along(first + size * columns), row % 1);
  });
}

export function facesOf({ trace, calc, colors }: SheetSeries, space: Space): Faces {
  const [down, across] = [calc.rows, calc.columns].map((count) =>
    Math.max(calc.rows, calc.columns) > 20 * FINE_CELLS
      ? 1
      : clamp(Math.floor(FINE_CELLS / (count - 1)), 1, FINE_CELLS),
  );
  const [rows, columns] = [(calc.rows - 1) * down + 1, (calc.columns - 1) * across + 1];
  const places = placesOf(calc.positions, space);
  const isFine = down * across === 1 || !places.length;
  const positions = isFine ? places : Float32Array.from(refined(places, 3, calc, down, across));
  const values = isFine ? calc.values : refined(calc.values, 1, calc, down, across);
  const all = new Uint32Array(6 * Math.max(0, rows - 1) * Math.max(0, columns - 1));
  let count = 0;
  for (let row = 0; row < rows - 1; row++) {
    for (let a = row * columns; a < (row + 1) * columns - 1; a++) {
      const b = a + columns;
      if (!(
        isPlaced(positions, a) &&
        isPlaced(positions, a + 1) &&
        isPlaced(positions, b) &&
        isPlaced(positions, b + 1)
      ))
        continue;
      all[count++] = a;
      all[count++] = a + 1;
      all[count++] = b + 1;
      all[count++] = a;
      all[count++] = b + 1;
      all[count++] = b;
    }
  }
  const indices = all.subarray(0, count);
  return {
    kind: 'faces',
    positions,
    indices,
    normals: normalsOf(positions, indices),
    lighting: { ...lightingOf(trace), isMatt: false },
    ...scaledColors(values, colors[''] as ColorScale, trace),
    pointAt: (vertex) =>
      Math.round(Math.floor(vertex / columns) / down) * calc.columns + Math.round((vertex % columns) / across),
  };
}

/** In box coordinates, and rising. Unless the trace gives them, they are round values of the axis. */
function levelsOf({ start, end, size }: SurfaceTrace['contours']['x'], space: Space, axis: number): number[] {
  const { units, toPixel } = space.axes[axis];
  const [from, to] = [start, end].map((value) => (typeof value === 'number' ? toNumber(value) : units.position(value)));
  const count = size ? Math.min(MAX_3D_LEVELS, Math.ceil((to - from) / size - 1e-9)) : 0;
  const levels =
    count > 0 ? Array.from({ length: count }, (_, i) => toPixel(from + i * (size as number))) : space.levelsAlong(axis);
  return levels
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .slice(0, MAX_3D_LEVELS);
}

function contourLines({ trace, colors }: SheetSeries, faces: Faces, space: Space, axis: number): Lines[] {
  const settings = trace.contours[XYZ[axis]];
  if (!settings.show) return [];
  const { places, levels } = contoursOf(
    faces,
    (vertex) => faces.positions[3 * vertex + axis],
    levelsOf(settings, space, axis),
  );
  const lines = plainLines(places, settings.color, settings.width, 1);
  if (settings.usecolormap) {
    const table = (colors[''] as ColorScale).table();
    const entries = levels.map((level) => Math.round(clamp(level, 0, 1) * (table.length / 4 - 1)));
    lines.translucent = isTranslucent(gathered(table, entries, 4, lines.colors));
  }
  return [lines, ...XYZ.flatMap((letter, wall) => (settings.project[letter] ? { ...lines, wall } : []))];
}

export function shapes(series: SheetSeries, space: Space): Shape[] {
  const faces = facesOf(series, space);
  const contours = XYZ.flatMap((_, axis) => contourLines(series, faces, space, axis));
  return series.trace.hidesurface ? contours : [faces, ...contours];
}
