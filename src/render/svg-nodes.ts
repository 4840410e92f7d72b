// A layer as a tree of plain SVG nodes.
import { cssColor } from '../core/data/color.js';
import { dashLengths, mirroring, round } from '../core/scene/geometry.js';
import type {
  Box,
  Control,
  GroupMark,
  Layer,
  Mark,
  Paint,
  PathMark,
  Placement,
  TextMark,
} from '../core/scene/marks.js';
import { pathsOf } from '../core/scene/paths.js';
import type { Font } from '../core/schema/font.js';
import { LINE_HEIGHT } from '../core/text/metrics.js';
import { readRichText, readsFromRight, type Run } from '../core/text/rich-text.js';
import { cssDecoration, cssFamily, cssShadow } from './fonts.js';
import type { SvgAttributes, SvgNode } from './svg-patch.js';

const node = (tag: string, attributes: SvgAttributes, content?: SvgNode[] | string): SvgNode => ({
  tag,
  attributes,
  content,
});
const unless = <T>(usual: T, value: T): T | undefined => (value === usual ? undefined : value);

const TRANSFORMS = new Map([
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['word caps', 'capitalize'],
]);

const MIRRORED = { start: 'end', middle: 'middle', end: 'start' };

function transformOf({ x = 0, y = 0, angle, scale = 1 }: Placement): string | undefined {
  const move = x || y ? `translate(${round(x)},${round(y)})` : '';
  return move + (angle ? `rotate(${round(angle)})` : '') + (scale === 1 ? '' : `scale(${scale})`) || undefined;
}

function fontAttributes(font: Font): SvgAttributes {
  return {
    'font-family': cssFamily(font),
    'font-size': font.size,
    'font-weight': font.weight,
    'font-style': font.style,
    fill: cssColor(font.color),
    'text-decoration': cssDecoration(font),
    'style:font-variant-caps': unless('normal', font.variant),
    'style:text-transform': TRANSFORMS.get(font.textcase),
    'style:text-shadow': cssShadow(font),
  };
}

function runNodes(runs: Run[], base: Font): SvgNode[] {
  return runs.map((run, i) => {
    const dy = round((runs[i - 1]?.rise ?? 0) - run.rise) || undefined;
    const span = node('tspan', { ...(run.font !== base && fontAttributes(run.font)), dy }, run.text);
    return run.link ? node('a', { ...run.link, rel: 'noopener', 'pointer-events': 'all' }, [span]) : span;
  });
}

function textNode(mark: TextMark): SvgNode {
  const { font, dx = 0, dy = 0, align = 'start' } = mark;
  const lines = readRichText(mark.text, font);
  const plain = lines.length === 1 && lines[0].length === 1 && lines[0][0].font === font;
  const turned = mark.angle || (mark.scale ?? 1) !== 1;
  const x = turned ? dx : (mark.x ?? 0) + dx;
  const y = turned ? dy : (mark.y ?? 0) + dy;
  const isMirrored = readsFromRight(mark.text);
  const attributes = Object.assign(fontAttributes(font), {
    x: round(x),
    y: round(y),
    transform: turned ? transformOf(mark) : undefined,
    // In SVG the start of such text is its right end, and the label is to keep its place.
    direction: isMirrored ? 'rtl' : undefined,
    'text-anchor': isMirrored ? MIRRORED[align] : align,
    'style:white-space': /^ | $| [ <]|> /.test(mark.text) ? 'pre' : undefined,
    opacity: unless(1, mark.opacity),
  });
  const line = (runs: Run[], i: number): SvgNode =>
    node('tspan', { x: round(x), y: round(y + i * LINE_HEIGHT * font.size) }, runNodes(runs, font));
  return node('text', attributes, plain ? lines[0][0].text : lines.map(line));
}

function controlAttributes({ id, role, label, cursor, tabindex, part, aria = {} }: Control): SvgAttributes {
  const states = Object.entries(aria).map(([name, value]) => [`aria-${name}`, `${value}`]);
  return {
    'data-control': id,
    // A list box names its current option by id.
    id: role === 'option' ? id : undefined,
    role,
    'aria-label': label,
    cursor,
    tabindex,
    part,
    'pointer-events': 'visiblePainted',
    ...Object.fromEntries(states),
  };
}

export const HELD = 'held';
/** A window with more elements than this has them in a group from the start, so that moving them makes none anew. */
const MOST_LOOSE = 50;

/** A browser moves a group at no cost, but lays all text out again when the window around it changes. */
export const held = (content: SvgNode[]): SvgNode => ({ ...node('g', {}, content), key: HELD });

