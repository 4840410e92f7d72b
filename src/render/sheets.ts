// Decides which layers go on a canvas and which are SVG.
import type { Box, Layer, Mark, Scene } from '../core/scene/marks.js';
import { hasMark, itemsIn } from './density.js';

/** Neighbouring layers that are painted on one element. */
export interface Sheet {
  layers: Layer[];
  /** Of a canvas, in whole pixels. An SVG sheet has none. */
  box?: Box;
  /** The element of the plugin's surface that shows this sheet's only layer. */
  surface?: HTMLElement;
}

/** Text, images and controls are always SVG. */
function svgOnly(marks: Mark[]): Mark[] {
  return marks.flatMap((mark): Mark | Mark[] => {
    if (mark.kind !== 'group') return mark.kind === 'text' || mark.kind === 'image' ? mark : [];
    const inner = svgOnly(mark.marks);
    return mark.control ? mark : inner.length ? { ...mark, marks: inner } : [];
  });
}

const remainders = new WeakMap<Layer, Layer>();

function remainderOf(layer: Layer): Layer {
  if (layer.moved) {
    const from = remainderOf(layer.moved.from);
    return { ...layer, marks: from.marks, moved: { ...layer.moved, from } };
  }
  if (layer.faded) return { ...layer, marks: remainderOf(layer.faded).marks, faded: remainderOf(layer.faded) };
  if (!remainders.has(layer)) remainders.set(layer, { ...layer, marks: svgOnly(layer.marks) });
  return remainders.get(layer) as Layer;
}

function boxAround(layers: Layer[], { width, height }: Scene): Box {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (const { clip } of layers) {
    const box = typeof clip === 'object' ? clip : { x: 0, y: 0, width, height };
    [left, top] = [Math.min(left, box.x), Math.min(top, box.y)];
    [right, bottom] = [Math.max(right, box.x + box.width), Math.max(bottom, box.y + box.height)];
  }
  const [x, y] = [left, top].map((edge) => Math.max(0, Math.floor(edge)));
  return {
    x,
    y,
    width: Math.max(1, Math.ceil(Math.min(right, width)) - x),
    height: Math.max(1, Math.ceil(Math.min(bottom, height)) - y),
  };
}

/** Neighbouring traces go on a canvas together when they hold more than `mostInSvg` items between them. */
export function sheetsOf(
  scene: Scene,
  mostInSvg: number,
  surfaceOf: (layer: Layer) => HTMLElement | undefined,
): Sheet[] {
  const runs: Layer[][] = [];
  const mayBeDense = (layer?: Layer): boolean =>
    layer?.trace !== undefined && !surfaceOf(layer) && !hasMark(layer, 'image');
  scene.layers.forEach((layer, i) => {
    if (mayBeDense(layer) && mayBeDense(scene.layers[i - 1])) runs[runs.length - 1].push(layer);
    else runs.push([layer]);
  });
  const sheets: Sheet[] = [];
  const inSvg = (layer: Layer): void => {
    const last = sheets.at(-1);
    if (last && !last.box && !last.surface) last.layers.push(layer);
    else sheets.push({ layers: [layer] });
  };
  const onCanvas = (layers: Layer[]): void => {
    sheets.push({ layers, box: boxAround(layers, scene) });
    for (const rest of layers.map(remainderOf)) if (rest.marks.length) inSvg(rest);
  };
  for (const run of runs) {
    if (mayBeDense(run[0]) && itemsIn(run) > mostInSvg) onCanvas(run);
    else {
      for (const layer of run) {
        if (surfaceOf(layer)) sheets.push({ layers: [layer], surface: surfaceOf(layer) });
        else if (hasMark(layer, 'raster')) onCanvas([layer]);
        else inSvg(layer);
      }
    }
  }
  return sheets;
}
