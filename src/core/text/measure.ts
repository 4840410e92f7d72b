import { remembering } from '../data/each.js';
import type { Font } from '../schema/font.js';
import { casedText, readRichText } from './rich-text.js';
import { LINE_HEIGHT, type Measure, type TextSize } from './metrics.js';

/** The sizes of one font's plain text. */
export interface FontMetrics {
  ascent: number;
  descent: number;
  width(text: string): number;
}

const MOST_FONTS_KEPT = 200;

const keyOf = (font: Font): string =>
  `${font.size} ${font.weight} ${font.style} ${font.variant} ${font.textcase} ${font.family}`;

/** Measures rich text from the metrics of its fonts, and remembers the results. */
export function measureWith(metricsOf: (font: Font) => FontMetrics): Measure {
  const fonts = new Map<string, { metrics: FontMetrics; size: (text: string) => TextSize }>();

  function known(font: Font): { metrics: FontMetrics; size: (text: string) => TextSize } {
    const key = keyOf(font);
    let entry = fonts.get(key);
    if (!entry) {
      const copy = { ...font };
      if (fonts.size > MOST_FONTS_KEPT) fonts.clear();
      fonts.set(key, (entry = { metrics: metricsOf(copy), size: remembering((text) => sizeOf(text, copy)) }));
    }
    return entry;
  }

  function sizeOf(text: string, font: Font): TextSize {
    const lines = readRichText(text, font);
    let [width, top, bottom] = [0, Infinity, -Infinity];
    lines.forEach((runs, line) => {
      let length = 0;
      for (const run of runs.filter(({ text }) => text)) {
        const { metrics } = known(run.font);
        const baseline = line * LINE_HEIGHT * font.size - run.rise;
        length += metrics.width(casedText(run));
        top = Math.min(top, baseline - metrics.ascent);
        bottom = Math.max(bottom, baseline + metrics.descent);
      }
      width = Math.max(width, length);
    });
    return top < bottom
      ? { width, height: bottom - top, ascent: -top, lines: lines.length }
      : { width, height: 0, ascent: 0, lines: lines.length };
  }

  return (text, font) => known(font).size(text);
}
