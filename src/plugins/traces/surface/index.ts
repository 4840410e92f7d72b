import { type ColorScale, columnOf, msg } from '../../../entries/plugin.js';
import { opacityScaleDefaults } from '../../coordinates/scene/colors.js';
import { contourMarks } from '../../coordinates/scene/geometry.js';
import { defineSceneTrace, needArrays, type ScenePoint, solidLegend } from '../../coordinates/scene/trace.js';
import { XYZ } from '../../coordinates/scene/vectors.js';
import { attributes, type SurfaceTrace } from './attributes.js';
import { isMatrix, rowsOf, type Sheet, sheetOf } from './grid.js';
import { shapes } from './shapes.js';

export const surface = defineSceneTrace<SurfaceTrace, Sheet>({
  name: 'surface',
  requires: ['colorbar'],
  attributes,
  defaults(trace, context) {
    needArrays(trace, ['z'], context);
    if (trace.visible && !isMatrix(trace.z)) {
      context.report('z', 'Expected a list of rows, each with a height for every column.');
      trace.visible = false;
    }
    opacityScaleDefaults(trace, context);
    trace.cmin ??= trace.zmin;
    trace.cmax ??= trace.zmax;
    trace.cmid ??= trace.zmid;
    // These would otherwise be taken for the limits in the place of `cmin` and `cmax`.
    trace.zmin = trace.zmax = trace.zmid = undefined;
  },
  axisData(trace, letter) {
    const values = trace[letter as 'x' | 'y' | 'z'];
    return isMatrix(values) ? rowsOf(values) : [values];
  },
  calc: sheetOf,
  colors({ calc }, { data }) {
    const { min, max } = columnOf(calc?.values ?? [], data);
    return [{ path: '', extent: [min, max], showscale: true, autocolorscale: false }];
  },
  shapes,
  describe: ({ calc: { columns, values, positions }, colors }, index) => ({
    index: [Math.floor(index / columns), index % columns],
    color: (colors[''] as ColorScale).color(values[index]),
    fields: values === positions[2] ? {} : { surfacecolor: values[index] },
  }),
  highlight({ trace, frame, index }, point) {
    const [faces] = frame.shapesOf(index);
    return XYZ.flatMap((letter, axis) => {
      const { highlight, highlightcolor: color, highlightwidth: width } = trace.contours[letter];
      if (!highlight || faces?.kind !== 'faces') return [];
      const along = (vertex: number): number => faces.positions[3 * vertex + axis];
      return contourMarks(frame.view, faces, along, (point as ScenePoint).place[axis], { color, width });
    });
  },
  legend: ({ colors }) => solidLegend(colors['']),
  editor: {
    charts: [
      { label: msg('Surface'), icon: 'M2 15c4-1 5-10 9-10s5 6 11 7l-8 8c-4-1-7-5-12-5zM8 17c2-3 3-8 7-9', group: '3d' },
    ],
    roles: { amount: 'z' },
    styleFields: [
      { attr: 'hidesurface', label: msg('Lines only') },
      { attr: 'contours.z.show', label: msg('Contour') },
      { attr: 'contours.z.project.z', label: msg('Shadow') },
    ],
    rules: [[/^project\./, ({ get }) => get('show')]],
    staysWhole: true,
  },
});
