// A scene as an image file.
import { MAX_CANVAS_PIXELS } from '../core/data/limits.js';
import type { Scene } from '../core/scene/marks.js';
import { sourcesIn, textAndImagePainter } from './canvas-text.js';
import { createContext, holdsPixels, paintLayers } from './canvas.js';
import { MOST_ITEMS_IN_FILE } from './density.js';
import { useFont } from './fonts.js';
import { Painter, STACK } from './painter.js';
import * as stack from './stack.js';
import { createSvg, patchSvg } from './svg-patch.js';

export { withSnapshots } from './surfaces.js';

export type ImageFormat = 'svg' | 'png' | 'jpeg' | 'webp';

function toSvg(scene: Scene, scale: number): string {
  const { width, height } = scene;
  const sheets = document.createElement('div');
  STACK.code = stack;
  new Painter(sheets, MOST_ITEMS_IN_FILE).paint(scene, Math.max(2, scale));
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
  paintLayers(context, scene.layers, textAndImagePainter(images, useFont));
  return context.canvas.toDataURL(`image/${format}`);
}
