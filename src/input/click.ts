import { hasFlag } from '../core/schema/common.js';
import { eventPoint } from '../engine/event-point.js';
import type { GestureContext, Pointer } from '../engine/gestures.js';
import { askComponents } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import type { Hovered } from '../engine/points.js';
import { placeDetail } from './hover/hits.js';
import { selectPoint } from './select.js';

/** Tells of a click on points, then does what it means unless a listener has cancelled it. */
export function clickOn(
  host: GestureContext,
  plot: Plot,
  { found, pointer }: Hovered,
  adding: boolean,
  event?: unknown,
): void {
  const [{ series, point }] = found;
  const { clickmode } = plot.layout;
  const points = found.map((one) => eventPoint(one.series, one.point));
  if (hasFlag(clickmode, 'event') && !host.emit('plot-click', { points, event, ...placeDetail(plot, pointer) }, true))
    return;
  const drilling = series.type.click?.(series, point) ?? [];
  if (drilling.length) host.apply(drilling, 'zoom');
  else if (hasFlag(clickmode, 'select') && series.type.select) {
    selectPoint(host, series, (point.fields.pointNumbers ?? [point.index]) as number[], adding);
  }
  const showing = askComponents(plot, (component) => component.click?.(plot, points));
  if (showing.length) host.apply(showing, 'annotation');
}

/** Tells of a click that met no point, where the layout asks for that. */
export function clickBeside(host: GestureContext, plot: Plot, pointer: Pointer): void {
  const { clickanywhere, clickmode } = plot.layout;
  const place = clickanywhere && hasFlag(clickmode, 'event') && placeDetail(plot, pointer);
  if (place) host.emit('plot-click', { points: [], event: pointer.event, ...place }, true);
}
