// The element's edits, in the form that plotly.js's events have.
import { getAt } from '../core/figure/path.js';
import type { Attributes, Change, Figure, Source } from '../core/figure/types.js';

const RANGE = /^(.*axis\d*)\.(range|autorange)$/;

/** The outlines that a gesture has left, with their line, and with a box's `y0` at its top. */
export function drawnSelections({ layout }: Figure): Attributes[] {
  return ((layout?.selections ?? []) as Attributes[]).map((item) => {
    const { y0, y1 } = item as Record<string, number | string>;
    return { line: { width: 1, dash: 'dot' }, ...item, ...(y0 < y1 && { y0: y1, y1: y0 }) };
  });
}

/** As `plotly_relayout` has it: values by path, with a dragged range as its two ends. `figure` has the changes. */
export function layoutUpdate(changes: readonly Change[], source: Source, figure: Figure): Attributes {
  const update: Attributes = {};
  for (const { path: whole } of changes.filter(({ path }) => path.startsWith('layout.'))) {
    const path = whole.slice('layout.'.length);
    const axis = RANGE.exec(path)?.[1];
    const { range, autorange } = (axis && (getAt(figure, `layout.${axis}`) as Attributes | undefined)) || {};
    if (path.startsWith('selections')) update.selections = drawnSelections(figure);
    else if (!axis) update[path] = getAt(figure, whole) ?? null;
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
