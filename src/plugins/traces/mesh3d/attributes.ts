import { boolean, choice, color, DARK, data, derived, number, style, type TraceOf } from '../../../entries/plugin.js';
import { solidAttributes } from '../../coordinates/scene/trace.js';

/** The line of equal value that is shown through the hovered point. */
export const contourAttributes = {
  contour: style({ show: boolean(false), color: color(DARK), width: number(2, 1, 16) }),
};

export const attributes = {
  ...solidAttributes,
  ...contourAttributes,
  i: data(),
  j: data(),
  k: data(),
  alphahull: number(-1),
  delaunayaxis: choice('z|x|y'),
  ...style({
    intensity: data(),
    intensitymode: choice('vertex|cell'),
    color: color(derived),
    vertexcolor: data(),
    facecolor: data(),
    flatshading: boolean(false),
  }),
};
export type MeshTrace = TraceOf<typeof attributes>;
