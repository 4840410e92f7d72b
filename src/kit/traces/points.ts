// What scatter shares with every type that draws lines, markers, text and fills through points.
import { mix, TRANSPARENT, withOpacity } from '../../core/data/color.js';
import { type Each, single } from '../../core/data/each.js';
import type { LineMark } from '../../core/scene/marks.js';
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
} from '../../core/schema/attribute.js';
import { dash, hasFlag, pattern } from '../../core/schema/common.js';
import { inheritFont } from '../../core/schema/font.js';
import type { FieldRule } from '../../engine/editor-hints.js';
import type { Series } from '../../engine/series.js';
import type { TraceContext, TraceDefaults, TraceOf } from '../../engine/trace-type.js';
import { selectionAttributes } from './colors.js';
import { markerAttributes, markerDefaults, markerDiameters } from './markers.js';
import type { Numbers, Pair } from './positions.js';
import { pointTextAttributes } from './text-attributes.js';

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
export type PointSeries = { trace: PointTrace; colors: Series['colors'] };

/** Whether `mode` has this part. */
export const modeHas = ({ mode }: PointTrace, part: 'lines' | 'markers' | 'text'): boolean => hasFlag(mode, part);

/** In pixels, and 0 for points with no markers. */
export const pointDiameters = ({ trace }: { trace: PointTrace }, { data }: TraceContext): Each<number> =>
  modeHas(trace, 'markers') ? markerDiameters(trace.marker, data) : 0;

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
  const ofMarkers = modeHas(trace, 'markers') ? single(marker.color, single(marker.line.color, color)) : undefined;
  trace.fillcolor ??= withOpacity(modeHas(trace, 'lines') ? line.color : (ofMarkers ?? average ?? color), FILL_OPACITY);
  const closed = /^to(self|next)$/.test(trace.fill);
  trace.hoveron ??= !closed ? 'points' : modeHas(trace, 'markers') || modeHas(trace, 'text') ? 'points+fills' : 'fills';
}

export function lineMark({ line }: PointTrace, { x, y }: Pair<Numbers>): LineMark {
  return { kind: 'line', x, y, stroke: line.color, width: line.width, dash: line.dash };
}

/** The indices of the points that lie in a region. */
export function pointsInside(x: Numbers, y: Numbers, inside: (x: number, y: number) => boolean): number[] {
  const indices: number[] = [];
  for (let i = 0; i < x.length; i++) if (Number.isFinite(x[i] + y[i]) && inside(x[i], y[i])) indices.push(i);
  return indices;
}

/** When the editor shows the fields of a trace whose `mode` says what it draws. */
export const POINT_RULES: FieldRule[] = [
  [/^marker\./, ({ get }) => hasFlag(get('mode') ?? 'markers', 'markers')],
  [/^(line\.|connectgaps)/, ({ get }) => hasFlag(get('mode') ?? 'lines', 'lines')],
  [/^text(position|font|template)/, ({ get }) => hasFlag(get('mode') ?? 'text', 'text')],
  [/^(groupnorm|orientation)$/, ({ get }) => get('stackgroup')],
];
