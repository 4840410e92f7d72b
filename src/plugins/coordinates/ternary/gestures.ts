// Zooming and panning a ternary subplot. Its view is the least amount of each part.
import {
  type Change,
  LEAST_BOX,
  type Magnification,
  type PixelPoint,
  previewedDrag,
  set,
  type Zone,
} from '../../../entries/plugin.js';
import { PARTS } from './attributes.js';
import { amountsAt, type TernaryFrame, trianglePath } from './frame.js';

const SHADE = 'rgba(0,0,0,0.3)';
/** The smallest view, as a share of the sum. */
const LEAST_SPAN = 1e-9;

const total = (amounts: number[]): number => amounts[0] + amounts[1] + amounts[2];

/** A view that reaches past the whole triangle is moved back into it, and keeps its size where it can. */
function viewChanges({ id, sum }: TernaryFrame, wanted: number[]): Change[] {
  if (!(sum - total(wanted) > LEAST_SPAN * sum)) return [];
  const inside = wanted.map((amount) => Math.max(0, amount));
  const scale = Math.max(0, total(wanted)) / total(inside) || 0;
  return PARTS.map((part, i) => set(`layout.${id}.${part}axis.min`, +(scale * inside[i]).toPrecision(12)));
}

/** A part is least on the side that faces its corner, so one point of each side gives the new view. */
export function magnified(frame: TernaryFrame, { factor, x, y }: Magnification): Change[] {
  const { x: left, y: top, width, height } = frame.box;
  const sides = [
    [left, top + height],
    [left + width, top + height],
    [left, top + height],
  ];
  return viewChanges(
    frame,
    sides.map(([across, down], i) => amountsAt(frame, { x: x + factor * across, y: y + factor * down })[i]),
  );
}

export const pan = (frame: TernaryFrame): Zone => ({
  cursor: 'move',
  drag: (host, start) =>
    previewedDrag(host, 'pan', ({ x, y }) => magnified(frame, { factor: 1, x: start.x - x, y: start.y - y })),
});

/** A drag marks the smallest triangle that holds both of its ends. */
export const zoom = (frame: TernaryFrame): Zone => ({
  cursor: 'crosshair',
  drag(host, start) {
    const leastTo = (pointer: PixelPoint): number[] => {
      const [from, to] = [start, pointer].map((pixel) => amountsAt(frame, pixel));
      return frame.mins.map((least, i) => Math.max(least, Math.min(from[i], to[i])));
    };
    const changesFor = (least: number[]): Change[] =>
      ((frame.sum - total(least)) / frame.span) * frame.box.width < LEAST_BOX ? [] : viewChanges(frame, least);
    return {
      move(pointer) {
        const least = leastTo(pointer);
        const shade = { kind: 'path', d: frame.clip + trianglePath(frame, least), fill: SHADE, evenOdd: true } as const;
        host.show([shade], changesFor(least), 'zoom');
      },
      end: (pointer) => void host.apply(changesFor(leastTo(pointer)), 'zoom'),
    };
  },
});
