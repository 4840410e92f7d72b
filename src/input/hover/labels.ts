// Hover labels, as HTML. They are rendered first and placed once their sizes are known.
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { cssColor } from '../../core/data/color.js';
import { toNumber } from '../../core/data/number.js';
import { centreOf } from '../../core/scene/geometry.js';
import type { Box } from '../../core/scene/marks.js';
import { backdropOf } from '../../core/schema/ink.js';
import { plainText } from '../../core/text/rich-text.js';
import { drawContext } from '../../engine/context.js';
import type { AxisHoverLook } from '../../engine/coordinates.js';
import { eventPoint } from '../../engine/event-point.js';
import type { Plot } from '../../engine/plot.js';
import { fillTemplate } from '../../engine/point-template.js';
import type { FoundPoint, Hovered } from '../../engine/points.js';
import type { Series } from '../../engine/series.js';
import { layerNode } from '../../render/svg-nodes.js';
import { patchSvg } from '../../render/svg-patch.js';
import { withElement } from '../element-directive.js';
import { fontStyles, htmlText } from '../html-text.js';
import { styles } from '../styles-directive.js';
import { hoverFont, type Wording, wordingOf } from './wording.js';

export interface HoverLabel {
  template: TemplateResult;
  /** What it points at. */
  target: Box;
  /** A label of a point goes beside it; one on an axis goes to that side. */
  side?: 'top' | 'bottom' | 'left' | 'right';
  spoken: string;
}

const SWATCH_WIDTH = 30;

function bubble(
  { text, name, font, background, border, align, arrow }: Wording,
  part: string,
  content: unknown = htmlText(text, font),
): TemplateResult {
  const look = {
    ...fontStyles(font),
    '--background': cssColor(background),
    '--border': cssColor(border),
    'text-align': align === 'auto' ? undefined : align,
  };
  const beside = name && html`<span class="name">${htmlText(name, font)}</span>`;
  // prettier-ignore
  return html`<div class="label ${arrow ? 'arrow' : ''}" part=${part} ${styles(look)}><div class="text">${content}</div>${name ? ' ' : ''}${beside}</div>`;
}

function swatchOf(plot: Plot, { series }: FoundPoint): TemplateResult {
  const [item] = series.type.legend?.(series, SWATCH_WIDTH, { ...drawContext(plot, series), constant: true }) ?? [];
  const content = [layerNode({ key: '', order: [], marks: item?.swatch ?? [] }, `swatch${series.index}`)];
  const fill = (svg: Element): unknown => patchSvg(svg as SVGElement, { tag: 'svg', attributes: {}, content });
  return html`<svg viewBox="-15 -8 30 16" ${withElement(fill)}></svg>`;
}

const axisLookOf = (plot: Plot, { type, frame }: Series, along: 'x' | 'y'): AxisHoverLook | undefined =>
  plot.plugins.coordinatesOf(type).hoverAxisLook?.(plot, frame, along);

function unifiedLabel(
  plot: Plot,
  { found, pointer }: Hovered,
  along: 'x' | 'y',
  wordings: Map<FoundPoint, Wording>,
): HoverLabel {
  const { layout } = plot;
  const [{ series, point }] = found;
  const title = axisLookOf(plot, series, along)?.title;
  const heading = title ? fillTemplate(title, series, point, drawContext(plot, series)) : (point.labels[along] ?? '');
  const font = hoverFont(plot, layout.font.color);
  const value = ({ point }: FoundPoint): number => toNumber(point.fields[along === 'x' ? 'y' : 'x']);
  const direction = { trace: 0, 'value ascending': 1, 'value descending': -1 }[layout.hoversort];
  const stacked = found.some(({ series }) => series.type.stacked?.(series.trace, plot.traceLayout)) ? -1 : 1;
  const rows = [...wordings]
    .sort(([a], [b]) => direction * (value(a) - value(b)) || stacked * (a.series.index - b.series.index))
    .map(([one, { name, text }]) => ({ one, text: name ? `${name} : ${text}` : text }));
  const content = [
    htmlText(heading, font),
    ...rows.map(({ one, text }) => [
      '\n',
      html`<div class="row">${swatchOf(plot, one)}<span>${htmlText(text, font)}</span></div>`,
    ]),
  ];
  const { bgcolor = backdropOf(layout, layout.plot_bgcolor), bordercolor = layout.font.color } = layout.hoverlabel;
  const wording = { text: '', name: '', font, background: bgcolor, border: bordercolor, align: 'auto', arrow: false };
  return {
    template: bubble(wording, 'tooltip', content),
    target: { ...pointer, [along]: centreOf(point.box)[along], width: 0, height: 0 },
    spoken: [heading, ...rows.map(({ text }) => text)].map(plainText).join(', '),
  };
}

function axisLabel(plot: Plot, { series, point }: FoundPoint, along: 'x' | 'y'): HoverLabel[] {
  const [side, text, { box }] = [axisLookOf(plot, series, along)?.side, point.labels[along], series.frame];
  if (!side || !text) return [];
  const edge = {
    top: { y: box.y },
    bottom: { y: box.y + box.height },
    left: { x: box.x },
    right: { x: box.x + box.width },
  }[side];
  const { bgcolor: background = '#444', bordercolor: border = '#fff', showarrow: arrow } = plot.layout.hoverlabel;
  const wording = { text, name: '', font: hoverFont(plot, border), background, border, align: 'auto', arrow };
  return [
    {
      template: bubble(wording, 'tooltip axis-tooltip'),
      target: { ...centreOf(point.box), ...edge, width: 0, height: 0 },
      side,
      spoken: plainText(text),
    },
  ];
}

/** `slotted` says that the element has a child that takes the place of the labels. */
export function labelsOf(plot: Plot, hovered: Hovered, slotted: boolean): HoverLabel[] {
  const { found, along } = hovered;
  const wordings = new Map<FoundPoint, Wording>();
  for (const one of found) {
    const wording = wordingOf(
      plot,
      one,
      along && one.point.labels[along] === found[0].point.labels[along] ? along : undefined,
    );
    if (wording) wordings.set(one, wording);
  }
  const labels = [...wordings].map(([{ point }, wording]): HoverLabel => ({
    template: bubble(wording, 'tooltip'),
    target: point.box,
    spoken: plainText(`${wording.name} ${wording.text}`),
  }));
  if (!labels.length) return [];
  const { tooltip } = plot.config;
  if (slotted || typeof tooltip === 'function') {
    const content = slotted
      ? html`<slot name="tooltip"></slot>`
      : (tooltip as (points: unknown[]) => unknown)(found.map(({ series, point }) => eventPoint(series, point)));
    const [wording] = wordings.values();
    return [{ ...labels[0], template: bubble({ ...wording, name: '' }, 'tooltip', content ?? nothing) }];
  }
  if (!along) return labels;
  return `${plot.layout.hovermode}`.endsWith('unified')
    ? [unifiedLabel(plot, hovered, along, wordings)]
    : [...labels, ...axisLabel(plot, found[0], along)];
}
