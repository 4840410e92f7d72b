// The size of labels, and where they go.
import type { Locale } from '../i18n/locale.js';
import type { Font } from '../schema/font.js';
import type { TextMark } from '../scene/marks.js';

/** From one baseline to the next, in units of the font's size. */
export const LINE_HEIGHT = 1.3;
/** How far letters reach above and below their baseline, in the same units. */
export const INK_ABOVE = 0.75;
export const INK_BELOW = 0.2;
/** The height of capitals, and from the baseline up to the middle of a line, in the same units. */
export const CAP_HEIGHT = 0.7;
export const MID_HEIGHT = 0.35;
/** Between a label and an edge beside it, in pixels. */
export const TEXT_PAD = 3;

/** A label's bounding box, as SVG would report it. */
export interface TextSize {
  width: number;
  height: number;
  /** From the top of the box down to the first baseline. */
  ascent: number;
  lines: number;
  /** How it is read out, where that is not its words, as for a formula. */
  speak?(locale: Locale): string;
}

/** Measures text with Plotly's tags. Results are cached, and must not be changed. */
export type Measure = (text: string, font: Font) => TextSize;

export type { PointLabel } from '../scene/marks.js';

export const ALIGN_SHARE = { start: 0, middle: 0.5, end: 1 };

/**
 * A label whose box has the point `(across, down)`, in shares of its size, at the placed origin.
 * `align` is how its lines line up with each other.
 */
export function placeText(measure: Measure, mark: Omit<TextMark, 'kind'>, across = 0.5, down = 0.5): TextMark {
  const { width, height, ascent } = measure(mark.text, mark.font);
  const align = mark.align ?? 'middle';
  return { kind: 'text', ...mark, align, dx: (ALIGN_SHARE[align] - across) * width, dy: ascent - down * height };
}
