import { LazyCode } from '../../data/lazy-code.js';
import { defineComponent } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { attributes, type LegendLayout } from './attributes.js';
import { type Owner, ownersOf } from './owners.js';

export const legendCode = new LazyCode(() => import('./shown.js'));

const codeFor = ({ layout }: Plot<LegendLayout>): ReturnType<typeof legendCode.get> =>
  layout.showlegend ? legendCode.get() : undefined;

/** Plotly shows a legend for two traces, even if one opts out of it, or for one that asks for it. */
function isWanted(owners: Owner[]): boolean {
  const listed = owners.filter(({ settings }) => settings.showlegend);
  const asks = ({ series, settings }: Owner): unknown =>
    !series || series.given.showlegend || series.type.wantsLegend?.(series.trace) || settings.legend !== 'legend';
  return (
    listed.length > 1 ||
    listed.some(asks) ||
    (listed.length > 0 && owners.some(({ series }) => series?.given.showlegend === false))
  );
}

export const legend = defineComponent({
  name: 'legend',
  rank: 5,
  attributes,
  prepare(plot, context) {
    const owners = ownersOf(plot);
    plot.layout.showlegend ??= isWanted(owners);
    codeFor(plot)?.prepare(plot, context, owners);
  },
  margins: (plot) => codeFor(plot)?.margins(plot) ?? [],
  draw: (plot) => codeFor(plot)?.draw(plot) ?? [],
});
