// The legends of a figure that shows any.
import { groupBy } from '../../data/each.js';
import { getAt } from '../../figure/path.js';
import { anchoredMargins } from '../../pipeline/anchored.js';
import type { LayoutDefaults, MarginRequest } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { fillMeta } from '../../pipeline/text-template.js';
import { BAND, type Layer } from '../../scene/marks.js';
import { inheritFont } from '../../schema/font.js';
import { arrange } from './arrange.js';
import type { LegendLayout, LegendSettings } from './attributes.js';
import { type Legend, legendMark } from './draw.js';
import { groupsOf } from './entries.js';
import type { Owner } from './owners.js';

const legends = new WeakMap<object, Legend[]>();

function fillDefaults(plot: Plot<LegendLayout>, legend: LegendSettings, owners: Owner[], several: boolean): void {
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
  inheritFont(legend.font, layout.font);
  inheritFont(legend.grouptitlefont, layout.font, { size: Math.round(layout.font.size * 1.1) });
  inheritFont(legend.title.font, legend.font, { size: Math.round(legend.font.size * 1.2) });
}

export function prepare(plot: Plot<LegendLayout>, context: LayoutDefaults, allOwners: Owner[]): void {
  const byLegend = [...groupBy(allOwners, ({ settings }) => settings.legend)];
  const all = byLegend.map(([name, owners]): Legend => {
    const settings = context.numbered<LegendSettings>(name);
    fillDefaults(plot, settings, owners, byLegend.length > 1);
    const title = fillMeta(settings.title.text, plot.layout.meta, plot.locale);
    return { name, settings, title, owners, allOwners, groups: groupsOf(plot, settings, owners) };
  });
  legends.set(
    plot,
    all.filter(({ settings, groups }) => settings.visible && groups.length),
  );
}

export const margins = (plot: Plot<LegendLayout>): MarginRequest[] =>
  (legends.get(plot) ?? []).flatMap(({ settings, groups, title }) => {
    const { width, height } = arrange(plot, settings, groups, title);
    return anchoredMargins(plot, settings, width, height, settings.orientation === 'v');
  });

export const draw = (plot: Plot<LegendLayout>): Layer[] =>
  (legends.get(plot) ?? []).map((one) => ({
    key: one.name,
    order: [BAND.info, 1],
    marks: [legendMark(plot, one, arrange(plot, one.settings, one.groups, one.title))],
  }));
