import { columnOf } from '../../data/column.js';
import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { cartesian } from '../../subplots/cartesian/kind.js';
import { markerColorUses } from '../shared/colors.js';
import { errorsAround } from '../shared/error-bars.js';
import { draws, pointLegend, pointsInside } from '../shared/points.js';
import { byLetter, placePoints, toPixels, xyAxisData } from '../shared/positions.js';

import {
  attributes,
  defaults,
  layoutAttributes,
  type ScatterCalc,
  type ScatterLayout,
  type ScatterTrace,
} from './attributes.js';
import { extents, extentWithin } from './extents.js';
import { fillLinks } from './fills.js';
import { hover, point } from './hover.js';
import { marks } from './marks.js';

export const scatter = defineTrace<ScatterTrace, ScatterCalc, CartesianFrame, ScatterLayout>({
  name: 'scatter',
  aliases: ['scattergl'],
  subplot: cartesian,
  attributes,
  layoutAttributes,
  level: 9,
  defaults,
  stacked: ({ fill }) => /^tonext./.test(fill),
  axisData: xyAxisData,
  calc({ trace, units }, context) {
    const placed = placePoints(trace, units, context);
    const points = byLetter((letter) => columnOf(placed[letter].at, context.data));
    const errors = errorsAround(
      trace,
      byLetter((letter) => placed[letter].at),
      context.data,
    );
    return { count: placed.x.at.length, points, line: points, own: byLetter((letter) => placed[letter].own), errors };
  },
  arrangements: [fillLinks],
  categoryValues: ({ calc: { own } }, letter) =>
    letter === 'x' ? { positions: own.x, values: own.y } : { positions: own.y, values: own.x },
  extents,
  extentWithin,
  colors: (series, context) => (draws(series.trace, 'markers') ? markerColorUses(series, context) : []),
  marks,
  hover,
  count: ({ calc }) => calc.count,
  point,
  select({ trace, calc, frame }, inside) {
    if (!draws(trace, 'markers') && !draws(trace, 'text')) return [];
    const { x, y } = byLetter((letter) => toPixels(calc.points[letter].values, frame[letter]).subarray(0, calc.count));
    return pointsInside(x, y, inside);
  },
  legend: pointLegend,
});
