// The text beside points.
import { at, type Each } from '../../core/data/each.js';
import type { Resolved } from '../../core/schema/attribute.js';
import { fontAt } from '../../core/schema/font.js';
import { LINE_HEIGHT, type PointLabel } from '../../core/text/metrics.js';
import { fillTemplate, itemOf } from '../../engine/point-template.js';
import type { PointRecord } from '../../engine/points.js';
import type { Series } from '../../engine/series.js';
import type { TraceContext } from '../../engine/trace-type.js';
import { type Selectable, selectedTextColor, selectionOf, withSelection } from './colors.js';
import type { Numbers } from './positions.js';
import { pointTextAttributes, templateAttributes } from './text-attributes.js';

export type Described = Pick<PointRecord, 'index' | 'fields' | 'labels'>;
type Texts = Resolved<typeof templateAttributes> & { text: Each<string> };

/** An item of `text`. Zero is text, but nothing else that is falsy is. */
export function textAt(texts: Each<unknown>, index: number): string {
  const text = itemOf(texts, index);
  return text || text === 0 ? String(text) : '';
}

/** A point's `texttemplate`, filled in. Undefined when it has none. */
export function templateAt(
  series: { trace: Texts },
  index: number,
  describe: (index: number) => Described,
  context: TraceContext,
): string | undefined {
  const { texttemplate, texttemplatefallback } = series.trace;
  const template = textAt(texttemplate, index);
  return template
    ? fillTemplate(template, series as unknown as Series, describe(index) as PointRecord, context, texttemplatefallback)
    : undefined;
}

export const lineCount = (text: string): number => text.split(/<br\b[^>]*>/i).length;

/** The gap to a marker is a quarter of its radius, and a pixel. */
const MARKER_CLEARANCE = 1.25;
/** From the top of a line of text down to its baseline, in units of the font's size. */
const BASELINE = 0.75;

/** A label for each point that has a place and a text. `diameters` are those of its markers. */
export function pointTextMarks(
  series: { trace: Texts & Selectable & Resolved<typeof pointTextAttributes> & { ids?: ArrayLike<unknown> } },
  { x, y }: { x: Numbers; y: Numbers },
  diameters: Each<number>,
  describe: (index: number) => Described,
  context: TraceContext,
): (PointLabel & { index: number })[] {
  const { trace } = series;
  const chosen = selectionOf(trace, x.length);
  const sizes = diameters && withSelection(trace, chosen, 'size', diameters);
  const marks: (PointLabel & { index: number })[] = [];
  for (let index = 0; index < x.length; index++) {
    if (!Number.isFinite(x[index] + y[index])) continue;
    const text = templateAt(series, index, describe, context) ?? textAt(trace.text, index);
    if (!text) continue;
    const font = fontAt(trace.textfont, index, context.layout.font);
    font.color = selectedTextColor(trace, chosen, index, font.color);
    const position = textAt(trace.textposition, index);
    const side = (before: string, after: string): number => +position.includes(after) - +position.includes(before);
    const [across, down] = [side('left', 'right'), side('top', 'bottom')];
    const radius = at(sizes, index) / 2;
    const gap = radius ? MARKER_CLEARANCE * radius + 1 : 0;
    const height = font.size * (1 + LINE_HEIGHT * (lineCount(text) - 1));
    marks.push({
      kind: 'text',
      index,
      id: trace.ids?.[index] ?? index,
      text,
      font,
      x: x[index],
      y: y[index],
      align: (['end', 'middle', 'start'] as const)[across + 1],
      dx: across * gap,
      dy: BASELINE * font.size + down * gap + ((down - 1) * height) / 2,
    });
  }
  return marks;
}
