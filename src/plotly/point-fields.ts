// The fields that plotly.js gives a point otherwise than the element does. One that is undefined is left out.
import { own } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';
import type { EventPoint } from '../element/events.js';
import type { Series } from '../engine/series.js';

/** `2024-03-01 12:00`, however the data writes it. */
function datesOf({ units }: Series, point: EventPoint): Attributes {
  const dates = Object.entries(units).flatMap(([letter, { type, position, value }]) =>
    type === 'date' && Number.isFinite(position(point[letter])) ? [[letter, value(position(point[letter]))]] : [],
  );
  return Object.fromEntries(dates);
}

/** Clients take a `pointNumber` for a row of the data, which a bin or a slice is not. */
const NO_ROW = { pointNumber: undefined, pointIndex: undefined };

function ownFieldsOf({ trace }: Series, point: EventPoint, dates: Attributes): Attributes {
  const rows = point.pointNumbers as number[] | undefined;
  switch (trace.type) {
    case 'histogram':
    case 'histogram2d':
      return rows ? { ...NO_ROW, pointIndices: rows, binNumber: point.binNumber ?? point.pointNumber } : {};
    case 'pie':
    case 'funnelarea':
      return { ...NO_ROW, ...(rows?.length === 1 && { pointNumber: rows[0] }), i: rows?.[0], v: point.value };
    case 'bar':
    case 'funnel':
    case 'waterfall': {
      const [place, amount] = own(trace, 'orientation') === 'h' ? 'yx' : 'xy';
      return { label: dates[place] ?? point.label, value: dates[amount] ?? point.value };
    }
    case 'box':
    case 'violin':
      return 'median' in point ? { hoverOnBox: true } : {};
    case 'image': {
      // The opacity of a pixel of a file runs from 0 to 1.
      const [r, g, b, alpha] = ((own(trace, 'source') && (point.color as number[] | undefined)) as number[]) || [];
      return alpha === undefined ? {} : { color: [r, g, b, alpha / 255], z: [r, g, b, alpha / 255] };
    }
    default:
      return {};
  }
}

/** The numbers of a box run from its top to its bottom, or from left to right. The element has the median first. */
export function inPlotlyOrder(points: readonly EventPoint[]): readonly EventPoint[] {
  const isOfBox = (point: EventPoint): boolean => 'median' in point && point.curveNumber === points[0].curveNumber;
  if (points.length < 2 || !isOfBox(points[0])) return points;
  const placeOf = ({ bbox }: EventPoint): number => (bbox ? bbox.x0 + bbox.y0 : 0);
  return [
    ...points.filter(isOfBox).sort((a, b) => placeOf(a) - placeOf(b)),
    ...points.filter((point) => !isOfBox(point)),
  ];
}

export function respelled(series: Series, point: EventPoint): Attributes {
  const dates = datesOf(series, point);
  return { ...dates, ...ownFieldsOf(series, point, dates) };
}
