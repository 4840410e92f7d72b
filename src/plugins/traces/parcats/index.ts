import {
  type Behaviour,
  boxMark,
  centreOf,
  type Change,
  contrast,
  defineTrace,
  isDark,
  type Mark,
  type MarksContext,
  MID_HEIGHT,
  msg,
  type PathMark,
  plainText,
  previewedDrag,
  selectionOf,
  set,
  type SubplotFrame,
  TRANSPARENT,
  textBoxOf,
  type TextMark,
} from '../../../entries/plugin.js';
import { DIMENSION_FIELDS, lineColorUses, rowColor } from '../dimensions/columns.js';
import { moved, placeAfter, type Reordering, reordering } from '../dimensions/reorder.js';
import { BLOCK_WIDTH, type Diagram, diagramOf, layOut, type Parcats, type Ribbon, ribbonPath } from './layout.js';
import { attributes, defaults, type ParcatsCalc, type ParcatsTrace, tallyPaths } from './model.js';
import { hover, paintingOrder, point } from './points.js';

const OPACITY = { usual: 0.6, lit: 0.8, unselected: 0.12 };
const HAIRLINE = 0.2;
const LABEL_GAP = 5;
/** In a dimension with more categories than this, they can be neither dragged nor labelled. */
const MOST_CATEGORIES = 300;

function dimensionOrder({ index, calc }: Parcats, { lefts }: Diagram, from: number): Reordering {
  return {
    idAt: () => `parcats ${index} dimension ${calc.columns[from].index}`,
    centres: lefts,
    from,
    along: 'x',
    changesFor: (to) =>
      moved(calc.columns, from, to).map((column, place) =>
        set(`data[${index}].dimensions[${column.index}].displayindex`, place),
      ),
  };
}

function categoryOrder(series: Parcats, { blocks }: Diagram, place: number, from: number): Reordering {
  const { index, categories } = series.calc.columns[place];
  const path = `data[${series.index}].dimensions[${index}]`;
  return {
    idAt: (to) => `parcats ${series.index} dimension ${index} category ${to}`,
    centres: blocks[place].map(({ box }) => centreOf(box).y),
    from,
    along: 'y',
    changesFor(to) {
      const order = moved(categories, from, to);
      const [values, labels] = [order.map(({ value }) => value ?? null), order.map(({ label }) => label)];
      return [
        set(`${path}.categoryorder`, 'array'),
        set(`${path}.categoryarray`, values),
        ...(series.trace.dimensions[index].ticktext ? [set(`${path}.ticktext`, labels)] : []),
      ];
    },
  };
}

/** With `freeform`, a category takes its whole dimension along to the side. */
function freeMovement(orders: Reordering[]): Behaviour {
  return {
    key: (...press) => orders.some((order) => reordering(order).key?.(...press)),
    drag: (host, start) =>
      previewedDrag(host, 'shape', (pointer) =>
        orders.flatMap(({ centres, from, along, changesFor }): Change[] => {
          const to = placeAfter(centres, from, pointer[along] - start[along]);
          return to === from ? [] : changesFor(to);
        }),
      ),
  };
}

const ribbonMark = (series: Parcats, diagram: Diagram, ribbon: Ribbon, look: Partial<PathMark>): Mark => ({
  kind: 'path',
  d: ribbonPath(series, diagram, ribbon),
  fill: rowColor(series, ribbon.path.rows[0]),
  ...look,
});

