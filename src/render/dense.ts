// Paints marks of many items on a canvas without making a path of each.
import { cssColor, opacityOf } from '../core/data/color.js';
import { at, isList } from '../core/data/each.js';
import { isBounded } from '../core/data/number.js';
import { dashLengths } from '../core/scene/geometry.js';
import type { LineMark, RectsMark, SymbolsMark } from '../core/scene/marks.js';
import { paintJaggedFill } from './dense-fills.js';
import { paintTangle } from './dense-lines.js';
import { paintWithin } from './dense-pixels.js';
import { paintSymbols } from './dense-symbols.js';

type Context = CanvasRenderingContext2D;

/** From this many on, markers are written pixel by pixel. */
const MANY_SYMBOLS = 2000;
/** From this many points on, so is a line. A line in order has been reduced to far fewer by now. */
const TANGLE = 40_000;
/** Stroking costs by the length of a line, in pixels, and far more where it is one path. Beyond these, it is written too. */
const [LONGEST_IN_PARTS, LONGEST_WHOLE] = [1_500_000, 150_000];
/** From this many points on, a fill is. */
const JAGGED = 2000;
/** The cost of stroking grows faster than a path's length, so a long line is stroked in parts of this many points. */
const POINTS_PER_STROKE = 16;
const LONG_LINE = 500;

const isColor = (paint: unknown): boolean => paint === undefined || typeof paint === 'string';
const areColors = (paints: unknown): boolean =>
  isList(paints) ? Array.prototype.every.call(paints, isColor) : isColor(paints);
const styleOf = (color: unknown): string => cssColor(color).replace('none', 'transparent');

/** A segment that reaches far out of the picture counts as this long. */
const LONGEST_SEGMENT = 2000;

/** A length is estimated from every so many segments. A prime does not fall in with the fours of a reduced line. */
const LENGTH_STRIDE = 7;

function lengthOf({ x, y }: LineMark): number {
  let length = 0;
  for (let i = 1; i < x.length; i += LENGTH_STRIDE)
    length += Math.min(LONGEST_SEGMENT, Math.abs(x[i] - x[i - 1]) + Math.abs(y[i] - y[i - 1])) || 0;
  return LENGTH_STRIDE * length;
}

function paintLine(context: Context, mark: LineMark): void {
  const { x, y, fill, stroke, width = 1, opacity = 1 } = mark;
  const dashes = dashLengths(mark.dash, width);
  context.globalAlpha *= opacity;
  if (fill && !stroke && x.length >= JAGGED)
    return paintWithin(context, mark, 0, (part) => paintJaggedFill(part, mark));
  // Parts overlap, which shows unless they are opaque and solid.
  const inParts = !fill && !dashes.length && x.length > LONG_LINE && context.globalAlpha * opacityOf(stroke) === 1;
  const isSlow =
    x.length >= TANGLE || (x.length > LONG_LINE && lengthOf(mark) > (inParts ? LONGEST_IN_PARTS : LONGEST_WHOLE));
  if (!fill && stroke && width > 0 && isSlow) return paintTangle(context, mark, dashes);
  Object.assign(context, { fillStyle: styleOf(fill), strokeStyle: styleOf(stroke), lineWidth: width, miterLimit: 2 });
  context.setLineDash(dashes);
  // A reduced line turns straight back where the whole line had corners that reach past its extremes.
  if (x.length > LONG_LINE) context.lineJoin = 'round';
  // Closing is slow, and filling does without it.
  const closes = fill && stroke;
  context.beginPath();
  for (let i = 0, run = 0, pending = 0; i < x.length; i++) {
    if (!isBounded(x[i] + y[i])) {
      if (closes && run) context.closePath();
      run = 0;
      continue;
    }
    if (run++) context.lineTo(x[i], y[i]);
    else context.moveTo(x[i], y[i]);
    if (inParts && ++pending >= POINTS_PER_STROKE && run > 1) {
      context.stroke();
      context.beginPath();
      // The last segment comes again, for the sake of its corner. A hairline has none.
      if (width > 1) context.moveTo(x[i - 1], y[i - 1]);
      context.lineTo(x[i], y[i]);
      pending = 0;
    }
  }
  if (closes) context.closePath();
  if (fill) context.fill();
  if (stroke && width > 0) context.stroke();
}

