// What a legend lists, and in which order.
import {
  type CalculatedPlot,
  fillTitle,
  type Font,
  groupBy,
  guarded,
  hasFlag,
  inheritFont,
  type Mark,
  traceContext,
} from '../../../entries/plugin.js';
import type { LegendLayout, LegendSettings } from './attributes.js';
import type { Owner } from './owners.js';

export interface Entry {
  id: string;
  owner: Owner;
  text: string;
  font: Font;
  /** A group's title has none. */
  swatch?: Mark[];
  /** Of a slice. */
  label?: string;
  hidden: boolean;
}

export const hiddenLabels = (plot: CalculatedPlot<LegendLayout>): string[] =>
  Array.from(plot.layout.hiddenlabels ?? [], String);

function entriesOf(plot: CalculatedPlot<LegendLayout>, legend: LegendSettings, owners: Owner[]): Entry[] {
  const hidden = new Set(hiddenLabels(plot));
  const labels = new Set<string>();
  return owners.flatMap((owner) => {
    const { series, settings, path } = owner;
    const context = { ...traceContext(plot, series?.index), constant: legend.itemsizing === 'constant' };
    const items = series
      ? guarded(plot, path, () => series.type.legend?.(series, legend.itemwidth, context))
      : [{ swatch: owner.swatch ?? [] }];
    return (items ?? []).flatMap(({ swatch, label }) => {
      const id = label === undefined ? path : `${settings.legendgroup} ${label}`;
      if (labels.has(id)) return [];
      labels.add(id);
      const text = label ?? fillTitle(settings.name, plot, series?.trace);
      return {
        id,
        owner,
        text,
        font: legend.font,
        swatch,
        label,
        hidden: settings.visible !== true || hidden.has(label as string),
      };
    });
  });
}

const rankOf = ({ owner }: Entry): number => owner.settings.legendrank;

/** One group, unless the legend is grouped. */
export function groupsOf(plot: CalculatedPlot<LegendLayout>, legend: LegendSettings, owners: Owner[]): Entry[][] {
  const entries = entriesOf(
    plot,
    legend,
    owners.filter(({ settings }) => settings.showlegend),
  );
  const grouped = hasFlag(legend.traceorder, 'grouped') && entries.some(({ owner }) => owner.settings.legendgroup);
  const groups = [...groupBy(entries, ({ owner }) => (grouped ? owner.settings.legendgroup || owner : '')).values()];
  for (const group of groups) group.sort((a, b) => rankOf(a) - rankOf(b));
  return groups
    .sort((a, b) => rankOf(a[0]) - rankOf(b[0]))
    .map((group) => {
      const owner = group.find((entry) => entry.owner.settings.legendgrouptitle.text)?.owner;
      if (hasFlag(legend.traceorder, 'reversed')) group.reverse();
      if (!owner) return group;
      const { text, font } = owner.settings.legendgrouptitle;
      const hidden = legend.groupclick === 'togglegroup' && group.every((entry) => entry.hidden);
      return [
        { id: `${owner.path} group`, owner, text, font: inheritFont({ ...font }, legend.grouptitlefont), hidden },
        ...group,
      ];
    });
}
