import {
  type Box,
  boxMark,
  type Control,
  type GroupMark,
  LINE_HEIGHT,
  type Measure,
  type PathMark,
  type TextMark,
} from '../../../entries/plugin.js';

/** From the middle of a button down to the baseline of a label of one line. */
const BASELINE_OFFSET = 3;

/** A box with a label that is centred vertically. The label's `x` counts from the box's left edge. */
export function buttonMark(
  measure: Measure,
  box: Box,
  look: Partial<PathMark> & { radius: number },
  labels: Omit<TextMark, 'kind'>[],
  control?: Control,
): GroupMark {
  const { radius, ...paint } = look;
  const texts = labels.map((label): TextMark => {
    const extra = (measure(label.text, label.font).lines - 1) * LINE_HEIGHT * label.font.size;
    return { kind: 'text', ...label, x: box.x + (label.x ?? 0), y: box.y + (box.height - extra) / 2 + BASELINE_OFFSET };
  });
  return { kind: 'group', control, marks: [boxMark(box, { ...paint, crisp: true }, radius), ...texts] };
}