/** A translucent rectangle under this share of cover no longer shows. */
const COVERED = 0.99;
/** Nor does one that reaches out from under others by less than this share of a pixel. */
const HAIR = 0.1;

/** The rectangles that could show, from the last to the first: not those that later, thin ones cover in their row or column of pixels. */
function uncovered({ x0, x1, y0, y1, fill, opacity }: RectsMark, context: Context): number[] {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  /** For each column, then each row: the span that is covered, the span that is being covered, and how much still shows there. */
  const spans = new Float32Array(5 * (width + height)).fill(NaN);
  const shown: number[] = [];
  for (let i = x0.length; i--;) {
    const left = a * Math.min(x0[i], x1[i]) + e;
    const right = a * Math.max(x0[i], x1[i]) + e;
    const top = d * Math.min(y0[i], y1[i]) + f;
    const bottom = d * Math.max(y0[i], y1[i]) + f;
    if (!(right >= -1 && left <= width + 1 && bottom >= -1 && top <= height + 1)) continue;
    const upright = right - left <= bottom - top;
    const thickness = upright ? right - left : bottom - top;
    if (thickness <= 2 * a) {
      const slot = 5 * (upright ? Math.floor((left + right) / 2) : width + Math.floor((top + bottom) / 2));
      const from = upright ? top : left;
      const to = upright ? bottom : right;
      if (from >= spans[slot] - HAIR && to <= spans[slot + 1] + HAIR) continue;
      const clear = 1 - Math.min(1, thickness) * (at(opacity, i) ?? 1) * opacityOf(at(fill, i));
      const goesOn = from <= spans[slot + 3] && to >= spans[slot + 2];
      spans[slot + 2] = goesOn ? Math.max(from, spans[slot + 2]) : from;
      spans[slot + 3] = goesOn ? Math.min(to, spans[slot + 3]) : to;
      spans[slot + 4] = goesOn ? spans[slot + 4] * clear : clear;
      if (spans[slot + 4] <= 1 - COVERED) {
        const joins = spans[slot + 2] <= spans[slot + 1] && spans[slot + 3] >= spans[slot];
        spans[slot] = joins ? Math.min(spans[slot], spans[slot + 2]) : spans[slot + 2];
        spans[slot + 1] = joins ? Math.max(spans[slot + 1], spans[slot + 3]) : spans[slot + 3];
        spans[slot + 2] = NaN;
      }
    }
    shown.push(i);
  }
  return shown;
}

function paintRects(context: Context, mark: RectsMark): void {
  const { x0, x1, y0, y1 } = mark;
  const alpha = context.globalAlpha;
  let [lastFill, lastStroke]: unknown[] = [];
  for (const i of uncovered(mark, context).reverse()) {
    const [fill, stroke, width] = [at(mark.fill, i), at(mark.stroke, i), at(mark.width, i)];
    context.globalAlpha = alpha * (at(mark.opacity, i) ?? 1);
    if (fill !== lastFill) context.fillStyle = styleOf((lastFill = fill));
    if (fill) context.fillRect(x0[i], y0[i], x1[i] - x0[i], y1[i] - y0[i]);
    if (!width || !stroke) continue;
    if (stroke !== lastStroke) context.strokeStyle = styleOf((lastStroke = stroke));
    context.lineWidth = width;
    context.strokeRect(x0[i], y0[i], x1[i] - x0[i], y1[i] - y0[i]);
  }
}

/** False when the mark has to be painted the plain way, as one with gradients or patterns has. */
export function paintDense(context: Context, mark: SymbolsMark | RectsMark | LineMark): boolean {
  const { a, b, c, d } = context.getTransform();
  if (b || c || !(a > 0 && d > 0) || !areColors(mark.fill)) return false;
  if (mark.kind === 'symbols') return mark.x.length >= MANY_SYMBOLS && paintSymbols(context, mark);
  context.save();
  if (mark.kind === 'line') paintLine(context, mark);
  else paintRects(context, mark);
  context.restore();
  return true;
}
