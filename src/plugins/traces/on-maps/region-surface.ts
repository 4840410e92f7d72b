// Shows very many regions on a canvas of their own. Export and Node take them as shapes.
import {
  at,
  type Box,
  clamp,
  colorAt,
  type ColorScale,
  type Each,
  isList,
  type LineMark,
  type Numbers,
  parseColor,
  type Polyline,
  type Rgba,
  type Surface,
  type SurfaceContent,
  type SurfaceType,
} from '../../../entries/plugin.js';
import { type LineOf, newLine } from '../../coordinates/earth/frame.js';
import { RegionPixels } from './region-pixels.js';

export const REGION_SURFACE = 'regions';

/** All that the regions of one trace are drawn from. */
export interface RegionPicture {
  z: Numbers;
  scale: ColorScale;
  /** Undefined for a region that is not drawn. */
  outlineAt(index: number, lineOf?: LineOf): Polyline | undefined;
  strokes: Each<string>;
  widths: Each<number>;
  opacities: Each<number>;
}

/** From this many regions on, a path's own cost is most of what each takes. */
const MANY_REGIONS = 500;
/** Writing costs by the pixel. Every browser has a canvas of this many, with sides this long. */
const [MOST_PIXELS, LONGEST_SIDE] = [6_000_000, 8192];
/** A wider outline, in pixels, would show that its corners are not joined. */
const WIDEST_OUTLINE = 2;

export function regionMarks({ z, scale, outlineAt, strokes, widths, opacities }: RegionPicture): LineMark[] {
  const marks: LineMark[] = [];
  for (let i = 0; i < z.length; i++) {
    const outline = outlineAt(i);
    if (!outline?.x.length) continue;
    const width = at(widths, i);
    const stroke = width ? colorAt(strokes, i) : undefined;
    marks.push({ kind: 'line', ...outline, fill: colorAt(z, i, scale), stroke, width, opacity: at(opacities, i) });
  }
  return marks;
}

/** Undefined where paths are the better way. */
export function regionContent(data: RegionPicture, box: Box, ratio: number): SurfaceContent<RegionPicture> | undefined {
  // The canvas lies on whole device pixels, so that it is not resampled.
  const [x, y, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height].map(
    (edge) => Math.round(edge * ratio) / ratio,
  );
  const [width, height] = [right - x, bottom - y];
  const fits = width * height * ratio ** 2 <= MOST_PIXELS && ratio * Math.max(width, height) <= LONGEST_SIDE;
  const widths = isList(data.widths) ? Array.from(data.widths) : [data.widths];
  const gains = data.z.length >= MANY_REGIONS && widths.every((each) => each <= WIDEST_OUTLINE);
  return fits && gains && width && height ? { type: REGION_SURFACE, box: { x, y, width, height }, data } : undefined;
}

/** No outline outlives its turn, so those of one length share a line. */
function write(pixels: RegionPixels, { z, scale, outlineAt, strokes, widths, opacities }: RegionPicture): void {
  const table = scale.table();
  const last = table.length / 4 - 1;
  const strokeAt = (i: number): Rgba => parseColor(colorAt(strokes, i)) ?? [0, 0, 0, 0];
  const lines = new Map<number, Polyline>();
  const lineOf: LineOf = (length) => {
    if (!lines.has(length)) lines.set(length, newLine(length));
    return lines.get(length) as Polyline;
  };
  pixels.setStroke(strokeAt(0));
  const add = (i: number): void => {
    const outline = outlineAt(i, lineOf);
    if (!outline) return;
    const exact = scale.exact?.(z[i]);
    if (exact) pixels.setFill(Uint8ClampedArray.of(exact[0], exact[1], exact[2], 255 * exact[3]), 0);
    else pixels.setFill(table, Math.round(last * clamp((z[i] - scale.min) / (scale.max - scale.min), 0, 1)));
    if (isList(strokes)) pixels.setStroke(strokeAt(i));
    pixels.add(outline, at(widths, i), at(opacities, i));
  };
  for (let i = 0; i < z.length; i++) add(i);
}

function createSurface(): Surface<RegionPicture> {
  const element = document.createElement('canvas');
  // A canvas in main memory takes pixels without a trip to the GPU, and is never lost with it.
  const context = element.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  /** New memory for each step of a drag would cost as much as filling it. */
  let image: ImageData | undefined;
  let shown: RegionPicture | undefined;
  return {
    element,
    paint({ box, data }, ratio) {
      const [left, top, width, height] = [box.x, box.y, box.width, box.height].map((size) => Math.round(size * ratio));
      if (image?.width === width && image.height === height) image.data.fill(0);
      else {
        Object.assign(element, { width, height });
        image = new ImageData(width, height);
      }
      write(new RegionPixels(image.data, { left, top, width, height, ratio }), (shown = data));
      context.putImageData(image, 0, 0);
    },
    snapshot: () => (shown ? regionMarks(shown) : []),
    free() {
      element.width = 0;
      image = shown = undefined;
    },
  };
}

export const regionSurface: SurfaceType<RegionPicture> = Object.assign(createSurface, {
  marks: ({ data }: SurfaceContent<RegionPicture>) => regionMarks(data),
});
