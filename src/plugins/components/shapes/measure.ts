import { getAt, type Measurement, type Plot, RADIANS, toNumber } from '../../../entries/plugin.js';
import { type Outline, shiftOf } from './outline.js';
import { both, type Both, positionOn } from './references.js';

/** The positions of the first two points: across, then down. */
export const positionsOf = (plot: Plot, { shape, values, scales }: Outline): Both<number[]> =>
  both((_, way) =>
    [0, 1].map((i) => {
      const axis = scales[i][way].axis;
      return axis ? positionOn(plot, axis.id, values[i][way], false, shiftOf(shape, way, i)) : toNumber(values[i][way]);
    }),
  );

/** Whether an outline's values in one direction are plain numbers, and no dates or categories. */
export const isNumeric = ({ scales }: Outline, way: number): boolean =>
  !/date|category/.test(`${scales[0][way].axis?.units.type}`);

export function measure(plot: Plot, outline: Outline): Measurement {
  const [[x0, y0], [x1, y1]] = outline.values as Both<number | string>[];
  const scale = (getAt(plot.layout, 'ruler.scale') ?? 1) as number;
  const [dx, dy] = positionsOf(plot, outline).map(
    ([from, to], way) => (to - from) * (isNumeric(outline, way) ? scale : 1),
  );
  const plane = isNumeric(outline, 0) && isNumeric(outline, 1);
  return {
    x0,
    y0,
    x1,
    y1,
    dx,
    dy,
    distance: plane ? Math.hypot(dx, dy) : null,
    slope: dx ? dy / dx + 0 : null,
    angle: plane ? Math.atan2(dy, dx) / RADIANS : null,
  };
}
