import { readValues } from '../../core/data/values.js';
import { own } from '../../core/figure/equal.js';
import { parsePath } from '../../core/figure/path.js';
import { FigureStore } from '../../core/figure/store.js';
import type { Attributes, Change } from '../../core/figure/types.js';
import type { Choice } from '../../engine/component.js';
import { askComponents } from '../../engine/parts.js';
import type { Plot } from '../../engine/plot.js';
import { nameOfTrace, type ViewState, writeRuns } from './format.js';

export const choicesIn = (plot: Plot): Choice[] => askComponents(plot, (component) => component.choices?.(plot));

/** The view of a chart. `plot` is missing while the figure's code is on its way. */
export function saveView(store: FigureStore, plot?: Plot): ViewState {
  const state: ViewState = { version: 1 };
  const { departed, shown } = store;
  const traces = new Map<number, Attributes>();
  // The points inside an outline follow from it.
  const hasOutline = !!(own(shown.layout, 'selections') as unknown[] | undefined)?.length;
  for (const { part, path, names, values } of departed) {
    const [name] = names;
    if (part === 'axes') {
      const place = path.replace('layout.', '');
      const entries = names.map((each, i) => [each, values[i]]);
      (state.views ??= {})[place] = { ...Object.fromEntries(entries), type: plot?.units.get(place)?.type };
    } else if (path === 'layout') (state.layout ??= {})[name] = values[0] ?? null;
    else if (part !== 'selection' || !hasOutline) {
      const index = parsePath(path)[1] as number;
      const value = part === 'selection' && values[0] ? writeRuns(readValues(values[0])) : values[0];
      // A series that was hidden and shown again is where it was.
      if (name === 'visible' && value === true && store.changesToHome(['legend']).some(isUnsetAt(`${path}.visible`)))
        continue;
      traces.set(index, { ...traces.get(index), [name]: value ?? null });
    }
  }
  if (traces.size)
    state.traces = [...traces]
      .sort(([a], [b]) => a - b)
      .map(([index, view]) => ({ ...nameOfTrace(shown.data ?? [], index), view }));
  const used = new Set(store.controls.changesFrom(shown).map(({ path }) => path));
  for (const { path, active, labels } of plot && used.size ? choicesIn(plot) : []) {
    if (used.has(`${path}.active`) && active >= 0)
      (state.controls ??= {})[path.replace('layout.', '')] = { index: active, label: labels[active] };
  }
  return Object.keys(state).length > 1 ? JSON.parse(JSON.stringify(state)) : {};
}

const isUnsetAt =
  (wanted: string) =>
  ({ op, path }: Change): boolean =>
    op === 'unset' && path === wanted;
