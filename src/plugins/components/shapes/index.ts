import {
  ACTIVE_SHAPE,
  defineComponent,
  type DrawingPlot,
  getAt,
  guarded,
  inheritFont,
  inkOn,
  type Layer,
  type Mark,
  type Plot,
} from '../../../entries/plugin.js';
import { attributes, type Shape, type ShapesLayout } from './attributes.js';
import { type EditTarget, listItemTarget } from './grab.js';
import { handleLayer } from './handles.js';
import { labelOf } from './label.js';
import { type Outline, outlineOf, shapeExtents, valuesOf } from './outline.js';
import { checkPlaces, clipOf, heldExtents, layerOrder, referenceDefaults, referredAxes } from './references.js';
import { layersInRuns } from './runs.js';
import { drawingTool } from './tools.js';

const SWATCHES = {
  line: 'M-15,0h30',
  rect: 'M6,6H-6V-6H6Z',
  circle: 'M6,0A6,6 0 1 1 0,-6A6,6 0 0 1 6,0Z',
  path: 'M-3,5.2H3L6,0L3,-5.2H-3L-6,0Z',
};
/** The widest that a swatch's line is: of a line, and around a filled shape. */
const SWATCH_WIDTHS = [5, 2];

const pathOf = (index: number): string => `layout.shapes[${index}]`;

function markOf({ line, fillcolor, fillrule, opacity }: Shape, d: string, width = line.width): Mark {
  return {
    kind: 'path',
    d,
    stroke: line.color,
    width,
    dash: line.dash,
    fill: fillcolor,
    evenOdd: fillrule === 'evenodd',
    opacity,
  };
}

const outlineAt = (plot: Plot, shape: Shape, index: number): Outline | undefined =>
  shape.visible === true ? outlineOf(plot, shape, pathOf(index)) : undefined;

function layersOf(plot: DrawingPlot<ShapesLayout>, shape: Shape, index: number): Layer[] {
  const outline = outlineAt(plot, shape, index);
  if (!outline) return [];
  const { config, layout } = plot;
  const id = pathOf(index);
  // A shape that only the template has is not in the figure to be changed.
  const editable = !config.staticPlot && (shape.editable || config.edits.shapePosition) && !!getAt(plot.figure, id);
  const active = editable && plot.view.get(ACTIVE_SHAPE) === index;
  const { fillcolor = shape.fillcolor, opacity = shape.opacity } = active ? layout.activeshape : {};
  const marks = [markOf({ ...shape, fillcolor, opacity }, outline.d), ...labelOf(plot, outline)];
  const layer = { key: id, order: layerOrder(plot, shape, 1), clip: clipOf(plot, shape), marks };
  if (!editable) return [layer];
  const { save, remove } = listItemTarget(plot, 'shape', index);
  const keeper: EditTarget = { save, remove: (host) => (host.setView(ACTIVE_SHAPE, undefined), remove?.(host)) };
  const hollow = layout.dragmode === 'ruler' || (!active && /^draw/.test(`${layout.dragmode}`));
  return [
    layer,
    handleLayer(plot, outline, {
      id,
      name: shape.name,
      keeper,
      active,
      hollow,
      focus: (host) => host.setView(ACTIVE_SHAPE, index),
    }),
  ];
}

export const shapes = defineComponent({
  name: 'shapes',
  loadedBy: { dragmodes: ['drawline', 'drawrect', 'drawcircle', 'drawopenpath', 'drawclosedpath'] },
  attributes,
  referredAxes: (plot) => referredAxes(plot, plot.layout.shapes),
  resolve(plot) {
    for (const [i, shape] of plot.layout.shapes.entries()) {
      shape.type ??= shape.path ? 'path' : 'rect';
      shape.name ??= shape.label.text || `${plot.locale.t('shape')} ${i}`;
      shape.showlegend ??= false;
      shape.line.color ??= inkOn(plot.layout, '#000');
      inheritFont(shape.label.font, plot.layout.font);
      referenceDefaults(plot, shape, pathOf(i));
      if (shape.visible && !guarded(plot, `${pathOf(i)}.path`, () => valuesOf(shape))) shape.visible = false;
    }
  },
  extents: (plot, id) =>
    heldExtents(plot, `shapes ${id}`, () => plot.layout.shapes.flatMap((shape) => shapeExtents(plot, shape, id))),
  // Values with no place are problems even where nothing is painted.
  finish: (plot) =>
    checkPlaces(plot, 'shapes', () => plot.layout.shapes.forEach((shape, i) => outlineAt(plot, shape, i))),
  legendEntries: ({ layout }) =>
    layout.shapes.flatMap((shape, i) => {
      const width = Math.min(shape.line.width, SWATCH_WIDTHS[+(shape.type !== 'line')]);
      return shape.showlegend || shape.legendgroup
        ? { path: pathOf(i), settings: shape, swatch: [markOf(shape, SWATCHES[shape.type], width)] }
        : [];
    }),
  draw: (plot) =>
    layersInRuns(plot, 'layout.shapes', plot.layout.shapes, {
      kindOf: (shape) => (shape.editable || plot.config.edits.shapePosition ? undefined : shape.layer),
      layersOf: (shape, i) => layersOf(plot, shape, i),
    }),
  tool: drawingTool,
});

export const bundling = 'script';
