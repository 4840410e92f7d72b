import {
  columnOf,
  type DataCache,
  formatColor,
  msg,
  numbersOf,
  type UnplacedSeries,
  tabulate,
  toNumber,
} from '../../../entries/plugin.js';
import { colorBytes, isTranslucent, rgbaOf, scaledColors } from '../../coordinates/scene/colors.js';
import type { Space } from '../../coordinates/scene/frame.js';
import { contourMarks, gathered, inOrder, isPlaced, normalsOf, placesOf } from '../../coordinates/scene/geometry.js';
import type { Faces } from '../../coordinates/scene/shapes.js';
import {
  defineSceneTrace,
  firstOf,
  lightingOf,
  needArrays,
  type ScenePoint,
  solidLegend,
} from '../../coordinates/scene/trace.js';
import { byAxis, XYZ } from '../../coordinates/scene/vectors.js';
import { attributes, type MeshTrace } from './attributes.js';
import { IJK, type Mesh, meshOf, NO_VERTEX } from './faces.js';

/** Whether its points, for hover and events, are its faces and not its vertices. */
const isByCell = ({ intensity, intensitymode, facecolor }: MeshTrace): boolean =>
  intensity?.length ? intensitymode === 'cell' : !!facecolor?.length;

function facesOf(
  { trace, calc, colors: { '': scale } }: UnplacedSeries<MeshTrace, Mesh>,
  space: Space,
  data: DataCache,
): Faces {
  const { corners } = calc;
  const places = placesOf(calc.positions, space);
  const isThere = (corner: number): boolean => corners[corner] !== NO_VERTEX && isPlaced(places, corners[corner]);
  const drawn = inOrder(corners.length / 3).filter(
    (face) => isThere(3 * face) && isThere(3 * face + 1) && isThere(3 * face + 2),
  );
  const indices =
    3 * drawn.length === corners.length
      ? corners
      : new Uint32Array(3 * drawn.length).map((_, i) => corners[3 * drawn[Math.floor(i / 3)] + (i % 3)]);
  const normals = trace.flatshading ? undefined : normalsOf(places, indices);
  const common = { kind: 'faces', lighting: lightingOf(trace) } as const;
  const intensity = numbersOf(trace.intensity ?? [], data);
  if (!isByCell(trace)) {
    const count = places.length / 3;
    const shared = { ...common, positions: places, indices, normals, pointAt: (vertex: number) => vertex };
    if (scale) return { ...shared, ...scaledColors(firstOf(intensity, count), scale, trace) };
    const colors = colorBytes(trace.vertexcolor?.length ? trace.vertexcolor : trace.color, count, trace.opacity);
    return { ...shared, colors, translucent: isTranslucent(colors) };
  }
  // Each face has vertices of its own, to hold its colour.
  const owners = tabulate(indices.length, (i) => drawn[Math.floor(i / 3)]);
  const ofFaces = colorBytes(scale ? intensity : trace.facecolor, corners.length / 3, trace.opacity, scale, data);
  const colors = gathered(ofFaces, owners, 4, new Uint8ClampedArray(4 * indices.length));
  return {
    ...common,
    positions: gathered(places, indices, 3, new Float32Array(3 * indices.length)),
    normals: normals && gathered(normals, indices, 3, new Float32Array(3 * indices.length)),
    indices: inOrder(indices.length),
    colors,
    translucent: isTranslucent(colors),
    pointAt: (_, face) => drawn[face],
  };
}

export const mesh3d = defineSceneTrace<MeshTrace, Mesh>({
  name: 'mesh3d',
  requires: ['colorbar'],
  attributes,
  defaults(trace, context) {
    needArrays(trace, XYZ, context);
    if (IJK.some((name) => trace[name]?.length)) needArrays(trace, IJK, context);
    trace.color ??= context.color;
  },
  calc: meshOf,
  colors({ trace: { intensity } }, { data }) {
    if (!intensity?.length) return [];
    const { min, max } = columnOf(numbersOf(intensity, data), data);
    return [{ path: '', extent: [min, max], showscale: true }];
  },
  shapes: (series, space, data) => [facesOf(series, space, data)],
  count: ({ trace, calc }) => (isByCell(trace) ? calc.corners.length / 3 : calc.positions[0].length),
  describe({ trace, calc: { positions, corners }, colors: { '': scale } }, index) {
    const intensity = scale && toNumber(trace.intensity?.[index]);
    const own = (trace.facecolor?.length ? trace.facecolor : trace.vertexcolor)?.[index] ?? trace.color;
    const middle = (axis: number): number =>
      [0, 1, 2].reduce((sum, i) => sum + positions[axis][corners[3 * index + i]], 0) / 3;
    return {
      color: scale ? scale.color(intensity) : formatColor(rgbaOf(own)),
      fields: scale ? { intensity } : {},
      positions: isByCell(trace) ? byAxis(middle) : undefined,
    };
  },
  highlight({ trace, frame, index }, point) {
    const [faces] = frame.shapesOf(index) as Faces[];
    const { levels, positions } = faces;
    if (!trace.contour.show) return [];
    return levels
      ? contourMarks(frame.view, faces, (vertex) => levels[vertex], levels[point.index as number], trace.contour)
      : contourMarks(
          frame.view,
          faces,
          (vertex) => positions[3 * vertex + 2],
          (point as ScenePoint).place[2],
          trace.contour,
        );
  },
  legend: ({ trace, colors }) => solidLegend(colors[''], trace.color),
  editor: {
    charts: [
      { label: msg('3D mesh'), icon: 'M12 2l9 8-4 11H6L3 9zM12 2l-1 11-8-4M21 10l-10 3 6 8M11 13l-5 8', group: '3d' },
    ],
    dataFields: [
      { attr: 'i', label: 'I' },
      { attr: 'j', label: 'J' },
      { attr: 'k', label: 'K' },
      { attr: 'intensity', label: msg('Values') },
    ],
    styleFields: [
      { attr: 'color', label: msg('Colour') },
      { attr: 'alphahull', label: msg('Hull') },
      { attr: 'flatshading', label: msg('Flat faces') },
    ],
    rules: [
      [/^color$/, ({ get }) => !get('intensity')],
      [/^alphahull$/, ({ get }) => !get('i')],
    ],
  },
});
