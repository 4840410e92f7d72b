// The labels of points on a tiled map. Like those of a base map, they wrap, and one that would cover another is left out.
import {
  type Box,
  contains,
  type DrawContext,
  type Font,
  grow,
  LINE_HEIGHT,
  lineCount,
  type Mark,
  single,
  textAt,
  type TextMark,
} from '../../../entries/plugin.js';
import type { PointSeries } from '../on-maps/points.js';

/** In units of the font's size: the width that lines aim at, and how far a label's far edge and its side are from its point. */
const [LINE_WIDTH, ABOVE, BESIDE] = [10, 1.5, 0.5];
/** From the middle of a line down to its baseline, in the same units. */
const BASELINE = 0.3;
/** In pixels: the room that each label keeps around itself, and how far outside the map one is still placed. */
const [PADDING, OVERHANG] = [1, 100];

const WEIGHTS = new Map(
  Object.entries({
    thin: 100,
    extralight: 200,
    light: 300,
    regular: 400,
    medium: 500,
    semibold: 600,
    bold: 700,
    extrabold: 800,
    black: 900,
  }),
);
const FACE = /^(.+?)(?: ((?:extra |semi ?)?bold|(?:extra ?)?light|extrabold|thin|regular|medium|black))?( italic)?$/i;

/** The fonts of map styles are named with their face, as in 'Open Sans Bold Italic'. */
function fontOf(font: Font): Font {
  const [first, ...others] = font.family.split(',');
  const [, family = first, face = '', italic] = FACE.exec(first.trim()) ?? [];
  return {
    ...font,
    family: [family, ...others, 'sans-serif'].join(','),
    weight: font.weight === 'normal' ? (WEIGHTS.get(face.toLowerCase().replace(' ', '')) ?? 'normal') : font.weight,
    style: italic ? 'italic' : font.style,
  };
}

/** Breaks a long line at spaces into lines of about one length. Text with tags is left as it is. */
function wrapped(text: string, font: Font, { measure }: DrawContext): string {
  const { width } = measure(text, font);
  const count = Math.ceil(width / (LINE_WIDTH * font.size));
  if (count < 2 || text.includes('<')) return text;
  const [first, ...words] = text.split(' ');
  const lines = [first];
  const miss = (line: string): number => Math.abs(measure(line, font).width - width / count);
  for (const word of words) {
    const last = lines[lines.length - 1];
    if (lines.length < count && miss(last) < miss(`${last} ${word}`)) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.join('<br>');
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The marks with their labels placed again. Of two that would overlap, the earlier stays. */
export function withMapLabels(marks: Mark[], { trace, frame }: PointSeries, context: DrawContext): Mark[] {
  const taken: Box[] = [];
  const within = grow(frame.box, OVERHANG);
  // A larger marker pushes its label a little further.
  const push = single(trace.marker.size, 0) / 100;

  function placed(label: TextMark & { index?: number }): TextMark | [] {
    const { x = NaN, y = NaN, index = 0 } = label;
    if (!contains(within, x, y)) return [];
    const font = fontOf(label.font);
    const text = wrapped(label.text, font, context);
    const position = textAt(trace.textposition, index);
    const across = +position.includes('right') - +position.includes('left');
    const down = +position.includes('bottom') - +position.includes('top');
    const { width } = context.measure(text, font);
    const height = lineCount(text) * LINE_HEIGHT * font.size;
    const dx = across * (BESIDE + push) * font.size;
    const top = down * (ABOVE + push) * font.size - ((down + 1) * height) / 2;
    const box = grow({ x: x + dx + ((across - 1) * width) / 2, y: y + top, width, height }, PADDING);
    if (!(trace.marker as { allowoverlap?: boolean }).allowoverlap) {
      if (taken.some((other) => overlap(box, other))) return [];
      taken.push(box);
    }
    return { ...label, text, font, dx, dy: top + (LINE_HEIGHT / 2 + BASELINE) * font.size };
  }

  return marks.flatMap((mark): Mark | [] => (mark.kind === 'text' ? placed(mark) : mark));
}
