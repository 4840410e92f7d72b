// Moving a node. It is an edit of `node.x` and `node.y`.
import {
  ARROWS,
  type Behaviour,
  type Change,
  clamp,
  listOf,
  type PixelPoint,
  previewedDrag,
  set,
} from '../../../entries/plugin.js';
import type { Diagram, FlowNode, Sankey } from './layout.js';
import { placeAt } from './shapes.js';

/** The pixels that a key moves a node by. */
const KEY_STEP = 10;

const halfOf = ({ y0, y1 }: FlowNode): number => (y1 - y0) / 2;

/** Moves the nodes that share a column with the held one out of its way, and out of each other's. */
function makeRoom(centres: Map<FlowNode, PixelPoint>, held: FlowNode, { pad, breadth }: Diagram): void {
  const centreOf = (node: FlowNode): PixelPoint => centres.get(node) as PixelPoint;
  const column = [...centres.keys()]
    .filter((node) => Math.abs(centreOf(node).x - centreOf(held).x) < held.x1 - held.x0)
    .sort((a, b) => centreOf(a).y - centreOf(b).y);
  const spare = breadth - column.reduce((sum, node) => sum + 2 * halfOf(node), 0);
  const gap = clamp(spare / Math.max(1, column.length - 1), 0, pad);
  const push = (nodes: FlowNode[], sign: number, edge: number): void => {
    for (const node of nodes) {
      const centre = centreOf(node);
      centre.y = sign * Math.max(sign * centre.y, sign * edge + halfOf(node));
      edge = centre.y + sign * (halfOf(node) + gap);
    }
  };
  const place = column.indexOf(held);
  push(column.slice(place), 1, -Infinity);
  push(column.slice(0, place + 1).reverse(), -1, Infinity);
  push(column, 1, 0);
  push(column.reverse(), -1, breadth);
}

/** Every node gets a place, so that none of the others moves when the data changes. */
function moveChanges(series: Sankey, diagram: Diagram, held: FlowNode, from: PixelPoint, to: PixelPoint): Change[] {
  const { nodes, length, breadth } = diagram;
  const { arrangement, node: given } = series.trace;
  const centres = new Map(nodes.map((node) => [node, { x: (node.x0 + node.x1) / 2, y: (node.y0 + node.y1) / 2 }]));
  const centre = centres.get(held) as PixelPoint;
  const [start, end] = [placeAt(series, from), placeAt(series, to)];
  const thickness = held.x1 - held.x0;
  if (arrangement !== 'perpendicular') {
    const x = clamp(centre.x + end[0] - start[0], thickness / 2, length - thickness / 2);
    const column = arrangement === 'snap' && [...centres.values()].find((other) => Math.abs(other.x - x) < thickness);
    centre.x = column ? column.x : x;
  }
  centre.y = clamp(centre.y + end[1] - start[1], halfOf(held), breadth - halfOf(held));
  if (arrangement === 'snap') makeRoom(centres, held, diagram);
  const byNumber = new Map([...centres].map(([{ number }, place]) => [number, place]));
  const count = Math.max(...byNumber.keys()) + 1;
  return (['x', 'y'] as const).map((letter) => {
    const shares = listOf(count, (number) => {
      const place = byNumber.get(number)?.[letter];
      if (place === undefined) return given[letter]?.[number] ?? null;
      return +(place / (letter === 'x' ? length : breadth)).toFixed(5);
    });
    return set(`data[${series.index}].node.${letter}`, shares);
  });
}

export const nodeBehaviour = (series: Sankey, diagram: Diagram, node: FlowNode): Behaviour => ({
  drag: (host, start) => previewedDrag(host, 'shape', (pointer) => moveChanges(series, diagram, node, start, pointer)),
  key(host, key) {
    const [x, y] = ARROWS.get(key)?.map((sign) => sign * KEY_STEP) ?? [];
    if (x === undefined) return false;
    // A step along the flow must get clear of the column, or it would snap back.
    const isAlong = series.trace.orientation === 'h' ? x : y;
    const scale = isAlong ? Math.max(1, (series.trace.node.thickness + 1) / KEY_STEP) : 1;
    host.apply(moveChanges(series, diagram, node, { x: 0, y: 0 }, { x: x * scale, y: y * scale }), 'shape');
    return true;
  },
});
