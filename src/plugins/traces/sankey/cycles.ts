// The cycles among a diagram's links.
import { groupBy } from '../../../entries/plugin.js';
import type { Flow, Graph } from './graph.js';

/** Links without which no cycle is left: those that lead back to a node on the way of a depth-first walk. */
export function returningLinks({ nodes, links }: Graph): Set<Flow> {
  const leaving = groupBy(links, ({ source }) => source);
  const entered = new Set(links.map(({ target }) => target));
  const isOpen = new Map<number, boolean>();
  const returning = new Set<Flow>();
  for (const start of [...nodes.filter((node) => !entered.has(node)), ...nodes]) {
    if (isOpen.has(start)) continue;
    isOpen.set(start, true);
    const way = [{ node: start, next: 0 }];
    while (way.length) {
      const step = way[way.length - 1];
      const link = leaving.get(step.node)?.[step.next++];
      if (!link) isOpen.set(step.node, !way.pop());
      else if (isOpen.get(link.target)) returning.add(link);
      else if (!isOpen.has(link.target)) isOpen.set(link.target, !!way.push({ node: link.target, next: 0 }));
    }
  }
  return returning;
}

const MOST_LINKS = 300;
const MOST_STEPS = 50_000;

/**
 * Whether all cycles can be listed quickly, which the layout that makes room for each one needs. Their number can
 * grow exponentially, so this walks the paths that could close one, and gives up after a fixed number of steps.
 */
export function hasFewCycles({ nodes, links }: Graph): boolean {
  if (links.length > MOST_LINKS) return false;
  const leaving = groupBy(links, ({ source }) => source);
  const way = new Set<number>();
  let steps = 0;
  const walk = (node: number, start: number): void => {
    way.add(node);
    for (const target of new Set(leaving.get(node)?.map((link) => link.target)))
      if (steps++ < MOST_STEPS && target > start && !way.has(target)) walk(target, start);
    way.delete(node);
  };
  for (const node of nodes) walk(node, node);
  return steps < MOST_STEPS;
}
