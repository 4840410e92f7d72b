// Where hover labels go: beside their points, clear of each other, and wholly in view.
import { clamp } from '../../core/data/number.js';
import { centreOf } from '../../core/scene/geometry.js';
import type { Box } from '../../core/scene/marks.js';
import type { HoverLabel } from './labels.js';

const ARROW = 6;

export interface PlacedLabel extends Box {
  side: NonNullable<HoverLabel['side']>;
  /** From the label's top or left edge to its arrow. */
  arrow: number;
}

/** Moves boxes apart along one direction, as little as it can, keeping their order. */
function separate(boxes: PlacedLabel[], at: 'x' | 'y', size: 'width' | 'height', bounds: Box): void {
  const runs: { start: number; length: number; boxes: PlacedLabel[]; wishes: number }[] = [];
  for (const box of [...boxes].sort((a, b) => a[at] + a[size] / 2 - b[at] - b[size] / 2)) {
    // `wishes` sums where each box would have its run start.
    let run = { start: 0, length: box[size] + 1, boxes: [box], wishes: box[at] };
    for (;;) {
      run.start = clamp(run.wishes / run.boxes.length, bounds[at], bounds[at] + bounds[size] - run.length);
      const last = runs.at(-1);
      if (!last || last.start + last.length <= run.start) break;
      runs.pop();
      run = {
        start: 0,
        length: last.length + run.length,
        boxes: [...last.boxes, ...run.boxes],
        wishes: last.wishes + run.wishes - last.length * run.boxes.length,
      };
    }
    runs.push(run);
  }
  for (const run of runs) run.boxes.reduce((start, box) => (box[at] = start) + box[size] + 1, run.start);
}

/** Labels stay in `picture` where they fit, and always in `view`. `stacked` puts them above their points. */
export function placeLabels(
  labels: HoverLabel[],
  sizes: { width: number; height: number }[],
  picture: Box,
  view: Box,
  stacked: boolean,
): PlacedLabel[] {
  const placed = labels.map(({ target, side: fixed }, i): PlacedLabel => {
    const { width, height } = sizes[i];
    const centre = centreOf(target);
    const spots = {
      right: { x: target.x + target.width + ARROW, y: centre.y - height / 2 },
      left: { x: target.x - ARROW - width, y: centre.y - height / 2 },
      top: { x: centre.x - width / 2, y: target.y - ARROW - height },
      bottom: { x: centre.x - width / 2, y: target.y + target.height + ARROW },
    };
    const [at, size] = stacked ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const choices: PlacedLabel['side'][] = stacked ? ['top', 'bottom'] : ['right', 'left'];
    const fitting = (box: Box): PlacedLabel['side'] | undefined =>
      choices.find(
        (side) =>
          spots[side][at] >= Math.max(box[at], view[at]) &&
          spots[side][at] + sizes[i][size] <= Math.min(box[at] + box[size], view[at] + view[size]),
      );
    const side = fixed ?? fitting(picture) ?? fitting(view) ?? choices[0];
    const { x, y } = spots[side];
    return {
      x: clamp(x, view.x, view.x + view.width - width),
      y: clamp(y, view.y, view.y + view.height - height),
      width,
      height,
      side,
      arrow: 0,
    };
  });
  const free = placed.filter((_, i) => !labels[i].side);
  if (stacked) separate(free, 'x', 'width', view);
  else separate(free, 'y', 'height', view);
  placed.forEach((box, i) => {
    const [at, size] =
      box.side === 'left' || box.side === 'right' ? (['y', 'height'] as const) : (['x', 'width'] as const);
    box.arrow = clamp(centreOf(labels[i].target)[at] - box[at], ARROW, box[size] - ARROW);
  });
  return placed;
}
