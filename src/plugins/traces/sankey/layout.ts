// Places nodes and links. Here x runs with the flow and y across it, both from the diagram's own corner.
import { sankey, sankeyCenter, sankeyJustify, sankeyLeft, sankeyRight } from 'd3-sankey';
import { clamp, type DrawContext, groupBy, type Series, toNumber } from '../../../entries/plugin.js';
import { latest } from '../dimensions/latest.js';
import type { SankeyTrace } from './attributes.js';
import { hasFewCycles, returningLinks } from './cycles.js';
import type { Flow, Graph } from './graph.js';
import { sankeyCircular } from './packaged/circular.min.js';

export type Sankey = Series<SankeyTrace, Graph>;

export interface FlowNode {
  number: number;
  value: number;
  x0: number;
  x1: number;
  y0: number;
  y1: number;
  sourceLinks: FlowLink[];
  targetLinks: FlowLink[];
}

export interface FlowLink {
  flow: Flow;
  source: FlowNode;
  target: FlowNode;
  width: number;
  /** Its middle, at its source and at its target. */
  y0: number;
  y1: number;
  /** Of a link that runs backwards: the middle of its way back, and the radii of its turns at the source and the target. */
  loop?: { y: number; radii: number[] };
}

export interface Diagram {
  nodes: FlowNode[];
  links: FlowLink[];
  length: number;
  breadth: number;
  pad: number;
  /** Leads the links of a copy anew, once its nodes have moved. Only a diagram whose cycles were laid out has it. */
  reroute?(copy: Placed): void;
}

type Placed = Pick<Diagram, 'nodes' | 'links' | 'reroute'>;

/** What the layout of cycles adds to a link. */
interface CircularLink {
  circularPathData?: Record<'verticalFullExtent' | 'leftLargeArcRadius' | 'rightLargeArcRadius', number>;
}

const ALIGNMENTS = { justify: sankeyJustify, left: sankeyLeft, right: sankeyRight, center: sankeyCenter };
const ROUNDS = 50;
/** A large diagram is relaxed in fewer rounds: about this many visits to a link in all. */
const MOST_VISITS = 20_000;
/** Nodes that overlap by less than this many pixels only touch. */
const OVERLAP = 0.05;
/** The inner radius of a loop's turns. */
const LOOP_RADIUS = 10;
/** Loops that are not laid out one by one share this much of the breadth, at most. */
const LOOP_SHARE = 0.4;

const inputOf = ({ nodes }: Graph, links: Flow[], values?: Map<number, number>) => ({
  nodes: nodes.map((number) => ({ number, fixedValue: values?.get(number) })),
  links: links.map((flow) => ({ flow, source: flow.source, target: flow.target, value: flow.value })),
});

function layOutForward(
  { trace: { node, link }, calc }: Sankey,
  links: Flow[],
  corners: [[number, number], [number, number]],
  values?: Map<number, number>,
): Placed {
  const layout = sankey<{ number: number }, { flow: Flow }>()
    .nodeId(({ number }) => number)
    .nodeAlign(ALIGNMENTS[node.align])
    .nodeWidth(node.thickness)
    .nodePadding(node.pad)
    .extent(corners)
    .iterations(clamp(Math.floor(MOST_VISITS / links.length), 2, ROUNDS));
  if (node.sort === 'input') layout.nodeSort((a, b) => a.number - b.number);
  if (link.sort === 'input') layout.linkSort((a, b) => a.flow.index - b.flow.index);
  const input = inputOf(calc, links, values);
  if (!links.length) return stacked(input.nodes, corners, node.thickness);
  const placed = layout(input) as unknown as Placed;
  // Padding may take two thirds of the breadth at most, or the fullest column would have nothing left for its nodes.
  const fullest = Math.max(...[...groupBy(placed.nodes, ({ x0 }) => x0).values()].map(({ length }) => length));
  const most = ((2 / 3) * (corners[1][1] - corners[0][1])) / (fullest - 1);
  return node.pad > most ? (layout.nodePadding(most)(inputOf(calc, links, values)) as unknown as Placed) : placed;
}

