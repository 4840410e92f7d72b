// What sunbursts, treemaps and icicles share: colours, words, and drilling down.
import {
  type CalculatedSeries,
  columnOf,
  type Font,
  hasFlag,
  numbersOf,
  type Series,
  set,
  type SubplotFrame,
  templateAt,
  textAt,
  toNumber,
  type TraceContext,
  type TraceDefaults,
  type TraceType,
  unset,
} from '../../../entries/plugin.js';
import { formatShare, formatValue, lineDefaults, type Piece, pieceFont } from './pieces.js';
import { automaticColorway, colorBookFor, colorwayAttributes } from './slices.js';
import { ancestorsOf, type Node, readTree, type Tree, type TreeTrace } from './tree.js';

/** Stands for `root.color`, which is a style and so is read later. */
const ROOT = 'root';

export type TreeSeries<T = TreeTrace> = Series<T, Tree, SubplotFrame>;

/** The node that `level` names, and how many levels show, its own included. */
export function entryOf({ trace: { level, maxdepth }, calc: { nodes } }: Pick<TreeSeries, 'trace' | 'calc'>): {
  entry: Node;
  levels: number;
} {
  const entry = (level !== undefined && nodes.find(({ id }) => id === `${level}`)) || nodes[0];
  return { entry, levels: Math.min(entry.height + 1, maxdepth < 0 ? Infinity : Math.max(1, maxdepth + +!entry.id)) };
}

export function treeDefaults(trace: TreeTrace, context: TraceDefaults): void {
  if (!trace.labels?.length || !trace.parents?.length) trace.visible = false;
  trace.textinfo ??= typeof trace.text === 'string' ? 'label' : 'text+label';
  trace.showlegend = false;
  lineDefaults(trace, context);
}

/** `leavesOpen` says whether a click on a leaf makes it the entry. */
export function treeHooks<T extends TreeTrace>(
  type: string,
  leavesOpen: boolean,
): Pick<
  TraceType<T, Tree>,
  | 'name'
  | 'layoutAttributes'
  | 'automaticLayout'
  | 'defaults'
  | 'calc'
  | 'arrangements'
  | 'colors'
  | 'count'
  | 'view'
  | 'click'
> {
  const run = (family: CalculatedSeries<T, Tree>[], context: TraceContext): Tree[] => {
    const book = colorBookFor(type, context);
    for (const { trace, calc } of family)
      for (const { id, index } of calc.nodes) book.note(id, trace.marker.colors?.[index]);
    return family.map(({ trace, calc: { nodes } }) => {
      const colors = new Map<Node, string>();
      for (const node of nodes) {
        const given = trace.marker.colors?.[node.index];
        const inherited = node.depth > 1 ? colors.get(node.parent as Node) : undefined;
        colors.set(node, book.pick(node.id, given, node.parent ? inherited : ROOT));
      }
      return { nodes, colors };
    });
  };
  return {
    name: type,
    layoutAttributes: colorwayAttributes(type),
    automaticLayout: automaticColorway(type),
    defaults: treeDefaults,
    calc: ({ trace }, { report }) => readTree(trace, report),
    arrangements: [{ run }],
    colors({ trace: { marker, values }, calc }, { data }) {
      const numbers =
        marker.colors ??
        ((marker.colorscale || marker.coloraxis || marker.showscale) &&
          (values ?? calc?.nodes.map(({ value }) => value)));
      const { min = 1, max = 0 } = numbers ? columnOf(numbersOf(numbers, data), data) : {};
      return min <= max ? [{ path: 'marker', extent: [min, max] }] : [];
    },
    view: ['level'],
    count: ({ calc }) => calc.nodes.length,
    click(series, { fields }) {
      const { entry } = entryOf(series);
      const clicked = series.calc.nodes.find(({ id }) => id === fields.id);
      const next = clicked === entry ? entry.parent : (clicked?.height || leavesOpen) && clicked;
      const path = `data[${series.index}].level`;
      return !next ? [] : [next.id ? set(path, next.id) : unset(path)];
    },
  };
}

export function colorOf({ trace, calc, colors }: TreeSeries, node: Node): string {
  const { marker, values, root } = trace;
  const scaled = node.id && colors.marker?.color(marker.colors?.[node.index] ?? values?.[node.index] ?? node.value);
  const listed = calc.colors?.get(node);
  return scaled || (listed !== ROOT && listed) || root.color;
}

/** A node's piece but for its geometry, and the text and font of its label. */
export function wordNode(
  series: TreeSeries,
  node: Node,
  entry: Node,
  context: TraceContext,
): Pick<Piece, 'index' | 'color' | 'describe'> & { text: string; font: Font } {
  const { trace, calc, colors } = series;
  const { locale } = context;
  const { id, label, index, value, parent = node } = node;
  const color = colorOf(series, node);
  const percentOf = (whole: Node): string => {
    const share = value / whole.value || 0;
    return share < 0.005 ? formatShare(share, locale) : locale.number(share, '.0%');
  };
  const [root] = calc.nodes;
  const given = trace.values && index >= 0 ? toNumber(trace.values[index]) : undefined;
  const currentPath = `${ancestorsOf(node)
    .map((ancestor) => ancestor.label)
    .join('/')}/`;
  const fields = {
    ...{ id, label, value: given, currentPath, color: trace.marker.colors?.[index] ?? color },
    ...{ parent: node.parent?.label ?? '', entry: entry.label, root: root.label },
    ...{ percentParent: value / parent.value, percentEntry: value / entry.value, percentRoot: value / root.value },
  };
  const labels = {
    value: given === undefined ? undefined : formatValue(given, locale),
    percentParent: percentOf(parent),
    percentEntry: percentOf(entry),
    percentRoot: percentOf(root),
  };
  /** `names` are what each percentage is said to be of. */
  const lines = (shows: (flag: string) => boolean, names: string[], text: string): string => {
    const wholes = [parent, entry, root].flatMap((whole, i) =>
      node.parent && shows(`percent ${['parent', 'entry', 'root'][i]}`)
        ? { percent: percentOf(whole), whole: names[i] }
        : [],
    );
    const percents = wholes.map((one) =>
      names === generic && wholes.length === 1 ? one.percent : locale.t('{percent} of {whole}', one),
    );
    const facts = [
      shows('label') && label,
      shows('value') && labels.value,
      shows('current path') && node.parent && currentPath,
    ];
    return [...facts, ...new Set(percents), shows('text') && text].filter(Boolean).join('<br>');
  };
  const generic = [locale.t('parent'), locale.t('entry'), locale.t('root')];
  const own = textAt(trace.text, index);
  return {
    index,
    color,
    describe: () => ({
      fields,
      labels,
      body: (shows) => lines(shows, [parent.label, entry.label, root.label], textAt(trace.hovertext, index) || own),
    }),
    text:
      id &&
      (templateAt(series, index, () => ({ index, fields, labels }), context) ??
        lines((flag) => hasFlag(trace.textinfo, flag), generic, own)),
    font: pieceFont(trace, index, context, node.parent || colors.marker ? color : undefined),
  };
}

/** Visits the shown nodes, parents first, with each one's level and its span as shares of the entry's. */
export function partition(entry: Node, levels: number): { node: Node; level: number; from: number; to: number }[] {
  const cells = [{ node: entry, level: 0, from: 0, to: 1 }];
  for (const { node, level, from } of cells) {
    let start = from;
    for (const child of level + 1 < levels ? node.children : []) {
      cells.push({ node: child, level: level + 1, from: start, to: (start += child.value / entry.value || 0) });
    }
  }
  return cells;
}
