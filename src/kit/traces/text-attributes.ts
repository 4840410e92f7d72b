// The attributes of text on points and bars.
import { anything, choice, or, perPoint, string, style } from '../../core/schema/attribute.js';
import { pointFont } from '../../core/schema/font.js';

/** A font whose size counts for the automatic range, and whose colour does not. */
export const labelFont = { ...pointFont, color: style(pointFont.color) };

export const templateAttributes = { texttemplate: perPoint(string('')), texttemplatefallback: anything('-') };

export const pointTextAttributes = {
  ...templateAttributes,
  textfont: labelFont,
  // Old figures name one side only.
  textposition: perPoint(
    or(
      choice(
        'middle center|top left|top center|top right|middle left|middle right|bottom left|bottom center|bottom right',
      ),
      ['top', 'bottom', 'left', 'right', 'middle', 'center'],
    ),
  ),
};
