import type { Frame } from '../../pipeline/component.js';
import { defineTrace, type TraceOf } from '../../pipeline/trace-type.js';
import { choice, number, style } from '../../schema/attribute.js';
import { boxAttributes, boxPiece, flip, labelIn, pathBar, placeIn } from '../parts/boxes.js';
import { entryOf, partition, treeHooks, wordNode } from '../parts/branches.js';
import { type Piece, pieceHooks } from '../parts/pieces.js';
import type { Tree } from '../parts/tree.js';

const attributes = {
  ...boxAttributes,
  ...style({
    tiling: { orientation: choice('h|v'), flip, pad: number(0, 0) },
    leaf: { opacity: number(undefined, 0, 1) },
  }),
};
type Icicle = TraceOf<typeof attributes>;

export const icicle = defineTrace<Icicle, Tree, Frame>({
  ...treeHooks('icicle', true),
  ...pieceHooks<Icicle, Tree, unknown>((series, context) => {
    const {
      trace,
      calc,
      colors,
      frame: { box: area },
    } = series;
    const { orientation, pad } = trace.tiling;
    if (!calc.nodes.length) return { pieces: [] };
    const { entry, levels } = entryOf(series);
    const [length, breadth] = orientation === 'h' ? [area.width, area.height] : [area.height, area.width];
    const pieces = partition(entry, levels).map(({ node, level, from, to }): Piece => {
      const { text, font, ...worded } = wordNode(series, node, entry, context);
      const [near, start] = [(level * length) / levels + (level ? 0 : pad), pad + from * (breadth - pad)];
      const [far, end] = [Math.max(near, ((level + 1) * length) / levels - pad), Math.max(start, to * (breadth - pad))];
      const box = placeIn(
        area,
        trace.tiling.flip,
        orientation === 'h' ? [near, start, far, end] : [start, near, end, far],
      );
      const opacity = node.height ? 1 : (trace.leaf.opacity ?? (colors.marker ? 1 : 0.7));
      return {
        ...worded,
        ...boxPiece(box),
        look: { opacity },
        label: labelIn(box, text, font, trace.textposition, context),
      };
    });
    return { pieces: [...pieces, ...pathBar(series, entry, context)] };
  }),
  attributes,
});
