// Turning, panning and zooming a scene. Each is an edit of its camera.
import {
  type Change,
  clamp,
  type GestureContext,
  type Magnification,
  type Modifiers,
  msg,
  type Plot,
  previewedDrag,
  resetView,
  set,
  type ToolButton,
  type ViewStep,
  type Zone,
} from '../../../entries/plugin.js';
import { USUAL_EYE } from './attributes.js';
import { cameraOf, type PlacedScene } from './place.js';
import { lengthOf, minus, plus, scaled, turned, unit, type Vector, xyzOf } from './vectors.js';
import type { Camera } from './view.js';

type Mode = 'turntable' | 'orbit' | 'zoom' | 'pan';

/** A drag over the scene's height turns it by this many radians, or zooms by e to this power. */
const [TURN, ZOOM] = [1.25 * Math.PI, 2];
/** How near a turntable comes to looking straight down or up, in radians. */
const POLE = 1e-3;
/** The range of a zoom, as the distance of the eye or the length of the box. */
const [LEAST_ZOOM, MOST_ZOOM] = [0.01, 1000];

const tidy = (vector: Vector) => xyzOf(vector.map((value) => +value.toPrecision(12)));

function cameraChange({ id, settings }: PlacedScene, { eye, center, up }: Camera): Change {
  const projection = { ...settings.camera.projection };
  return set(`layout.${id}.camera`, { up: tidy(up), center: tidy(center), eye: tidy(eye), projection });
}

/** A turntable keeps z up, and an orbit rolls the scene as a ball. The picture follows the pointer. */
function turn(scene: PlacedScene, mode: Mode, x: number, y: number): Change[] {
  const { view, box } = scene.frame;
  const { eye, center } = cameraOf(scene.settings);
  const [across, down] = [x, y].map((pixels) => (TURN * pixels) / box.height);
  const [right, up, back] = view.basis;
  const arm = minus(eye, center);
  if (mode === 'orbit') {
    const about = unit(plus(scaled(up, across), right, down));
    const roll = (vector: Vector): Vector => turned(vector, about, -Math.hypot(across, down));
    return [cameraChange(scene, { center, eye: plus(center, roll(arm)), up: roll(up) })];
  }
  const isOverhead = Math.hypot(back[0], back[1]) < POLE / 2;
  const azimuth = (isOverhead ? Math.atan2(-right[0], right[1]) : Math.atan2(back[1], back[0])) - across;
  const height = clamp(Math.asin(clamp(back[2], -1, 1)) + down, POLE - Math.PI / 2, Math.PI / 2 - POLE);
  const towards: Vector = [
    Math.cos(azimuth) * Math.cos(height),
    Math.sin(azimuth) * Math.cos(height),
    Math.sin(height),
  ];
  return [cameraChange(scene, { center, eye: plus(center, towards, lengthOf(arm)), up: [0, 0, 1] })];
}

/** Moves the picture by some pixels, and zooms about its middle: in, with a factor of less than 1. */
function move(scene: PlacedScene, factor: number, x = 0, y = 0): Change[] {
  const { id, sides, frame } = scene;
  const { basis, scale, pixelsPerUnit, perspective } = frame.view;
  const { eye, center: from, up } = cameraOf(scene.settings);
  const center = plus(from, plus(scaled(basis[0], -x), basis[1], y), scale / pixelsPerUnit);
  const arm = minus(eye, from);
  const limited = (size: number, by: number): number =>
    clamp(size * by, Math.min(size, LEAST_ZOOM), Math.max(size, MOST_ZOOM)) / size;
  if (perspective || factor === 1)
    return [cameraChange(scene, { center, up, eye: plus(center, arm, limited(lengthOf(arm), factor)) })];
  // Without perspective the eye's distance changes nothing, so the box grows instead, as in Plotly. The eye moves
  // with it, or the box would grow past it and be cut open.
  const growth = limited(scale, 1 / factor);
  const grown = scaled(center, growth);
  return [
    cameraChange(scene, { center: grown, up, eye: plus(grown, arm, growth) }),
    set(`layout.${id}.aspectmode`, 'manual'),
    set(`layout.${id}.aspectratio`, xyzOf(scaled(sides, growth))),
  ];
}

/** A zoom about any point of the scene is one about its middle, so that it still turns about that. What is left pans. */
function magnify(scene: PlacedScene, { factor, x, y }: Magnification): Change[] {
  const { box } = scene.frame;
  const left = (shift: number, from: number, size: number): number => {
    const ends = [from, from + size].map((edge) => (1 - factor) * edge);
    return clamp(shift, Math.min(...ends), Math.max(...ends)) - shift;
  };
  return move(scene, factor, left(x, box.x, box.width), left(y, box.y, box.height));
}

