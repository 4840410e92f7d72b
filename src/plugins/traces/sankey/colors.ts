// The colours of nodes and links.
import {
  at,
  colorAlong,
  type ColorStops,
  type DrawContext,
  formatColor,
  lighten,
  opacityOf,
  parseColor,
  textAt,
  withOpacity,
} from '../../../entries/plugin.js';
import { type FlowLink, type FlowNode, type Sankey, totalOf } from './layout.js';

const NODE_OPACITY = 0.8;
const MISSING_LINK_COLOR = 'rgba(128,128,128,0.3)';
const WHITE_TO_BLACK: ColorStops = [
  [0, 'white'],
  [1, 'black'],
];

const usable = (color: unknown): string | undefined => (parseColor(color) ? (color as string) : undefined);

export function nodeColor({ trace }: Sankey, { number }: FlowNode, { layout: { colorway } }: DrawContext): string {
  return usable(at(trace.node.color, number)) ?? withOpacity(colorway[number % colorway.length], NODE_OPACITY);
}

export const linkLabel = ({ trace }: Sankey, { flow }: FlowLink): string => textAt(trace.link.label, flow.index);

/** All that flows between a link's two nodes, and the shares of it that the link and that its label have. */
export function concentrationOf(
  series: Sankey,
  link: FlowLink,
): { value: number; concentration: number; labelConcentration: number } {
  const beside = link.source.sourceLinks.filter(({ target }) => target === link.target);
  const alike = beside.filter((other) => linkLabel(series, other) === linkLabel(series, link));
  const [value, labelled] = [beside, alike].map((links) => totalOf(links.map(({ flow }) => flow)));
  return { value, concentration: link.flow.value / value, labelConcentration: labelled / value };
}

export const scaleOf = (series: Sankey, link: FlowLink): Sankey['trace']['link']['colorscales'][number] | undefined =>
  series.trace.link.colorscales.findLast(({ label }) => label === linkLabel(series, link));

export function linkColor(series: Sankey, link: FlowLink): string {
  const scale = scaleOf(series, link);
  if (!scale) return usable(at(series.trace.link.color, link.flow.index)) ?? MISSING_LINK_COLOR;
  const share = (concentrationOf(series, link).labelConcentration - scale.cmin) / (scale.cmax - scale.cmin);
  return formatColor(colorAlong(scale.colorscale ?? WHITE_TO_BLACK)(share));
}

/** Unless one is given, a link is lit by being more solid or, where it is nearly solid already, lighter. */
export function litColor(series: Sankey, link: FlowLink): string {
  const color = linkColor(series, link);
  const given = usable(at(series.trace.link.hovercolor, link.flow.index));
  return given ?? (opacityOf(color) <= 0.8 ? withOpacity(color, opacityOf(color) + 0.2) : lighten(color, 0.1));
}