/** Nodes that only have links to themselves stand in one column. */
function stacked(
  nodes: { number: number; fixedValue?: number }[],
  [[x0, top], [, bottom]]: number[][],
  thickness: number,
): Placed {
  const scale = (bottom - top) / nodes.reduce((sum, { fixedValue = 0 }) => sum + fixedValue, 0);
  let y = top;
  return {
    links: [],
    nodes: nodes.map(({ number, fixedValue: value = 0 }) => {
      return {
        number,
        value,
        x0,
        x1: x0 + thickness,
        y0: y,
        y1: (y += value * scale),
        sourceLinks: [],
        targetLinks: [],
      };
    }),
  };
}

function readLoops(placed: Placed): void {
  for (const link of placed.links) {
    const path = (link as CircularLink).circularPathData;
    if (path) link.loop = { y: path.verticalFullExtent, radii: [path.leftLargeArcRadius, path.rightLargeArcRadius] };
  }
}

/** Undefined where the library finds no place for something. */
function layOutCycles({ trace: { node }, calc }: Sankey, length: number, breadth: number): Placed | undefined {
  const layout = sankeyCircular<{ number: number }, { flow: Flow }>();
  layout.circularLinkGap(0);
  const places = new Map(calc.nodes.map((number, place) => [number, place]));
  const input = inputOf(calc, calc.links);
  for (const link of input.links)
    [link.source, link.target] = [link.source, link.target].map((end) => places.get(end) as number);
  layout.nodeAlign(ALIGNMENTS[node.align]).nodeWidth(node.thickness).nodePadding(node.pad);
  const placed = layout.size([length, breadth]).iterations(ROUNDS)(input) as unknown as Placed;
  readLoops(placed);
  const isSound = placed.links.every(
    ({ source, target, width, loop }) =>
      width > 0 && Number.isFinite(source.x0 + source.y0 + target.x0 + target.y0 + (loop?.y ?? 0)),
  );
  const reroute = (copy: Placed): void => {
    layout.update(copy as unknown as Parameters<typeof layout.update>[0]);
    readLoops(copy);
  };
  return isSound ? { ...placed, reroute } : undefined;
}

/** Lays out the links that run forwards, and leads the others back beneath them. */
function layOutWithReturns(series: Sankey, returning: Set<Flow>, length: number, breadth: number): Placed {
  const { links } = series.calc;
  const values = new Map<number, number>();
  for (const end of ['source', 'target'] as const) {
    for (const [number, flows] of groupBy(links, (flow) => flow[end]))
      values.set(number, Math.max(values.get(number) ?? 0, totalOf(flows)));
  }
  const [side, floor] = [Math.min(length / 8, 4 * LOOP_RADIUS), (1 - LOOP_SHARE) * breadth];
  const forward = links.filter((flow) => !returning.has(flow));
  const corners: [[number, number], [number, number]] = [
    [side, 0],
    [length - side, floor],
  ];
  const placed = layOutForward(series, forward, corners, values);
  const byNumber = new Map(placed.nodes.map((node) => [node.number, node]));
  const lanes = (breadth - floor - 2 * LOOP_RADIUS) / totalOf([...returning]);
  let passed = 0;
  for (const flow of returning) {
    const [source, target] = [flow.source, flow.target].map((end) => byNumber.get(end) as FlowNode);
    const width = (flow.value * (source.y1 - source.y0)) / source.value;
    const y = floor + 2 * LOOP_RADIUS + Math.min(lanes, width / flow.value) * ((passed += flow.value) - flow.value / 2);
    const radius = LOOP_RADIUS + width / 2;
    const link = { flow, source, target, width, y0: 0, y1: 0, loop: { y, radii: [radius, radius] } };
    source.sourceLinks.push(link);
    target.targetLinks.push(link);
    placed.links.push(link);
  }
  for (const node of placed.nodes) stackLinks(node);
  return placed;
}

export const totalOf = (flows: Flow[]): number => flows.reduce((sum, { value }) => sum + value, 0);

