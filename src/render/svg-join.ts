// Adds, removes and reorders an element's children, so that those which stay keep their elements and their focus.
import { select } from 'd3-selection';
import type { SvgNode } from './svg-patch.js';

/** A node with no key is known by its tag and by how many such came before it. */
function keysOf(nodes: SvgNode[]): string[] {
  const counts = new Map<string, number>();
  return nodes.map(({ key, tag }) => {
    if (key !== undefined) return `${tag} ${key}`;
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return `${tag}#${counts.get(tag)}`;
  });
}

export function joinChildren(
  parent: SVGElement,
  nodes: SvgNode[],
  old: SvgNode[],
  create: (tag: string) => SVGElement,
): SVGElement[] {
  const [newKeys, oldKeys] = [keysOf(nodes), keysOf(old)];
  return select(parent)
    .selectChildren<SVGElement, SvgNode>()
    .data(nodes, function (_node, i) {
      return this === parent ? newKeys[i] : oldKeys[i];
    })
    .join((enter) => enter.append(({ tag }) => create(tag)))
    .nodes();
}