/** Clips to a box. Chromium's style cache keeps a removed chart alive through a `clip-path`, but not through this. */
export function windowOn({ x, y, width, height }: Box, content: SvgNode[]): SvgNode {
  return node(
    'svg',
    { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}`, role: 'none' },
    content.length > MOST_LOOSE ? [held(content)] : content,
  );
}

const INHERITED = ['font-family', 'font-size', 'font-weight', 'font-style', 'fill', 'text-anchor'];

/** Moves what all of a group's labels have in common to the group, where the browser reads it once. */
function shareFont(group: SvgAttributes, content: SvgNode[]): void {
  const labels = content.filter(({ tag }) => tag === 'text');
  for (const name of labels.length > 1 ? INHERITED : []) {
    const value = labels[0].attributes[name];
    if (labels.some(({ attributes }) => attributes[name] !== value)) continue;
    group[name] = value;
    for (const { attributes } of labels) attributes[name] = undefined;
  }
}

/** `prefix` makes the ids of the layer's clips, gradients and patterns unique. */
export function layerNode(layer: Layer, prefix: string): SvgNode {
  const definitions: SvgNode[] = [];
  const defined = new Map<unknown, string>();

  function define(key: unknown, make: () => SvgNode): string {
    if (!defined.has(key)) {
      const definition = make();
      definition.attributes.id = `${prefix}-${definitions.push(definition)}`;
      defined.set(key, `url(#${definition.attributes.id})`);
    }
    return defined.get(key) as string;
  }

  function paintOf(paint: Paint | undefined): string {
    if (typeof paint !== 'object' || !paint?.kind) return cssColor(paint);
    return define(paint, () => {
      if (paint.kind === 'pattern') {
        const { size: width, background: fill } = paint;
        const tile = { width, height: width };
        return node('pattern', { ...tile, x: paint.x, y: paint.y, patternUnits: 'userSpaceOnUse' }, [
          node('rect', { ...tile, fill: cssColor(fill) }),
          ...paint.marks.map(pathNode),
        ]);
      }
      const { x, y, width, height } = paint.box ?? { x: 0, y: 0, width: 1, height: 1 };
      const gradientUnits = paint.box && 'userSpaceOnUse';
      const stops = paint.stops.map(([offset, color]) => node('stop', { offset, 'stop-color': cssColor(color) }));
      if (paint.direction === 'radial') {
        return node(
          'radialGradient',
          { gradientUnits, gradientTransform: `matrix(${width} 0 0 ${height} ${x} ${y})`, cx: 0.5, cy: 0.5, r: 0.5 },
          stops,
        );
      }
      const across = paint.direction === 'horizontal';
      return node(
        'linearGradient',
        { gradientUnits, x1: x, x2: across ? x + width : x, y1: across ? y : y + height, y2: y },
        stops,
      );
    });
  }

  function pathNode(mark: PathMark): SvgNode {
    const attributes: SvgAttributes = { d: mark.d, fill: paintOf(mark.fill) };
    if (mark.stroke && mark.width !== 0) {
      attributes.stroke = cssColor(mark.stroke);
      attributes['stroke-width'] = unless(1, mark.width);
      attributes['stroke-dasharray'] = dashLengths(mark.dash, mark.width).join() || undefined;
      attributes['stroke-miterlimit'] = mark.miter;
      if (mark.round) attributes['stroke-linecap'] = attributes['stroke-linejoin'] = 'round';
    }
    attributes.transform = transformOf(mark);
    attributes.opacity = unless(1, mark.opacity);
    if (mark.evenOdd) attributes['fill-rule'] = 'evenodd';
    if (mark.crisp) attributes['shape-rendering'] = 'crispEdges';
    return node('path', attributes);
  }

  function groupNode(group: Omit<GroupMark, 'kind'>): SvgNode {
    const { clip, control } = group;
    const attributes = {
      transform: transformOf(group),
      opacity: unless(1, group.opacity),
      'clip-path':
        typeof clip === 'string' ? define(clip, () => node('clipPath', {}, [node('path', { d: clip })])) : undefined,
      ...(group.label && { role: 'img', 'aria-label': group.label }),
      ...(control && controlAttributes(control)),
    };
    const content = group.marks.flatMap(markNodes);
    shareFont(attributes, content);
    return {
      ...node('g', attributes, typeof clip === 'object' ? [windowOn(clip, content)] : content),
      key: control?.id,
    };
  }

  function markNodes(mark: Mark): SvgNode | SvgNode[] {
    switch (mark.kind) {
      case 'path':
        return pathNode(mark);
      case 'text':
        return textNode(mark);
      case 'group':
        return groupNode(mark);
      case 'image':
        return node('image', {
          ...mark.box,
          href: mark.source,
          transform: mark.flip && `matrix(${mirroring(mark.box, mark.flip)})`,
          preserveAspectRatio: mark.fit ?? 'none',
          opacity: unless(1, mark.opacity),
          'style:image-rendering': mark.pixelated ? 'pixelated' : undefined,
        });
      case 'raster':
        return [];
      default:
        return pathsOf(mark).map(pathNode);
    }
  }

  const group = groupNode(layer);
  const [only, second] = group.content as SvgNode[];
  // Each element costs the browser time, and a grid or a background needs no group.
  const isBare = layer.trace === undefined && !layer.clip && (layer.opacity ?? 1) === 1 && !definitions.length;
  if (isBare && !second && only?.tag === 'path') return only;
  if (definitions.length) (group.content as SvgNode[]).push(node('defs', {}, definitions));
  return group;
}
