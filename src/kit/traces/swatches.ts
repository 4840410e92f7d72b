// How points and lines look in a legend.
import { at, single } from '../../core/data/each.js';
import { clamp, toNumber } from '../../core/data/number.js';
import { boxMark } from '../../core/scene/geometry.js';
import type { Mark } from '../../core/scene/marks.js';
import { fontAt } from '../../core/schema/font.js';
import type { LegendItem, TraceContext } from '../../engine/trace-type.js';
import { colorAt } from './colors.js';
import { markerPaint, meanOf, type WithMarkers } from './markers.js';
import { fillPaint } from './point-fills.js';
import { lineMark, modeHas, type PointSeries } from './points.js';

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
    angle: toNumber(single(marker.angle, 0)) || 0,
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
  const [lines, markers, text] = [modeHas(trace, 'lines'), modeHas(trace, 'markers'), modeHas(trace, 'text')];
  const filled = trace.fill !== 'none';
  const y = markers || text || !filled ? 0 : lines ? -2 : -3;
  const swatch: Mark[] = [];
  const strip = { x: -width / 2, y, width, height: SWATCH.fill };
  if (filled) swatch.push(boxMark(strip, { fill: fillPaint(trace, strip) }));
  if (lines) {
    const thickness =
      trace.line.width && (context.constant ? SWATCH.constantLine : Math.min(trace.line.width, SWATCH.line));
    swatch.push({ ...lineMark(trace, { x: [-width / 2, width / 2], y: [y, y] }), width: thickness });
  }
  if (markers) swatch.push(markerSwatch(series, context));
  if (text && !markers) {
    const font = { ...fontAt(trace.textfont, 0, context.layout.font), size: SWATCH.text };
    swatch.push({ kind: 'text', text: context.locale.t('Aa'), font, align: 'middle', dy: SWATCH.text / 4 });
  }
  return [{ swatch }];
}
