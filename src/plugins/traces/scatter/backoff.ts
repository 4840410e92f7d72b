// Lines that stop short of their markers.
import {
  addPoint,
  at,
  type DrawContext,
  emptyLine,
  markerDiameters,
  piecesOf,
  type Polyline,
  symbolOf,
  toNumber,
} from '../../../entries/plugin.js';
import type { Scatter } from './attributes.js';
import { finish, MANY_POINTS, pixelsOf } from './outline.js';

/** How much of an arrow's length the line stays away from its tip. */
const arrowShare = (name: string): number =>
  /^arrow-wide/.test(name) ? 0.4 : /^arrow(-open)?$/.test(name) ? 0.9 : +/^arrow/.test(name);

/** The line as separate strokes that stop short of their markers, or undefined for a line that cannot. */
export function backedOffPieces(series: Scatter, context: DrawContext): Polyline[] | undefined {
  const { marker, line } = series.trace;
  const { count, points, line: through } = series.calc;
  if (line.shape !== 'linear' || count > MANY_POINTS || points !== through) return undefined;
  const diameters = markerDiameters(marker, context.data);
  const backoff = (i: number): number => {
    const given = at<unknown>(line.backoff, i);
    if (given !== 'auto') return toNumber(given) || 0;
    if (marker.angleref !== 'previous' || at(marker.angle, i)) return 0;
    return arrowShare(symbolOf(at(marker.symbol, i)).name) * at(diameters, i) + (toNumber(at(marker.standoff, i)) || 0);
  };
  const { x, y } = pixelsOf(series, context);
  const strokes = emptyLine();
  for (let i = 1; i < count; i++) {
    const share = Math.min(1, backoff(i) / Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]));
    addPoint(strokes, x[i - 1], y[i - 1]);
    addPoint(strokes, x[i] + share * (x[i - 1] - x[i]), y[i] + share * (y[i - 1] - y[i]));
    if (share) addPoint(strokes, NaN, NaN);
  }
  return finish(piecesOf(strokes), series);
}
