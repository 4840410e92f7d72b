// Plotly's text tags as HTML, for what is shown above the picture.
import { html, type TemplateResult } from 'lit';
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

/** For an element that has `font` and keeps white space, so that a line break is a newline in its text too. */
export function htmlText(text: string, font: Font): (TemplateResult | string)[] {
  return readRichText(text, font).flatMap((runs, line) => [
    line ? '\n' : '',
    ...runs.map((run) =>
      run.font === font
        ? casedText(run)
        : html`<span ${styles({ ...fontStyles(run.font), 'vertical-align': run.rise })}>${casedText(run)}</span>`,
    ),
  ]);
}