/** Puts a node's links side by side from its top, in their order. */
function stackLinks({ y0, sourceLinks, targetLinks }: FlowNode): void {
  sourceLinks.reduce((y, link) => (link.y0 = y + link.width / 2) + link.width / 2, y0);
  targetLinks.reduce((y, link) => (link.y1 = y + link.width / 2) + link.width / 2, y0);
}

/** Where two nodes of a column overlap, the lower one moves down until the padding lies between them. */
function separate(nodes: FlowNode[], pad: number): void {
  for (const column of groupBy(nodes, ({ x0 }) => Math.round(x0)).values()) {
    let floor = -Infinity;
    for (const node of column.sort((a, b) => a.y0 - b.y0)) {
      if (node.y0 < floor - OVERLAP) [node.y0, node.y1] = [floor + pad, floor + pad + node.y1 - node.y0];
      floor = node.y1;
    }
  }
}

/** A copy of the diagram with its nodes where `node.x` and `node.y` put their centres. */
function atGivenPlaces(diagram: Diagram, trace: SankeyTrace): Diagram {
  const [{ x = [], y = [] }, { sort }] = [trace.node, trace.link];
  const copies = new Map(diagram.nodes.map((node) => [node, { ...node }]));
  const copyOf = (node: FlowNode): FlowNode => copies.get(node) as FlowNode;
  const nodes = [...copies.values()];
  for (const node of nodes) {
    const [along, across] = [toNumber(x[node.number]) * diagram.length, toNumber(y[node.number]) * diagram.breadth];
    const [dx, dy] = [along - (node.x0 + node.x1) / 2, across - (node.y0 + node.y1) / 2];
    // As in Plotly, a 0 leaves the node where it would have been.
    if (along && across && Number.isFinite(dx + dy))
      Object.assign(node, { x0: node.x0 + dx, x1: node.x1 + dx, y0: node.y0 + dy, y1: node.y1 + dy });
    Object.assign(node, { sourceLinks: [], targetLinks: [] });
  }
  if (trace.arrangement === 'snap') separate(nodes, diagram.pad);
  const links = diagram.links.map((link) => ({ ...link, source: copyOf(link.source), target: copyOf(link.target) }));
  for (const link of links) {
    link.source.sourceLinks.push(link);
    link.target.targetLinks.push(link);
  }
  // Links leave and arrive in the order of their far ends, so that they do not cross at a node.
  const byEnd = (end: 'source' | 'target') => (a: FlowLink, b: FlowLink) =>
    (sort === 'auto' && (a.loop?.y ?? a[end].y0) - (b.loop?.y ?? b[end].y0)) || a.flow.index - b.flow.index;
  for (const node of nodes) {
    node.sourceLinks.sort(byEnd('target'));
    node.targetLinks.sort(byEnd('source'));
    stackLinks(node);
  }
  diagram.reroute?.({ nodes, links: [...links] });
  return { ...diagram, nodes, links };
}

function automaticDiagram(series: Sankey, length: number, breadth: number): Diagram {
  const { calc, trace } = series;
  const returning = returningLinks(calc);
  const whole: [[number, number], [number, number]] = [
    [0, 0],
    [length, breadth],
  ];
  const { nodes, links, reroute } = !returning.size
    ? layOutForward(series, calc.links, whole)
    : (hasFewCycles(calc) && layOutCycles(series, length, breadth)) ||
      layOutWithReturns(series, returning, length, breadth);
  links.sort((a, b) => a.flow.index - b.flow.index);
  return { nodes, links, length, breadth, pad: trace.node.pad, reroute };
}

export function diagramOf(series: Sankey, context: DrawContext): Diagram {
  const { trace, frame } = series;
  const { pad, thickness, align, sort, x, y } = trace.node;
  const { width, height } = frame.box;
  const [length, breadth] = trace.orientation === 'h' ? [width, height] : [height, width];
  const inputs = [length, breadth, pad, thickness, align, sort, trace.link.sort];
  const automatic = latest(series, context, 'automatic', inputs, () => automaticDiagram(series, length, breadth));
  if (!x?.length || !y?.length) return automatic;
  return latest(series, context, 'given', [automatic, x, y, trace.arrangement], () => atGivenPlaces(automatic, trace));
}
