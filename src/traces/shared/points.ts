// What scatter shares with every type that draws lines, markers, text and fills through points.
import { mix, opacityOf, TRANSPARENT, withOpacity } from '../../data/color.js';
import { at, single } from '../../data/each.js';
import { clamp } from '../../data/number.js';
import type { Series } from '../../pipeline/plot.js';
import type { Hit, HoverQuery, LegendItem, TraceContext, TraceDefaults, TraceOf } from '../../pipeline/trace-type.js';
import { boxMark, insidePolygon } from '../../scene/geometry.js';
import type { Box, LineMark, Mark, Paint } from '../../scene/marks.js';
import { patternPaint } from '../../scene/patterns.js';
import {
  boolean,
  choice,
  color,
  colorscale,
  derived,
  flags,
  number,
  or,
  perPoint,
  style,
} from '../../schema/attribute.js';
import { dash, hasFlag, pattern } from '../../schema/common.js';
import { fontAt, inheritFont } from '../../schema/font.js';
import { colorAt, selectionAttributes } from './colors.js';
import { markerAttributes, markerColor, markerDefaults, markerPaint, meanOf, type WithMarkers } from './markers.js';
import { pointTextAttributes } from './point-text.js';
import { joinPieces, type Polyline } from './polyline.js';
import type { Numbers } from './positions.js';

export const pointAttributes = {
  mode: flags('lines|markers|text', derived, 'none'),
  marker: markerAttributes,
  fill: choice('none|tozeroy|tozerox|tonexty|tonextx|toself|tonext', derived),
  cliponaxis: boolean(true),
  ...pointTextAttributes,
  ...selectionAttributes,
  ...style({
    line: {
      color: color(derived),
      width: number(2, 0),
      dash: dash(),
      shape: choice('linear|spline|hv|vh|hvh|vhv'),
      smoothing: number(1, 0, 1.3),
      backoff: perPoint(or(number(0, 0), ['auto'], 'default')),
      simplify: boolean(true),
    },
    connectgaps: boolean(false),
    hoveron: flags('points|fills', derived),
    fillcolor: color(derived),
    fillpattern: pattern,
    fillgradient: {
      type: choice('none|radial|horizontal|vertical'),
      start: number(),
      stop: number(),
      colorscale: colorscale(),
    },
  }),
};
export type PointTrace = TraceOf<typeof pointAttributes>;
type PointSeries = { trace: PointTrace; colors: Series['colors'] };

/** Whether `mode` has this part. */
export const draws = ({ mode }: PointTrace, part: 'lines' | 'markers' | 'text'): boolean => hasFlag(mode, part);

/** With this many points or more, a trace has no markers unless it asks for them. */
const MANY_POINTS = 20;
const FILL_OPACITY = 0.5;

export function pointDefaults(trace: PointTrace, count: number, { color, layout }: TraceDefaults): void {
  const { line, marker, fillgradient } = trace;
  if (!count) trace.visible = false;
  trace.mode ??= count < MANY_POINTS ? 'lines+markers' : 'lines';
  trace.fill ??= 'none';
  markerDefaults(marker, color, line.color);
  line.color ??= single(marker.color, color);
  inheritFont(trace.textfont, layout.font);
  const stops = fillgradient.type === 'none' ? undefined : fillgradient.colorscale;
  const average = stops?.reduce((mean, [, stop], i) => mix(mean, stop, 1 / (i + 1)), TRANSPARENT);
  const ofMarkers = draws(trace, 'markers') ? single(marker.color, single(marker.line.color, color)) : undefined;
  trace.fillcolor ??= withOpacity(draws(trace, 'lines') ? line.color : (ofMarkers ?? average ?? color), FILL_OPACITY);
  const closed = /^to(self|next)$/.test(trace.fill);
  trace.hoveron ??= !closed ? 'points' : draws(trace, 'markers') || draws(trace, 'text') ? 'points+fills' : 'fills';
}

export function lineMark({ line }: PointTrace, pieces: Polyline[]): LineMark {
  return { kind: 'line', ...joinPieces(pieces), stroke: line.color, width: line.width, dash: line.dash };
}

