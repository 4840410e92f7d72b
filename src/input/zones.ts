// What the pointer can do at a place that no control covers.
import { contains } from '../core/scene/geometry.js';
import { drawContext } from '../engine/context.js';
import type { Pointer, Zone } from '../engine/gestures.js';
import { guarded } from '../engine/guard.js';
import { askComponents, askCoordinates } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import { compareOrder, seriesOrder } from '../engine/trace-layers.js';
import { clearSelection, deselection, select } from './select.js';

/** A zone in a subplot comes before one beside a subplot, and an upper subplot's before a lower one's. */
function uppermost(zones: Zone[]): Zone | undefined {
  const isAbove = ({ frame }: Zone, { frame: other }: Zone): boolean =>
    !!frame && (!other || compareOrder(frame.order, other.order) > 0);
  return zones.reduce<Zone | undefined>((best, zone) => (!best || isAbove(zone, best) ? zone : best), undefined);
}

function zoneOfTraces(plot: Plot, pointer: Pointer): Zone | undefined {
  const fromTop = plot.series
    .filter(({ type }) => type.zoneAt)
    .sort((a, b) => compareOrder(seriesOrder(b), seriesOrder(a)));
  for (const series of fromTop) {
    const zone = guarded(plot, `data[${series.index}]`, () =>
      series.type.zoneAt?.(series, pointer, drawContext(plot, series)),
    );
    if (zone) return zone;
  }
  return undefined;
}

/** Points can be selected also in a coordinate system that has no gestures of its own. */
function zoneOfSelectable({ series }: Plot, { x, y }: Pointer): Zone | undefined {
  const frame = series.findLast(({ type, frame }) => type.select && contains(frame.box, x, y))?.frame;
  return frame && { frame, scrolls: true };
}

export function zoneAt(plot: Plot, pointer: Pointer): Zone | undefined {
  const { dragmode } = plot.layout;
  const zone =
    zoneOfTraces(plot, pointer) ??
    uppermost(askCoordinates(plot, (coordinates, placed) => coordinates.zoneAt?.(plot, pointer, placed))) ??
    zoneOfSelectable(plot, pointer);
  const frame = zone?.frame;
  if (!zone || !frame || !dragmode) return zone;
  const taken: Zone = { ...zone, cursor: 'crosshair', scrolls: false };
  if (dragmode === 'select' || dragmode === 'lasso') {
    return {
      ...taken,
      drag: (host, start) => select(host, frame, start, dragmode === 'select'),
      doublePress: (host) => (deselection(host).length ? clearSelection(host) : zone.doublePress?.(host)),
    };
  }
  const [tool] = askComponents(plot, (component) => component.tool?.(plot, dragmode, frame));
  return tool ? { ...taken, ...tool } : zone;
}
