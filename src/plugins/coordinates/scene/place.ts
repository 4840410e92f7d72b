// A scene with its place in the picture, and its camera.
import { BAND, boxOfDomain, type FramingPlot, type ResolvedPlot } from '../../../entries/plugin.js';
import { type SceneSettings, USUAL_EYE } from './attributes.js';
import type { SceneFrame } from './frame.js';
import { pick, type Picked } from './pick.js';
import type { CalculatedScene, ResolvedScene } from './space.js';
import { lengthOf, minus, vectorOf, xyzOf } from './vectors.js';
import { type Camera, viewOf } from './view.js';

export interface PlacedScene extends CalculatedScene {
  frame: SceneFrame;
}

/** How near to its centre, and how far from the box, the eye may be. */
export const [LEAST_DISTANCE, MOST_DISTANCE] = [1e-6, 1e9];

export const cameraOf = ({ camera: { eye, center, up } }: SceneSettings): Camera => ({
  eye: vectorOf(eye),
  center: vectorOf(center),
  up: vectorOf(up),
});

/** Puts the usual values in the place of those that give no picture. */
export function mendCamera({ report }: ResolvedPlot, { id, settings }: ResolvedScene): void {
  const { eye, center, up } = cameraOf(settings);
  const isFar = Math.max(lengthOf(eye), lengthOf(center)) > MOST_DISTANCE;
  if (isFar || lengthOf(minus(eye, center)) < LEAST_DISTANCE) {
    const fault = isFar ? 'is too far away to see anything' : 'has no direction, as its eye is at its center';
    report(`layout.${id}.camera.eye`, `The camera ${fault}. The usual camera is used.`);
    settings.camera = { ...settings.camera, eye: xyzOf([USUAL_EYE, USUAL_EYE, USUAL_EYE]), center: xyzOf([0, 0, 0]) };
  }
  if (!(lengthOf(up) > LEAST_DISTANCE && lengthOf(up) < MOST_DISTANCE)) {
    report(`layout.${id}.camera.up`, 'This has no direction, so the z axis points up.');
    settings.camera = { ...settings.camera, up: xyzOf([0, 0, 1]) };
  }
}

export function placeScene(plot: FramingPlot, scene: CalculatedScene, rank: number): PlacedScene {
  const { id, settings, space, sides, traces } = scene;
  const box = boxOfDomain(plot, settings.domain);
  const view = viewOf(cameraOf(settings), settings.camera.projection.type === 'perspective', sides, box);
  // Each trace asks about the same pixel in turn.
  let last: { key: string; picked?: Picked } | undefined;
  const frame: SceneFrame = {
    id,
    box,
    clip: box,
    order: [BAND.polar, -1, rank, 2],
    key: space.key + JSON.stringify(view),
    space,
    view,
    shapesOf: (trace) => traces.find(({ index }) => index === trace)?.shapes() ?? [],
    pick({ x, y, reach }) {
      const key = `${[x, y, reach]}`;
      if (settings.hovermode && last?.key !== key) last = { key, picked: pick(view, traces, { x, y }, reach) };
      return last?.picked;
    },
  };
  return { ...scene, frame };
}
