// Plotly's text tags as HTML, for what is shown above the picture.
import { html, type TemplateResult } from 'lit/html.js';
import { cssColor } from '../core/data/color.js';
import { cssDecoration, cssFont, cssShadow } from '../render/fonts.js';
import { casedText, readRichText } from '../core/text/rich-text.js';
import type { Font } from '../core/schema/font.js';
import { styles, type Styles } from './styles-directive.js';

export function fontStyles(font: Font): Styles {
  return {
    font: cssFont(font),
    color: cssColor(font.color),
    'text-decoration': cssDecoration(font),
    'text-shadow': cssShadow(font),
  };
}

/** In text that runs from the right, a number's minus sign would otherwise go to its other side than on the axes. */
const NEGATIVE = /(?<![\p{L}\d])([−-]\d[\d.,]*)/u;

const withNumbersIsolated = (text: string): (TemplateResult | string)[] =>
  text.split(NEGATIVE).map((part, i) => (i % 2 ? html`<bdi dir="ltr">${part}</bdi>` : part));

/** For an element that has `font` and keeps white space, so that a line break is a newline in its text too. */
export function htmlText(text: string, font: Font): (TemplateResult | string)[] {
  return readRichText(text, font).flatMap((runs, line) => [
    line ? '\n' : '',
    ...runs.flatMap((run) =>
      run.font === font
        ? withNumbersIsolated(casedText(run))
        : html`<span ${styles({ ...fontStyles(run.font), 'vertical-align': run.rise })}
            >${withNumbersIsolated(casedText(run))}</span
          >`,
    ),
  ]);
}
