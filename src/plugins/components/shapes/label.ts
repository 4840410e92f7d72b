import {
  anchorShare,
  type Attributes,
  fillPlaceholders,
  lookUpIn,
  type Plot,
  RADIANS,
  type TextMark,
} from '../../../entries/plugin.js';
import type { Shape } from './attributes.js';
import { isNumeric, measure, positionsOf } from './measure.js';
import type { Outline } from './outline.js';

/** Room at the left and the right of a label in a box, beside its padding. */
const INSET = 3;

/** What a `texttemplate` can name. */
function variablesOf(plot: Plot, outline: Outline): Attributes {
  if (outline.shape.type === 'path') return {};
  const positions = positionsOf(plot, outline);
  const [dx, dy] = positions.map(([from, to]) => to - from);
  const [xcenter, ycenter] = positions.map(([from, to], way) => {
    const units = outline.scales[0][way].axis?.units;
    return units && !isNumeric(outline, way) ? units.value((from + to) / 2) : (from + to) / 2;
  });
  const ofLine = outline.shape.type === 'line' && { length: Math.hypot(dx, dy) };
  return { ...measure(plot, outline), ...ofLine, dx, dy, xcenter, ycenter, width: Math.abs(dx), height: Math.abs(dy) };
}

export function labelOf(plot: Plot, outline: Outline): TextMark[] {
  const { label, type } = outline.shape as Shape;
  const { font, padding, textposition = '', textangle, xanchor, texttemplate } = label;
  const text = texttemplate
    ? fillPlaceholders(
        texttemplate,
        lookUpIn({ ...variablesOf(plot, outline), meta: plot.layout.meta }),
        plot.locale,
        label.texttemplatefallback,
      )
    : label.text;
  if (!text) return [];
  const isLine = type === 'line';
  const automatic = textangle === 'auto';
  const [row, column = ''] = textposition.split(' ');
  const down = anchorShare(label.yanchor ?? (isLine ? 'bottom' : row));
  let across = anchorShare(xanchor === 'auto' ? column : xanchor);
  let angle = automatic ? 0 : textangle;
  let x: number, y: number;
  let lift = padding * (1 - 2 * down);
  if (isLine) {
    const [[x0, y0], [x1, y1]] = outline.points;
    const along = column ? 0.5 : anchorShare(row);
    // Text that follows the line runs inwards from an end, and any other outwards.
    if (xanchor === 'auto') across = 0.5 + (along - 0.5) * Math.sign(x1 - x0) * (automatic ? 1 : -1);
    if (automatic) angle = Math.atan((y1 - y0) / (x1 - x0)) / RADIANS || 0;
    x = x0 + along * (x1 - x0) + (automatic ? 0 : padding * (1 - 2 * across));
    y = y0 + along * (y1 - y0);
  } else {
    const { box } = outline;
    const share = anchorShare(column);
    x = box.x + share * box.width + (padding + INSET) * (1 - 2 * share);
    y = box.y + (column ? anchorShare(row) : 0.5) * box.height;
  }
  if (!isLine || !automatic) [y, lift] = [y + lift, 0];
  const dy = lift + font.size - down * plot.measure(text, font).height;
  return [{ kind: 'text', text, font, x, y, angle, dy, align: (['start', 'middle', 'end'] as const)[2 * across] }];
}
