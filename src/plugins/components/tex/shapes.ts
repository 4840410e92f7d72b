// MathJax's SVG as marks. Only geometry and colours are read, so nothing else of it can reach the page.
import { type Font, type GroupMark, type Mark, round } from '../../../entries/plugin.js';

/** A node of MathJax's own light DOM. */
export interface SvgNode {
  kind: string;
  attributes?: Record<string, string | number | undefined>;
  children?: SvgNode[];
  value?: string;
}

/** MathJax only moves and scales: a point goes to `x + across * its x`, and `y + down * its y`. */
interface Mapping {
  x: number;
  y: number;
  across: number;
  down: number;
}

const numbersIn = (text: unknown): number[] =>
  `${text ?? ''}`.match(/-?(\d+\.?\d*|\.\d+)(e-?\d+)?/g)?.map(Number) ?? [];

const within = (outer: Mapping, { x = 0, y = 0, across = 1, down = 1 }: Partial<Mapping>): Mapping => ({
  x: outer.x + outer.across * x,
  y: outer.y + outer.down * y,
  across: outer.across * across,
  down: outer.down * down,
});

function transformed(outer: Mapping, transform: unknown): Mapping {
  return [...`${transform ?? ''}`.matchAll(/(translate|scale)\(([^)]*)\)/g)].reduce((mapping, [, kind, list]) => {
    const [first, second] = numbersIn(list);
    return within(mapping, kind === 'scale' ? { across: first, down: second ?? first } : { x: first, y: second });
  }, outer);
}

/** The font's outlines have absolute commands only, and no arcs. */
function mapPath(d: string, { x, y, across, down }: Mapping): string {
  return d.replace(/([A-Z])([^A-Z]*)/g, (_, command: string, list: string) => {
    const isDown = (i: number): boolean => command === 'V' || (command !== 'H' && i % 2 === 1);
    return command + numbersIn(list).map((value, i) => round(isDown(i) ? y + down * value : x + across * value));
  });
}

/** A stretched sign is a piece of a letter, seen through a window. */
function windowed(node: SvgNode, mapping: Mapping, font: Font): GroupMark {
  const { x = 0, y = 0, width = 0, height = 0, viewBox } = node.attributes ?? {};
  const [left, top] = numbersIn(viewBox);
  const inner = within(mapping, { x: +x - (left ?? 0), y: +y - (top ?? 0) });
  return {
    kind: 'group',
    clip: mapPath(`M${x},${y}H${+x + +width}V${+y + +height}H${x}Z`, mapping),
    marks: node.children?.flatMap((child) => marksOf(child, inner, font)) ?? [],
  };
}

/** The width of a rule that gives none, in thousandths of an em. */
const RULE = 70;

/** `font` gives the colour, and the face of letters that MathJax has no outline for. */
export function marksOf(node: SvgNode, outer: Mapping, inherited: Font): Mark[] {
  const { attributes = {}, children = [] } = node;
  const mapping = transformed(outer, attributes.transform);
  const given = `${attributes.fill ?? 'none'}`;
  const font = /^(none|currentColor)$/.test(given) ? inherited : { ...inherited, color: given };
  const numberAt = (name: string): number => parseFloat(`${attributes[name]}`) || 0;
  const filled = (d: string): Mark[] => [{ kind: 'path', d: mapPath(d, mapping), fill: font.color }];
  const width = (numberAt('stroke-width') || RULE) * Math.abs(mapping.across);
  const stroked = (d: string): Mark[] => [{ kind: 'path', d: mapPath(d, mapping), stroke: font.color, width }];
  switch (node.kind) {
    case 'path':
      return attributes.d ? filled(`${attributes.d}`) : [];
    case 'line':
      return stroked(`M${numberAt('x1')},${numberAt('y1')}L${numberAt('x2')},${numberAt('y2')}`);
    case 'rect': {
      const [x, y] = [numberAt('x'), numberAt('y')];
      const d = `M${x},${y}H${x + numberAt('width')}V${y + numberAt('height')}H${x}Z`;
      return attributes.fill === 'none' || attributes['data-frame'] ? stroked(d) : filled(d);
    }
    case 'text': {
      const text = children.map(({ value = '' }) => value.replace(/&/g, '&amp;').replace(/</g, '&lt;')).join('');
      const size = numberAt('font-size') * Math.abs(mapping.across);
      return [{ kind: 'text', text, font: { ...font, size }, x: mapping.x, y: mapping.y }];
    }
    case 'svg':
      return [windowed(node, mapping, font)];
    default:
      return children.flatMap((child) => marksOf(child, mapping, font));
  }
}
