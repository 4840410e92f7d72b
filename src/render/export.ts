// A scene as an image file.
import { cssColor } from '../core/data/color.js';
import { MAX_CANVAS_PIXELS } from '../core/data/limits.js';
import { anchorShare, mirroring } from '../core/scene/geometry.js';
import type { ImageMark, Mark, Scene, TextMark } from '../core/scene/marks.js';
import { LINE_HEIGHT } from '../core/text/metrics.js';
import { casedText, readRichText, readsFromRight } from '../core/text/rich-text.js';
import { applyPlacement, createContext, holdsPixels, paintLayers } from './canvas.js';
import { cssDecoration, useFont } from './fonts.js';
import { Painter } from './painter.js';
import { createSvg, patchSvg } from './svg-patch.js';

export type ImageFormat = 'svg' | 'png' | 'jpeg' | 'webp';

/** A file keeps more as vectors than the screen does, since it is not painted again and again. */
const MOST_ITEMS_IN_SVG = 50_000;
/** Where each decoration lies below the baseline, in units of the font's size. */
const DECORATION_DROP: Record<string, number> = { underline: 0.1, overline: -1, 'line-through': -0.3 };

function toSvg(scene: Scene, scale: number): string {
  const { width, height } = scene;
  const sheets = document.createElement('div');
  new Painter(sheets, MOST_ITEMS_IN_SVG).paint(scene, Math.max(2, scale));
  const attributes = {
    width: width * scale,
    height: height * scale,
    viewBox: `0 0 ${width} ${height}`,
  };
  // In a document of its own nothing is loaded, which a content security policy could refuse.
  const svg = patchSvg(new Document().adoptNode(createSvg('svg')), { tag: 'svg', attributes });
  for (const sheet of sheets.children) {
    if (sheet instanceof HTMLCanvasElement) {
      const { left, top, width, height } = sheet.style;
      const attributes = { x: left, y: top, width, height, href: sheet.toDataURL() };
      patchSvg(svg.appendChild(createSvg('image')), { tag: 'image', attributes });
    } else for (const layer of [...sheet.children]) svg.append(layer);
  }
  for (const control of svg.querySelectorAll('[data-control]')) {
    for (const name of control.getAttributeNames())
      if (/^(data-|aria-|role|tabindex|cursor|part)/.test(name)) control.removeAttribute(name);
  }
  // XML allows neither control characters nor half of a surrogate pair.
  const text = new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return `data:image/svg+xml,${encodeURIComponent(text)}`;
}

function paintText(context: CanvasRenderingContext2D, mark: TextMark): void {
  applyPlacement(context, mark);
  context.direction = readsFromRight(mark.text) ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  readRichText(mark.text, mark.font).forEach((runs, line) => {
    if (context.direction === 'rtl') runs.reverse();
    const widths = runs.map((run) => (useFont(context, run.font), context.measureText(casedText(run)).width));
    let x = (mark.dx ?? 0) - anchorShare(mark.align ?? 'start') * widths.reduce((total, width) => total + width, 0);
    runs.forEach((run, i) => {
      const { size, color } = run.font;
      const y = (mark.dy ?? 0) + line * LINE_HEIGHT * mark.font.size - run.rise;
      useFont(context, run.font);
      context.fillStyle = cssColor(color).replace('none', 'transparent');
      context.fillText(casedText(run), x, y);
      for (const kind of cssDecoration(run.font)?.split(' ') ?? [])
        context.fillRect(x, y + DECORATION_DROP[kind] * size, widths[i], size / 14);
      x += widths[i];
    });
  });
}

function paintImage(
  context: CanvasRenderingContext2D,
  { box, fit = 'none', pixelated, flip }: ImageMark,
  image: HTMLImageElement,
): void {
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

const sourcesIn = (marks: Mark[]): string[] =>
  marks.flatMap((mark) => (mark.kind === 'image' ? mark.source : mark.kind === 'group' ? sourcesIn(mark.marks) : []));

/** An image that fails to load, or that its server does not share, is left out. */
async function loadImages(scene: Scene): Promise<Map<string, HTMLImageElement>> {
  const images = new Map<string, HTMLImageElement>();
  const sources = new Set(scene.layers.flatMap(({ marks }) => sourcesIn(marks)));
  await Promise.allSettled(
    [...sources].map(async (src) => {
      const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src });
      await image.decode();
      images.set(src, image);
    }),
  );
  return images;
}

/** A data URL. Bitmaps are painted directly, so that they have the page's web fonts and need no `img-src data:`. */
export async function exportScene(scene: Scene, format: ImageFormat, scale: number): Promise<string> {
  if (format === 'svg') return toSvg(scene, scale);
  const [width, height] = [scene.width, scene.height].map((size) => Math.max(1, Math.round(size * scale)));
  if (width * height > MAX_CANVAS_PIXELS)
    throw new RangeError(`An image of ${width} × ${height} has more than ${MAX_CANVAS_PIXELS} pixels.`);
  const images = await loadImages(scene);
  const context = createContext(width, height);
  if (!context || !holdsPixels(context))
    throw new RangeError(
      `This browser has no canvas of ${width} × ${height} pixels. Choose a smaller size or scale, or SVG.`,
    );
  if (format === 'jpeg') {
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
  }
  context.scale(scale, scale);
  paintLayers(context, scene.layers, (target, mark) => {
    target.save();
    target.globalAlpha *= (mark as TextMark | ImageMark).opacity ?? 1;
    const image = mark.kind === 'image' && images.get(mark.source);
    if (image) paintImage(target, mark, image);
    else if (mark.kind === 'text') paintText(target, mark);
    target.restore();
  });
  return context.canvas.toDataURL(`image/${format}`);
}
