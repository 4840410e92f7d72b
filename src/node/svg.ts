// A scene as SVG text, from the tree of nodes that the element shows.
import type { Layer } from '../core/scene/marks.js';
import { plainText } from '../core/text/rich-text.js';
import type { Plot } from '../engine/plot.js';
import { layerNode } from '../render/svg-nodes.js';
import type { SvgAttributes, SvgNode } from '../render/svg-patch.js';
import { own } from '../core/figure/equal.js';
import { type Drawn, drawFigure, type FigureSource } from './draw.js';
import { withEmbeddedImages } from './marks.js';
import { detailFor, mostShapesFor, type RenderOptions } from './options.js';

const STYLE = 'style:';
const OF_A_CONTROL = /^(data-|aria-|role|tabindex|cursor|part|id|pointer-events)/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For text and for attributes in double quotes. XML allows neither control characters nor half of a surrogate pair. */
export const escaped = (text: unknown): string =>
  `${text}`.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? ' ');

export function attributesText(attributes: SvgAttributes): string {
  const entries = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const styles = entries.flatMap(([name, value]) =>
    name.startsWith(STYLE) ? `${name.slice(STYLE.length)}:${value}` : [],
  );
  return [
    ...entries.filter(([name]) => !name.startsWith(STYLE)),
    ...(styles.length ? [['style', styles.join(';')]] : []),
  ]
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');
}

function nodeText({ tag, attributes: all, content = [] }: SvgNode): string {
  // A picture has no controls. Office programs and older viewers know only the prefixed `href`.
  const { href, ...rest } = all;
  const kept = all['data-control'] ? Object.entries(rest).filter(([name]) => !OF_A_CONTROL.test(name)) : undefined;
  const start = `<${tag}${attributesText({ ...(kept ? Object.fromEntries(kept) : rest), 'xlink:href': href })}`;
  const inner = typeof content === 'string' ? escaped(content) : content.map(nodeText).join('');
  return inner ? `${start}>${inner}</${tag}>` : `${start}/>`;
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Ids follow from what they name, so they are the same on every run, and pictures on one page do not mix theirs up. */
function layerText(layer: Layer, rank: number): string {
  const node = layerNode(layer, 'plot');
  const last = Array.isArray(node.content) ? node.content.at(-1) : undefined;
  return nodeText(last?.tag === 'defs' ? layerNode(layer, `plot${rank}-${hashOf(nodeText(last))}`) : node);
}

export function titleOf({ layout, locale, measure }: Plot): string {
  const text = `${own(own(layout, 'title'), 'text') ?? ''}`;
  return (measure(text, layout.font).speak?.(locale) ?? plainText(text)).trim() || locale.t('Chart');
}

export const drawForSvg = (source: FigureSource, options: RenderOptions, isLive = false): Promise<Drawn> =>
  drawFigure(source, options, {
    isLive,
    pixelRatio: detailFor(options),
    widths: async (fonts) => (await import('./fonts/fontkit.js')).shapedWidths(fonts),
  });

/** `more` are further attributes of the root. */
export async function svgText({ scene, plot }: Drawn, options: RenderOptions, more?: SvgAttributes): Promise<string> {
  const { width, height, layers } = await withEmbeddedImages(scene, mostShapesFor(options), plot.pixelRatio);
  const scale = options.scale ?? 1;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: width * scale,
    height: height * scale,
    viewBox: `0 0 ${width} ${height}`,
    direction: 'ltr',
    lang: plot.locale.name,
    role: 'img',
    'aria-label': titleOf(plot),
    ...more,
  };
  return `<svg${attributesText(attributes)}>${layers.map(layerText).join('')}</svg>`;
}

/** The figure as the text of an SVG file. It needs no native module. */
export async function renderSvg(figure: FigureSource, options: RenderOptions = {}): Promise<string> {
  return `${await svgText(await drawForSvg(figure, options), options)}\n`;
}
