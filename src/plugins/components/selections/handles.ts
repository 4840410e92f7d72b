// Moving and resizing a selection by its outline.
import {
  applyChanges,
  type Change,
  type DrawingPlot,
  type GestureContext,
  getAt,
  type Layer,
  type Plot,
  pointsIn,
  set,
  splice,
  unset,
} from '../../../entries/plugin.js';
import type { EditTarget } from '../shapes/grab.js';
import { handleLayer } from '../shapes/handles.js';
import { outlineOf } from '../shapes/outline.js';
import { type Selection, regionsFor, regionsOf } from './regions.js';

const LIST = 'layout.selections';

/** Changes the outlines. The points that the figure lists as selected follow, for an app that reads them there. */
function keep(host: GestureContext, changes: Change[]): void {
  const plot = host.plot as Plot;
  const selections = (getAt(applyChanges(host.figure, changes), LIST) ?? []) as Partial<Selection>[];
  const regions = selections.flatMap((selection) => regionsOf(plot, selection));
  const points = plot.series.flatMap((series) => {
    const path = `data[${series.index}].selectedpoints`;
    const mine = regionsFor(plot, series, regions);
    return mine.length ? set(path, pointsIn(series, mine)) : getAt(host.figure, path) ? unset(path) : [];
  });
  host.apply([...changes, ...points], 'select');
}

function selectionTarget(index: number): EditTarget {
  return {
    // With Shift, a drag adds another selection.
    refuses: ({ shift }) => shift,
    save(host, values = {}, done) {
      const changes = Object.entries(values).map(([key, value]) => set(`${LIST}[${index}].${key}`, value));
      if (done) keep(host, changes);
      else host.preview(changes, 'select');
    },
    remove(host) {
      const all = getAt(host.figure, LIST) as unknown[];
      keep(host, [all.length > 1 ? splice(LIST, index, [], [all[index]]) : unset(LIST)]);
    },
  };
}

/** A box has handles at its edges and corners. A drag inside it, or on the outline of a lasso, moves it. */
export function selectionHandles(plot: DrawingPlot, selection: Selection, index: number): Layer[] {
  const id = `layout.selections[${index}]`;
  const { dragmode } = plot.layout;
  if (plot.config.staticPlot || !plot.config.editSelection || !getAt(plot.figure, id)) return [];
  const { xref, yref, x0, x1, y0, y1, path } = selection;
  const type = path && selection.type !== 'rect' ? 'path' : 'rect';
  const outline = outlineOf(plot, { visible: true, type, xref, yref, x0, x1, y0, y1, path }, id);
  const options = {
    id,
    name: plot.locale.t('Selection'),
    keeper: selectionTarget(index),
    rigid: type === 'path',
    doublePress: (host: GestureContext) => keep(host, [unset(LIST)]),
    // Under another tool, a drag inside zooms or pans.
    hollow: dragmode !== 'select' && dragmode !== 'lasso',
  };
  return outline ? [handleLayer(plot, outline, options)] : [];
}
