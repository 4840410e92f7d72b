import { TRANSPARENT } from '../../data/color.js';
import {
  angle,
  anything,
  boolean,
  choice,
  color,
  derived,
  flags,
  integer,
  list,
  number,
  oneOf,
  opacity,
  type Resolved,
  string,
} from '../../schema/attribute.js';
import { font } from '../../schema/font.js';

const value = anything();
const head = integer(1, 0, 8);
const headSize = number(1, 0.3);

export const attributes = {
  annotations: list({
    visible: boolean(true),
    text: string(derived),
    textangle: angle(0),
    font,
    width: number(undefined, 1),
    height: number(undefined, 1),
    opacity: opacity(),
    align: choice('center|left|right'),
    valign: choice('middle|top|bottom'),
    bgcolor: color(TRANSPARENT),
    bordercolor: color(TRANSPARENT),
    borderpad: number(1, 0),
    borderwidth: number(1, 0),
    showarrow: boolean(true),
    arrowcolor: color(derived),
    arrowwidth: number(derived as number, 0.1),
    arrowside: flags('end|start', 'end', 'none'),
    arrowhead: head,
    startarrowhead: integer(derived as number, 0, 8),
    arrowsize: headSize,
    startarrowsize: number(derived as number, 0.3),
    standoff: number(0, 0),
    startstandoff: number(0, 0),
    x: value,
    y: value,
    ax: value,
    ay: value,
    xref: string(derived),
    yref: string(derived),
    axref: string('pixel'),
    ayref: string('pixel'),
    xanchor: choice('auto|left|center|right'),
    yanchor: choice('auto|top|middle|bottom'),
    xshift: number(0),
    yshift: number(0),
    clicktoshow: oneOf([false, 'onoff', 'onout'], false),
    xclick: value,
    yclick: value,
    hovertext: string(),
    hoverlabel: { bgcolor: color(), bordercolor: color(), font },
    captureevents: boolean(derived),
  }),
};

export type AnnotationsLayout = Resolved<typeof attributes>;
export type Annotation = AnnotationsLayout['annotations'][number];
