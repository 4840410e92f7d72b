// What a hover label says, and how it looks.
import { isDark, LIGHT, mix, opacityOf, over } from '../../core/data/color.js';
import { toNumber } from '../../core/data/number.js';
import { hasFlag } from '../../core/schema/common.js';
import { DEFAULT_FONT, type Font, fontAt, inheritFont } from '../../core/schema/font.js';
import { plainText } from '../../core/text/rich-text.js';
import { fillTitle } from '../../core/text/template.js';
import { drawContext } from '../../engine/context.js';
import type { Plot } from '../../engine/plot.js';
import { fillTemplate, itemOf } from '../../engine/point-template.js';
import type { FoundPoint } from '../../engine/points.js';
import { hoverSettingsOf } from './hits.js';

export interface Wording {
  text: string;
  /** Shown beside the text. */
  name: string;
  font: Font;
  background: string;
  border: string;
  align: string;
  arrow: boolean;
}

const EXTRA = /<extra>([^]*)<\/extra>/;

/** The layout's hover font. Its colour is left open where the figure does not set one. */
export function hoverFont({ layout }: Plot, color: string): Font {
  const { family, size } = layout.font;
  const usual = {
    family: family === DEFAULT_FONT.family ? 'Arial, sans-serif' : family,
    size: size === DEFAULT_FONT.size ? 13 : size,
  };
  return inheritFont({ ...layout.hoverlabel.font }, layout.font, { ...usual, color });
}

/** A middle tone is darkened, until white text on it has the contrast of 4.5 that WCAG asks for. */
const readable = (color: string): string => (isDark(color) && !isDark(color, 0.183) ? mix(color, '#000', 0.21) : color);

function shorten(name: string, length: number): string {
  const plain = plainText(name);
  if (!(length >= 0) || plain.length <= length) return name;
  return length > 3 ? `${plain.slice(0, length - 3)}...` : plain.slice(0, length);
}

function defaultText(found: FoundPoint, shows: (flag: string) => boolean, shared?: 'x' | 'y'): string {
  const [{ point }, trace] = [found, hoverSettingsOf(found)];
  if (point.body) return point.body(shows, shared);
  const [x, y, z] = ['x', 'y', 'z'].map((letter) => (shows(letter) ? point.labels[letter] : undefined));
  const place =
    z !== undefined
      ? Object.entries({ x, y, z }).map(([letter, label]) => label && `${letter}: ${label}`)
      : [shared ? { x: y, y: x }[shared] : x !== undefined && y !== undefined ? `(${x}, ${y})` : (x ?? y)];
  const note =
    point.text ??
    [trace.hovertext, trace.text].map((text) => itemOf(text, point.index)).find((text) => text || text === 0);
  return [...place, shows('text') && `${note ?? ''}`, point.extra].filter(Boolean).join('<br>');
}

/** Undefined for a point that has no label. `shared` is the letter whose value is labelled apart. */
export function wordingOf(plot: Plot, found: FoundPoint, shared?: 'x' | 'y'): Wording | undefined {
  const { series, point } = found;
  const trace = hoverSettingsOf(found);
  const { layout } = plot;
  const setting = <K extends keyof typeof layout.hoverlabel & keyof typeof trace.hoverlabel>(
    name: K,
  ): (typeof layout.hoverlabel)[K] =>
    (itemOf(trace.hoverlabel[name], point.index) ?? layout.hoverlabel[name]) as (typeof layout.hoverlabel)[K];
  const template = point.plain ? '' : `${itemOf(trace.hovertemplate, point.index) ?? ''}`;
  const info = itemOf(trace.hoverinfo, point.index) || 'all';
  if (!template && info === 'none') return undefined;
  // The name of a figure's only trace says nothing.
  const shows = (flag: string): boolean =>
    hasFlag(info, flag) || (info === 'all' && (flag !== 'name' || plot.traces.length > 1));
  let name =
    template || shows('name')
      ? shorten(point.name ?? fillTitle(trace.name, plot, trace), toNumber(setting('namelength')))
      : '';
  name = point.aside ?? name;
  let text = template
    ? fillTemplate(template, series, point, drawContext(plot, series), trace.hovertemplatefallback)
    : defaultText(found, shows, shared);
  if (template) text = text.replace(EXTRA, (_, extra: string) => ((name = extra), ''));
  if (!text) [text, name] = [name, ''];
  const background =
    setting('bgcolor') ??
    readable(over(opacityOf(point.color) ? point.color : '#444', over(layout.plot_bgcolor, layout.paper_bgcolor)));
  const border = setting('bordercolor') ?? (isDark(background) ? LIGHT : '#222');
  const index = typeof point.index === 'number' ? point.index : 0;
  const font = fontAt(trace.hoverlabel.font, index, hoverFont(plot, border));
  return text
    ? { text, name, font, background, border, align: setting('align'), arrow: setting('showarrow') }
    : undefined;
}
