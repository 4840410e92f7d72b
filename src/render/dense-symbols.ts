// Writes markers straight into pixels, from the last to the first, so that one that is covered costs next to nothing.
import { opacityOf, parseColor, type Rgba } from '../core/data/color.js';
import { at, type Each, isList } from '../core/data/each.js';
import { modulo, RADIANS } from '../core/data/number.js';
import { dashLengths } from '../core/scene/geometry.js';
import type { SymbolsMark } from '../core/scene/marks.js';
import { type MarkerSymbol, symbolOf } from '../core/scene/symbols.js';
import { paintCrowd, PARTS } from './dense-crowds.js';
import { layCover, layPixels, paintWithin } from './dense-pixels.js';
import { contextLike, graphicsOf } from './graphics.js';

/** From this many on, markers that look alike may be a crowd. They must be this wide to cover their own pixel. */
const CROWD = 100_000;
const SOLID_SIZE = 3;
const ANGLE_STEP = 3;
/** No symbol reaches further from its centre than this many radii. */
const FURTHEST = 2.25;
/** Stamps take at most this many pixels together. Markers that need more are painted the plain way. */
const MOST_STAMP_PIXELS = 40_000_000;
const COST_OF_A_STAMP = 2000;
/** A pixel through which less than this shows is finished, as its alpha rounds to 255. */
const OPAQUE = 1 / 512;
const STRIDE = 8;
const CLEAR: Rgba = [0, 0, 0, 0];

/** The pixels of one marker, four numbers each: column and row from its centre, and the cover of its fill and of its outline. */
type Stamp = Int16Array;

interface Shape {
  symbol: MarkerSymbol;
  /** In device pixels. */
  size: number;
  outline: number;
  angle: number;
  dashes: number[];
  reach: number;
  /** By the marker's place within its pixel. */
  stamps: Stamp[];
}

function makeStamp(
  { symbol, size, outline, angle, dashes, reach }: Shape,
  phase: number,
  sheet: CanvasRenderingContext2D,
): Stamp {
  const side = 2 * reach + 1;
  if (sheet.canvas.width < side) sheet.canvas.width = sheet.canvas.height = side;
  sheet.fillRect(0, 0, side, side);
  sheet.save();
  sheet.translate(reach + ((phase % PARTS) + 0.5) / PARTS, reach + (Math.floor(phase / PARTS) + 0.5) / PARTS);
  sheet.rotate(angle * RADIANS);
  // The fill goes in the red channel, and the outline in the green.
  Object.assign(sheet, {
    globalCompositeOperation: 'lighter',
    fillStyle: '#f00',
    strokeStyle: '#0f0',
    lineWidth: outline,
    miterLimit: 4,
  });
  sheet.setLineDash(dashes);
  const path = graphicsOf(sheet).path(symbol.path(size / 2));
  if (!symbol.open) sheet.fill(path);
  if (outline) sheet.stroke(path);
  sheet.restore();
  const { data } = sheet.getImageData(0, 0, side, side);
  const stamp: number[] = [];
  for (let i = 0; i < side * side; i++) {
    if (data[4 * i] || data[4 * i + 1])
      stamp.push((i % side) - reach, Math.floor(i / side) - reach, data[4 * i], data[4 * i + 1]);
  }
  return Int16Array.from(stamp);
}

/** How many pixels from its own a marker may touch. Without `symbol`, that holds for any. */
function reachOf(size: number, outline: number, symbol?: MarkerSymbol): number {
  const line = outline || +!!symbol?.open;
  return Math.ceil(symbol?.name.startsWith('circle') ? (size + line) / 2 : (size / 2) * FURTHEST + 2 * line);
}

