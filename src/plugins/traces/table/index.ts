import {
  type Behaviour,
  type Box,
  boxMark,
  defineTrace,
  type DrawContext,
  grow,
  type Mark,
  type MarksContext,
  msg,
  plainText,
  type PointRecord,
  set,
  type SubplotFrame,
  type TraceMarks,
} from '../../../entries/plugin.js';
import { rowFields } from '../dimensions/columns.js';
import { moved, reordering } from '../dimensions/reorder.js';
import { attributes, defaults, type TableTrace } from './attributes.js';
import { readColumns, type Sorting, type TableCalc } from './columns.js';
import { cellText, layOutTable, pageFrom, type Table, type TableLayout } from './layout.js';
import { type PickedCell, RIM, type TableContent, tableSurface } from './surface.js';

/** The entry of `plot.view` that says how a table's rows are sorted. */
const sortingKey = ({ trace, index }: Table): string => `table sorting ${trace.uid ?? index}`;
const headingId = ({ index }: Table, column: number): string => `table ${index} column ${column}`;

/** A press sorts upwards, then downwards, then not at all. A drag moves the column. */
function headingBehaviour(series: Table, { columns }: TableLayout, from: number, sorting?: Sorting): Behaviour {
  const column = columns[from].index;
  const id = headingId(series, column);
  return {
    ...reordering({
      idAt: () => id,
      centres: columns.map(({ x, width }) => x + width / 2),
      from,
      along: 'x',
      changesFor(to) {
        const order = moved(columns, from, to).map(({ index }) => index);
        const ranks = order.map((_, index) => order.indexOf(index));
        return [set(`data[${series.index}].columnorder`, ranks)];
      },
    }),
    press(host) {
      const again = sorting?.column === column;
      host.setView(sortingKey(series), again && sorting.descending ? undefined : { column, descending: again });
      host.focusControl(id);
    },
  };
}

/** The header and the first page, for an exported picture and for where there is no HTML. */
function firstPage(layout: TableLayout): Mark {
  const { box } = layout;
  const rows = [...layout.header, ...pageFrom(layout, 0)];
  const marks = layout.columns.map(({ x: left, width }, place): Mark => {
    const x = box.x + left;
    let y = box.y;
    const cells = rows.flatMap(({ cells, height }): Mark[] => {
      const { text, font, fill, lineColor, lineWidth, left: dx, baseline: dy } = cells[place];
      const top = (y += height) - height;
      return [
        boxMark({ x, y: top, width, height }, { fill, stroke: lineColor, width: lineWidth, crisp: true }),
        ...(text ? [{ kind: 'text', text, font, x: x + dx, y: top + dy } as const] : []),
      ];
    });
    return { kind: 'group', marks: cells, clip: grow({ ...box, x, width }, 1) };
  });
  return { kind: 'group', marks };
}

function marks(series: Table, context: MarksContext): TraceMarks {
  const sorting = context.view(sortingKey(series)) as Sorting | undefined;
  const layout = layOutTable(series, context, sorting);
  const controls = layout.columns.map(({ index }, place) =>
    context.control(
      { id: headingId(series, index), cursor: 'pointer' },
      headingBehaviour(series, layout, place, sorting),
    ),
  );
  const { x, y, width, height } = layout.box;
  const box = {
    x: x - RIM.around,
    y: y - RIM.around,
    width: width + 2 * RIM.around + RIM.scrollBar,
    height: height + RIM.around,
  };
  const label = series.given.name ? plainText(series.trace.name) : context.locale.t('Table');
  const data: TableContent = { layout, label, sorting, controls };
  return { marks: [firstPage(layout)], surface: { type: 'table', box, data } };
}

/** A point is a row, with a field for each column. */
function rowRecord({ trace, calc }: Table, row: number, box: Box, context: DrawContext): PointRecord {
  const labels = rowFields(calc.names, (column) =>
    cellText(trace.cells, calc.cells[column][row], column, row, context),
  );
  return {
    index: row,
    box,
    color: context.layout.font.color,
    fields: rowFields(calc.names, (column) => calc.cells[column][row]),
    labels: labels as PointRecord['labels'],
    body: () => calc.names.map((name) => `${name}: ${labels[name] as string}`).join('<br>'),
  };
}

export const table = defineTrace<TableTrace, TableCalc, SubplotFrame>({
  name: 'table',
  coordinates: 'domain',
  attributes,
  surfaces: { table: tableSurface },
  defaults,
  calc: readColumns,
  marks,
  hover(series, query, context) {
    const cell = query.pick(`trace ${series.index}`) as PickedCell | undefined;
    if (!cell) return [];
    const record = rowRecord(series, cell.row, cell.box, context);
    const own = { columnNumber: cell.column, value: series.calc.cells[cell.column][cell.row] };
    return [{ ...record, fields: { ...own, ...record.fields }, distance: 0 }];
  },
  count: ({ calc }) => calc.rows,
  point: (series, row, context) => rowRecord(series, row, { ...series.frame.box, width: 0, height: 0 }, context),
  editor: {
    charts: [{ label: msg('Table'), icon: 'M3 5h18v14H3zM3 10h18M3 14.5h18M10 5v14', group: 'other' }],
    dataFields: [
      { attr: 'cells.values', label: msg('Columns') },
      { attr: 'header.values', label: msg('Headings') },
    ],
    styleFields: [
      { attr: 'header.fill.color', label: msg('Heading fill') },
      { attr: 'cells.fill.color', label: msg('Fill') },
      { attr: 'cells.line.color', label: msg('Line colour') },
      { attr: 'cells.align', label: msg('Alignment') },
      { attr: 'cells.height', label: msg('Height') },
    ],
  },
});
