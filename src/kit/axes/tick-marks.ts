// Where the marks and labels of a straight axis go.
import { RADIANS } from '../../core/data/number.js';
import { round } from '../../core/scene/geometry.js';
import type { Box, Mark, TextMark } from '../../core/scene/marks.js';
import { ALIGN_SHARE, LINE_HEIGHT, type Measure, CAP_HEIGHT, MID_HEIGHT, TEXT_PAD } from '../../core/text/metrics.js';
import type { MarkSettings, TickSettings } from './attributes.js';
import type { Tick } from './labels.js';
import type { Axis } from '../../engine/axis-types.js';

/** The line that an axis's ticks stand on. */
export interface AxisEdge {
  axis: Pick<Axis, 'letter' | 'from' | 'to' | 'linearToPixel'>;
  /** The pixel of the line's middle, across the axis. */
  at: number;
  /** 1 when outside is down or to the right, else −1. */
  outward: number;
  /** Of the line, if it is drawn. */
  width?: number;
}

export type LabelSettings = TickSettings & {
  type?: string;
  tickson?: string;
  ticklabelshift?: number;
  ticklabelstandoff?: number;
  ticklabeloverflow?: string;
  autotickangles?: number[];
};

export interface TickLabel {
  mark: TextMark;
  box: Box;
}

/** Lines across an axis, at these pixels along it. */
export function linesAcross(letter: string, pixels: number[], from: number, to: number): string {
  const [start, end] = [round(Math.min(from, to)), round(Math.max(from, to))];
  return pixels
    .map((at) => (letter === 'x' ? `M${round(at)},${start}V${end}` : `M${start},${round(at)}H${end}`))
    .join('');
}

export function crispLines(d: string, stroke: string, width: number, dash?: string): Mark[] {
  return d && width ? [{ kind: 'path', d, stroke, width: Math.max(1, Math.round(width)), dash, crisp: true }] : [];
}

export function tickMarks(
  { axis, at, outward, width = 1 }: AxisEdge,
  settings: MarkSettings,
  pixels: number[],
): Mark[] {
  if (!settings.ticks) return [];
  const sign = settings.ticks === 'inside' ? -outward : outward;
  const start = at + (sign * (width || 1)) / 2;
  return crispLines(
    linesAcross(axis.letter, pixels, start, start + sign * settings.ticklen),
    settings.tickcolor,
    settings.tickwidth,
  );
}

/** The upright box around a label. */
export function textBoxOf(measure: Measure, mark: TextMark): Box {
  const { x = 0, y = 0, dx = 0, dy = 0, angle = 0, align = 'start' } = mark;
  const size = measure(mark.text, mark.font);
  const cos = Math.cos(angle * RADIANS);
  const sin = Math.sin(angle * RADIANS);
  const u = dx + (0.5 - ALIGN_SHARE[align]) * size.width;
  const v = dy - size.ascent + size.height / 2;
  const width = Math.abs(cos) * size.width + Math.abs(sin) * size.height;
  const height = Math.abs(sin) * size.width + Math.abs(cos) * size.height;
  return { x: x + u * cos - v * sin - width / 2, y: y + u * sin + v * cos - height / 2, width, height };
}

