import type { Box, PixelMap } from '../core/scene/marks.js';
import { held, HELD, windowOn } from './svg-nodes.js';
import type { SvgNode } from './svg-patch.js';

/** The node of a layer in another place. It keeps its elements, so the browser is told of nothing but the move. */
export function movedNode(group: SvgNode, { x, y, across, down }: PixelMap, clip: Box): SvgNode {
  const moved = (each: SvgNode): SvgNode => ({
    ...each,
    attributes: { ...each.attributes, transform: `matrix(${across} 0 0 ${down} ${x} ${y})` },
  });
  const [first, ...rest] = group.content as SvgNode[];
  if (first?.tag !== 'svg') return moved(group);
  const content = first.content as SvgNode[];
  return {
    ...group,
    content: [windowOn(clip, [moved(content[0]?.key === HELD ? content[0] : held(content))]), ...rest],
  };
}
