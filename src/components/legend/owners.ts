// Whom a legend can list.
import type { ExtraLegendEntry } from '../../pipeline/component.js';
import { runHooks } from '../../pipeline/hooks.js';
import type { Plot, Series } from '../../pipeline/plot.js';
import type { Mark } from '../../scene/marks.js';

/** A trace or a shape that a legend can show and hide. */
export interface Owner {
  path: string;
  settings: ExtraLegendEntry['settings'];
  series?: Series;
  swatch?: Mark[];
}

export function ownersOf(plot: Plot): Owner[] {
  const traces = plot.listed.filter(({ type }) => type.legend);
  return [
    ...traces.map((series) => ({ path: `data[${series.index}]`, settings: series.trace, series })),
    ...runHooks(plot, 'legendEntries').filter(({ settings }) => settings.visible),
  ];
}
