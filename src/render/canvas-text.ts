// Paints text and images on a canvas, for a picture that is one bitmap or one page.
import { contrast, cssColor } from '../core/data/color.js';
import { anchorShare, mirroring } from '../core/scene/geometry.js';
import type { ImageMark, Mark, TextMark } from '../core/scene/marks.js';
import type { Font } from '../core/schema/font.js';
import { LINE_HEIGHT } from '../core/text/metrics.js';
import { casedText, readRichText, readsFromRight } from '../core/text/rich-text.js';
import { applyPlacement, type PaintOther } from './canvas.js';
import { cssDecoration, cssShadow } from './fonts.js';

type Context = CanvasRenderingContext2D;
export type LoadedImage = CanvasImageSource & { width: number; height: number };
/** Sets the font for a text. */
export type UseFont = (context: Context, font: Font, text: string) => void;

/** Where each decoration lies below the baseline, in units of the font's size. */
const DECORATION_DROP: Record<string, number> = { underline: 0.1, overline: -1, 'line-through': -0.3 };
/** The width of the stroke that stands for the four shadows of `shadow: 'auto'`. */
const HALO = 2.5;
const MOST_SHADOWS = 8;
const LENGTH = /(?<=^|\s)-?[\d.]+(?:px)?(?=\s|$)/g;

function paintShadows(context: Context, text: string, font: Font, x: number, y: number): void {
  const shadows = cssShadow(font);
  if (!shadows) return;
  context.save();
  if (font.shadow === 'auto') {
    Object.assign(context, { strokeStyle: cssColor(contrast(font.color)), lineWidth: HALO, lineJoin: 'round' });
    context.strokeText(text, x, y);
  } else {
    for (const shadow of shadows.split(/,(?![^(]*\))/, MOST_SHADOWS).reverse()) {
      const lengths = shadow.replace(/\(.*\)/, '').match(LENGTH) ?? [];
      const [dx, dy, blur = 0] = lengths.map(parseFloat);
      const color = /[\w-]+\(.*\)/.exec(shadow)?.[0] ?? shadow.replace(LENGTH, '').trim();
      context.fillStyle = cssColor(color || font.color).replace('none', 'transparent');
      const { a, b } = context.getTransform();
      context.filter = blur > 1 ? `blur(${(Math.hypot(a, b) * blur) / 2}px)` : 'none';
      if (lengths.length > 1) context.fillText(text, x + dx, y + dy);
    }
  }
  context.restore();
}

function paintText(context: Context, mark: TextMark, useFont: UseFont): void {
  const isFromRight = readsFromRight(mark.text);
  applyPlacement(context, mark);
  context.direction = isFromRight ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  readRichText(mark.text, mark.font).forEach((runs, line) => {
    if (isFromRight) runs.reverse();
    const texts = runs.map(casedText);
    const widths = runs.map(({ font }, i) => (useFont(context, font, texts[i]), context.measureText(texts[i]).width));
    let x = (mark.dx ?? 0) - anchorShare(mark.align ?? 'start') * widths.reduce((total, width) => total + width, 0);
    runs.forEach(({ font, rise }, i) => {
      const y = (mark.dy ?? 0) + line * LINE_HEIGHT * mark.font.size - rise;
      if (runs.length > 1) useFont(context, font, texts[i]);
      paintShadows(context, texts[i], font, x, y);
      context.fillStyle = cssColor(font.color).replace('none', 'transparent');
      context.fillText(texts[i], x, y);
      for (const kind of cssDecoration(font)?.split(' ') ?? [])
        context.fillRect(x, y + DECORATION_DROP[kind] * font.size, widths[i], font.size / 14);
      x += widths[i];
    });
  });
}

function paintImage(context: Context, { box, fit = 'none', pixelated, flip }: ImageMark, image: LoadedImage): void {
  const scales = [box.width / image.width, box.height / image.height];
  const [across, down] =
    fit === 'none' ? scales : scales.map(() => (fit.includes('slice') ? Math.max(...scales) : Math.min(...scales)));
  const [width, height] = [image.width * across, image.height * down];
  const share = (letter: string): number => (fit.includes(`${letter}Min`) ? 0 : fit.includes(`${letter}Max`) ? 1 : 0.5);
  context.transform(...mirroring(box, flip));
  context.beginPath();
  context.rect(box.x, box.y, box.width, box.height);
  context.clip();
  context.imageSmoothingEnabled = !pixelated;
  context.drawImage(
    image,
    box.x + share('x') * (box.width - width),
    box.y + share('Y') * (box.height - height),
    width,
    height,
  );
}

export const sourcesIn = (marks: Mark[]): string[] =>
  marks.flatMap((mark) => (mark.kind === 'image' ? mark.source : mark.kind === 'group' ? sourcesIn(mark.marks) : []));

/** `images` are by their source. One that is not among them is left out. */
export const textAndImagePainter =
  (images: ReadonlyMap<string, LoadedImage>, useFont: UseFont): PaintOther =>
  (context, mark) => {
    context.save();
    context.globalAlpha *= (mark as TextMark | ImageMark).opacity ?? 1;
    const image = mark.kind === 'image' && images.get(mark.source);
    if (image) paintImage(context, mark, image);
    else if (mark.kind === 'text') paintText(context, mark, useFont);
    context.restore();
  };
