import {
  at,
  boxMark,
  defineTrace,
  type Mark,
  type MarksContext,
  LINE_HEIGHT,
  lineCount,
  MID_HEIGHT,
  msg,
  type PathMark,
  plainText,
  type SubplotFrame,
  TEXT_PAD,
  toNumber,
} from '../../../entries/plugin.js';
import { attributes, defaults, type SankeyTrace } from './attributes.js';
import { linkColor, litColor, nodeColor } from './colors.js';
import { nodeBehaviour } from './dragging.js';
import { type Graph, readGraph } from './graph.js';
import { diagramOf, type FlowLink, type FlowNode, type Sankey } from './layout.js';
import { hover, linkRecord, litLinks, nodeLabel, nodeRecord, valueLabel } from './points.js';
import { linkPath, nodeBox } from './shapes.js';

/** Past this many nodes, only the first is a stop of the Tab key. */
const MOST_TAB_STOPS = 50;

const outlineOf = ({ color, width }: SankeyTrace['node']['line'], index: number): Partial<PathMark> => ({
  stroke: at(color, index),
  width: Math.max(0, toNumber(at(width, index))) || 0,
});

const linkMark = (series: Sankey, link: FlowLink, fill: string): Mark => ({
  kind: 'path',
  d: linkPath(series, link),
  fill,
  // A link thinner than a pixel would all but vanish.
  ...(link.width <= 1 ? { stroke: fill } : outlineOf(series.trace.link.line, link.flow.index)),
});

/** A label stands on the side that the flow leaves by, and before the nodes of the last column. */
function labelMarks(series: Sankey, node: FlowNode, isLast: boolean): Mark[] {
  const { textfont: font, orientation, direction, node: settings } = series.trace;
  const text = nodeLabel(series, node);
  if (!text) return [];
  const { x, y, width, height } = nodeBox(series, node);
  const gap = TEXT_PAD + (outlineOf(settings.line, node.number).width as number) / 2;
  const drop = MID_HEIGHT - (orientation === 'h' ? ((lineCount(text) - 1) * LINE_HEIGHT) / 2 : 0);
  const isLeft = orientation === 'h' && isLast !== (direction === 'reversed');
  const start = orientation === 'v' ? x + gap : isLeft ? x - gap : x + width + gap;
  return [
    { kind: 'text', text, font, x: start, y: y + height / 2 + drop * font.size, align: isLeft ? 'end' : 'start' },
  ];
}

function marks(series: Sankey, context: MarksContext): Mark[] {
  const { trace, index, calc } = series;
  if (!calc.links.length) return [];
  const diagram = diagramOf(series, context);
  const { nodes, links } = diagram;
  const last = nodes.reduce((most, { x0 }) => Math.max(most, x0), -Infinity);
  const nodeMark = (node: FlowNode, place: number): Mark => {
    const look = { fill: nodeColor(series, node, context), ...outlineOf(trace.node.line, node.number) };
    const mark = boxMark(nodeBox(series, node), look);
    if (trace.arrangement === 'fixed') return mark;
    const control = context.control(
      {
        id: `sankey ${index} node ${node.number}`,
        role: 'img',
        label: plainText(`${nodeLabel(series, node)} ${valueLabel(series, node.value, context)}`).trim(),
        aria: { roledescription: context.locale.t('Node') },
        tabindex: nodes.length <= MOST_TAB_STOPS || !place ? 0 : -1,
        cursor: trace.arrangement !== 'perpendicular' ? 'move' : trace.orientation === 'h' ? 'ns-resize' : 'ew-resize',
      },
      nodeBehaviour(series, diagram, node),
    );
    return { kind: 'group', control, marks: [mark] };
  };
  return [
    ...links.map((link) => linkMark(series, link, linkColor(series, link))),
    ...nodes.map(nodeMark),
    ...nodes.flatMap((node) => labelMarks(series, node, node.x0 > last - 1)),
  ];
}

export const sankey = defineTrace<SankeyTrace, Graph, SubplotFrame>({
  name: 'sankey',
  coordinates: 'domain',
  attributes,
  defaults,
  calc: readGraph,
  marks,
  hover: (series, query, context) => (series.calc.links.length ? hover(series, query, context) : []),
  highlight: (series, point, context) =>
    litLinks(series, point, context).map((link) => linkMark(series, link, litColor(series, link))),
  count: ({ calc }) => calc.nodes.length + calc.links.length,
  point(series, index, context) {
    const { nodes, links } = diagramOf(series, context);
    return index < nodes.length
      ? nodeRecord(series, nodes[index], context)
      : linkRecord(series, links[index - nodes.length], context);
  },
  editor: {
    charts: [
      { label: msg('Sankey'), icon: 'M3 5v12M21 3v6M21 14v7M3 8c9 0 9-2 18-2M3 14c9 0 9 4 18 4', group: 'other' },
    ],
    dataFields: [
      { attr: 'node.label', label: msg('Labels') },
      { attr: 'link.source', label: msg('Sources') },
      { attr: 'link.target', label: msg('Targets') },
      { attr: 'link.value', label: msg('Values') },
    ],
    styleFields: [
      { attr: 'arrangement', label: msg('Arrangement') },
      { attr: 'node.thickness', label: msg('Thickness') },
      { attr: 'node.pad', label: msg('Padding') },
      { attr: 'link.color', label: msg('Link colour') },
    ],
  },
});
