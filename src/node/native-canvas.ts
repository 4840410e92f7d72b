// @napi-rs/canvas, an optional peer: its graphics, and its fonts.
import { threadId } from 'node:worker_threads';
import type * as Native from '@napi-rs/canvas';
import { messageOf } from '../engine/guard.js';
import type { UseFont } from '../render/canvas-text.js';
import type { Graphics } from '../render/graphics.js';
import type { Face } from './fonts/face.js';
import { type FontBook, weightOf, type WidthOf } from './fonts/font-book.js';
import { bytesLeadingWith } from './fonts/sfnt.js';
import { requireHere } from './package-files.js';

export type NativeCanvas = typeof Native;
type Context = CanvasRenderingContext2D;

const PACKAGE = '@napi-rs/canvas';

/** It is required, not imported, so that an app's bundler does not look for it. */
export function loadNativeCanvas(): NativeCanvas {
  try {
    return requireHere(PACKAGE);
  } catch (cause) {
    const isAbsent = messageOf(cause).includes(`Cannot find module '${PACKAGE}'`);
    const why = isAbsent ? 'is not installed' : `could not be loaded (${messageOf(cause).split('\n')[0]})`;
    throw new Error(`PNG and PDF need ${PACKAGE}, which ${why}. Run: npm install ${PACKAGE}`, { cause });
  }
}

/** The graphics of one picture. Their memory is outside JavaScript's heap, so `free` does not wait for a collection. */
export function nativeGraphics(native: NativeCanvas): Graphics & { free(): void } {
  const canvases: Native.Canvas[] = [];
  return {
    context(width, height) {
      canvases.push(native.createCanvas(width, height));
      return canvases[canvases.length - 1].getContext('2d') as unknown as Context;
    },
    path: (d) => new native.Path2D(d) as unknown as Path2D,
    pixels: (data, width, height) => new native.ImageData(data, width, height) as unknown as ImageData,
    bounds(d) {
      const [left, top, right, bottom] = new native.Path2D(d).computeTightBounds();
      return { x: left, y: top, width: right - left, height: bottom - top };
    },
    sharpen: (context) => void Object.assign(context, { antialias: 'none' }),
    free() {
      for (const canvas of canvases.splice(0)) canvas.width = canvas.height = 1;
    },
  };
}

const aliases = new WeakMap<Face, string>();
let aliasCount = 0;

/** The canvas's fonts are global, so each face gets a name of its own, which no other call or app can mean. */
function aliasOf({ GlobalFonts }: NativeCanvas, face: Face): string {
  if (!aliases.has(face)) {
    const alias = `plot-figure-face-${threadId}-${aliasCount++}`;
    const descriptors = { weight: face.weights.join(' '), style: face.italic ? 'italic' : 'normal' } as const;
    const key = face.index
      ? GlobalFonts.register(bytesLeadingWith(face), alias, descriptors)
      : GlobalFonts.registerFromPath(face.file, alias, descriptors);
    if (!key) throw new Error(`The font '${face.file}' cannot be read by ${PACKAGE}.`);
    aliases.set(face, alias);
  }
  return aliases.get(face) as string;
}

/** Sets the faces that the book chooses for a text. */
export const fontSetter =
  (native: NativeCanvas, book: FontBook): UseFont =>
  (context, font, text) => {
    const faces = new Set([book.firstFace(font), ...book.piecesOf(text, font).map(({ face }) => face)]);
    context.font = `${font.style} ${weightOf(font)} ${font.size}px ${[...faces].map((face) => aliasOf(native, face))}`;
    context.fontVariantCaps = font.variant;
  };

export function nativeWidths(native: NativeCanvas, book: FontBook): WidthOf {
  const context = native.createCanvas(1, 1).getContext('2d') as unknown as Context;
  const useFont = fontSetter(native, book);
  return (text, font) => (useFont(context, font, text), context.measureText(text).width);
}
