import { isList } from '../core/data/each.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { itemOf } from './point-template.js';
import type { PointRecord } from './points.js';
import type { Series } from './series.js';

/** The attributes with one value for each point that an event carries, and the names that it gives them. */
const PER_POINT = [
  ...['customdata', 'text', 'hovertext'].map((name) => [name, name]),
  ['ids', 'id'],
  ...['color', 'size', 'symbol', 'opacity'].map((name) => [`marker.${name}`, `marker.${name}`]),
].map(([path, name]) => ({ keys: path.split('.'), name }));

type Described = Pick<PointRecord, 'index' | 'fields' | 'kind' | 'settings'>;

/** A point's values: its fields, and its items of the trace's other arrays. */
export function valuesOfPoint({ trace }: Series, { index, fields, settings }: Described): Attributes {
  const values: Attributes = {};
  for (const { keys, name } of PER_POINT) {
    const list = getAt(settings ?? trace, keys);
    if (isList(list)) values[name] = itemOf(list, index);
  }
  return Object.assign(values, fields);
}

/** The point of a derived trace is named by its rows in the figure's trace. A bin or a slice keeps its own number. */
function inFigure({ origin }: Series, { index, fields }: Described): Attributes | undefined {
  if (!origin || typeof index !== 'number') return origin && { curveNumber: origin.index };
  const own = fields.pointNumbers as ArrayLike<number> | undefined;
  const rows = Array.from(own ?? [index]).flatMap((point) => origin.rowsAt(point));
  const pointNumber = own ? index : rows[0];
  return { curveNumber: origin.index, pointNumber, pointIndex: pointNumber, pointNumbers: rows, pointIndices: rows };
}

/** A point as events carry it. Its `bbox` is in pixels from the picture's top left corner. */
export function eventPoint(series: Series, point: Described & Partial<Pick<PointRecord, 'box'>>): Attributes {
  const { index, kind, box } = point;
  return {
    curveNumber: series.index,
    pointNumber: index,
    pointIndex: index,
    ...(kind && { kind }),
    ...valuesOfPoint(series, point),
    ...inFigure(series, point),
    ...(box && { bbox: { x0: box.x, x1: box.x + box.width, y0: box.y, y1: box.y + box.height } }),
  };
}
