import {
  angle,
  anything,
  boolean,
  choice,
  color,
  dash,
  derived,
  font,
  legendEntry,
  list,
  longString,
  number,
  oneOf,
  opacity,
  or,
  type Resolved,
  string,
  TRANSPARENT,
} from '../../../entries/plugin.js';

const look = {
  ...legendEntry,
  name: string(derived),
  visible: oneOf([true, false, 'legendonly'], true),
  layer: choice('above|below|between'),
  opacity: opacity(),
  line: { color: color(derived), width: number(2, 0), dash: dash() },
  fillcolor: color(TRANSPARENT),
  fillrule: choice('evenodd|nonzero'),
  label: {
    text: string(),
    texttemplate: string(),
    texttemplatefallback: anything(),
    font,
    textposition: choice(
      'top left|top center|top right|middle left|middle center|middle right|bottom left|bottom center|bottom right|start|middle|end',
      derived,
    ),
    textangle: or(angle(derived), ['auto'], 'default'),
    xanchor: choice('auto|left|center|right'),
    yanchor: choice('top|middle|bottom', derived),
    padding: number(3, 0),
  },
};

const value = anything();
const sizemode = choice('scaled|pixel');
const shift = number(0, -1, 1);

export const shapeAttributes = {
  ...look,
  type: choice('rect|line|circle|path', derived),
  editable: boolean(false),
  path: longString(),
  xref: value,
  yref: value,
  xsizemode: sizemode,
  ysizemode: sizemode,
  xanchor: value,
  yanchor: value,
  x0: value,
  x1: value,
  y0: value,
  y1: value,
  x0shift: shift,
  x1shift: shift,
  y0shift: shift,
  y1shift: shift,
};

export const attributes = {
  shapes: list(shapeAttributes),
  newshape: {
    ...look,
    line: { ...look.line, color: color(), width: number(4, 0) },
    drawdirection: choice('diagonal|ortho|horizontal|vertical'),
  },
  activeshape: { fillcolor: color(), opacity: number(undefined, 0, 1) },
};

export type Shape = Resolved<typeof shapeAttributes>;
export type ShapesLayout = Resolved<typeof attributes>;
