// Where a table's cells and their texts lie. A row is worked out only when it is asked for.
import {
  anchorShare,
  type Box,
  type DrawContext,
  type Font,
  fontAt,
  isList,
  listOf,
  type Measure,
  type Series,
  toNumber,
  type Values,
} from '../../../entries/plugin.js';
import type { TablePart, TableTrace } from './attributes.js';
import { columnOrder, sortedRows, type Sorting, type TableCalc, textOf } from './columns.js';

export type Table = Series<TableTrace, TableCalc>;

export interface TableColumn {
  /** Its place in `values`. */
  index: number;
  /** From the table's left edge. */
  x: number;
  width: number;
}

export interface Cell {
  column: TableColumn;
  /** With Plotly's tags, and a break wherever it wraps. */
  text: string;
  font: Font;
  fill: string;
  lineColor: string;
  lineWidth: number;
  /** Where the text starts, from the cell's top left corner. */
  left: number;
  baseline: number;
  /** How high the row must be for it. */
  needs: number;
}

export interface Row {
  /** Its place in `values`. */
  index: number;
  height: number;
  cells: Cell[];
}

export interface TableLayout {
  box: Box;
  columns: TableColumn[];
  header: Row[];
  headerHeight: number;
  rows: number;
  /** The row that is shown at a place, counted from the top. */
  rowAt(place: number): Row;
  measure: Measure;
}

/** Between a cell's edge and its text. */
const PAD = 8;
/** From the top of a plain cell's text down to its baseline, in units of the font's size. */
const BASELINE = 0.75;
const LONGEST_CELL = 20_000;

/** A style is one value, one for each column, or one for each cell. The last of a short list goes on. */
function styleAt(given: unknown, column: number, row: number): unknown {
  const pick = (list: unknown, i: number): unknown => (isList(list) ? list[Math.min(i, list.length - 1)] : list);
  return pick(pick(given, column), row);
}

function wrapped(text: string, font: Font, width: number, measure: Measure): string {
  if (measure(text, font).width <= width) return text;
  const lines: string[] = [];
  for (const word of text.split(/ (?![^<]*>)/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && measure(longer, font).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.join('<br>');
}

/** A value as its cell writes it. A format is for numbers, and leaves other values as they are. */
export function cellText(
  part: TablePart,
  value: unknown,
  column: number,
  row: number,
  { locale }: DrawContext,
): string {
  const [format, prefix, suffix] = [part.format, part.prefix, part.suffix].map((each) =>
    textOf(styleAt(each, column, row)),
  );
  const text = format && !isNaN(toNumber(value)) ? locale.number(toNumber(value), format) : textOf(value);
  return text && (prefix + text + suffix).slice(0, LONGEST_CELL);
}

function cellOf(part: TablePart, values: Values, column: TableColumn, row: number, context: DrawContext): Cell {
  const { measure, layout } = context;
  const own = (given: unknown): unknown => styleAt(given, column.index, row);
  const parts = Object.fromEntries(Object.entries(part.font).map(([name, given]) => [name, own(given)]));
  const font = fontAt(parts, 0, layout.font);
  const whole = cellText(part, values[row], column.index, row, context);
  const wraps = typeof values[row] === 'string' && whole.includes(' ') && !/<br/i.test(whole);
  const text = wraps ? wrapped(whole, font, column.width - 2 * PAD, measure) : whole;
  const size = measure(text, font);
  // As in Plotly, a row of plain lines keeps its given height, however large their font is.
  const grows = /[<&>]/.test(text);
  return {
    column,
    text,
    font,
    fill: textOf(own(part.fill.color)),
    lineColor: textOf(own(part.line.color)),
    lineWidth: Math.min(Math.max(0, toNumber(own(part.line.width))) || 0, column.width),
    left: PAD + anchorShare(textOf(own(part.align))) * (column.width - 2 * PAD - size.width),
    baseline: PAD + (grows ? size.ascent : BASELINE * font.size),
    needs: grows ? size.height + 2 * PAD : 0,
  };
}

function columnsOf({ trace, calc, frame }: Table): TableColumn[] {
  const order = columnOrder(trace, calc.cells.length);
  const weights = order.map((index) => {
    const weight = toNumber(styleAt(trace.columnwidth, index, 0));
    return weight > 0 && weight < 1e300 ? weight : 1;
  });
  const scale = frame.box.width / weights.reduce((a, b) => a + b, 0);
  let x = 0;
  return order.map((index, place) => {
    const width = weights[place] * scale;
    return { index, width, x: (x += width) - width };
  });
}

export function layOutTable(series: Table, context: DrawContext, sorting?: Sorting): TableLayout {
  const { trace, calc, frame } = series;
  const columns = columnsOf(series);
  const rowOf = (part: 'header' | 'cells', index: number, least: number): Row => {
    const cells = columns.map((column) => cellOf(trace[part], calc[part][column.index], column, index, context));
    return { index, cells, height: Math.max(1, least, ...cells.map(({ needs }) => needs)) };
  };
  // A table with no header keeps a blank strip, by which its columns are still sorted and moved.
  const header = listOf(calc.headerRows || 1, (i) =>
    rowOf('header', i, calc.headerRows ? trace.header.height : 2 * PAD),
  );
  const sorted = sorting && calc.cells[sorting.column];
  const order =
    sorted &&
    context.data.memo(calc, `${sorting.column} ${sorting.descending}`, () =>
      sortedRows(sorted, calc.rows, sorting.descending, context.locale.name),
    );
  return {
    box: frame.box,
    columns,
    header,
    headerHeight: header.reduce((sum, { height }) => sum + height, 0),
    rows: calc.rows,
    rowAt: (place) => rowOf('cells', order?.[place] ?? place, trace.cells.height),
    measure: context.measure,
  };
}

/** The rows from a place on that it takes to fill the room under the header. */
export function pageFrom({ box, headerHeight, rows, rowAt }: TableLayout, first: number): Row[] {
  const page: Row[] = [];
  for (let y = headerHeight; first + page.length < rows && y < box.height; y += page[page.length - 1].height)
    page.push(rowAt(first + page.length));
  return page;
}