const modeWith = (mode: Mode, { ctrl, alt, shift }: Modifiers): Mode =>
  ctrl ? 'pan' : alt ? 'zoom' : shift && mode !== 'orbit' ? 'turntable' : mode;

export function sceneZone({ config }: Plot, scene: PlacedScene): Zone {
  const { frame, settings } = scene;
  const { dragmode } = settings;
  if (!dragmode) return { frame, scrolls: true };
  return {
    frame,
    cursor: dragmode === 'zoom' ? 'ns-resize' : dragmode === 'pan' ? 'move' : 'grab',
    scrollZoom: { flags: ['gl3d'], usual: true },
    magnify: (by) => magnify(scene, by),
    ...(config.doubleClick && { doublePress: resetView }),
    drag(host, start) {
      const mode = modeWith(dragmode, start);
      return previewedDrag(host, mode === 'zoom' ? 'zoom' : 'pan', (pointer) => {
        const [x, y] = [pointer.x - start.x, pointer.y - start.y];
        if (mode === 'zoom') return move(scene, Math.exp((ZOOM * y) / frame.box.height));
        return mode === 'pan' ? move(scene, 1, x, y) : turn(scene, mode, x, y);
      });
    },
  };
}

/** The arrow keys turn the scene, unless its tool pans. */
export function stepChanges(scene: PlacedScene, { factor, by }: ViewStep): Change[] {
  const { dragmode } = scene.settings;
  if (!dragmode) return [];
  if (factor !== 1 || dragmode === 'pan') return move(scene, Math.sqrt(factor), by.x, by.y);
  return turn(scene, dragmode, by.x / 2, by.y / 2);
}

const TOOLS: [Mode, name: string, title: string, icon: string][] = [
  ['zoom', 'zoom3d', msg('Zoom'), 'M7 2a5 5 0 1 0 .01 0M10.6 10.6L14 14M5 7h4M7 5v4'],
  ['pan', 'pan3d', msg('Pan'), 'M8 8V1M8 8l6 4M8 8l-6 4M6 3l2-2 2 2M11 12.5l3-.5-.8-3M5 12.5L2 12l.8-3'],
  ['orbit', 'orbitRotation', msg('Orbital rotation'), 'M8 4a4 4 0 1 0 .01 0M4 9c-5 4-1 5 5 1s8-8 2-5'],
  ['turntable', 'tableRotation', msg('Turntable rotation'), 'M8 1v9M5 7c-6 1-5 6 3 6s9-5 3-6M7 11l2 2-2 2'],
];

export function sceneButtons({ layout, locale }: Plot, host: GestureContext, scenes: PlacedScene[]): ToolButton[] {
  const { t: lookUp } = locale;
  // Tools such as the lasso are the whole figure's, and come before a scene's own.
  const isTaken = !/zoom|pan|orbit|turntable|false/.test(`${layout.dragmode}`);
  const tools = TOOLS.map(([mode, name, title, icon]): ToolButton => {
    const changes = scenes.map(({ id }) => set(`layout.${id}.dragmode`, mode));
    return {
      name,
      group: 'navigate',
      title: lookUp(title),
      icon,
      usual: true,
      pressed: !isTaken && scenes.every(({ settings }) => settings.dragmode === mode),
      run: () => host.apply(isTaken ? [...changes, set('layout.dragmode', 'zoom')] : changes, 'tool'),
    };
  });
  const usual: Camera = { eye: [USUAL_EYE, USUAL_EYE, USUAL_EYE], center: [0, 0, 0], up: [0, 0, 1] };
  return [
    ...tools,
    {
      name: 'resetCameraDefault3d',
      group: 'view',
      title: locale.t('Reset camera to default'),
      icon: 'M8 1l6 3v8l-6 3-6-3V4zM2 4l6 3 6-3M8 7v8',
      usual: true,
      run: () =>
        host.apply(
          scenes.map((scene) => cameraChange(scene, usual)),
          'reset',
        ),
    },
    {
      name: 'resetCameraLastSave3d',
      group: 'view',
      title: locale.t('Reset camera to last save'),
      icon: 'M1 5h10v8H1zM11 8l4-2v6l-4-2M3 3h5',
      usual: true,
      run: () => resetView(host),
    },
  ];
}
