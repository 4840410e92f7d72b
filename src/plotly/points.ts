// The element's points, in the form that plotly.js's events have.
import { isList } from '../core/data/each.js';
import { isPlainObject, own } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';
import { Attribute, type Schema } from '../core/schema/attribute.js';
import type { EventPoint, PointsDetail } from '../element/events.js';
import { itemOf } from '../engine/point-template.js';
import type { Graph } from './graph-div.js';
import { fullDataOf, fullLayoutOf, plotOf } from './internals.js';
import { inPlotlyOrder, respelled } from './point-fields.js';

/** A point's item of these arrays has a name of its own. */
const SINGULARS = {
  ids: 'id',
  locations: 'location',
  labels: 'label',
  values: 'value',
  parents: 'parent',
  'marker.colors': 'color',
};
/** Arrays that do not have an item for each point. */
const NOT_BY_POINT = /^(selectedpoints|.*(tickvals|ticktext)|(starts|slices|node|link|cells|header)\..*)$/;

/** The name in events, and the values, of each attribute that a trace gives by point. */
function arraysIn(schema: Schema, object: unknown, prefix = ''): [string, ArrayLike<unknown>][] {
  return Object.entries(schema).flatMap(([name, node]) => {
    const [path, value] = [prefix + name, own(object, name)];
    if (!(node instanceof Attribute)) return isPlainObject(value) ? arraysIn(node, value, `${path}.`) : [];
    if (path === 'dimensions' && Array.isArray(value))
      return value.flatMap((item, i) => arraysIn(node.schema ?? {}, item, `${path}[${i}].`));
    const isByPoint = (node.kind === 'data' || node.perPoint || path === 'meta') && !NOT_BY_POINT.test(path);
    return isByPoint && isList(value) ? [[`${own(SINGULARS, path) ?? path}`, value]] : [];
  });
}

/** Each also carries its trace and its axes. `bbox` counts from the graph div's offset parent, where an app puts its tooltip. */
function plotlyPoints({ chart, div }: Graph, points: readonly EventPoint[]): Attributes[] {
  const [plot, fullData, fullLayout, { data }] = [plotOf(chart), fullDataOf(chart), fullLayoutOf(chart), div];
  const [left, top] = [div.offsetLeft + div.clientLeft, div.offsetTop + div.clientTop];
  const traces = new Map<number, ReturnType<typeof traceAt>>();

  function traceAt(index: number) {
    const series = plot.series.find((each) => each.index === index);
    const axes = ['xaxis', 'yaxis'].flatMap((name) => {
      const id = own(fullData[index], name);
      return typeof id === 'string' ? [[name, fullLayout[name + id.slice(1)]]] : [];
    });
    return {
      series,
      arrays: series ? arraysIn(plot.plugins.schemaOf(series.type), series.trace) : [],
      shared: { data: data?.[index], fullData: fullData[index], ...Object.fromEntries(axes) },
    };
  }

  return inPlotlyOrder(points).map((point) => {
    const { curveNumber, pointNumber, bbox, kind } = point;
    const trace = traces.get(curveNumber) ?? traceAt(curveNumber);
    traces.set(curveNumber, trace);
    const { series, arrays, shared } = trace;
    const fields: Attributes = { ...shared, ...point };
    // A bin or a slice stands for several rows, and has a list of their values.
    const rows = /^(histogram|pie|funnelarea)/.test(`${series?.trace.type}`) && point.pointNumbers;
    for (const [name, values] of kind ? [] : arrays)
      fields[name] ??= Array.isArray(rows) ? rows.map((row) => itemOf(values, row)) : itemOf(values, pointNumber);
    if (series) Object.assign(fields, respelled(series, point));
    if (bbox) {
      const [x0, x1, y0, y1] = [bbox.x0 + left, bbox.x1 + left, bbox.y0 + top, bbox.y1 + top];
      Object.assign(fields, {
        bbox: { x0, x1, y0, y1 },
        xPixel: (bbox.x0 + bbox.x1) / 2,
        yPixel: (bbox.y0 + bbox.y1) / 2,
      });
    }
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  });
}

/** An event's detail with such points. They are worked out when they are first read, since a selection can have very many. */
export function withPoints(graph: Graph, detail: PointsDetail, more: Attributes = {}): Attributes {
  const others = Object.keys(detail).filter((name) => name !== 'points');
  let points: Attributes[] | undefined;
  const lazy = {
    get points() {
      return (points ??= plotlyPoints(graph, detail.points));
    },
    set points(given) {
      points = given;
    },
  };
  return Object.assign(lazy, Object.fromEntries(others.map((name) => [name, own(detail, name)])), more);
}
