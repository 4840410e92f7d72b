// Whom a legend can list.
import {
  askComponents,
  type CalculatedPlot,
  type ExtraLegendEntry,
  type ListedSeries,
  type Mark,
} from '../../../entries/plugin.js';

/** A trace or a shape that a legend can show and hide. */
export interface Owner {
  path: string;
  settings: ExtraLegendEntry['settings'];
  series?: ListedSeries;
  swatch?: Mark[];
}

export function ownersOf(plot: CalculatedPlot): Owner[] {
  const traces = plot.listed.filter(({ type }) => type.legend);
  return [
    ...traces.map((series) => ({ path: `data[${series.index}]`, settings: series.trace, series })),
    ...askComponents(plot, (component) => component.legendEntries?.(plot)).filter(({ settings }) => settings.visible),
  ];
}
