// A picture as a stack of `<svg>` and `<canvas>` elements, and of plugins' surfaces.
import { select } from 'd3-selection';
import { remembering, sameItems } from '../core/data/each.js';
import { MAX_CANVAS_PIXELS } from '../core/data/limits.js';
import { type Box, type Layer, type Scene, sourceOf } from '../core/scene/marks.js';
import { createContext, holdsPixels, isSafeSize, paintLayers } from './canvas.js';
import { forgetOriginal, hasOriginal, keepOriginal, paintFromOriginal } from './kept-picture.js';
import { type Sheet, sheetsOf } from './sheets.js';
import { createSheet } from './svg-patch.js';

export { movedNode } from './moved-nodes.js';
export { Surfaces } from './surfaces.js';

const painted = new WeakMap<Element, unknown[]>();
/** What each canvas was last painted from in full, and not from a picture that was kept. */
const paintedInFull = new WeakMap<Element, { inputs: unknown[]; layers: Layer[] }>();

/** New memory for a canvas costs more than a repaint, so one that is resized gets this much room, and keeps it. */
const SLACK = 1.1;

const canvasFits = remembering((size): boolean => {
  const [width, height] = size.split(' ').map(Number);
  const context = createContext(width, height);
  const holds = !!context && holdsPixels(context);
  if (context) context.canvas.width = 0;
  return holds;
}, 50);

/** The density asked for, or the nearest below it at which this browser has a canvas as large as the box. */
function allowedRatio({ width, height }: Box, wanted: number): number {
  let ratio = Math.min(wanted, Math.sqrt(MAX_CANVAS_PIXELS / (width * height)) / SLACK);
  const sides = (): number[] => [width, height].map((side) => Math.ceil(SLACK * (side * ratio + 2)));
  while (!isSafeSize(...(sides() as [number, number])) && !canvasFits(sides().join(' '))) ratio *= 0.75;
  return ratio;
}

function paintCanvas(canvas: HTMLCanvasElement, layers: Layer[], box: Box, pixelRatio: number): void {
  const inputs = [pixelRatio, box.x, box.y, box.width, box.height, ...layers];
  if (sameItems(inputs, painted.get(canvas) ?? [])) return;
  const isNew = !painted.has(canvas);
  const sources = layers.map(sourceOf);
  const standsIn = !sameItems(sources, layers);
  if (standsIn && !sameItems(sources, paintedInFull.get(canvas)?.layers ?? []))
    paintCanvas(canvas, sources, box, pixelRatio);
  if (standsIn) keepOriginal(canvas);
  // After a fade, the kept picture is the right one again.
  const isKept = standsIn || (hasOriginal(canvas) && sameItems(inputs, paintedInFull.get(canvas)?.inputs ?? []));
  if (!isKept) paintedInFull.set(canvas, { inputs, layers });
  painted.set(canvas, inputs);
  // A canvas that the browser has taken away comes back empty.
  canvas.oncontextrestored = () => {
    painted.delete(canvas);
    paintedInFull.delete(canvas);
    forgetOriginal(canvas);
    paintCanvas(canvas, layers, box, pixelRatio);
  };
  const ratio = allowedRatio(box, pixelRatio);
  // The canvas lies on whole device pixels, so that it is not resampled.
  const [left, top] = [box.x, box.y].map((edge) => Math.floor(edge * ratio));
  const [width, height] = [
    Math.ceil((box.x + box.width) * ratio) - left,
    Math.ceil((box.y + box.height) * ratio) - top,
  ];
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const fits = (size: number, needed: number): boolean => size >= needed && size <= SLACK ** 2 * needed;
  // A chart whose size has changed once is likely being resized by hand.
  const slack = isNew ? 1 : SLACK;
  if (!isNew && fits(canvas.width, width) && fits(canvas.height, height)) context.reset();
  else Object.assign(canvas, { width: slack * width, height: slack * height });
  for (const [name, size] of Object.entries({ left, top, width: canvas.width, height: canvas.height }))
    canvas.style.setProperty(name, `${size / ratio}px`);
  context.setTransform(ratio, 0, 0, ratio, -left, -top);
  (isKept ? paintFromOriginal : paintLayers)(context, layers);
  if (!standsIn) forgetOriginal(canvas);
}

/** An `<svg>` that the container already has becomes the top one. */
export function paintStack(
  container: HTMLElement,
  scene: Scene,
  mostInSvg: number,
  surfaceOf: (layer: Layer) => HTMLElement | undefined,
  pixelRatio: number,
  paintSvg: (svg: Element, layers: Layer[]) => void,
): void {
  const counts = { svg: 0, canvas: 0 };
  // Counted from the top, so that the sheet with the legend and the controls stays when a canvas comes or goes.
  const keyOf = ({ surface, box, layers }: Sheet): string =>
    surface
      ? `surface ${layers[0].key} ${layers[0].surface?.type}`
      : box
        ? `canvas ${counts.canvas++}`
        : `svg ${counts.svg++}`;
  const sheets = sheetsOf(scene, mostInSvg, surfaceOf)
    .reverse()
    .map((sheet) => ({ ...sheet, key: keyOf(sheet) }))
    .reverse();
  select(container)
    .selectChildren<HTMLElement | SVGElement, { key: string } | undefined>()
    .data(sheets, (sheet) => sheet?.key ?? 'svg 0')
    .join((enter) =>
      enter.append(({ box, surface }) => createSheet(surface ?? (box && document.createElement('canvas')))),
    )
    .filter(({ surface }) => !surface)
    .each(({ box, layers }, i, elements) =>
      box ? paintCanvas(elements[i] as HTMLCanvasElement, layers, box, pixelRatio) : paintSvg(elements[i], layers),
    );
}
