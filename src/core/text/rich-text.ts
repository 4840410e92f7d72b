// Plotly's text tags, read into runs of plain text. Whatever is not an allowed tag stays text.
import { parseColor } from '../data/color.js';
import { MAX_TEXT_LENGTH } from '../data/limits.js';
import type { Font } from '../schema/font.js';

export interface Run {
  text: string;
  font: Font;
  /** Pixels above the baseline. */
  rise: number;
  link?: { href: string; target: string };
}

type Look = Omit<Run, 'text'>;

const TAG = /<(\/?)(br|sup|sub|b|i|em|s|u|a|span)(?=[\s/>])([^<>]*)>/gi;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00a0',
    mu: 'μ',
    times: '×',
    plusmn: '±',
    deg: '°',
  }),
);
const SCRIPT_SIZE = 0.7;
const SIZE_UNITS = new Map(Object.entries({ '': 1, px: 1, pt: 4 / 3, rem: 16 }));

function decode(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]+);/gi, (entity, name: string) => {
    const code = Number(name.replace('#', '0'));
    return ENTITIES.get(name) ?? (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity);
  });
}

function attributeIn(source: string, name: string): string {
  const match = new RegExp(`(?:^|[\\s"'])${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, 'i').exec(source);
  return decode(match?.[1] ?? match?.[2] ?? '');
}

/** Whether a link is http, https, mailto or relative, as a browser would read it. */
export function isSafeLink(href: string): boolean {
  try {
    return /^(https?|mailto):$/.test(new URL(href, 'https://relative.invalid').protocol);
  } catch {
    return false;
  }
}

const DECORATIONS = { underline: 'under', overline: 'over', 'line-through': 'through' };
const CASES = new Map<string, Font['textcase']>([
  ['uppercase', 'upper'],
  ['lowercase', 'lower'],
  ['capitalize', 'word caps'],
]);

/** The font with those declarations of a `style` attribute that are allowed. */
function styled(base: Font, declarations: string): Font {
  const font = { ...base };
  for (const declaration of declarations.split(';')) {
    const [name, value = ''] = declaration.split(':').map((part) => part.trim());
    const [, amount, unit] = /^(\d*\.?\d+)(.*)$/.exec(value) ?? [];
    switch (name.toLowerCase()) {
      case 'color':
      case 'fill':
        if (parseColor(value)) font.color = value;
        break;
      case 'font-size':
        font.size = +amount * (SIZE_UNITS.get(unit) ?? base.size / (unit === '%' ? 100 : 1)) || base.size;
        break;
      case 'font-weight':
        font.weight = +amount || (value.startsWith('bold') ? 'bold' : 'normal');
        break;
      case 'font-style':
        font.style = value === 'normal' ? value : 'italic';
        break;
      case 'font-family':
        font.family = value;
        break;
      case 'font-variant':
        font.variant = value === 'small-caps' ? value : 'normal';
        break;
      case 'text-transform':
        font.textcase = CASES.get(value) ?? 'normal';
        break;
      case 'text-shadow':
        font.shadow = value;
        break;
      case 'text-decoration':
        font.lineposition = Object.entries(DECORATIONS)
          .flatMap(([css, flag]) => (value.includes(css) ? flag : []))
          .join('+');
    }
  }
  return font;
}

function opened(outer: Look, tag: string, attributes: string): Look {
  const look = { ...outer, font: { ...outer.font } };
  const { font } = look;
  if (tag === 'b' || tag === 'em') font.weight = 'bold';
  if (tag === 'i' || tag === 'em') font.style = 'italic';
  if (tag === 's' || tag === 'u') font.lineposition += tag === 's' ? '+through' : '+under';
  if (tag === 'sup' || tag === 'sub') {
    font.size *= SCRIPT_SIZE;
    look.rise += font.size * (tag === 'sup' ? 0.6 : -0.3);
  }
  const href = tag === 'a' && attributeIn(attributes, 'href');
  if (href && isSafeLink(href)) {
    look.link = { href, target: attributeIn(attributes, 'target') || '_blank' };
    font.color = '#447adb';
  }
  return { ...look, font: styled(font, attributeIn(attributes, 'style')) };
}

/** The runs of each line. */
export function readRichText(source: string, font: Font): Run[][] {
  const cut = source.length > MAX_TEXT_LENGTH ? `${source.slice(0, MAX_TEXT_LENGTH)}…` : source;
  if (!/[<&\n\r]/.test(cut)) return [[{ text: cut, font, rise: 0 }]];
  const text = cut.replace(/\r\n?|\n/g, ' ');
  const lines: Run[][] = [[]];
  const open: Look[] = [{ font, rise: 0 }];
  let from = 0;
  const take = (to?: number): void => {
    const piece = text.slice(from, to);
    if (piece) lines[lines.length - 1].push({ text: decode(piece), ...open[open.length - 1] });
  };
  for (const { 0: whole, 1: closing, 2: name, 3: attributes, index } of text.matchAll(TAG)) {
    const tag = name.toLowerCase();
    take(index);
    from = index + whole.length;
    if (tag === 'br') lines.push([]);
    else if (!closing) open.push(opened(open[open.length - 1], tag, attributes));
    else if (open.length > 1) open.pop();
  }
  take();
  return lines;
}

/** The words alone, for an accessible name or a table. */
export function plainText(source: string): string {
  if (!/[<&]/.test(source)) return source;
  return decode(source.replace(TAG, (_, __, name: string) => (name.toLowerCase() === 'br' ? ' ' : '')));
}

/** A run's text in its font's letter case. */
export function casedText({ text, font: { textcase } }: Run): string {
  if (textcase === 'word caps') return text.replace(/(^|\s)\S/gu, (start) => start.toUpperCase());
  return textcase === 'upper' ? text.toUpperCase() : textcase === 'lower' ? text.toLowerCase() : text;
}

/** Whether the first letter is Hebrew or Arabic, so that the text reads from the right. */
export const readsFromRight = (source: string): boolean =>
  /[\u0590-\u08ff]/.test(source) && /^\P{L}*[\u0590-\u08ff]/u.test(plainText(source));
