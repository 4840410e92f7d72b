import { choice, defineTrace, msg, number, style, type SubplotFrame, type TraceOf } from '../../../entries/plugin.js';
import { boxAttributes, boxPiece, flip, labelIn, pathBar, placeIn } from '../part-to-whole/boxes.js';
import { entryOf, partition, treeHooks, wordNode } from '../part-to-whole/branches.js';
import { type Piece, pieceHooks } from '../part-to-whole/pieces.js';
import type { Tree } from '../part-to-whole/tree.js';

const attributes = {
  ...boxAttributes,
  ...style({
    tiling: { orientation: choice('h|v'), flip, pad: number(0, 0) },
    leaf: { opacity: number(undefined, 0, 1) },
  }),
};
type Icicle = TraceOf<typeof attributes>;

export const icicle = defineTrace<Icicle, Tree, SubplotFrame>({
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
  requires: ['colorbar'],
  editor: {
    charts: [{ label: msg('Icicle'), icon: 'M3 4h18v10h-6v6H3zM9 4v16M15 4v10H9M15 9h6', group: 'parts' }],
    roles: { where: 'labels', amount: 'values' },
  },
});

export const bundling = 'script';
