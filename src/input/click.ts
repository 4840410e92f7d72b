import { hasFlag } from '../core/schema/common.js';
import type { GestureContext } from '../engine/gestures.js';
import { askComponents } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import type { Hovered } from '../engine/points.js';
import { eventPoint } from './hover/hits.js';
import { selectPoint } from './select.js';

/** Tells of a click on points, then does what it means unless a listener has cancelled it. */
export function clickOn(host: GestureContext, plot: Plot, { found }: Hovered, adding: boolean): void {
  const [{ series, point }] = found;
  const { clickmode } = plot.layout;
  const points = found.map((one) => eventPoint(one.series, one.point));
  if (hasFlag(clickmode, 'event') && !host.emit('plot-click', { points }, true)) return;
  const drilling = series.type.click?.(series, point) ?? [];
  if (drilling.length) host.apply(drilling, 'zoom');
  else if (hasFlag(clickmode, 'select') && series.type.select) {
    selectPoint(host, series, (point.fields.pointNumbers ?? [point.index]) as number[], adding);
  }
  const showing = askComponents(plot, (component) => component.click?.(plot, points));
  if (showing.length) host.apply(showing, 'annotation');
}
