// The outlines of nodes and links, in the picture's pixels.
import {
  addPoint,
  type Box,
  boxBetween,
  emptyLine,
  type PixelPoint,
  type Polyline,
  polylinePath,
  round,
} from '../../../entries/plugin.js';
import { easedShare } from '../dimensions/curve.js';
import type { FlowLink, FlowNode, Sankey } from './layout.js';

/** The pixel of a place along the flow and across it. */
export function pixelAt({ trace, frame: { box } }: Sankey, along: number, across: number): PixelPoint {
  const reversed = trace.direction === 'reversed';
  return trace.orientation === 'h'
    ? { x: box.x + (reversed ? box.width - along : along), y: box.y + across }
    : { x: box.x + across, y: box.y + (reversed ? box.height - along : along) };
}

/** How far along the flow and across it a pixel lies. */
export function placeAt({ trace, frame: { box } }: Sankey, { x, y }: PixelPoint): number[] {
  const [along, across, length] =
    trace.orientation === 'h' ? [x - box.x, y - box.y, box.width] : [y - box.y, x - box.x, box.height];
  return [trace.direction === 'reversed' ? length - along : along, across];
}

export function nodeBox(series: Sankey, { x0, x1, y0, y1 }: FlowNode): Box {
  const [from, to] = [pixelAt(series, x0, y0), pixelAt(series, x1, Math.max(y1, y0 + 0.5))];
  return boxBetween(from.x, from.y, to.x, to.y);
}

/** An arrow's head takes half of the way between two nodes at most. */
const headOf = ({ trace }: Sankey, { source, target, loop }: FlowLink): number =>
  loop ? trace.link.arrowlen : Math.min(trace.link.arrowlen, Math.abs(target.x0 - source.x1) / 2);

/** A loop goes this far straight out of a node before it turns. */
const STUB = 5;
const BITS_OF_A_TURN = 16;

/** The outline of a link that runs backwards, along and across the flow. */
export function loopOutline(series: Sankey, link: FlowLink): Polyline {
  const { source, target, y0, y1, width, loop: { y, radii } = { y: 0, radii: [] } } = link;
  const head = headOf(series, link);
  const [start, end] = [source.x1, target.x0 - head];
  const edge = (offset: number): number[][] => {
    const down = y > y0 ? 1 : -1;
    const turns = [
      [start + STUB, y0 + down * radii[0], radii[0]],
      [start + STUB, y - down * radii[0], radii[0]],
      [end - STUB, y - down * radii[1], radii[1]],
      [end - STUB, y1 + down * radii[1], radii[1]],
    ].flatMap(([cx, cy, radius], quarter) =>
      Array.from({ length: BITS_OF_A_TURN + 1 }, (_, bit) => {
        const angle = ((quarter + bit / BITS_OF_A_TURN) * Math.PI) / 2;
        return [cx + (radius + offset) * Math.sin(angle), cy - down * (radius + offset) * Math.cos(angle)];
      }),
    );
    return [[start, y0 - down * offset], ...turns, [end, y1 - down * offset]];
  };
  const outline = emptyLine();
  for (const [along, across] of [...edge(width / 2), [target.x0, y1], ...edge(-width / 2).reverse()])
    addPoint(outline, along, across);
  return outline;
}

export function linkPath(series: Sankey, link: FlowLink): string {
  if (link.loop) {
    const { x, y } = loopOutline(series, link);
    const pixels = x.map((along, i) => pixelAt(series, along, y[i]));
    return polylinePath(
      pixels.map((pixel) => pixel.x),
      pixels.map((pixel) => pixel.y),
      true,
    );
  }
  const { source, target, y0, y1, width } = link;
  const at = (along: number, across: number): string => {
    const { x, y } = pixelAt(series, along, across);
    return `${round(x)},${round(y)}`;
  };
  const head = headOf(series, link);
  const [start, end, half] = [source.x1, target.x0 - head, width / 2];
  const middle = (start + end) / 2;
  return (
    `M${at(start, y0 - half)}C${at(middle, y0 - half)} ${at(middle, y1 - half)} ${at(end, y1 - half)}` +
    (head ? `L${at(target.x0, y1)}` : '') +
    `L${at(end, y1 + half)}C${at(middle, y1 + half)} ${at(middle, y0 + half)} ${at(start, y0 + half)}Z`
  );
}

/** Where the middle of a forward link is across the flow, at a place along it. NaN beyond its ends. */
export function middleAt(series: Sankey, link: FlowLink, along: number): number {
  const { source, target, y0, y1 } = link;
  if ((along - source.x1) * (along - target.x0) > 0) return NaN;
  const share = (along - source.x1) / (target.x0 - headOf(series, link) - source.x1);
  return y0 + (y1 - y0) * easedShare(share);
}
