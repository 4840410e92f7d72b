import type { Axis } from '../../axes/types.js';
import type { Frame } from '../../pipeline/component.js';
import { integer, notDrawn, reference, string, style } from '../../schema/attribute.js';

/** What every trace between x and y axes has. */
export const cartesianAttributes = {
  xaxis: reference('x', 'x'),
  yaxis: reference('y', 'y'),
  ...style({ xhoverformat: string(''), yhoverformat: string(''), zorder: integer(0) }),
  ...notDrawn('xcalendar|ycalendar', 'gregorian'),
};

export interface CartesianFrame extends Frame {
  x: Axis;
  y: Axis;
}
