// The nodes and the links of a Sankey diagram that can be drawn.
import { droppedValues, isList, quote, toNumber, type TraceContext } from '../../../entries/plugin.js';
import type { SankeyTrace } from './attributes.js';

const MOST_NODES = 10_000;
const MOST_LINKS = 50_000;
/** A smaller flow counts as none, since the pixels for each unit of it would overflow. */
const LEAST_FLOW = 1e-300;

export interface Flow {
  /** Its place in `link.value`. */
  index: number;
  /** The numbers of nodes. A group's follows those of all plain nodes. */
  source: number;
  target: number;
  value: number;
}

export interface Graph {
  /** The numbers of the nodes that have a link, rising. */
  nodes: number[];
  links: Flow[];
  /** The members of each group, by its number. */
  groups: Map<number, number[]>;
}

function readGroups(given: unknown, plain: number, { report }: TraceContext): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  if (given === undefined) return groups;
  if (!Array.isArray(given) || !given.every(isList)) {
    report('node.groups', `Expected a list of lists of node numbers, but got ${quote(given)}.`, 'error');
    return groups;
  }
  const taken = new Set<number>();
  given.forEach((group, i) => {
    const members = Array.from(group, toNumber).filter((node, j) => {
      const fault = !(Number.isInteger(node) && node >= 0 && node < plain)
        ? `There is no node ${quote(group[j])}.`
        : taken.has(node) && `Node ${node} is in another group already.`;
      if (fault) report(`node.groups[${i}][${j}]`, fault);
      return !fault && taken.add(node);
    });
    groups.set(plain + i, members);
  });
  return groups;
}

export function readGraph({ trace: { node, link } }: { trace: SankeyTrace }, context: TraceContext): Graph {
  const { report } = context;
  const { source = [], target = [], value = [] } = link;
  const lengths = { source: source.length, target: target.length, value: value.length };
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...Object.values(lengths)));
  for (const [name, length] of Object.entries(lengths)) {
    if (length < most)
      report(`link.${name}`, `This has ${length} values, but there are ${most} links. The rest are not drawn.`);
  }
  if (least > MOST_LINKS) report('link.value', `Only the first ${MOST_LINKS} links are drawn.`, 'error');
  const count = Math.min(least, MOST_LINKS);

  // Labels say how many nodes there are. Without them, every number up to the limit is a node.
  const known = Math.min(node.label?.length || Infinity, MOST_NODES);
  const isNode = (end: unknown): boolean =>
    Number.isInteger(toNumber(end)) && toNumber(end) >= 0 && toNumber(end) < known;
  const isAmount = (amount: unknown): boolean => toNumber(amount) >= 0 && toNumber(amount) < 1e300;
  const checks = [
    ['source', source, isNode, `no node from 0 to ${known - 1}`],
    ['target', target, isNode, `no node from 0 to ${known - 1}`],
    ['value', value, (amount: unknown) => amount === null || isAmount(amount), 'no flow of 0 or more'],
  ] as const;
  for (const [name, values, isGood, why] of checks) {
    const problem = droppedValues(values, (i) => i < count && !isGood(values[i]), why);
    if (problem) report(`link.${name}`, problem);
  }

  let links: Flow[] = [];
  let plain = 0;
  for (let index = 0; index < count; index++) {
    if (!isNode(source[index]) || !isNode(target[index])) continue;
    const flow = {
      index,
      source: toNumber(source[index]),
      target: toNumber(target[index]),
      value: toNumber(value[index]),
    };
    plain = Math.max(plain, flow.source + 1, flow.target + 1);
    if (flow.value >= LEAST_FLOW && isAmount(flow.value)) links.push(flow);
  }
  const groups = readGroups(node.groups, plain, context);
  const groupOf = new Map([...groups].flatMap(([group, members]) => members.map((member) => [member, group] as const)));
  links = links
    .map((flow) => ({
      ...flow,
      source: groupOf.get(flow.source) ?? flow.source,
      target: groupOf.get(flow.target) ?? flow.target,
    }))
    .filter((flow) => flow.source !== flow.target || !groups.has(flow.source));
  const nodes = [...new Set(links.flatMap((flow) => [flow.source, flow.target]))].sort((a, b) => a - b);
  return { nodes, links, groups };
}
