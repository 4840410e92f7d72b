import { boxBetween } from '../../core/scene/geometry.js';
import { BAND } from '../../core/scene/marks.js';
import { integer, notDrawn, reference, string, style } from '../../core/schema/attribute.js';
import type { Axis } from '../../engine/axis-types.js';
import type { SubplotFrame } from '../../engine/series.js';

/** What every trace between x and y axes has. */
export const cartesianAttributes = {
  xaxis: reference('x', 'x'),
  yaxis: reference('y', 'y'),
  ...style({ xhoverformat: string(''), yhoverformat: string(''), zorder: integer(0) }),
  ...notDrawn('xcalendar|ycalendar', 'gregorian'),
};

export interface CartesianFrame extends SubplotFrame {
  x: Axis;
  y: Axis;
}

/** `xaxis2` for `x2`. */
export const axisName = (id: string): string => `${id[0]}axis${id.slice(1)}`;

/** The place between two axes. */
export function frameBetween(x: Axis, y: Axis, order: readonly number[] = [BAND.cartesian]): CartesianFrame {
  const box = boxBetween(x.from, y.from, x.to, y.to);
  return { id: x.id + y.id, box, clip: box, order, key: `${x.key} ${y.key}`, x, y };
}