function greatest(values: Each<number>): number {
  if (typeof values === 'number') return values;
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** Gives the shape of each marker. Markers that look alike share one. */
function shapesOf(mark: SymbolsMark, scale: number): (index: number) => Shape {
  const known = new Map<unknown, Map<number, Shape>>();
  return (i) => {
    const [name, dash] = [at(mark.symbol, i), at(mark.dash, i)];
    const symbol = symbolOf(name);
    const width = at(mark.width, i) || +symbol.open;
    const size = Math.round(at(mark.size, i) * scale * PARTS) || 0;
    const outline = Math.ceil(width * scale * PARTS * PARTS);
    const turn = modulo(Math.round((at(mark.angle, i) || 0) / ANGLE_STEP), 360 / ANGLE_STEP);
    const family = dash ? symbol.name + dash : symbol;
    const key = (size * 4096 + outline) * 360 + turn;
    if (!known.has(family)) known.set(family, new Map());
    const shapes = known.get(family) as Map<number, Shape>;
    let shape = shapes.get(key);
    if (!shape) {
      const reach = reachOf(size / PARTS, width * scale, symbol);
      const dashes = dashLengths(dash, width).map((length) => length * scale);
      shape = {
        symbol,
        size: size / PARTS,
        outline: outline / PARTS / PARTS,
        angle: turn * ANGLE_STEP,
        dashes,
        reach,
        stamps: [],
      };
      shapes.set(key, shape);
    }
    return shape;
  };
}

/** The picture so far, under which each further marker goes. */
class Underlay {
  /** Red, green and blue, each times its share. Markers of one colour need none. */
  readonly colors?: Float32Array;
  /** How much still shows through. */
  readonly clear: Float32Array<ArrayBuffer>;
  /** How far around each pixel all is known to be finished. One more item stands for every place outside. */
  readonly finishedReach: Uint16Array;

  constructor(
    readonly width: number,
    readonly height: number,
    oneColor: boolean,
  ) {
    if (!oneColor) this.colors = new Float32Array(3 * width * height);
    this.clear = new Float32Array(width * height).fill(1);
    this.finishedReach = new Uint16Array(width * height + 1);
  }

  /** Whether any pixel changed. */
  add(stamp: Stamp, column: number, row: number, fill: Rgba, stroke: Rgba, opacity: number): boolean {
    const { colors, clear, width } = this;
    const strength = opacity / 255;
    let changed = false;
    for (let k = 0; k < stamp.length; k += 4) {
      const x = column + stamp[k];
      const pixel = (row + stamp[k + 1]) * width + x;
      if (x < 0 || x >= width || pixel < 0 || pixel >= clear.length) continue;
      const showing = clear[pixel];
      if (showing < OPAQUE) continue;
      changed = true;
      if (!colors) {
        clear[pixel] = showing - showing * strength * stamp[k + 2];
        continue;
      }
      const outline = (stamp[k + 3] / 255) * stroke[3];
      const ofStroke = clear[pixel] * opacity * outline;
      const ofFill = clear[pixel] * opacity * (1 - outline) * (stamp[k + 2] / 255) * fill[3];
      colors[3 * pixel] += ofStroke * stroke[0] + ofFill * fill[0];
      colors[3 * pixel + 1] += ofStroke * stroke[1] + ofFill * fill[1];
      colors[3 * pixel + 2] += ofStroke * stroke[2] + ofFill * fill[2];
      clear[pixel] -= ofStroke + ofFill;
    }
    return changed;
  }

  /** Whether the square that reaches this far around a pixel is finished. */
  isFinished(column: number, row: number, reach: number): boolean {
    const { clear, width, height } = this;
    for (let y = Math.max(0, row - reach); y <= row + reach && y < height; y++) {
      for (let x = Math.max(0, column - reach); x <= column + reach && x < width; x++)
        if (clear[y * width + x] >= OPAQUE) return false;
    }
    return true;
  }

  /** `color` is that of all markers, if they have one. */
  layOver(context: CanvasRenderingContext2D, color: unknown): void {
    const { colors, clear } = this;
    if (!colors) return layCover(context, clear, color, -1);
    const image = context.createImageData(this.width, this.height);
    const { data } = image;
    for (let pixel = 0; pixel < clear.length; pixel++) {
      const alpha = 1 - clear[pixel];
      if (!alpha) continue;
      for (let channel = 0; channel < 3; channel++) data[4 * pixel + channel] = colors[3 * pixel + channel] / alpha;
      data[4 * pixel + 3] = 255 * alpha;
    }
    layPixels(context, image);
  }
}

/** False, with nothing painted, when the markers are too large or too varied to gain from this. */
export function paintSymbols(context: CanvasRenderingContext2D, mark: SymbolsMark): boolean {
  const { a } = context.getTransform();
  const reach = reachOf(a * greatest(mark.size), a * (greatest(mark.width ?? 0) || 1));
  return paintWithin(context, mark, reach, (part) => writeSymbols(part, mark));
}

function writeSymbols(context: CanvasRenderingContext2D, mark: SymbolsMark): boolean {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  const { fill: fills, stroke: strokes, opacity: opacities = 1 } = mark;
  const picture = new Underlay(
    width,
    height,
    opacityOf(fills) === 1 && !mark.width && !isList(mark.symbol) && !symbolOf(mark.symbol).open,
  );
  const { finishedReach } = picture;
  const sheet = contextLike(context, 1, 1, true);
  const shapeAt = shapesOf(mark, a);
  const varies = [mark.symbol, mark.size, mark.width, mark.angle, mark.dash].some(isList);
  const colorAt = (colors: unknown, i: number): Rgba => parseColor(at(colors, i)) ?? CLEAR;
  const [manyFills, manyStrokes] = [isList(fills), isList(strokes)];
  const first = shapeAt(0);
  let [shape, fill, stroke, budget] = [first, colorAt(fills, 0), colorAt(strokes, 0), MOST_STAMP_PIXELS];
  const widest = reachOf(
    a * greatest(mark.size),
    a * greatest(mark.width ?? 0) || a * +isList(mark.symbol),
    isList(mark.symbol) ? undefined : shape.symbol,
  );
  const isSolid = /^(circle|square)$/.test(shape.symbol.name) && shape.size >= SOLID_SIZE && opacities === 1;
  const isCrowd =
    isSolid && !picture.colors && !varies && mark.x.length >= CROWD && 4 * widest < Math.min(width, height);
  const addToCrowd = (part: number, column: number, row: number): boolean =>
    picture.add((first.stamps[part] ??= makeStamp(first, part, sheet)), column, row, CLEAR, CLEAR, 1);
  const { x, y } = isCrowd ? paintCrowd(mark, context, picture.clear, addToCrowd) : mark;
  // Markers of one colour can go in any order. Spread out, they finish an area sooner than sorted ones do.
  const stride = picture.colors ? 1 : STRIDE;
  for (let done = 0, pass = 0, i = x.length - 1; done < x.length; done++, i -= stride) {
    if (i < 0) i = x.length - 1 - ++pass;
    const left = a * x[i] + e;
    const top = d * y[i] + f;
    const column = Math.floor(left);
    const row = Math.floor(top);
    const pixel = column >= 0 && column < width && row >= 0 && row < height ? row * width + column : width * height;
    if (finishedReach[pixel] >= widest) continue;
    if (varies) shape = shapeAt(i);
    const { reach } = shape;
    if (
      finishedReach[pixel] >= reach ||
      !(left > -reach && left < width + reach && top > -reach && top < height + reach)
    )
      continue;
    const phase = (((left - column) * PARTS) | 0) + PARTS * (((top - row) * PARTS) | 0);
    if (!shape.stamps[phase]) {
      if ((budget -= COST_OF_A_STAMP + 4 * reach * reach) < 0) return false;
      shape.stamps[phase] = makeStamp(shape, phase, sheet);
    }
    if (manyFills) fill = colorAt(fills, i);
    if (manyStrokes) stroke = colorAt(strokes, i);
    const opacity = typeof opacities === 'number' ? opacities : opacities[i];
    const changed = picture.add(shape.stamps[phase], column, row, fill, shape.symbol.open ? fill : stroke, opacity);
    if (!changed && pixel < width * height && picture.isFinished(column, row, reach)) {
      finishedReach[pixel] = widest <= 2 * reach && picture.isFinished(column, row, widest) ? widest : reach;
    }
  }
  picture.layOver(context, fills);
  return true;
}
