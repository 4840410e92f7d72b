import { contrast } from '../core/data/color.js';
import { BAND, type Layer, type TextMark } from '../core/scene/marks.js';
import { backdropOf } from '../core/schema/ink.js';
import { plainText } from '../core/text/rich-text.js';
import type { Plot } from './plot.js';

const INSET = 8;

/** Says on the chart what is left out, so that nobody takes a part of the picture for the whole. */
export function undrawnNotice({ undrawn, locale, layout, height }: Plot): Layer[] {
  if (!undrawn.length) return [];
  const text = locale.t('Not drawn: {types}', { types: plainText(undrawn.join(', ')) });
  const font = { ...layout.font, color: contrast(backdropOf(layout)), style: 'italic' as const };
  const mark: TextMark = { kind: 'text', text, font, x: INSET, y: height - INSET };
  return [{ key: 'undrawn', order: [BAND.controls, 9], marks: [mark] }];
}
