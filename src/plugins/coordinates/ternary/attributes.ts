import {
  accepted,
  color,
  derived,
  domainAttributes,
  font,
  inheritFont,
  integer,
  type Locale,
  notDrawn,
  number,
  type Resolved,
  type ResolvedPlot,
  string,
} from '../../../entries/plugin.js';
import { plainAxisAttributes, plainAxisDefaults } from './plain-axis.js';

const axis = {
  ...plainAxisAttributes,
  ...notDrawn('showspikes', false),
  ...accepted('spikecolor|spikethickness|spikedash|spikemode|spikesnap'),
  nticks: integer(6, 1),
  min: number(0, 0),
  title: { text: string(derived), font },
};

export const ternaryAttributes = {
  ...accepted('uirevision'),
  domain: domainAttributes,
  bgcolor: color('#fff'),
  sum: number(1, 0),
  aaxis: axis,
  baxis: axis,
  caxis: axis,
};
export type TernarySettings = Resolved<typeof ternaryAttributes>;

export const PARTS = ['a', 'b', 'c'] as const;

export const titleOf = (part: string, locale: Locale): string =>
  locale.t('Component {name}', { name: part.toUpperCase() });

export function ternaryDefaults(plot: ResolvedPlot, id: string, settings: TernarySettings): void {
  const { layout, locale, report } = plot;
  const axes = PARTS.map((part) => settings[`${part}axis`]);
  settings.sum ||= 1;
  if (axes.reduce((sum, { min }) => sum + min, 0) >= settings.sum) {
    report(`layout.${id}`, `The axes' \`min\` values must add up to less than the \`sum\`, ${settings.sum}.`, 'error');
    for (const each of axes) each.min = 0;
  }
  axes.forEach((each, i) => {
    each.title.text ??= titleOf(PARTS[i], locale);
    inheritFont(each.title.font, layout.font, { color: each.color, size: Math.round(1.2 * layout.font.size) });
    each.ticks ??= 'outside';
    plainAxisDefaults(plot, each, settings.bgcolor);
  });
}
