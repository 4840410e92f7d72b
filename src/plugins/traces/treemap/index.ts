import { type HierarchyRectangularNode, treemapBinary, treemapDice, treemapSlice, treemapSquarify } from 'd3-hierarchy';
import {
  choice,
  defineTrace,
  derived,
  type DrawContext,
  fontAt,
  mix,
  msg,
  number,
  oneOf,
  over,
  style,
  type SubplotFrame,
  TEXT_PAD,
  type TraceOf,
} from '../../../entries/plugin.js';
import { boxAttributes, boxPiece, flip, labelIn, pathBar, placeIn } from '../part-to-whole/boxes.js';
import { entryOf, treeDefaults, treeHooks, type TreeSeries, wordNode } from '../part-to-whole/branches.js';
import { type Piece, pieceHooks } from '../part-to-whole/pieces.js';
import { type Node, type Tree, treeMarker } from '../part-to-whole/tree.js';

const side = number(derived as number, 0);
const attributes = {
  ...boxAttributes,
  tiling: style({
    packing: choice('squarify|binary|dice|slice|slice-dice|dice-slice'),
    squarifyratio: number(1, 1),
    flip,
    pad: number(3, 0),
  }),
  marker: {
    ...treeMarker,
    ...style({
      pad: { t: side, l: side, r: side, b: side },
      depthfade: oneOf([true, false, 'reversed'], derived),
      cornerradius: number(0, 0),
    }),
  },
};
type Treemap = TraceOf<typeof attributes>;

/** Moves the sides of `[x0, y0, x1, y1]` inwards, until they meet. */
function inset(corners: number[], by: number[]): number[] {
  const moved = corners.map((corner, i) => corner + (i < 2 ? by[i] : -by[i]));
  return moved.map((corner, i) =>
    moved[i % 2] > moved[(i % 2) + 2] ? (moved[i % 2] + moved[(i % 2) + 2]) / 2 : corner,
  );
}

function tile(
  { tiling, marker: { pad } }: Treemap,
  entry: Node,
  levels: number,
  width: number,
  height: number,
): { node: Node; level: number; corners: number[] }[] {
  const { packing, squarifyratio } = tiling;
  const half = tiling.pad / 2;
  const [[l, r], [t, b]] = [
    [pad.l, pad.r],
    [pad.t, pad.b],
  ].map((pair, i) => (tiling.flip.includes('xy'[i]) ? pair.reverse() : pair));
  const cells = [{ node: entry, level: 0, corners: [0, 0, width, height] }];
  for (const { node, level, corners } of cells) {
    if (level + 1 >= levels || !node.height) continue;
    const alternating = (level % 2 === 0) === (packing === 'slice-dice') ? treemapDice : treemapSlice;
    const divide =
      { squarify: treemapSquarify.ratio(squarifyratio), binary: treemapBinary, dice: treemapDice, slice: treemapSlice }[
        packing as 'dice'
      ] ?? alternating;
    // A power of two rounds nothing, and keeps areas from overflowing.
    const unit = 2 ** Math.floor(Math.log2(node.value || 1));
    const parent = {
      value: node.value / unit,
      children: node.children.map(({ value }) => ({ value: value / unit })),
    } as HierarchyRectangularNode<unknown>;
    const [x0, y0, x1, y1] = inset(corners, [l - half, t - half, r - half, b - half]);
    divide(parent, x0, y0, x1, y1);
    parent.children?.forEach((child, i) => {
      const placed = [child.x0, child.y0, child.x1, child.y1].map((corner, k) =>
        isNaN(corner) ? [x0, y0][k % 2] : corner,
      );
      cells.push({ node: node.children[i], level: level + 1, corners: inset(placed, [half, half, half, half]) });
    });
  }
  return cells;
}

/** The share of its colour that a tile keeps for each level that it lies further back. */
const KEPT_BY_LEVEL = 0.82;
/** A tile of a deep tree keeps this much, so that it still stands out from the paper. */
const LEAST_KEPT = 1 / 3;

/** Pales a colour towards the paper. The front level is step 1. */
function faded(color: string, paper: string, steps: number): string {
  return steps > 1 ? mix(color, over(paper), 1 - Math.max(LEAST_KEPT, KEPT_BY_LEVEL ** (steps - 1))) : color;
}

function layOut(series: TreeSeries<Treemap>, context: DrawContext): { pieces: Piece[] } {
  const { trace, calc, colors, frame } = series;
  const { pad, depthfade, cornerradius } = trace.marker;
  if (!calc.nodes.length) return { pieces: [] };
  const { entry, levels } = entryOf(series);
  const pieces = tile(trace, entry, levels, frame.box.width, frame.box.height).map(
    ({ node, level, corners }): Piece => {
      const { text, font, ...worded } = wordNode(series, node, entry, context);
      const box = placeIn(frame.box, trace.tiling.flip, corners);
      const steps =
        depthfade === 'reversed'
          ? level + +!!entry.parent
          : trace.maxdepth < 0
            ? node.height + 1
            : node.height && levels - level;
      if (depthfade && node.parent && !colors.marker)
        worded.color = faded(worded.color, context.layout.paper_bgcolor, steps);
      const atBottom = trace.textposition.startsWith('bottom');
      const strip = Math.min(box.height, atBottom ? pad.b : pad.t);
      const header = {
        x: box.x + pad.l - TEXT_PAD,
        y: atBottom ? box.y + box.height - strip : box.y,
        width: box.width - pad.l - pad.r + 2 * TEXT_PAD,
        height: strip,
      };
      const isHeader = node.height && level + 1 < levels;
      return {
        ...worded,
        ...boxPiece(box, cornerradius),
        look: node.parent || colors.marker ? undefined : { width: 0 },
        label: isHeader
          ? labelIn(header, node.label, font, trace.textposition.replace('middle', 'top'), context)
          : labelIn(box, text, font, trace.textposition, context),
      };
    },
  );
  return { pieces: [...pieces, ...pathBar(series, entry, context)] };
}

export const treemap = defineTrace<Treemap, Tree, SubplotFrame>({
  ...treeHooks('treemap', true),
  ...pieceHooks(layOut),
  requires: ['colorbar'],
  attributes,
  defaults(trace, context) {
    const { marker, textfont, textposition } = trace;
    const { size } = fontAt(textfont, 0, context.layout.font);
    const header = textposition.startsWith('bottom') ? 'b' : 't';
    treeDefaults(trace, context);
    marker.depthfade ??= !marker.colors?.length;
    for (const key of ['t', 'l', 'r', 'b'] as const) marker.pad[key] ??= key === header ? 2 * size : size / 2;
  },
  editor: {
    charts: [{ label: msg('Treemap'), icon: 'M3 4h18v16H3zM12 4v16M12 13h9M17 13v7', group: 'parts' }],
    roles: { where: 'labels', amount: 'values' },
  },
});

export const bundling = 'script';
