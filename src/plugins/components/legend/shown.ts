// The legends of a figure that shows any.
import {
  type CalculatedPlot,
  fillTitle,
  getAt,
  groupBy,
  inheritFont,
  inkOn,
  type LayoutDefaults,
  opacityOf,
} from '../../../entries/plugin.js';
import type { LegendLayout, LegendSettings } from './attributes.js';
import type { Legend } from './draw.js';
import { groupsOf } from './entries.js';
import type { Owner } from './owners.js';

function fillDefaults(
  plot: CalculatedPlot<LegendLayout>,
  legend: LegendSettings,
  owners: Owner[],
  several: boolean,
): void {
  const { layout } = plot;
  const flat = legend.orientation === 'h';
  const [edgeX, edgeY] = [legend.xref === 'container', legend.yref === 'container'];
  const above = flat && !!getAt(layout, 'xaxis.rangeslider.visible');
  legend.bgcolor ??= layout.paper_bgcolor;
  legend.x ??= flat ? 0 : edgeX ? 1 : 1.02;
  legend.y ??= !flat ? 1 : edgeY ? +above : above ? 1.1 : -0.1;
  legend.xanchor ??= !flat && edgeX ? 'right' : 'left';
  legend.yanchor ??= !flat ? 'auto' : above === edgeY ? 'top' : 'bottom';
  const order = [
    owners.some(({ series }) => series?.type.stacked?.(series.trace, plot.traceLayout)) && 'reversed',
    owners.some(({ settings }) => settings.legendgroup) && 'grouped',
  ];
  legend.traceorder ??= order.filter(Boolean).join('+') || 'normal';
  legend.groupdoubleclick ??= legend.groupclick;
  legend.titleclick ??= several && 'toggle';
  legend.titledoubleclick ??= several && 'toggleothers';
  legend.title.side ??= flat ? 'left' : 'top';
  if (legend.bgcolor !== layout.paper_bgcolor && opacityOf(legend.bgcolor) > 0.5)
    legend.font.color ??= inkOn(layout, layout.font.color, legend.bgcolor);
  inheritFont(legend.font, layout.font);
  inheritFont(legend.grouptitlefont, layout.font, { size: Math.round(layout.font.size * 1.1) });
  inheritFont(legend.title.font, legend.font, { size: Math.round(legend.font.size * 1.2) });
}

export function legendsOf(plot: CalculatedPlot<LegendLayout>, context: LayoutDefaults, allOwners: Owner[]): Legend[] {
  const byLegend = [...groupBy(allOwners, ({ settings }) => settings.legend)];
  const all = byLegend.map(([name, owners]): Legend => {
    const settings = context.numbered<LegendSettings>(name);
    fillDefaults(plot, settings, owners, byLegend.length > 1);
    const title = fillTitle(settings.title.text, plot);
    return { name, settings, title, owners, allOwners, groups: groupsOf(plot, settings, owners) };
  });
  return all.filter(({ settings, groups }) => settings.visible && groups.length);
}
