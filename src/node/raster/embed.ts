// Turns what a page would put on a canvas into images, for the formats that are made of shapes.
import { isList } from '../../core/data/each.js';
import type { Box, ImageMark, Layer, Mark, RasterMark, Scene } from '../../core/scene/marks.js';
import { paintLayers } from '../../render/canvas.js';
import { sheetsOf } from '../../render/sheets.js';
import { mapMarks } from '../marks.js';
import type { Pixels } from './bitmap.js';
import { pngUrl } from './png.js';
import { softwareContext } from './software-canvas.js';

/** A software canvas takes 20 bytes for each. */
const MOST_PIXELS = 16_000_000;

const ratioWithin = ({ width, height }: Box, wanted: number): number =>
  Math.min(wanted, Math.sqrt(MOST_PIXELS / (width * height)));

/** Many viewers blur any image that they enlarge, so cells are repeated until they need not be. */
function enlarged({ box, columns, rows, pixels }: RasterMark, pixelRatio: number): Pixels {
  const ratio = ratioWithin(box, pixelRatio);
  const times = (length: number, count: number): number => Math.max(1, Math.floor((length * ratio) / count) || 1);
  const [across, down] = [times(box.width, columns), times(box.height, rows)];
  const [width, height] = [columns * across, rows * down];
  const cells = new Uint32Array(pixels.slice().buffer);
  const result = new Uint32Array(width * height);
  for (let row = 0; row < rows; row++) {
    const start = row * down * width;
    for (let x = 0; x < width; x++) result[start + x] = cells[row * columns + Math.floor(x / across)];
    for (let copy = 1; copy < down; copy++) result.copyWithin(start + copy * width, start, start + width);
  }
  return { data: new Uint8ClampedArray(result.buffer), width, height };
}

function imageOf(mark: RasterMark, pixelRatio: number): ImageMark[] {
  const { box, columns: width, rows: height, pixels: data, smooth, flip } = mark;
  if (!(width * height)) return [];
  const source = pngUrl(smooth ? { data, width, height } : enlarged(mark, pixelRatio));
  return [{ kind: 'image', box, source, flip, pixelated: !smooth }];
}

function hasPlainColors(mark: Mark): boolean {
  if (mark.kind === 'group') return mark.marks.every(hasPlainColors);
  const fill: unknown = 'fill' in mark && mark.fill;
  return (isList(fill) ? Array.from(fill) : [fill]).every((paint) => typeof paint !== 'object');
}

function painted(layers: Layer[], box: Box, pixelRatio: number): Layer {
  const ratio = ratioWithin(box, pixelRatio);
  const [width, height] = [box.width, box.height].map((length) => Math.ceil(length * ratio));
  const context = softwareContext(width, height);
  context.scale(ratio, ratio);
  context.translate(-box.x, -box.y);
  paintLayers(context, layers);
  const source = pngUrl(context.getImageData(0, 0, width, height));
  const { key, order } = layers[0];
  return {
    key,
    order,
    marks: [{ kind: 'image', source, box: { ...box, width: width / ratio, height: height / ratio } }],
  };
}

/** Neighbouring traces with more than `mostShapes` items between them become one image, as each grid of pixels does. */
export function withImages(scene: Scene, mostShapes: number, pixelRatio: number): Scene {
  const layers = scene.layers.map((layer): Layer => {
    const marks = mapMarks(layer.marks, (mark) => (mark.kind === 'raster' ? imageOf(mark, pixelRatio) : mark));
    // Only a trace's layer counts as dense, and one with gradients or patterns is to stay shapes.
    return { ...layer, marks, trace: marks.every(hasPlainColors) ? layer.trace : undefined };
  });
  const sheets = sheetsOf({ ...scene, layers }, mostShapes, () => undefined);
  return {
    ...scene,
    layers: sheets.flatMap((sheet) => (sheet.box ? painted(sheet.layers, sheet.box, pixelRatio) : sheet.layers)),
  };
}
