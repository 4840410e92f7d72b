// The hierarchy that `ids`, `labels`, `parents` and `values` describe.
import {
  anything,
  boolean,
  cColorScale,
  choice,
  color,
  data,
  derived,
  flags,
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
const nodeOf = (id: string, label: string, index: number): Node => ({
  id,
  label,
  index,
  value: 0,
  children: [],
  depth: 0,
  height: 0,
});

/** Throws when the arrays describe no hierarchy. */
export function readTree(
  { ids, labels = [], parents = [], values, branchvalues, count, sort }: TreeTrace,
  report: Report,
): Tree {
  const byId = new Map<string, Node>();
  const lengths = [ids ?? labels, labels, parents, values ?? labels].map((list) => list.length);
  const length = Math.min(...lengths);
  if (length > MAX_BRANCHES) throw new Error(`A hierarchy can have at most ${MAX_BRANCHES} items.`);
  if (length < Math.max(...lengths))
    report('labels', `Its arrays differ in length, so only the first ${length} items are drawn.`);
  let dropped: number | undefined;
  for (let i = 0; i < length; i++) {
    const id = keyOf((ids ?? labels)[i]);
    if (!id || (values && !(toNumber(values[i]) >= 0))) dropped ??= i;
    else if (!byId.has(id)) byId.set(id, nodeOf(id, keyOf(labels[i]), i));
    // Leaves may share a name, but then none of them can be a parent.
    else byId.set(`${id}\0${i}`, nodeOf(id, keyOf(labels[i]), i));
  }
  if (dropped !== undefined)
    report(`labels[${dropped}]`, 'An item with no name, or with no value of at least 0, is not drawn.');
  const listed = [...byId.values()];
  const repeated = new Set(listed.filter((node) => byId.get(node.id) !== node).map(({ id }) => id));
  const tops = new Map<string, Node>();
  for (const node of listed) {
    const id = keyOf(parents[node.index]);
    if (repeated.has(id))
      throw new Error(`Several items are called ${quote(id)}, so it is unclear which is the parent. Give them ids.`);
    if (!byId.has(id) && !tops.has(id)) tops.set(id, nodeOf(id, id, -1));
    (node.parent = (byId.get(id) ?? tops.get(id)) as Node).children.push(node);
  }
  if (tops.size > 1) throw new Error(`The parent ${quote([...tops.keys()].findLast(Boolean))} is not among the items.`);
  const [top] = tops.values();
  const nodes = !top
    ? []
    : [top.id || top.children.length > 1 ? top : Object.assign(top.children[0], { parent: undefined })];
  for (const node of nodes) {
    if (node.depth > MAX_NESTING) throw new Error(`A hierarchy can be at most ${MAX_NESTING} levels deep.`);
    for (const child of node.children) nodes.push(Object.assign(child, { depth: node.depth + 1 }));
  }
  const lost = listed.find((node) => !node.depth && node !== nodes[0]);
  if (lost) throw new Error(`The parents of ${quote(lost.id)} go round in a circle.`);

  for (const node of [...nodes].reverse()) {
    const { children, index } = node;
    const below = children.reduce((sum, child) => sum + child.value, 0);
    const own = !values
      ? +hasFlag(count, children.length ? 'branches' : 'leaves')
      : index < 0
        ? 0
        : toNumber(values[index]);
    const isTotal = values && index >= 0 && branchvalues === 'total';
    if (isTotal && own < below * (1 - 1e-6))
      throw new Error(`The total of ${quote(node.id)} is ${own}, but its children add up to ${below}.`);
    node.value = isTotal ? own : own + below;
    node.height = children.reduce((most, child) => Math.max(most, child.height + 1), 0);
    if (sort) children.sort((a, b) => b.value - a.value);
  }
  const ordered = nodes.slice(0, 1);
  for (const node of ordered) for (const child of node.children) ordered.push(child);
  return { nodes: ordered };
}

/** From the root down to the node's parent. */
export const ancestorsOf = ({ parent }: Node): Node[] => (parent ? [...ancestorsOf(parent), parent] : []);
