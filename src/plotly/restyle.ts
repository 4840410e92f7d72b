// What plotly.js's `restyle` does beside setting the attributes that it is given.
import { set, unset } from '../core/figure/changes.js';
import { own } from '../core/figure/equal.js';
import { getAt } from '../core/figure/path.js';
import { traceIndices, type TraceIndices } from '../core/figure/trace-edits.js';
import type { Change } from '../core/figure/types.js';
import * as updates from '../core/figure/updates.js';
import type { PlotFigureElement } from '../element/plot-figure.js';

/** No index, or an empty list of them, means all traces. */
export const tracesOf = (chart: PlotFigureElement, traces?: TraceIndices | null): number[] =>
  traces == null || own(traces, 'length') === 0
    ? [...(chart.data ?? []).keys()]
    : traceIndices(traces, chart.data?.length);

/** The attributes that come in pairs, with `?` for the letter of their axis. */
const BY_AXIS = '? ?0 d? ?src ?bins nbins? autobin? ?period ?period0 ?periodalignment ?hoverformat error_?'.split(' ');
const isSliced = (type: unknown): boolean => type === 'pie' || type === 'funnelarea';

/** Pairs of attributes of a trace whose values change places when `name` is given this value. */
function swapsFor(type: unknown, isLying: boolean, name: string, value: unknown): string[][] {
  if (name === 'orientation')
    return isLying === (value === 'h')
      ? []
      : BY_AXIS.map((pattern) => [...'xy'].map((letter) => pattern.replace('?', letter)));
  if (isSliced(value) === isSliced(type)) return [];
  const [places, amounts] = isLying ? 'yx' : 'xy';
  return [
    [places, 'labels'],
    [amounts, 'values'],
    [`${places}0`, 'label0'],
    [`d${places}`, 'dlabel'],
    [`${places}src`, 'labelssrc'],
    [`${amounts}src`, 'valuessrc'],
  ];
}

/** A new `orientation` swaps x and y, and a change to or from a pie takes the columns along. What is given wins. */
export function restyleChanges(chart: PlotFigureElement, update: updates.Update, traces?: TraceIndices): Change[] {
  const { figure } = chart;
  const indices = tracesOf(chart, traces);
  const implied = updates.restyleEntries(figure, update, indices).flatMap(([path, value]) => {
    const [, trace, name] = /^(data\[\d+\])\.(orientation|type)$/.exec(path) ?? [];
    if (!name) return [];
    const valueOf = (attribute: string): unknown => getAt(figure, `${trace}.${attribute}`);
    const put = (attribute: string, item: unknown): Change =>
      item === undefined ? unset(`${trace}.${attribute}`) : set(`${trace}.${attribute}`, item);
    const orientation = valueOf('orientation') ?? getAt(chart.resolved, `${trace}.orientation`);
    const swaps = swapsFor(valueOf('type'), orientation === 'h', name, value);
    const [from, to] = isSliced(value) ? ['marker.color', 'marker.colors'] : ['marker.colors', 'marker.color'];
    const colors = name === 'type' && swaps.length && Array.isArray(valueOf(from)) ? [put(to, valueOf(from))] : [];
    return [...swaps.flatMap(([a, b]) => [put(a, valueOf(b)), put(b, valueOf(a))]), ...colors];
  });
  return [...implied, ...updates.restyle(figure, update, indices)];
}
