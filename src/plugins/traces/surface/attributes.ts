import { boolean, color, DARK, data, number, style, type TraceOf, anything } from '../../../entries/plugin.js';
import { xyz } from '../../coordinates/scene/attributes.js';
import { opacityScaleAttributes } from '../../coordinates/scene/colors.js';
import { solidAttributes } from '../../coordinates/scene/trace.js';

const contours = {
  show: boolean(false),
  start: anything(),
  end: anything(),
  size: number(undefined, 0),
  project: { x: boolean(false), y: boolean(false), z: boolean(false) },
  color: color(DARK),
  usecolormap: boolean(false),
  width: number(2, 1, 16),
  highlight: boolean(true),
  highlightcolor: color(DARK),
  highlightwidth: number(2, 1, 16),
};

export const attributes = {
  ...solidAttributes,
  ...opacityScaleAttributes,
  surfacecolor: data(),
  connectgaps: boolean(false),
  ...style({
    contours: { x: contours, y: contours, z: contours },
    hidesurface: boolean(false),
    lightposition: xyz(10, 1e4, 0),
    // Old figures give the limits of the colour scale by these names.
    zmin: number(),
    zmax: number(),
    zmid: number(),
  }),
};
export type SurfaceTrace = TraceOf<typeof attributes>;
