// Where a control goes, given its `x`, `y` and anchors in shares of the plot area.
import {
  type Anchored,
  anchoredBox,
  type Attribute,
  type Box,
  choice,
  number,
  type Plot,
} from '../../../entries/plugin.js';

export type Size = Pick<Box, 'width' | 'height'>;

export function anchorAttributes(
  x: number,
  xanchor: 'left' | 'right',
  y: number,
  yanchor: 'top' | 'bottom',
): Record<'x' | 'y', Attribute<number>> & Record<'xanchor' | 'yanchor', Attribute<string>> {
  return {
    x: number(x, -2, 3),
    y: number(y, -2, 3),
    xanchor: choice('auto|left|center|right', xanchor),
    yanchor: choice('auto|top|middle|bottom', yanchor),
  };
}

export const padAttributes = (top: number): Record<'t' | 'r' | 'b' | 'l', Attribute<number>> => ({
  t: number(top),
  r: number(0),
  b: number(0),
  l: number(0),
});

/** The top left corner, on a whole pixel. */
export function cornerOf(plot: Plot, control: Anchored, { width, height }: Size): { x: number; y: number } {
  const { x, y } = anchoredBox(plot, control, width, height);
  return { x: Math.round(x), y: Math.round(y) };
}
