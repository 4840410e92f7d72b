// The hierarchy that `ids`, `labels`, `parents` and `values` describe.
import { type HierarchyNode, stratify } from 'd3-hierarchy';
import {
  anything,
  boolean,
  cColorScale,
  choice,
  color,
  data,
  derived,
  flags,
  groupBy,
  hasFlag,
  integer,
  MAX_BRANCHES,
  MAX_NESTING,
  perPoint,
  quote,
  type Report,
  style,
  toNumber,
  type TraceOf,
} from '../../../entries/plugin.js';
import { pieceAttributes, pieceMarker } from './pieces.js';

const FACTS = 'label|text|value|current path|percent root|percent entry|percent parent';

export const treeMarker = { ...pieceMarker, ...cColorScale };
export const treeAttributes = {
  ...pieceAttributes,
  marker: treeMarker,
  parents: data(),
  branchvalues: choice('remainder|total'),
  count: flags('branches|leaves', 'leaves'),
  sort: boolean(true),
  ...style({
    level: anything(),
    maxdepth: integer(-1),
    root: { color: color('rgba(0,0,0,0)') },
    textinfo: flags(FACTS, derived, 'none'),
    hoverinfo: perPoint(flags(`${FACTS}|name`, 'label+text+value+name', 'all|none|skip')),
  }),
};
export type TreeTrace = TraceOf<typeof treeAttributes>;

export interface Node {
  id: string;
  label: string;
  /** Its place in the trace's arrays; −1 for a root that is not in them. */
  index: number;
  value: number;
  parent?: Node;
  children: Node[];
  depth: number;
  /** The most levels below it. */
  height: number;
}

export interface Tree {
  /** From the root down, level by level. The root of several trees has no id. */
  nodes: Node[];
  colors?: Map<Node, string>;
}

const keyOf = (value: unknown): string => (value || value === 0 ? `${value}` : '');

interface Item extends Pick<Node, 'id' | 'label' | 'index'> {
  /** The id of its parent. It is empty for an item that names none, and undefined for the root. */
  parent?: string;
}

function itemsOf({ ids, labels = [], parents = [], values }: TreeTrace, report: Report): Item[] {
  const lengths = [ids ?? labels, labels, parents, values ?? labels].map((list) => list.length);
  const length = Math.min(...lengths);
  if (length > MAX_BRANCHES) throw new Error(`A hierarchy can have at most ${MAX_BRANCHES} items.`);
  if (length < Math.max(...lengths))
    report('labels', `Its arrays differ in length, so only the first ${length} items are drawn.`);
  const all = Array.from({ length }, (_, index) => ({
    id: keyOf((ids ?? labels)[index]),
    label: keyOf(labels[index]),
    parent: keyOf(parents[index]),
    index,
  }));
  const isUsable = ({ id, index }: Item): boolean => !!id && (!values || toNumber(values[index]) >= 0);
  const dropped = all.find((item) => !isUsable(item));
  if (dropped)
    report(`labels[${dropped.index}]`, 'An item with no name, or with no value of at least 0, is not drawn.');
  return all.filter(isUsable);
}

/** The items with one root. One is added above several tops, and for a parent that all name but that is not listed. */
function rooted(items: Item[]): Item[] {
  const byId = groupBy(items, ({ id }) => id);
  // Leaves may share a name, but then none of them can be a parent.
  const unclear = items.find(({ parent = '' }) => (byId.get(parent)?.length ?? 0) > 1)?.parent;
  if (unclear)
    throw new Error(`Several items are called ${quote(unclear)}, so it is unclear which is the parent. Give them ids.`);
  const tops = items.filter(({ parent = '' }) => !byId.has(parent));
  const names = [...new Set(tops.map(({ parent = '' }) => parent))];
  if (names.length > 1) throw new Error(`The parent ${quote(names.findLast(Boolean))} is not among the items.`);
  const [name = ''] = names;
  if (!name && tops.length === 1)
    return items.map((item) => (item === tops[0] ? { ...item, parent: undefined } : item));
  return [{ id: name, label: name, index: -1 }, ...items];
}

/** An item that is its own ancestor, in a list that has one. */
function itemInCircle(items: Item[]): Item | undefined {
  const children = groupBy(items, ({ parent }) => parent);
  const reached = new Set(children.get(undefined));
  for (const { id } of reached) for (const child of children.get(id) ?? []) reached.add(child);
  return items.find((item) => !reached.has(item));
}

// The sign before each id lets an empty one count.
const toHierarchy = stratify<Item>()
  .id(({ id }) => `#${id}`)
  .parentId(({ parent }) => (parent === undefined ? undefined : `#${parent}`));

function hierarchyOf(items: Item[]): HierarchyNode<Item> {
  const lost = itemInCircle(items);
  if (lost) throw new Error(`The parents of ${quote(lost.id)} go round in a circle.`);
  const root = toHierarchy(items);
  if (root.height > MAX_NESTING) throw new Error(`A hierarchy can be at most ${MAX_NESTING} levels deep.`);
  return root;
}

function valueOf({ values, branchvalues, count }: TreeTrace, { id, index }: Item, children: Node[]): number {
  const below = children.reduce((sum, child) => sum + child.value, 0);
  if (!values) return below + (hasFlag(count, children.length ? 'branches' : 'leaves') ? 1 : 0);
  if (index < 0) return below;
  const own = toNumber(values[index]);
  if (branchvalues !== 'total') return own + below;
  if (own < below * (1 - 1e-6))
    throw new Error(`The total of ${quote(id)} is ${own}, but its children add up to ${below}.`);
  return own;
}

/** Throws when the arrays describe no hierarchy. */
export function readTree(trace: TreeTrace, report: Report): Tree {
  const items = itemsOf(trace, report);
  if (!items.length) return { nodes: [] };
  function nodeFor({ data, depth, height, children: below = [] }: HierarchyNode<Item>): Node {
    const children = below.map(nodeFor);
    const { id, label, index } = data;
    const node: Node = { id, label, index, depth, height, children, value: valueOf(trace, data, children) };
    for (const child of children) child.parent = node;
    if (trace.sort) children.sort((a, b) => b.value - a.value);
    return node;
  }
  const nodes = [nodeFor(hierarchyOf(rooted(items)))];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return { nodes };
}

/** From the root down to the node's parent. */
export const ancestorsOf = ({ parent }: Node): Node[] => (parent ? [...ancestorsOf(parent), parent] : []);
