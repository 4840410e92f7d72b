import { runHooks } from '../pipeline/hooks.js';
import type { Host } from '../pipeline/host.js';
import type { Plot } from '../pipeline/plot.js';
import { hasFlag } from '../schema/common.js';
import { eventPoint, type Hovered } from './hover/hits.js';
import { selectPoint } from './select.js';

/** Tells of a click on points, then does what it means unless a listener has cancelled it. */
export function clickOn(host: Host, plot: Plot, { found }: Hovered, adding: boolean): void {
  const [{ series, point }] = found;
  const { clickmode } = plot.layout;
  const points = found.map((one) => eventPoint(one.series, one.point));
  if (hasFlag(clickmode, 'event') && !host.emit('plot-click', { points }, true)) return;
  const drilling = series.type.click?.(series, point) ?? [];
  if (drilling.length) host.apply(drilling, 'zoom');
  else if (hasFlag(clickmode, 'select') && series.type.select) {
    selectPoint(host, series, (point.fields.pointNumbers ?? [point.index]) as number[], adding);
  }
  const showing = runHooks(plot, 'click', points);
  if (showing.length) host.apply(showing, 'annotation');
}
