// The layers of an earlier picture, moved to where another view of the same figure has them.
import { groupBy } from '../core/data/each.js';
import type { Box, Layer, PixelMap } from '../core/scene/marks.js';
import type { Drawing, Plot } from './plot.js';

/** A picture that was drawn in full. */
export interface FullPicture extends Drawing {
  plot: Plot;
}

/** With less than this share of a subplot covered, or stretched by more than its inverse, a picture is drawn again. */
const LEAST_SHARE = 0.6;

function coversEnough({ x, y, across, down }: PixelMap, from: Box, to: Box): boolean {
  const share = (start: number, length: number, edge: number, room: number): number =>
    (Math.min(start + length, edge + room) - Math.max(start, edge)) / room;
  return (
    Math.max(across, down) * LEAST_SHARE <= 1 &&
    share(x + across * from.x, across * from.width, to.x, to.width) >= LEAST_SHARE &&
    share(y + down * from.y, down * from.height, to.y, to.height) >= LEAST_SHARE
  );
}

/** Undefined where a trace cannot be moved, or has moved too far. */
export function movedLayers(earlier: FullPicture, plot: Plot): Layer[] | undefined {
  const layersByTrace = groupBy(earlier.scene.layers, ({ trace }) => trace);
  if (earlier.plot.series.length !== plot.series.length) return undefined;
  const layers: Layer[] = [];
  for (const [i, { type, frame, index }] of plot.series.entries()) {
    const old = earlier.plot.series[i].frame;
    const own = layersByTrace.get(index) ?? [];
    if (old.key === frame.key) {
      layers.push(...own);
      continue;
    }
    const by = plot.plugins.coordinatesOf(type).stretchBetween?.(old, frame);
    if (!by || !coversEnough(by, old.box, frame.box) || own.some(({ surface }) => surface)) return undefined;
    layers.push(...own.map((from) => ({ ...from, clip: frame.box, moved: { from, box: old.box, by } })));
  }
  return layers;
}