function columnMarks(series: Parcats, diagram: Diagram, place: number, context: MarksContext): Mark[] {
  const { trace, calc } = series;
  const { arrangement, labelfont, tickfont } = trace;
  const blocks = diagram.blocks[place];
  const isCrowded = blocks.length > MOST_CATEGORIES;
  if (isCrowded)
    context.report(`dimensions[${calc.columns[place].index}]`, `Over ${MOST_CATEGORIES} categories have no labels.`);
  const stroke = isDark(context.layout.paper_bgcolor) ? contrast(context.layout.paper_bgcolor) : '#000';
  const isRight = place > 0 && place === calc.columns.length - 1;
  const sideways = dimensionOrder(series, diagram, place);
  const movable = (orders: Reordering[], label: string, roledescription: string, marks: Mark[]): Mark => {
    const [{ idAt, from, along }] = orders;
    const cursor = orders.length > 1 ? 'move' : along === 'x' ? 'ew-resize' : 'ns-resize';
    const look = {
      id: idAt(from),
      role: 'img',
      label: plainText(label),
      aria: { roledescription },
      tabindex: 0,
      cursor,
    };
    return {
      kind: 'group',
      marks,
      control: arrangement === 'fixed' ? undefined : context.control(look, freeMovement(orders)),
    };
  };
  const categories = blocks.flatMap(({ box, bands, category }, from): Mark[] => {
    const marks = [
      boxMark(box, { stroke }),
      ...bands.map((band) =>
        boxMark(band.box, { fill: rowColor(series, band.paths[0].rows[0]), stroke, width: HAIRLINE }),
      ),
    ];
    if (isCrowded) return marks;
    const orders = [categoryOrder(series, diagram, place, from), ...(arrangement === 'freeform' ? [sideways] : [])];
    const x = isRight ? box.x + BLOCK_WIDTH + LABEL_GAP : box.x - LABEL_GAP;
    const y = centreOf(box).y + 0.8 * MID_HEIGHT * tickfont.size;
    return [
      movable(
        orders,
        `${category.label} ${context.locale.number(category.count, '~f')}`,
        context.locale.t('Category'),
        marks,
      ),
      { kind: 'text', text: category.label, font: tickfont, x, y, align: isRight ? 'start' : 'end' },
    ];
  });
  const { label: text } = trace.dimensions[calc.columns[place].index];
  const [{ box }] = blocks;
  const heading: TextMark = {
    kind: 'text',
    text,
    font: labelfont,
    x: centreOf(box).x,
    y: box.y - LABEL_GAP,
    align: 'middle',
  };
  if (!text) return categories;
  const grip = boxMark(textBoxOf(context.measure, heading), { fill: TRANSPARENT });
  return [movable([sideways], text, context.locale.t('Axis'), [grip, heading]), ...categories];
}

function marks(series: Parcats, context: MarksContext): Mark[] {
  const diagram = diagramOf(series, context);
  const chosen = selectionOf(series.trace, series.trace.dimensions[series.calc.columns[0].index].values?.length ?? 0);
  const ribbons = paintingOrder(diagram).map((ribbon) => {
    const isChosen = !chosen || ribbon.path.rows.some((row) => chosen[row]);
    const opacity = isChosen ? OPACITY.usual : OPACITY.unselected;
    return ribbonMark(series, diagram, ribbon, { opacity, stroke: 'lightgray', width: HAIRLINE });
  });
  return [...ribbons, ...diagram.blocks.flatMap((_, place) => columnMarks(series, diagram, place, context))];
}

export const parcats = defineTrace<ParcatsTrace, ParcatsCalc, SubplotFrame>({
  name: 'parcats',
  coordinates: 'domain',
  attributes,
  defaults,
  calc: tallyPaths,
  colors: lineColorUses,
  marks,
  hover,
  highlight(series, { fields, kind, box }, context) {
    const diagram = diagramOf(series, context);
    const rows = new Set(fields.pointNumbers as number[]);
    const lit = paintingOrder(diagram).filter(({ path }) => rows.has(path.rows[0]));
    const stroke = contrast(context.layout.paper_bgcolor);
    return [
      ...lit.map((ribbon) => ribbonMark(series, diagram, ribbon, { opacity: OPACITY.lit, stroke, width: 0.3 })),
      ...(kind === 'path' ? [] : [boxMark(box, { stroke, width: 2 })]),
    ];
  },
  count: ({ calc }) => calc.paths.length,
  point,
  // A region selects the rows of the categories whose middles it holds.
  select(series, inside) {
    const blocks = layOut(series).blocks.flat();
    const held = blocks.filter(({ box }) => inside(centreOf(box).x, centreOf(box).y));
    const paths = new Set(held.flatMap(({ bands }) => bands.flatMap((band) => band.paths)));
    return [...paths].flatMap(({ rows }) => rows).sort((a, b) => a - b);
  },
  editor: {
    charts: [
      {
        label: msg('Parallel categories'),
        icon: 'M4 4v7M4 14v6M20 4v4M20 11v9M4 7l16 8M4 17L20 6',
        group: 'statistics',
      },
    ],
    dataFields: [...DIMENSION_FIELDS, { attr: 'counts', label: msg('Counts') }],
    styleFields: [
      { attr: 'line.color', label: msg('Line colour') },
      { attr: 'line.shape', label: msg('Shape') },
      { attr: 'arrangement', label: msg('Arrangement') },
    ],
    repeats: 'kept',
  },
});
