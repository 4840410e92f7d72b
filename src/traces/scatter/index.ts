import { joinExtents } from '../../axes/extent.js';
import { columnOf } from '../../data/column.js';
import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { cartesian } from '../../subplots/cartesian/kind.js';
import { markerColorUses } from '../shared/colors.js';
import { draws, pointsInside } from '../shared/points.js';
import { byLetter, placePoints, toPixels, xyAxisData } from '../shared/positions.js';

import {
  attributes,
  defaults,
  layoutAttributes,
  type ScatterCalc,
  type ScatterLayout,
  type ScatterTrace,
} from './attributes.js';
import { extents } from './extents.js';
import { fillLinks } from './fills.js';
import { marks } from './marks.js';
import { detailsCode } from './details-code.js';

const LONG_LINE = 1_000_000;
const NO_ERRORS = { x: undefined, y: undefined };
const hasErrors = (trace: ScatterTrace): boolean => trace.error_x.visible || trace.error_y.visible;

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
    const { x, y = [], mode, stackgroup } = trace;
    // Of a long line with no gap, few positions are ever read.
    const isLong = !x && y.length >= LONG_LINE && mode === 'lines' && !stackgroup && !hasErrors(trace);
    const isUnread = isLong && !columnOf(units.y.positions(y), context.data).gaps;
    const placed = placePoints(trace, units, context, isUnread ? detailsCode.get()?.evenSteps : undefined);
    const points = byLetter((letter) => columnOf(placed[letter].at, context.data));
    const centres = byLetter((letter) => placed[letter].at);
    const errors = (hasErrors(trace) && detailsCode.get()?.errorsAround(trace, centres, context.data)) || NO_ERRORS;
    return { count: placed.x.at.length, points, line: points, own: byLetter((letter) => placed[letter].own), errors };
  },
  arrangements: [fillLinks],
  categoryValues: ({ calc: { own } }, letter) =>
    letter === 'x' ? { positions: own.x, values: own.y } : { positions: own.y, values: own.x },
  extents,
  extentWithin: (...request) => detailsCode.get()?.extentWithin(...request) ?? joinExtents(),
  colors: (series, context) => (draws(series.trace, 'markers') ? markerColorUses(series, context) : []),
  marks,
  hover: (...request) => detailsCode.get()?.hover(...request) ?? [],
  count: ({ calc }) => calc.count,
  point: (...request) => detailsCode.get()?.point(...request),
  select({ trace, calc, frame }, inside) {
    if (!draws(trace, 'markers') && !draws(trace, 'text')) return [];
    const { x, y } = byLetter((letter) => toPixels(calc.points[letter].values, frame[letter]).subarray(0, calc.count));
    return pointsInside(x, y, inside);
  },
  legend: (...request) => detailsCode.get()?.pointLegend(...request) ?? [],
});
