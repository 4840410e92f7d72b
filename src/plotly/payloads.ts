// The element's edits and points, in the form that plotly.js's events have.
import type { EventPoint } from '../element/events.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes, Change, Figure, Source } from '../core/figure/types.js';

const RANGE = /^(.*axis\d*)\.(range|autorange)$/;

/** As `plotly_relayout` has it: values by path, with a dragged range as its two ends. `figure` has the changes. */
export function layoutUpdate(changes: readonly Change[], source: Source, figure: Figure): Attributes {
  const update: Attributes = {};
  for (const { path: whole } of changes.filter(({ path }) => path.startsWith('layout.'))) {
    const path = whole.slice('layout.'.length);
    const axis = RANGE.exec(path)?.[1];
    const { range, autorange } = (axis && (getAt(figure, `layout.${axis}`) as Attributes | undefined)) || {};
    if (!axis) update[path] = getAt(figure, whole) ?? (path === 'selections' ? [] : null);
    else if (!Array.isArray(range) || autorange) update[`${axis}.autorange`] = true;
    else if (source === 'reset' || source === 'control') update[`${axis}.range`] = range;
    else range.forEach((end, i) => (update[`${axis}.range[${i}]`] = end));
  }
  return update;
}

/** As `plotly_restyle` has it: for each attribute a value for each trace, and then those traces. */
export function traceUpdate(changes: readonly Change[], figure: Figure): [Attributes, number[]] | undefined {
  const places = changes.flatMap(({ path }) => {
    const [, index, name] = /^data\[(\d+)\]\.(.+)/.exec(path) ?? [];
    return name ? { index: Number(index), name } : [];
  });
  const traces = [...new Set(places.map(({ index }) => index))].sort((a, b) => a - b);
  const values = places.map(({ name }) => [name, traces.map((index) => getAt(figure.data?.[index], name) ?? null)]);
  return traces.length ? [Object.fromEntries(values), traces] : undefined;
}

/** Points also carry their trace and their axes. */
export function withContext(chart: PlotFigureElement, points: EventPoint[]): Attributes[] {
  const { figure, resolved } = chart;
  return points.map((point) => {
    const fullData = resolved.data[point.curveNumber];
    const axes = ['xaxis', 'yaxis'].flatMap((name) => {
      const id = getAt(fullData, name) as string | undefined;
      return id ? [[name, getAt(resolved.layout, name + id.slice(1))]] : [];
    });
    return { data: figure.data?.[point.curveNumber], fullData, ...Object.fromEntries(axes), ...point };
  });
}