/** The labels of these ticks, turned by `angle`. */
export function placeTickLabels(
  edge: AxisEdge,
  settings: LabelSettings,
  ticks: Tick[],
  angle: number,
  measure: Measure,
): TickLabel[] {
  const { axis, outward, width: line = 0 } = edge;
  const { tickfont, ticklabelposition: position = 'outside', ticklabelshift = 0, ticklabelstandoff = 0 } = settings;
  const horizontal = axis.letter === 'x';
  const inside = position.includes('inside');
  const between = settings.tickson === 'boundaries';
  const beside = between ? 0 : /left|top/.test(position) ? -1 : +/right|bottom/.test(position);
  const overMarks = inside ? position === settings.ticks : settings.ticks === 'outside' && !between;
  /** The direction in which labels lead away from the line. */
  const away = inside ? -outward : outward;
  let gap = (line || 1) / 2 + ticklabelstandoff + (overMarks && !beside ? settings.ticklen : 0);
  if (overMarks || edge.width !== undefined) gap += (inside ? -0.2 : 0.2) * tickfont.size;
  if (inside) gap += TEXT_PAD;
  if (inside && beside) gap += horizontal ? TEXT_PAD : line / 2;
  if (inside && horizontal && outward < 0) gap -= (1 - CAP_HEIGHT) * tickfont.size;
  const along =
    ticklabelshift * (Math.sign(axis.linearToPixel(1) - axis.linearToPixel(0)) || 1) +
    beside * ((settings.ticks ? settings.tickwidth / 2 : 0) + (horizontal ? 0 : CAP_HEIGHT * tickfont.size));
  const upright = Math.abs(settings.tickangle as number) === 90;
  const turnedAway = upright && angle < 0 === (horizontal ? outward > 0 : outward < 0);

  let [across, lengthwise] = [0, MID_HEIGHT];
  let align: TextMark['align'];
  /** The share of the further lines' height that a label is lifted by. */
  let lift: number;
  if (horizontal) {
    across = away > 0 ? 1 : -0.2;
    if (upright) across = inside ? across + MID_HEIGHT : !turnedAway ? 0.5 : outward > 0 ? CAP_HEIGHT : MID_HEIGHT;
    lengthwise = upright ? (MID_HEIGHT / 2) * Math.sign(angle) : 0;
    align = beside ? (beside < 0 ? 'end' : 'start') : angle % 180 === 0 ? 'middle' : angle * away < 0 ? 'end' : 'start';
    lift = Math.abs(angle) > 60 ? 0.5 : +(away < 0);
  } else {
    if (inside) across = -outward * Math.abs(Math.sin(angle * RADIANS)) * CAP_HEIGHT;
    else if (upright) across = outward * (turnedAway ? CAP_HEIGHT : 0.5);
    align = upright ? 'middle' : away < 0 ? 'end' : 'start';
    lift = angle * outward > 30 ? 1 : angle * outward > -30 ? 0.5 : 0;
  }

  return ticks
    .filter(({ text }) => text)
    .map(({ value, labelAt = value, text, scale, nudge = [0, 0] }) => {
      const font = scale ? { ...tickfont, size: scale * tickfont.size } : tickfont;
      const { size } = font;
      const onAxis = axis.linearToPixel(labelAt) + along + lengthwise * size;
      const offAxis = edge.at + away * gap + across * size;
      const dy = size / 2 - lift * (measure(text, font).lines - 1) * LINE_HEIGHT * size;
      const mark: TextMark = {
        kind: 'text',
        text,
        font,
        align,
        angle,
        x: (horizontal ? onAxis : offAxis) + nudge[0] * size,
        y: (horizontal ? offAxis : onAxis) + (nudge[1] - 0.5) * size,
        dy,
      };
      return { mark, box: textBoxOf(measure, mark) };
    });
}

/** The angle that keeps the labels of a horizontal axis apart. `boxed` ones must fit between their boundaries. */
export function autoAngle(
  { axis }: AxisEdge,
  settings: LabelSettings,
  ticks: Tick[],
  measure: Measure,
  boxed?: boolean,
): number {
  const { tickfont, autotickangles = [0, 30, 90] } = settings;
  const labels = ticks
    .filter(({ text }) => text)
    .map(({ value, text }) => ({ ...measure(text, tickfont), at: axis.linearToPixel(value) }));
  const spacing =
    Math.abs(axis.linearToPixel(ticks.at(-1)?.value ?? 0) - axis.linearToPixel(ticks[0]?.value ?? 0)) /
    (ticks.length - 1);
  const pad =
    2 + (/ /.test(settings.ticklabelposition ?? '') ? 2 * TEXT_PAD + (settings.ticks ? settings.tickwidth : 0) : 0);
  const crowded = labels.some(({ at, width }, i) =>
    boxed
      ? width / 2 + 4 + (settings.ticks ? settings.tickwidth / 2 : 0) > spacing / 2
      : i && Math.abs(at - labels[i - 1].at) <= (width + labels[i - 1].width) / 2 + pad,
  );
  if (!crowded) return autotickangles[0] ?? 0;
  if (boxed && settings.type === 'multicategory') return 90;
  const height = 1.25 * tickfont.size * labels.reduce((most, { lines }) => Math.max(most, lines), 1);
  const flatness = (angle: number): number => Math.abs(Math.cos(angle * RADIANS));
  const steepest = autotickangles.reduce(
    (best, angle) => (flatness(angle) < flatness(best) ? angle : best),
    autotickangles[0] ?? 0,
  );
  return autotickangles.find((angle) => flatness(angle) <= spacing / Math.hypot(spacing, height)) ?? steepest;
}

/** The labels that `ticklabeloverflow` keeps. `picture` holds the pixels of the picture's edges, along the axis. */
export function withoutOverflow(
  { axis }: AxisEdge,
  { ticklabeloverflow }: LabelSettings,
  labels: TickLabel[],
  picture: number[],
): TickLabel[] {
  if (ticklabeloverflow === 'allow') return labels;
  const ends = ticklabeloverflow === 'hide past domain' ? [axis.from, axis.to] : picture;
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return labels.filter(({ box, mark }) =>
    axis.letter === 'x'
      ? box.x >= low && box.x + box.width <= high
      : box.y + (mark.angle ? 0 : mark.font.size / 4) >= low && box.y + box.height <= high,
  );
}