/** `area` is the subplot's box, and `box` is what a gradient spans, if not the fill itself. */
export function fillPaint({ fillcolor, fillpattern, fillgradient }: PointTrace, area: Box, box?: Box): Paint {
  const { type, colorscale: stops } = fillgradient;
  const paint = patternPaint(fillpattern, 0, fillcolor, area);
  return paint === fillcolor && type !== 'none' && stops ? { kind: 'gradient', direction: type, stops, box } : paint;
}

/** The colour that stands for a point, or without `index` for the whole trace. */
export function pointColor(series: PointSeries, index = 0): string {
  const { trace } = series;
  const own = draws(trace, 'markers') && markerColor(series, index);
  return own || (draws(trace, 'lines') && opacityOf(trace.line.color) ? trace.line.color : trace.fillcolor);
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

/** The indices of the points that lie in a region. */
export function pointsInside(x: Numbers, y: Numbers, inside: (x: number, y: number) => boolean): number[] {
  const indices: number[] = [];
  for (let i = 0; i < x.length; i++) if (Number.isFinite(x[i] + y[i]) && inside(x[i], y[i])) indices.push(i);
  return indices;
}

type LegendContext = TraceContext & { constant: boolean };

/** In pixels. The `constant` ones are those of `legend.itemsizing: 'constant'`. */
const SWATCH = {
  line: 10,
  constantLine: 5,
  outline: 5,
  constantOutline: 2,
  marker: 16,
  constantMarker: 12,
  fill: 6,
  text: 10,
};
const FAINTEST_SWATCH = 0.2;

/** The width of an outline in a legend. */
export function swatchOutline(widths: unknown, { constant, data }: LegendContext): number {
  const width = meanOf(widths, data);
  return width && (constant ? SWATCH.constantOutline : Math.min(width, SWATCH.outline));
}

/** One marker at the origin that stands for all of a trace's. */
export function markerSwatch({ trace: { marker }, colors }: WithMarkers, context: LegendContext): Mark {
  const { constant, data } = context;
  return {
    kind: 'symbols',
    x: [0],
    y: [0],
    size: constant ? SWATCH.constantMarker : clamp(meanOf(marker.size, data), 2, SWATCH.marker),
    symbol: at(marker.symbol, 0),
    angle: single(marker.angle, 0),
    fill: markerPaint(marker, 0, colorAt(marker.color, 0, colors.marker)),
    opacity: clamp(meanOf(marker.opacity, data), FAINTEST_SWATCH, 1),
    stroke: colorAt(marker.line.color, 0, colors['marker.line']),
    width: swatchOutline(marker.line.width, context),
    dash: at(marker.line.dash, 0),
  };
}

/** The `legend` hook of a type with these attributes. */
export function pointLegend(series: PointSeries, width: number, context: LegendContext): LegendItem[] {
  const { trace } = series;
  const [lines, markers, text] = [draws(trace, 'lines'), draws(trace, 'markers'), draws(trace, 'text')];
  const filled = trace.fill !== 'none';
  const y = markers || text || !filled ? 0 : lines ? -2 : -3;
  const swatch: Mark[] = [];
  const strip = { x: -width / 2, y, width, height: SWATCH.fill };
  if (filled) swatch.push(boxMark(strip, { fill: fillPaint(trace, strip) }));
  if (lines) {
    const thickness =
      trace.line.width && (context.constant ? SWATCH.constantLine : Math.min(trace.line.width, SWATCH.line));
    swatch.push({ ...lineMark(trace, [{ x: [-width / 2, width / 2], y: [y, y] }]), width: thickness });
  }
  if (markers) swatch.push(markerSwatch(series, context));
  if (text && !markers) {
    const font = { ...fontAt(trace.textfont, 0, context.layout.font), size: SWATCH.text };
    swatch.push({ kind: 'text', text: context.locale.t('Aa'), font, align: 'middle', dy: SWATCH.text / 4 });
  }
  return [{ swatch }];
}
