// The 3D scenes of a figure.
import {
  type AxisUser,
  boxMark,
  contains,
  defineCoordinates,
  type DrawingPlot,
  HIGHLIGHT,
  type Layer,
  type LayoutDefaults,
  numbered,
  rangeDefaults,
  reference,
  type ResolvedPlot,
  subplotIdsOf,
  type SurfaceType,
  unitDefaults,
  type Units,
  unitsFor,
} from '../../../entries/plugin.js';
import { annotationLayers } from './annotations.js';
import { axisSettingsOf, sceneAttributes, sceneDefaults, type SceneSettings } from './attributes.js';
import { sceneButtons, sceneZone, stepChanges } from './gestures.js';
import { axisMarks } from './labels.js';
import { mendCamera, type PlacedScene, placeScene } from './place.js';
import { sceneSurface } from './scene-surface.js';
import type { SceneContent } from './shapes.js';
import { calculateScene, type ResolvedScene, stretchOf } from './space.js';
import type { ScenePoint } from './trace.js';
import { XYZ, xyzOf } from './vectors.js';
import { sceneTicks, spikeMarks, wallMarks } from './walls.js';

const SCENE = 'scene';
/** The opacity of a trace while another is brought out. */
const FADED = 0.25;

interface ResolvedScenes {
  scenes: ResolvedScene[];
  units: Map<string, Units>;
}

function resolveScenes(plot: ResolvedPlot, context: LayoutDefaults): ResolvedScenes {
  const units = new Map<string, Units>();
  const scenes = subplotIdsOf(plot, SCENE).map((id, i, all) => {
    const settings = context.numbered<SceneSettings>(id);
    const listed = plot.listed.filter(({ subplot }) => subplot === id);
    if (!plot.grid || settings.domain.column === undefined)
      settings.domain.x ??= [i / all.length, (i + 1) / all.length];
    axisSettingsOf(settings).forEach((axis, way) => {
      const name = `${id}.${XYZ[way]}axis`;
      const users = listed.map((series): AxisUser => ({ series, letter: XYZ[way] }));
      // A scene has no axis of two levels.
      if (unitDefaults(plot, axis, users) === 'multicategory') axis.type = 'category';
      units.set(name, unitsFor(plot, name, axis, users));
      rangeDefaults(axis, units.get(name) as Units);
    });
    mendCamera(plot, { id, settings });
    sceneDefaults(plot, id, settings, context);
    return { id, settings };
  });
  return { scenes, units };
}

/** The same object for as long as the picture is the same, so that it is not painted again. */
function contentOf(plot: DrawingPlot, { id, frame, traces }: PlacedScene): SceneContent {
  const chosen = plot.view.get(HIGHLIGHT) as number[] | undefined;
  const fades = plot.series.some(({ index }) => chosen?.includes(index));
  const shown = traces.map(({ index, shapes }) => ({ shapes, opacity: fades && !chosen?.includes(index) ? FADED : 1 }));
  const inputs = [frame.key, ...shown.flatMap(({ shapes, opacity }) => [shapes, opacity])];
  return plot.memo(`content ${id}`, inputs, () => ({
    view: frame.view,
    stretch: stretchOf(frame.space),
    traces: shown,
  }));
}

function drawScene(plot: DrawingPlot, scene: PlacedScene): Layer[] {
  const { id, frame, settings } = scene;
  const { box } = frame;
  if (!(box.width > 0 && box.height > 0)) return [];
  const ticks = sceneTicks(scene);
  const { lines, texts } = axisMarks(plot, scene, ticks);
  const orderAt = (step: number): number[] => [...frame.order.slice(0, -1), step];
  const behind = [boxMark(box, { fill: settings.bgcolor }), ...wallMarks(scene, ticks), ...lines];
  return [
    { key: `${id} walls`, order: orderAt(0), clip: box, marks: behind },
    { key: id, order: orderAt(1), marks: [], surface: { type: SCENE, box, data: contentOf(plot, scene) } },
    { key: `${id} labels`, order: orderAt(3), marks: texts },
    ...annotationLayers(plot, scene),
  ];
}

const sceneNamed = (placed: PlacedScene[], name: string): PlacedScene =>
  placed.find(({ id }) => id === name) as PlacedScene;

export const scene = defineCoordinates({
  name: SCENE,
  attributes: { scene: numbered(sceneAttributes) },
  traceAttributes: { scene: reference(SCENE, SCENE) },
  surfaces: { [SCENE]: sceneSurface as SurfaceType },
  view: { scene: ['camera', 'aspectmode', 'aspectratio'] },
  subplotOf: (trace) => trace.scene,
  axesOf: (trace) => xyzOf(XYZ.map((letter) => `${trace.scene}.${letter}axis`)),

  resolve: resolveScenes,
  units: ({ units }) => units,
  calculate: (plot, { scenes }: ResolvedScenes) => scenes.map((each) => calculateScene(plot, each)),
  place: (plot, scenes) => scenes.map((each, rank) => placeScene(plot, each, rank)),
  frameOf: ({ subplot }, placed) => sceneNamed(placed, subplot).frame,
  finish(_plot, placed) {
    for (const { settings, space, sides } of placed) {
      settings.aspectratio = xyzOf(sides);
      axisSettingsOf(settings).forEach(
        (axis, i) => (axis.range = space.axes[i].range.map(space.axes[i].linearToRange)),
      );
    }
  },
  draw: (plot, placed) => placed.flatMap((each) => drawScene(plot, each)),

  hoverMarks(_plot, { found: [{ series, point }] }, placed) {
    const hovered = sceneNamed(placed, series.subplot);
    return [{ kind: 'group', clip: hovered.frame.box, marks: spikeMarks(hovered, (point as ScenePoint).place) }];
  },
  zoneAt(plot, { x, y }, placed) {
    const under = placed.findLast(({ frame }) => contains(frame.box, x, y));
    return under && sceneZone(plot, under);
  },
  navigate: (_plot, step, placed) => placed.flatMap((each) => stepChanges(each, step)),
  buttons: (plot, host, placed) => (placed.length ? sceneButtons(plot, host, placed) : []),
});
