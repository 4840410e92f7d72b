import {
  angle,
  defineTrace,
  msg,
  number,
  RADIANS,
  style,
  type SubplotFrame,
  type TraceOf,
} from '../../../entries/plugin.js';
import { entryOf, partition, treeHooks, wordNode } from '../part-to-whole/branches.js';
import { type Piece, pieceHooks } from '../part-to-whole/pieces.js';
import { fitInSector, insidetextorientation, sectorPiece, TURN } from '../part-to-whole/sector.js';
import { type Tree, treeAttributes } from '../part-to-whole/tree.js';

const attributes = {
  ...treeAttributes,
  insidetextorientation,
  ...style({ rotation: angle(0), leaf: { opacity: number(undefined, 0, 1) } }),
};
type Sunburst = TraceOf<typeof attributes>;

export const sunburst = defineTrace<Sunburst, Tree, SubplotFrame>({
  ...treeHooks('sunburst', false),
  ...pieceHooks<Sunburst, Tree, unknown>((series, context) => {
    const {
      trace,
      calc,
      colors,
      frame: { box },
    } = series;
    if (!calc.nodes.length) return { pieces: [] };
    const { entry, levels } = entryOf(series);
    // The root of several trees takes no room.
    const skipped = +!entry.id;
    const depth = Math.min(box.width, box.height) / 2 / (levels - skipped);
    const angleAt = (share: number): number => TURN / 4 - trace.rotation * RADIANS - share * TURN;
    const pieces = partition(entry, levels)
      .slice(skipped)
      .map(({ node, level, from, to }): Piece => {
        const { text, font, ...worded } = wordNode(series, node, entry, context);
        const inner = (level - skipped) * depth;
        const sector = {
          x: box.x + box.width / 2,
          y: box.y + box.height / 2,
          inner,
          outer: inner + depth,
          from: angleAt(to),
          to: angleAt(from),
        };
        const label = { text, font, ...fitInSector(sector, context.measure(text, font), trace.insidetextorientation) };
        return {
          ...worded,
          ...sectorPiece(sector),
          label,
          look: { opacity: node.height ? 1 : (trace.leaf.opacity ?? (colors.marker ? 1 : 0.7)) },
        };
      });
    return { pieces };
  }),
  attributes,
  requires: ['colorbar'],
  editor: {
    charts: [
      { label: msg('Sunburst'), icon: 'M12 3a9 9 0 1 0 .01 0v5a4 4 0 1 0 .01 0M16 12h5M9 15l-3.5 3.5', group: 'parts' },
    ],
    roles: { where: 'labels', amount: 'values' },
  },
});

export const bundling = 'script';
