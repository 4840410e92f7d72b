// What treemaps and icicles share: labelled boxes, and the bar that shows the path to the entry.
import {
  anchorShare,
  boolean,
  type Box,
  boxBetween,
  boxPath,
  choice,
  contains,
  flags,
  type Font,
  fontAt,
  hasFlag,
  number,
  oneOf,
  pointFont,
  polylinePath,
  single,
  style,
  TEXT_PAD,
  type TraceContext,
  type TraceOf,
} from '../../../entries/plugin.js';
import { type TreeSeries, wordNode } from './branches.js';
import { fitInBox, type Label, type Piece } from './pieces.js';
import { ancestorsOf, type Node, treeAttributes } from './tree.js';

export const flip = flags('x|y', '');

export const boxAttributes = {
  ...treeAttributes,
  ...style({
    textposition: choice(
      'top left|top center|top right|middle left|middle center|middle right|bottom left|bottom center|bottom right',
    ),
    pathbar: {
      visible: boolean(true),
      side: choice('top|bottom'),
      edgeshape: oneOf(['>', '<', '|', '/', '\\'], '>'),
      thickness: number(undefined, 12),
      textfont: pointFont,
    },
  }),
};
export type BoxTrace = TraceOf<typeof boxAttributes>;

/** From corners that are counted within `area`, perhaps mirrored, to pixels. */
export function placeIn(area: Box, flipped: string, [x0, y0, x1, y1]: number[]): Box {
  const across = (x: number): number => area.x + (hasFlag(flipped, 'x') ? area.width - x : x);
  const down = (y: number): number => area.y + (hasFlag(flipped, 'y') ? area.height - y : y);
  return boxBetween(across(x0), down(y0), across(x1), down(y1));
}

export function labelIn(box: Box, text: string, font: Font, position: string, { measure }: TraceContext): Label {
  const [down, across] = position.split(' ').map(anchorShare);
  const pad = Math.min(box.width, box.height) > 2 * TEXT_PAD ? TEXT_PAD : 0;
  const at = { x: box.x + pad + across * (box.width - 2 * pad), y: box.y + pad + down * (box.height - 2 * pad) };
  return {
    text,
    font,
    at,
    fit: fitInBox(box, measure(text, font)),
    anchor: [across, down],
    align: (['start', 'middle', 'end'] as const)[2 * across],
  };
}

export function boxPiece(box: Box, radius?: number): Pick<Piece, 'd' | 'tip' | 'holds'> {
  return {
    d: box.width && box.height ? boxPath(box, radius) : '',
    tip: { x: box.x + box.width, y: box.y + Math.min(box.height / 2, 12) },
    holds: (x, y) => contains(box, x, y),
  };
}

/** How far the top, the middle and the bottom of an edge lean to the right, in halves of the bar's thickness. */
const EDGES = { '>': [-1, 0, -1], '<': [0, -1, 0], '|': [0, 0, 0], '/': [0, -0.5, -1], '\\': [-1, -0.5, 0] };

export function pathBar(series: TreeSeries<BoxTrace>, entry: Node, context: TraceContext): Piece[] {
  const { pathbar, marker, textfont } = series.trace;
  const { box: area } = series.frame;
  const steps = pathbar.visible ? ancestorsOf(entry) : [];
  const height =
    pathbar.thickness ?? fontAt(pathbar.textfont, 0, fontAt(textfont, 0, context.layout.font)).size + 2 * TEXT_PAD;
  const gap = single(marker.line.width, 1) + 1;
  const [y, width] = [
    pathbar.side === 'top' ? area.y - height - gap : area.y + area.height + gap,
    area.width / steps.length,
  ];
  const edge = (i: number): number[] =>
    EDGES[pathbar.edgeshape].map((lean) => area.x + i * width + (i && (lean * height) / 2));
  return steps.map((node, i) => {
    const { font, index, color, describe } = wordNode(series, node, entry, context);
    const box = { x: area.x + i * width, y, width, height };
    const d = polylinePath(
      [...edge(i), ...edge(i + 1).reverse()],
      [0, 0.5, 1, 1, 0.5, 0].map((share) => y + share * height),
      true,
    );
    return {
      index,
      color,
      describe,
      ...boxPiece(box),
      d,
      label: labelIn(box, node.label, fontAt(pathbar.textfont, index, font), 'middle left', context),
    };
  });
}
