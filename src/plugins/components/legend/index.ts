import { anchoredMargins, BAND, defineComponent } from '../../../entries/plugin.js';
import { arrange } from './arrange.js';
import { attributes } from './attributes.js';
import { type Legend, legendMark } from './draw.js';
import { type Owner, ownersOf } from './owners.js';
import { legendsOf } from './shown.js';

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
  loadedBy: { traceCount: 2, traces: ['showlegend', 'legend', 'transforms'] },
  whenAbsent: { showlegend: false },
  attributes,
  calculate(plot, _resolved, context): Legend[] {
    const owners = ownersOf(plot);
    plot.layout.showlegend ??= isWanted(owners);
    return plot.layout.showlegend ? legendsOf(plot, context, owners) : [];
  },
  margins: (plot, legends) =>
    legends.flatMap(({ settings, groups, title }) => {
      const { width, height } = arrange(plot, settings, groups, title);
      return anchoredMargins(plot, settings, width, height, settings.orientation === 'v');
    }),
  draw: (plot, legends) =>
    legends.map((one) => ({
      key: one.name,
      order: [BAND.info, 1],
      marks: [legendMark(plot, one, arrange(plot, one.settings, one.groups, one.title))],
    })),
});

export const bundling = 'script';
