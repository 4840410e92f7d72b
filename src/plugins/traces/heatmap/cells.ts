// What every trace on a grid says of its cells: hover, events and text.
import { bisector } from 'd3-array';
import {
  anything,
  boolean,
  boxBetween,
  byLetter,
  type CartesianFrame,
  type CartesianTrace,
  contrast,
  type DrawContext,
  type FieldRule,
  fillTemplate,
  font,
  formatAlone,
  type Hit,
  type HoverQuery,
  inheritFont,
  LINE_HEIGHT,
  type Mark,
  MAX_CELL_LABELS,
  meantItem,
  or,
  type Pair,
  plainText,
  type PointRecord,
  type Series,
  string,
  style,
  type TraceContext,
  type TraceOf,
  zColorScale,
} from '../../../entries/plugin.js';
import type { Grid, Lines } from './grid.js';

export const cellAttributes = {
  ...zColorScale,
  ...style({
    zhoverformat: string(''),
    hoverongaps: boolean(true),
    texttemplate: string(''),
    texttemplatefallback: anything('-'),
    textfont: { ...font, size: or(font.size, ['auto'], 'default'), color: or(font.color, ['auto'], 'default') },
  }),
};
export type CellTrace = TraceOf<typeof cellAttributes> & CartesianTrace & { connectgaps?: boolean };
export type CellSeries<T = CellTrace> = Series<T, Grid, CartesianFrame>;

/** The cell whose edges lie on both sides of a position, or −1. */
export function cellAt({ edges }: Pick<Lines, 'edges'>, position: number): number {
  const last = edges.length - 1;
  const sign = Math.sign(edges[last] - edges[0]);
  if (!(sign * (position - edges[0]) >= 0 && sign * (edges[last] - position) >= 0)) return -1;
  return bisector((edge: number, wanted: number) => sign * (edge - wanted)).right(edges, position, 1, last) - 1;
}

/** All of a cell's point but its `z` and its colour. */
export function placeOfCell(
  { trace, frame, units }: Series<CartesianTrace, unknown, CartesianFrame>,
  lines: Pair<Lines>,
  cell: Pair<number>,
): Pick<PointRecord, 'box' | 'fields' | 'labels'> {
  const centre = byLetter((letter) => lines[letter].centres[cell[letter]]);
  const [x, y] = [frame.x.toPixel(centre.x), frame.y.toPixel(centre.y)];
  const named = byLetter((letter) => lines[letter].named?.(cell[letter]) ?? [centre[letter]]);
  return {
    box: boxBetween(x, y, x, y),
    fields: byLetter((letter) => units[letter].value(named[letter].length > 1 ? centre[letter] : named[letter][0])),
    labels: byLetter((letter) =>
      [...new Set(named[letter].map((position) => frame[letter].label(position, trace[`${letter}hoverformat`])))].join(
        ' - ',
      ),
    ),
  };
}

function cellPoint(series: CellSeries, row: number, column: number, { locale }: TraceContext): PointRecord | undefined {
  const { trace, calc } = series;
  const value = ((!trace.connectgaps && calc.gappy) || calc.rows)[row]?.[column];
  const known = Number.isFinite(value);
  if (row < 0 || column < 0 || (!known && !trace.hoverongaps)) return undefined;
  const { box, fields, labels } = placeOfCell(series, calc, { x: column, y: row });
  const z = !known
    ? ''
    : trace.zhoverformat
      ? locale.number(value, trace.zhoverformat)
      : formatAlone(value, locale.formats);
  return {
    index: calc.sourceOf(row, column),
    box,
    color: '#444',
    fields: { ...fields, z: known ? meantItem(calc.rows[row], column) : null },
    labels: { ...labels, z },
  };
}

/** A cell is a weaker hit than any marker on it. */
export function hitOf(point: PointRecord | undefined, { reach }: HoverQuery): Hit[] {
  return point ? [{ ...point, distance: reach }] : [];
}

export const cellHooks = {
  hover: (series: CellSeries, query: HoverQuery, context: DrawContext): Hit[] => {
    const { x, y } = byLetter((letter) => cellAt(series.calc[letter], series.frame[letter].toPosition(query[letter])));
    return hitOf(cellPoint(series, y, x, context), query);
  },
  rowLength: ({ calc }: CellSeries): number => calc.x.centres.length,
  count: ({ calc }: CellSeries): number => calc.rows.length * calc.x.centres.length,
  point: (series: CellSeries, index: number, context: DrawContext): PointRecord | undefined => {
    const width = series.calc.x.centres.length;
    return cellPoint(series, Math.floor(index / width), index % width, context);
  },
};

/** The width of an average letter, in units of the font's size. */
const LETTER_WIDTH = 0.65;

/** The `texttemplate` of each cell in view, apart from `rim` cells at each side, in a size that fits them all. */
export function cellLabels(
  series: CellSeries,
  context: DrawContext,
  rim = 0,
  gaps: Pair<number> = { x: 0, y: 0 },
): Mark[] {
  const { trace, calc, frame, colors } = series;
  if (!trace.texttemplate) return [];
  const inView = byLetter((letter) => {
    const { centres, edges } = calc[letter];
    const axis = frame[letter];
    const cells = Array.from(centres, (_, i) => i).slice(rim, centres.length - rim);
    const shown = cells.filter(
      (i) => (axis.toPixel(centres[i]) - axis.from) * (axis.toPixel(centres[i]) - axis.to) <= 0,
    );
    const room = shown.reduce(
      (least, i) => Math.min(least, Math.abs(axis.toPixel(edges[i + 1]) - axis.toPixel(edges[i]))),
      Infinity,
    );
    return { shown, room: room - gaps[letter] };
  });
  if (inView.x.shown.length * inView.y.shown.length > MAX_CELL_LABELS) {
    context.report('texttemplate', `Cells are labelled only when at most ${MAX_CELL_LABELS} are in view.`);
    return [];
  }
  let size = context.layout.font.size;
  const cells = inView.y.shown.flatMap((row) =>
    inView.x.shown.flatMap((column) => {
      const point = cellPoint(series, row, column, context);
      const text =
        point &&
        fillTemplate(trace.texttemplate, series, point, context, point.labels.z ? trace.texttemplatefallback : '');
      if (!text) return [];
      const lines = text.split(/<br\s*\/?>/i);
      for (const line of lines)
        size = Math.min(
          size,
          inView.x.room / plainText(line).length / LETTER_WIDTH,
          inView.y.room / lines.length / LINE_HEIGHT,
        );
      return { point, text, lines: lines.length };
    }),
  );
  const { textfont } = trace;
  const base = inheritFont(
    { ...textfont, size: textfont.size === 'auto' ? Math.floor(size) : textfont.size },
    context.layout.font,
  );
  return (base.size >= 1 ? cells : []).map(({ point: { box, fields }, text, lines }) => {
    const color =
      base.color === 'auto'
        ? contrast(fields.z === null ? context.layout.plot_bgcolor : colors['']?.color(fields.z))
        : base.color;
    return {
      kind: 'text',
      text,
      font: { ...base, color },
      align: 'middle',
      x: box.x,
      y: box.y + base.size * (1 - (lines * LINE_HEIGHT) / 2),
    };
  });
}

export const GRID_RULES: FieldRule[] = [[/^textfont/, ({ get }) => get('texttemplate')]];
