// The paint and the hover label of an area that a line fills.
import { opacityOf } from '../../core/data/color.js';
import { single } from '../../core/data/each.js';
import { clamp } from '../../core/data/number.js';
import { insidePolygon } from '../../core/scene/geometry.js';
import type { Box, Paint } from '../../core/scene/marks.js';
import { patternPaint } from '../../core/scene/patterns.js';
import type { Hit, HoverQuery } from '../../engine/points.js';
import { markerColor } from './markers.js';
import { modeHas, type PointSeries, type PointTrace } from './points.js';
import { joinPieces, type Polyline } from './polyline.js';

/** `area` is the subplot's box, and `box` is what a gradient spans, if not the fill itself. */
export function fillPaint({ fillcolor, fillpattern, fillgradient }: PointTrace, area: Box, box?: Box): Paint {
  const { type, colorscale: stops } = fillgradient;
  const paint = patternPaint(fillpattern, 0, fillcolor, area);
  return paint === fillcolor && type !== 'none' && stops ? { kind: 'gradient', direction: type, stops, box } : paint;
}

/** The colour that stands for a point, or without `index` for the whole trace. */
export function pointColor(series: PointSeries, index = 0): string {
  const { trace } = series;
  const own = modeHas(trace, 'markers') && markerColor(series, index);
  return own || (modeHas(trace, 'lines') && opacityOf(trace.line.color) ? trace.line.color : trace.fillcolor);
}

/** The label of a filled area under the pointer. It stands at the area's right edge, half way up. */
export function fillHit(series: PointSeries, polygons: Polyline[], query: HoverQuery, frame: Box): Hit[] {
  const { trace } = series;
  const around = polygons.filter(({ x, y }) => insidePolygon(x, y, query.x, query.y));
  if (around.length % 2 === 0) return [];
  const { y: heights } = joinPieces(around, true);
  const inFrame = (value: number): number => clamp(value, frame.y, frame.y + frame.height);
  const middle =
    (inFrame(heights.reduce((a, b) => Math.min(a, b))) + inFrame(heights.reduce((a, b) => Math.max(a, b)))) / 2;
  let [left, right] = [frame.x + frame.width, frame.x];
  for (const { x, y } of around) {
    for (let i = 0, j = x.length - 1; i < x.length; j = i++) {
      if (y[i] > middle === y[j] > middle) continue;
      const crossing = clamp(x[i] + ((x[j] - x[i]) * (middle - y[i])) / (y[j] - y[i]), frame.x, frame.x + frame.width);
      [left, right] = [Math.min(left, crossing), Math.max(right, crossing)];
    }
  }
  const text = single(trace.hovertext || trace.text, '') || trace.name;
  return [
    {
      index: -1,
      box: { x: left, y: middle, width: right - left, height: 0 },
      color: opacityOf(trace.fillcolor) ? trace.fillcolor : pointColor(series),
      fields: {},
      labels: {},
      body: () => text,
      name: text === trace.name ? '' : undefined,
      plain: true,
      distance: Math.min(query.reach, Number.MAX_SAFE_INTEGER),
    },
  ];
}
