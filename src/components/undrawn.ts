import { contrast } from '../data/color.js';
import { defineComponent } from '../pipeline/component.js';
import { BAND } from '../scene/marks.js';
import { plainText } from '../scene/rich-text.js';

const INSET = 8;

/** Says on the chart which traces are left out, so that nobody takes a part of the picture for the whole. */
export const undrawn = defineComponent({
  name: 'undrawn',
  draw({ undrawn, locale, layout, height }) {
    if (!undrawn.length) return [];
    const text = locale.t('Not drawn: {types}', { types: plainText(undrawn.join(', ')) });
    const font = { ...layout.font, color: contrast(layout.paper_bgcolor), style: 'italic' as const };
    return [
      { key: 'undrawn', order: [BAND.controls, 9], marks: [{ kind: 'text', text, font, x: INSET, y: height - INSET }] },
    ];
  },
});
