// The text in and beside bars.
import {
  at,
  clamp,
  colorAt,
  contrast,
  type DrawContext,
  type Font,
  fontAt,
  placeText,
  type PointLabel,
  RADIANS,
  selectedTextColor,
  templateAt,
  TEXT_PAD,
  textAt,
  type TextSize,
  type TraceContext,
} from '../../../entries/plugin.js';
import { describe } from './hover.js';
import { type BarSeries, type MaybePlacedBars, styleOf } from './model.js';
import { chosenBars, type Edges, edgesOf, roundingOf } from './shapes.js';

export function barText(series: MaybePlacedBars, index: number, context: TraceContext): string {
  const { trace, calc } = series;
  const described = (): ReturnType<typeof describe> => describe(series, index, context, true);
  return (
    templateAt(series, index, described, context) ??
    calc.kind.text?.(series, described(), index, context) ??
    textAt(trace.text, index)
  );
}

/** The width and the height of the box around a label that is turned. */
export function turnedSize({ width, height }: TextSize, angle: number): [number, number] {
  const [cos, sin] = [Math.abs(Math.cos(angle * RADIANS)), Math.abs(Math.sin(angle * RADIANS))];
  return [width * cos + height * sin, width * sin + height * cos];
}

/** Whether a label can go inside a box: as it is, turned, or shrunk to the bar's thickness. */
function fitsInside({ width, height }: TextSize, roomX: number, roomY: number, upright: boolean): boolean {
  const shrunk = upright ? roomY >= (height * roomX) / width : roomX >= (width * roomY) / height;
  return width > 0 && ((width <= roomX && height <= roomY) || (width <= roomY && height <= roomX) || shrunk);
}

/** Whether a label is better off on its side in a box. */
function turnsToFit({ width, height }: TextSize, roomX: number, roomY: number): boolean {
  if (width <= roomX && height <= roomY) return false;
  return (width <= roomY && height <= roomX) || width < height !== roomX < roomY;
}

interface Label {
  id: unknown;
  text: string;
  font: Font;
  angle: number;
  scale: number;
  /** Its centre when it is drawn at a scale. */
  centre(scale: number): { x: number; y: number };
}

/** How far from a bar's end a label stays to clear its round corners, with `margin` free to each side. */
function cornerClearance(radius: number, margin: number): number {
  return radius - Math.sqrt(Math.max(0, radius ** 2 - (radius - margin) ** 2));
}

