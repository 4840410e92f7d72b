// What hover, events, the keyboard and the data table say of nodes and links.
import {
  type Attributes,
  at,
  contains,
  type DrawContext,
  grow,
  type Hit,
  type HoverQuery,
  insidePolygon,
  type PointRecord,
  textAt,
} from '../../../entries/plugin.js';
import { concentrationOf, linkColor, linkLabel, litColor, nodeColor, scaleOf } from './colors.js';
import { diagramOf, type FlowLink, type FlowNode, type Sankey } from './layout.js';
import { loopOutline, middleAt, nodeBox, pixelAt, placeAt } from './shapes.js';

export const nodeLabel = ({ trace }: Sankey, { number }: FlowNode): string => textAt(trace.node.label, number);

export const valueLabel = ({ trace }: Sankey, value: number, { locale }: DrawContext): string =>
  locale.number(value, trace.valueformat) + trace.valuesuffix;

function nodeFields(series: Sankey, node: FlowNode, context: DrawContext): Attributes {
  const { number, value } = node;
  return {
    pointNumber: number,
    index: number,
    label: nodeLabel(series, node),
    value,
    color: nodeColor(series, node, context),
    customdata: series.trace.node.customdata?.[number],
    group: series.calc.groups.has(number),
  };
}

export function nodeRecord(series: Sankey, node: FlowNode, context: DrawContext): PointRecord {
  const { locale } = context;
  const brief = ({ flow }: FlowLink): Attributes => ({ ...flow, pointNumber: flow.index });
  const value = valueLabel(series, node.value, context);
  return {
    kind: 'node',
    index: node.number,
    settings: series.trace.node,
    box: nodeBox(series, node),
    color: nodeColor(series, node, context),
    fields: {
      ...nodeFields(series, node, context),
      sourceLinks: node.sourceLinks.map(brief),
      targetLinks: node.targetLinks.map(brief),
    },
    labels: { value },
    aside: value,
    body: () =>
      [
        nodeLabel(series, node),
        locale.t('incoming flow count: {count}', { count: node.targetLinks.length }),
        locale.t('outgoing flow count: {count}', { count: node.sourceLinks.length }),
      ]
        .filter(Boolean)
        .join('<br>'),
  };
}

export function linkRecord(series: Sankey, link: FlowLink, context: DrawContext): PointRecord {
  const { locale } = context;
  const { flow, source, target, loop } = link;
  const [label, color] = [linkLabel(series, link), linkColor(series, link)];
  const [sourceLabel, targetLabel] = [source, target].map((node) => nodeLabel(series, node));
  const shares = concentrationOf(series, link);
  const value = valueLabel(series, flow.value, context);
  const centre = pixelAt(series, (source.x1 + target.x0) / 2, loop?.y ?? (link.y0 + link.y1) / 2);
  return {
    kind: 'link',
    index: flow.index,
    settings: series.trace.link,
    box: { ...centre, width: 0, height: 0 },
    color,
    fields: {
      index: flow.index,
      label,
      value: flow.value,
      sourceLabel,
      targetLabel,
      source: nodeFields(series, source, context),
      target: nodeFields(series, target, context),
      color,
      hovercolor: litColor(series, link),
      flow: shares,
    },
    labels: { value },
    aside: value,
    body: () =>
      [
        label,
        locale.t('source: {value}', { value: sourceLabel }),
        locale.t('target: {value}', { value: targetLabel }),
        scaleOf(series, link) &&
          locale.t('concentration: {value}', { value: locale.number(shares.labelConcentration, '.2~f') }),
      ]
        .filter(Boolean)
        .join('<br>'),
  };
}

/** A node or a link that is thinner than twice this many pixels is hovered as if it were that thick. */
const LEAST_REACH = 1;

export function hover(series: Sankey, query: HoverQuery, context: DrawContext): Hit[] {
  const { nodes, links } = diagramOf(series, context);
  const node = nodes.findLast((each) => contains(grow(nodeBox(series, each), LEAST_REACH / 2), query.x, query.y));
  if (node) return [{ ...nodeRecord(series, node, context), distance: 0 }];
  const [along, across] = placeAt(series, query);
  const isWithin = (link: FlowLink, least: number): boolean => {
    if (!link.loop) return Math.abs(middleAt(series, link, along) - across) <= Math.max(least, link.width / 2);
    const { x, y } = loopOutline(series, link);
    return insidePolygon(x, y, along, across);
  };
  const link = links.findLast((each) => isWithin(each, 0)) ?? links.findLast((each) => isWithin(each, LEAST_REACH));
  return link ? [{ ...linkRecord(series, link, context), distance: 0 }] : [];
}

/** The links that are lit for a point: all of a node's, or those that share a link's label. */
export function litLinks(series: Sankey, { kind, index }: PointRecord, context: DrawContext): FlowLink[] {
  const { links } = diagramOf(series, context);
  if (kind === 'node') return links.filter(({ source, target }) => source.number === index || target.number === index);
  const label = at(series.trace.link.label, index as number);
  return links.filter((link) => link.flow.index === index || (label && linkLabel(series, link) === `${label}`));
}
