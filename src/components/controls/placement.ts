// Where a control goes, given its `x`, `y` and anchors in shares of the plot area.
import type { MarginRequest } from '../../pipeline/component.js';
import { autoAnchorShare } from '../../scene/geometry.js';
import type { Box } from '../../scene/marks.js';
import { type Attribute, choice, number, type Resolved } from '../../schema/attribute.js';

type XAnchor = 'auto' | 'left' | 'center' | 'right';
type YAnchor = 'auto' | 'top' | 'middle' | 'bottom';

export type Anchored = Resolved<ReturnType<typeof anchorAttributes>>;
export type Size = Pick<Box, 'width' | 'height'>;

export function anchorAttributes(
  x: number,
  xanchor: XAnchor,
  y: number,
  yanchor: YAnchor,
): { x: Attribute<number>; y: Attribute<number>; xanchor: Attribute<XAnchor>; yanchor: Attribute<YAnchor> } {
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

/** How much of the control lies to the left of its anchor, and above it. */
export function sharesOf({ x, y, xanchor, yanchor }: Anchored): [across: number, down: number] {
  return [autoAnchorShare(xanchor, x), autoAnchorShare(yanchor, 1 - y)];
}

export function cornerOf(control: Anchored, { width, height }: Size, area: Box): { x: number; y: number } {
  const [across, down] = sharesOf(control);
  return {
    x: Math.round(area.x + area.width * control.x - across * width),
    y: Math.round(area.y + area.height * (1 - control.y) - down * height),
  };
}

export function roomFor(control: Anchored, { width, height }: Size): MarginRequest {
  const [across, down] = sharesOf(control);
  const { x, y } = control;
  return { x, y, left: across * width, right: (1 - across) * width, top: down * height, bottom: (1 - down) * height };
}
