// What a screen reader says of a chart.
import { own } from '../core/figure/equal.js';
import type { Plot } from '../engine/plot.js';
import { plainText } from '../core/text/rich-text.js';

const MOST_NAMES = 8;

const spoken = ({ measure, layout, locale }: Plot, text: string): string =>
  (text.includes('$') && measure(text, layout.font).speak?.(locale)) || plainText(text);

const titleOf = (plot: Plot, owner: unknown): string =>
  spoken(plot, `${own(own(owner, 'title'), 'text') ?? ''}`).trim();

function descriptionOf(plot: Plot): string {
  const { locale, series, axes, config } = plot;
  const names =
    series
      .slice(0, MOST_NAMES)
      .map(({ trace }) => spoken(plot, trace.name))
      .join(', ') + (series[MOST_NAMES] ? ' …' : '');
  const ranges = ['x', 'y'].flatMap((id) => {
    const axis = axes.get(id);
    if (!axis || !series.length || axis.units.categories.length) return [];
    const [from, to] = [axis.from, axis.to].map((pixel) => plainText(axis.label(axis.toPosition(pixel))));
    return locale.t('The axis {name} runs from {from} to {to}.', {
      name: titleOf(plot, own(plot.layout, axis.name)) || id,
      from,
      to,
    });
  });
  return [
    series.length ? locale.t('Series shown: {names}.', { names }) : locale.t('No data.'),
    ...ranges,
    config.staticPlot ? '' : locale.t('Arrow keys move between points, plus and minus zoom, and 0 resets the view.'),
  ].join(' ');
}

/** As an application the chart gets the arrow keys, which a screen reader would otherwise keep. */
export function describeChart(stage: HTMLElement, plot: Plot, label: string | null): void {
  const { staticPlot } = plot.config;
  const attributes: Record<string, string> = {
    role: staticPlot ? 'figure' : 'application',
    tabindex: staticPlot ? '-1' : '0',
    lang: plot.locale.name,
    'aria-roledescription': plot.locale.t('Chart'),
    'aria-label': label || titleOf(plot, plot.layout) || plot.locale.t('Chart'),
    'aria-description': descriptionOf(plot),
  };
  for (const name in attributes)
    if (stage.getAttribute(name) !== attributes[name]) stage.setAttribute(name, attributes[name]);
}
