import type { Source } from '../../core/figure/types.js';
import type { Mark, TextMark } from '../../core/scene/marks.js';
import type { Font } from '../../core/schema/font.js';
import { plainText } from '../../core/text/rich-text.js';
import type { GestureContext } from '../../engine/gestures.js';
import type { DrawingPlot } from '../../engine/plot.js';

/** The entry of `plot.view` that opens a text field over a control. */
export const RETYPE = 'retype';

/** Of the words that stand in for a title that is editable and empty. */
export const INVITATION_OPACITY = 0.2;

export interface Retyping {
  /** The id of the control that the field covers, and that gets the focus back. */
  control: string;
  path: string;
  text: string;
  font: Font;
  source?: Source;
}

export const retype = (host: GestureContext, retyping: Retyping): void => host.setView(RETYPE, retyping);

/** A label that, when `editable`, opens for typing on a click. `text` is what the figure holds at `path`. */
export function retypable(plot: DrawingPlot, editable: boolean, path: string, text: string, mark: TextMark): Mark {
  if (!editable) return mark;
  const label = plot.locale.t('Edit text: {text}', { text: plainText(mark.text) });
  const control = plot.control(
    { id: path, role: 'button', label, tabindex: 0, cursor: 'text' },
    { press: (host) => retype(host, { control: path, path, text, font: mark.font }) },
  );
  return { kind: 'group', marks: [mark], control };
}
