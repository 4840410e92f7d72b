import {
  accepted,
  anything,
  type Attribute,
  boolean,
  choice,
  color,
  DARK,
  derived,
  domainAttributes,
  font,
  format,
  inheritFont,
  type LayoutDefaults,
  list,
  mix,
  notDrawn,
  number,
  oneOf,
  or,
  over,
  rangeAttributes,
  type Resolved,
  type ResolvedPlot,
  string,
  tickAttributes,
  tickDefaults,
  TRANSPARENT,
  unitAttributes,
  getAt,
  objectOr,
} from '../../../entries/plugin.js';
import { noteAttributes, noteDefaults } from '../../components/annotations/attributes.js';
import { XYZ, type Xyz } from './vectors.js';

export const xyz = (x: number, y: number, z: number): Xyz<Attribute<number>> => ({
  x: number(x),
  y: number(y),
  z: number(z),
});

const axis = {
  ...unitAttributes,
  ...rangeAttributes,
  ...tickAttributes,
  ...notDrawn('calendar', 'gregorian'),
  ...accepted('showaxeslabels'),
  type: choice('-|linear|log|date|category'),
  visible: boolean(true),
  color: color(derived),
  title: { text: string(derived), font },
  hoverformat: format(),
  mirror: oneOf([false, true, 'ticks', 'all', 'allticks'], false),
  showline: boolean(derived),
  linecolor: color(derived),
  linewidth: number(1, 0),
  showgrid: boolean(true),
  gridcolor: color(derived),
  gridwidth: number(1, 0),
  zeroline: boolean(true),
  zerolinecolor: color(derived),
  zerolinewidth: number(1, 0),
  showbackground: boolean(false),
  backgroundcolor: color('rgba(204, 204, 204, 0.5)'),
  showspikes: boolean(true),
  spikesides: boolean(true),
  spikethickness: number(2, 0),
  spikecolor: color(derived),
};

export const USUAL_EYE = 1.25;
const ratio = number(derived as number, 0);

export const sceneAttributes = {
  ...accepted('uirevision'),
  domain: domainAttributes,
  bgcolor: color(TRANSPARENT),
  camera: {
    eye: xyz(USUAL_EYE, USUAL_EYE, USUAL_EYE),
    center: xyz(0, 0, 0),
    up: xyz(0, 0, 1),
    projection: { type: choice('perspective|orthographic') },
  },
  aspectmode: choice('auto|cube|data|manual', derived),
  aspectratio: { x: ratio, y: ratio, z: ratio },
  dragmode: or(choice('turntable|orbit|zoom|pan', derived), [false]),
  hovermode: or(choice('closest'), [false]),
  xaxis: axis,
  yaxis: axis,
  zaxis: axis,
  annotations: list({ ...noteAttributes, z: anything() }),
};
export type SceneSettings = Resolved<typeof sceneAttributes>;
export type SceneAxisSettings = SceneSettings['xaxis'];

export const axisSettingsOf = (scene: SceneSettings): SceneAxisSettings[] => [scene.xaxis, scene.yaxis, scene.zaxis];

/** How far from the axis's colour towards the background a grid line is. */
const GRID_FADE = 0.727;

function dragmodeOf({ layout, listed }: ResolvedPlot, { camera }: SceneSettings, { isSet }: LayoutDefaults) {
  const { dragmode } = layout;
  const inherits = isSet('dragmode') && listed.every(({ type }) => type.coordinates === 'scene');
  if (!dragmode || dragmode === 'orbit' || dragmode === 'turntable') return dragmode;
  if (inherits && (dragmode === 'zoom' || dragmode === 'pan')) return dragmode;
  return camera.up.x || camera.up.y || camera.up.z <= 0 ? 'orbit' : 'turntable';
}

export function sceneDefaults(plot: ResolvedPlot, id: string, scene: SceneSettings, context: LayoutDefaults): void {
  const { layout } = plot;
  const hasRatio = XYZ.every((letter) => scene.aspectratio[letter] > 0);
  scene.aspectmode ??= hasRatio ? 'manual' : 'auto';
  if (scene.aspectmode === 'manual' && !hasRatio) scene.aspectmode = 'auto';
  scene.dragmode ??= dragmodeOf(plot, scene, context);
  axisSettingsOf(scene).forEach((settings, i) => {
    const path = `${id}.${XYZ[i]}axis`;
    const given = objectOr(getAt(context.given, path));
    tickDefaults(settings, given, layout.font, settings.color);
    settings.title.text ??= XYZ[i];
    inheritFont(settings.title.font, layout.font, { color: settings.color, size: Math.round(1.2 * layout.font.size) });
    settings.showline ??= !!(given.linecolor || given.linewidth);
    settings.color ??= DARK;
    settings.linecolor ??= settings.color;
    settings.zerolinecolor ??= settings.color;
    settings.spikecolor ??= settings.color;
    settings.gridcolor ??= mix(settings.color, over(scene.bgcolor, layout.paper_bgcolor), GRID_FADE);
  });
  for (const note of scene.annotations) noteDefaults(plot, note);
}
