// The formats that a canvas paints.
import { setImmediate } from 'node:timers/promises';
import { MAX_CANVAS_PIXELS } from '../core/data/limits.js';
import type { Layer, Mark, Scene } from '../core/scene/marks.js';
import { pathsOf } from '../core/scene/paths.js';
import { type LoadedImage, sourcesIn, textAndImagePainter } from '../render/canvas-text.js';
import { paintLayers } from '../render/canvas.js';
import { MOST_ITEMS_ON_SCREEN } from '../render/density.js';
import { type Graphics, ownedBy } from '../render/graphics.js';
import { sheetsOf } from '../render/sheets.js';
import { type Drawn, drawFigure, type FigureSource, tell } from './draw.js';
import { mapMarks, withEmbeddedImages } from './marks.js';
import { fontSetter, loadNativeCanvas, type NativeCanvas, nativeGraphics, nativeWidths } from './native-canvas.js';
import { detailFor, mostShapesFor, type RenderOptions } from './options.js';
import { dataIn } from './services.js';
import { titleOf } from './svg.js';

const POINTS_PER_PIXEL = 72 / 96;
/** With no row filter and light compression, a chart packs in a fifth of the usual time, and a tenth larger. */
const PNG_ENCODING = { filters: 0x08, compressionLevel: 3 };

const draw = (native: NativeCanvas, source: FigureSource, options: RenderOptions, pixelRatio: number): Promise<Drawn> =>
  drawFigure(source, options, { pixelRatio, widths: async (fonts) => nativeWidths(native, fonts) });

/** Only data URLs are decoded: given any other text, the canvas would read a file or make a request. */
async function imagesIn(
  native: NativeCanvas,
  { layers }: Scene,
  options: RenderOptions,
): Promise<Map<string, LoadedImage>> {
  const images = new Map<string, LoadedImage>();
  for (const { key, trace, marks } of layers) {
    for (const source of sourcesIn(marks).filter((each) => !images.has(each))) {
      const bytes = dataIn(source);
      const image = bytes && (await native.loadImage(bytes).catch(() => undefined));
      const path = trace === undefined ? (key.startsWith('layout.') ? key : 'layout') : `data[${trace}]`;
      if (image) images.set(source, image as unknown as LoadedImage);
      else tell(options, { path, message: 'This image cannot be decoded, so it is left out.', severity: 'error' });
    }
  }
  return images;
}

/** The layer as SVG has it, with a path for each marker, bar and line. */
const asPaths = (layer: Layer): Layer => ({
  ...layer,
  marks: mapMarks(layer.marks, (mark) =>
    mark.kind === 'line' || mark.kind === 'rects' || mark.kind === 'symbols' ? pathsOf(mark) : mark,
  ),
});

/** A canvas fades a group by way of a bitmap, so each of its marks is faded by itself instead. */
function fadedSingly<T extends { marks: Mark[]; opacity?: number }>(group: T, outer = 1): T {
  const opacity = outer * (group.opacity ?? 1);
  const faded = (mark: Mark): Mark => {
    if (mark.kind === 'group') return fadedSingly(mark, opacity);
    return { ...mark, opacity: opacity * ((mark as { opacity?: number }).opacity ?? 1) } as Mark;
  };
  return { ...group, opacity: 1, marks: group.marks.map(faded) };
}

async function withGraphics<T>(native: NativeCanvas, work: (graphics: Graphics) => Promise<T> | T): Promise<T> {
  const graphics = nativeGraphics(native);
  try {
    return await work(graphics);
  } finally {
    graphics.free();
    // Native objects are freed only between turns of the event loop, which a loop of calls would never reach.
    await setImmediate();
  }
}

/** The figure as the bytes of a PNG file. It needs @napi-rs/canvas. */
export async function renderPng(figure: FigureSource, options: RenderOptions = {}): Promise<Uint8Array> {
  const [native, scale] = [loadNativeCanvas(), options.scale ?? 1];
  const { scene, fonts } = await draw(native, figure, options, scale);
  const [width, height] = [scene.width, scene.height].map((size) => Math.max(1, Math.round(size * scale)));
  if (width * height > MAX_CANVAS_PIXELS)
    throw new RangeError(`An image of ${width} × ${height} has more than ${MAX_CANVAS_PIXELS} pixels.`);
  const paintOther = textAndImagePainter(await imagesIn(native, scene, options), fontSetter(native, fonts));
  return withGraphics(native, (graphics) => {
    const context = ownedBy(graphics, graphics.context(width, height));
    context.scale(scale, scale);
    for (const { box, layers } of sheetsOf(scene, MOST_ITEMS_ON_SCREEN, () => undefined)) {
      if (box) paintLayers(context, layers);
      else paintLayers(context, layers.map(asPaths), paintOther);
    }
    return (context.canvas as unknown as InstanceType<NativeCanvas['Canvas']>).encodeSync('png', PNG_ENCODING);
  });
}

/** The figure as the bytes of a PDF file of one page, with real text and shapes. It needs @napi-rs/canvas. */
export async function renderPdf(figure: FigureSource, options: RenderOptions = {}): Promise<Uint8Array> {
  const native = loadNativeCanvas();
  const { plot, fonts, scene: whole } = await draw(native, figure, options, detailFor(options));
  const scene = await withEmbeddedImages(whole, mostShapesFor(options), plot.pixelRatio);
  const paintOther = textAndImagePainter(await imagesIn(native, scene, options), fontSetter(native, fonts));
  const scale = POINTS_PER_PIXEL * (options.scale ?? 1);
  return withGraphics(native, (graphics) => {
    const file = new native.PDFDocument({ title: titleOf(plot), creator: 'plot-figure' });
    const page = file.beginPage(scene.width * scale, scene.height * scale) as unknown as CanvasRenderingContext2D;
    page.scale(scale, scale);
    paintLayers(
      ownedBy(graphics, page),
      scene.layers.map((layer) => fadedSingly(asPaths(layer))),
      paintOther,
    );
    file.endPage();
    return file.close();
  });
}