function labelsOf(series: BarSeries, edges: Edges, context: DrawContext): Label[] {
  const { trace, calc, frame, colors } = series;
  const { layout, measure } = context;
  if (trace.textposition === 'none' || !(trace.text || trace.texttemplate || calc.kind.text)) return [];
  const upright = calc.along === 'x';
  const [sides, lengths] = [frame[calc.along], frame[calc.across]];
  const [viewStart, viewEnd] = [Math.min(sides.from, sides.to), Math.max(sides.from, sides.to)];
  const chosen = chosenBars(series);
  const { color } = styleOf(series);
  const rounding = roundingOf(series, context);
  const growth = Math.sign(lengths.linearToPixel(1) - lengths.linearToPixel(0)) || (upright ? -1 : 1);
  const labels: Label[] = [];

  for (let i = 0; i < calc.sizes.length; i++) {
    const [start, end, top] = [edges.starts[i], edges.ends[i], edges.tops[i]];
    let foot = edges.feet[i];
    if (lengths.units.type === 'log' && calc.feet[i] <= 0)
      foot = growth * lengths.from < growth * lengths.to ? lengths.from : lengths.to;
    const position = at(trace.textposition, i) || 'auto';
    const inView = Math.max(start, end) >= viewStart && Math.min(start, end) <= viewEnd;
    if (
      !Number.isFinite(start + foot + top) ||
      !inView ||
      position === 'none' ||
      (foot === top && position !== 'outside')
    )
      continue;
    const text = barText(series, i, context);
    if (!text) continue;

    const fontFor = (inside: boolean): Font => {
      const fallback = inside ? { ...layout.font, color: contrast(colorAt(color, i, colors.marker)) } : layout.font;
      const font = fontAt(inside ? trace.insidetextfont : trace.outsidetextfont, i, fallback);
      font.color = selectedTextColor(trace, chosen, i, font.color);
      if (layout.uniformtext.mode) font.size = Math.max(font.size, layout.uniformtext.minsize);
      return font;
    };
    const [thickness, length] = [Math.abs(end - start), Math.abs(top - foot)];
    const radius = rounding && calc.stack?.outermost[i] !== 0 ? Math.min(rounding(thickness), length) : 0;
    const roomWith = (pad: number, end = 0, side = 0): [number, number] => {
      const [along, across] = [length - 2 * pad - end, thickness - 2 * (pad + side)];
      return upright ? [across, along] : [along, across];
    };
    /** It must fit short of the round corners, or between them. */
    const fits = (size: TextSize): boolean =>
      fitsInside(size, ...roomWith(TEXT_PAD, radius), upright) ||
      fitsInside(size, ...roomWith(TEXT_PAD, 0, radius), upright);
    const inside =
      (calc.stack && !calc.stack.outermost[i]) ||
      (position === 'auto' ? fits(measure(text, fontFor(true))) : position !== 'outside');
    const font = fontFor(inside);
    const size = measure(text, font);
    if (!(size.width > 0)) continue;

    let pad = thickness > 2 * TEXT_PAD && (!inside || length > 2 * TEXT_PAD) ? TEXT_PAD : 0;
    const [roomX, roomY] = roomWith(pad);
    const angle = trace.textangle !== 'auto' ? trace.textangle : inside && turnsToFit(size, roomX, roomY) ? 90 : 0;
    const [spanX, spanY] = turnedSize(size, angle);
    const fit = inside ? Math.min(roomX / spanX, roomY / spanY) : thickness / (upright ? size.width : size.height);
    const constrained = trace.constraintext === 'both' || trace.constraintext === (inside ? 'inside' : 'outside');
    let scale = constrained ? clamp(fit, 0, 1) : 1;
    const outward = Math.sign(top - foot) || growth;
    const anchor = inside ? trace.insidetextanchor : 'outside';
    if (radius && inside) {
      const [breadth, span] = upright ? [spanX, spanY] : [spanY, spanX];
      const clearance = cornerClearance(radius - TEXT_PAD, (thickness - 2 * pad - scale * breadth) / 2);
      if (constrained) scale = clamp((length - 2 * pad - clearance) / span, scale / 2, scale);
      if (anchor === 'end') pad += clearance;
    }
    labels.push({
      id: trace.ids?.[i] ?? i,
      text,
      font,
      angle,
      scale,
      centre(drawnAt) {
        const offset = outward * (pad + (drawnAt * (upright ? spanY : spanX)) / 2);
        const level = { outside: top + offset, end: top - offset, start: foot + offset, middle: (foot + top) / 2 }[
          anchor
        ];
        return upright ? { x: (start + end) / 2, y: level } : { x: level, y: (start + end) / 2 };
      },
    });
  }
  return labels;
}

/** For each trace type, the size of its smallest label that is not below `uniformtext.minsize`. */
function uniformSizes(family: BarSeries[], context: DrawContext): Map<unknown, number> {
  const sizes = new Map<unknown, number>();
  for (const series of family) {
    for (const { font, scale } of labelsOf(series, edgesOf(series), context)) {
      const size = font.size * scale;
      if (size >= context.layout.uniformtext.minsize)
        sizes.set(series.type, Math.min(size, sizes.get(series.type) ?? size));
    }
  }
  return sizes;
}

/** A label that has shrunk below this many pixels leaves no ink. */
const SMALLEST = 0.1;
/** Among more bars than this, one under a pixel is left out too. Thousands of those take a browser seconds to paint. */
const MANY_BARS = 2000;

export function textMarks(series: BarSeries, edges: Edges, context: DrawContext): PointLabel[] {
  const { mode, minsize } = context.layout.uniformtext;
  const uniform = mode && (context.together(uniformSizes).get(series.type) ?? minsize);
  const smallest = series.calc.sizes.length > MANY_BARS ? 1 : SMALLEST;
  return labelsOf(series, edges, context).flatMap(({ text, font, angle, scale: fitted, centre, id }) => {
    const scale = uniform ? Math.min(1, uniform / font.size) : fitted;
    if (scale * font.size < smallest || (mode === 'hide' && fitted * font.size < minsize)) return [];
    return { ...placeText(context.measure, { text, font, angle, scale, ...centre(scale) }), id };
  });
}
