// How the page's theme, the template and the figure's own colours fit together.
import {
  contrast,
  DARK,
  isDark,
  isLegible,
  LIGHT,
  mix,
  opacityOf,
  over,
  parseColor,
  type Rgba,
} from '../core/data/color.js';
import { clamp } from '../core/data/number.js';
import { isPlainObject, own } from '../core/figure/equal.js';
import { overlay } from '../core/figure/overlay.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { NIGHT } from '../core/schema/ink.js';
import type { ResolvedLayout } from '../core/schema/layout.js';
import { objectOr } from '../core/schema/resolve.js';

const textOf = (layout: unknown): unknown => getAt(layout, 'font.color');
const paperOf = (layout: unknown): unknown => own(layout, 'paper_bgcolor');
const isSolid = (color: unknown): boolean => opacityOf(color) > 0.5;

/** A colour whose channels differ by more than this has a hue of its own, which a theme leaves alone. */
const MOST_TINT = 64;
/** How far the grid stands out from the background, towards the text, where the page gives it no colour. */
const GRID_SHARE = 0.18;

/** A template whose greys lie between the theme's paper and text as they lay between its own. */
function recoloured(template: Attributes, theme: Attributes): Attributes {
  const level = (color: unknown): number =>
    (parseColor(over(color)) as Rgba).slice(0, 3).reduce((sum, each) => sum + each);
  const [paper, text] = [paperOf(template.layout) ?? LIGHT, textOf(template.layout) ?? DARK];
  const [to, ink] = [paperOf(theme) ?? paper, textOf(theme) ?? text];
  function visit(node: unknown, key: string): unknown {
    if (/colorway|colorscale/.test(key)) return node;
    if (Array.isArray(node)) return node.map((item) => visit(item, key));
    if (isPlainObject(node))
      return Object.fromEntries(Object.entries(node).map(([name, value]) => [name, visit(value, name)]));
    const channels = key.endsWith('color') && isSolid(node) ? parseColor(node)?.slice(0, 3) : undefined;
    if (!channels || Math.max(...channels) - Math.min(...channels) > MOST_TINT) return node;
    return mix(to, ink, clamp((level(node) - level(paper)) / (level(text) - level(paper)) || 0, 0, 1));
  }
  return paperOf(theme) || textOf(theme) ? (visit(template, '') as Attributes) : template;
}

/** The theme without what it leaves unset, and with a grid that shows on its background. */
function completed(theme: Attributes): Attributes {
  const [background, text] = [theme.plot_bgcolor, textOf(theme)];
  const grid = background && text ? { gridcolor: mix(background, text, GRID_SHARE) } : {};
  const grids = {
    xaxis: grid,
    yaxis: grid,
    polar: { radialaxis: grid, angularaxis: grid },
    scene: { xaxis: grid, yaxis: grid, zaxis: grid },
  };
  return overlay(grids, JSON.parse(JSON.stringify(theme)));
}

/** The template with the theme laid in. A theme's colours are left out where the figure's own would be lost on them. */
export function themed(template: Attributes, theme: Attributes, themeWins: boolean, layout: unknown): Attributes {
  const stronger = themeWins ? [layout] : [layout, template.layout];
  const [text, paper] = [textOf, paperOf].map((read) => stronger.map(read).find(parseColor));
  const [finalText, finalPaper] = [text ?? textOf(theme), paper ?? paperOf(theme)];
  const clashes = !!text !== !!paper && !!finalText && isSolid(finalPaper) && !isLegible(finalText, finalPaper);
  const used = clashes ? { font: { ...objectOr(theme.font), color: undefined } } : theme;
  if (!themeWins) return { ...template, layout: overlay(used, objectOr(template.layout)) };
  const base = recoloured(template, used);
  return { ...base, layout: overlay(objectOr(base.layout), completed(used)) };
}

/** Where only the paper or only the text has a colour, gives the other a default that goes with it. */
export function matchDefaults(layout: ResolvedLayout, isSet: (path: string) => boolean): void {
  const { font, paper_bgcolor: paper } = layout;
  if (!isSolid(paper) || isLegible(font.color, paper)) return;
  if (!isSet('font.color')) font.color = contrast(paper);
  else if (!isSet('paper_bgcolor') && isSolid(font.color) && isLegible(font.color, NIGHT) && !isDark(font.color, 0.6)) {
    layout.paper_bgcolor = NIGHT;
    if (!isSet('plot_bgcolor')) layout.plot_bgcolor = NIGHT;
  }
}
