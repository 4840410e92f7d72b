// All the data that a plot draws, as rows and columns.
import { formatDate, parseDate } from '../core/data/dates.js';
import { isList } from '../core/data/each.js';
import { own } from '../core/figure/equal.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { msg } from '../core/i18n/locale.js';
import { plainText } from '../core/text/rich-text.js';
import { fillTitle } from '../core/text/template.js';
import { drawContext } from './context.js';
import { valuesOfPoint } from './event-point.js';
import type { Plot } from './plot.js';
import type { Series } from './series.js';

export interface DataTable {
  /** The first column names the series. */
  headings: string[];
  rows: unknown[][];
  /** Whether a series has more rows than were asked for. */
  isCut: boolean;
}

const BOOKKEEPING = /^(pointNumbers|pointIndices|binNumber|colormodel|nextLevel)$/;
/** A spreadsheet would run a cell that starts like this. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const HEADINGS: Record<string, string> = {
  x: msg('X'),
  y: msg('Y'),
  z: msg('Z'),
  r: msg('Radius'),
  theta: msg('Angle'),
  label: msg('Label'),
  value: msg('Value'),
  text: msg('Text'),
  hovertext: msg('Tooltip'),
  id: msg('ID'),
  parent: msg('Parents'),
  percent: msg('Percent'),
  color: msg('Colour'),
  'marker.color': msg('Colour'),
  'marker.size': msg('Size'),
  'marker.symbol': msg('Symbol'),
  'marker.opacity': msg('Opacity'),
  open: msg('Opening'),
  high: msg('High'),
  low: msg('Low'),
  close: msg('Closing'),
  base: msg('Start'),
  initial: msg('Start'),
  final: msg('Total'),
  mean: msg('Mean'),
};

function* rowsOf(plot: Plot, series: Series): Iterable<Attributes> {
  const context = drawContext(plot, series);
  const { rows, count, point } = series.type;
  if (rows) return yield* rows(series, context);
  for (let i = 0, total = count?.(series) ?? 0; i < total; i++) {
    const found = point?.(series, i, context);
    if (!found) continue;
    const { label, value, ...rest } = valuesOfPoint(series, found);
    // A bar's label and value are its x and y under other names.
    const isRepeat = (field: unknown): boolean => 'x' in rest && 'y' in rest && [rest.x, rest.y].includes(field);
    yield { ...(!isRepeat(label) && { label }), ...(!isRepeat(value) && !('delta' in rest) && { value }), ...rest };
  }
}

/** A row's cells by column. A list fills one column for each item, and a date is written as its axis has it. */
function cellsOf({ units }: Series, row: Attributes): [column: string, value: unknown][] {
  return Object.entries(row).flatMap(([name, value]): [string, unknown][] => {
    if (value === undefined || BOOKKEEPING.test(name)) return [];
    const plain = (item: unknown): unknown => {
      if (item instanceof Date)
        return units[name]?.type === 'date'
          ? units[name].value(units[name].position(item))
          : formatDate(parseDate(item));
      return typeof item === 'object' && item !== null ? JSON.stringify(item) : item;
    };
    return isList(value) ? Array.from(value, (item, i) => [`${name} ${i + 1}`, plain(item)]) : [[name, plain(value)]];
  });
}

/** The title that all series give the axis of a letter, if they agree on one. */
function axisTitleOf(plot: Plot, letter: string): string | undefined {
  const names = plot.series.flatMap(
    ({ type, trace }) => plot.plugins.coordinatesOf(type).axesOf?.(trace, type)[letter] ?? [],
  );
  const titles = new Set(names.map((name) => plainText(`${getAt(plot.layout, `${name}.title.text`) ?? ''}`).trim()));
  return titles.size === 1 ? [...titles][0] || undefined : undefined;
}

function headingOf(plot: Plot, column: string): string {
  const { t } = plot.locale;
  const [, error, isBelow] = /^error_(.)\.array(minus)?$/.exec(column) ?? [];
  if (error) {
    const name = headingOf(plot, error);
    return isBelow ? t('{name}, error below', { name }) : t('{name}, error above', { name });
  }
  const [, name = column, count = ''] = /^(.*)( \d+)$/.exec(column) ?? [];
  const usual = own(HEADINGS, name) as string | undefined;
  return (axisTitleOf(plot, name) ?? (usual ? t(usual) : name)) + count; // i18n-dynamic
}

/** With `mostRows`, only so many rows of each series. */
export function tableOf(plot: Plot, mostRows = Infinity): DataTable {
  const columns = new Map<string, number>();
  const rows: unknown[][] = [];
  let isCut = false;
  for (const series of plot.series) {
    const name = plainText(fillTitle(series.trace.name, plot, series.trace));
    let count = 0;
    for (const row of rowsOf(plot, series)) {
      if (count++ === mostRows) break;
      const cells: unknown[] = [name];
      for (const [column, value] of cellsOf(series, row)) {
        if (!columns.has(column)) columns.set(column, columns.size + 1);
        cells[columns.get(column) as number] = value;
      }
      rows.push(cells);
    }
    isCut ||= count > mostRows;
  }
  const headings = [plot.locale.t('Series'), ...[...columns.keys()].map((column) => headingOf(plot, column))];
  return { headings, rows: rows.map((cells) => headings.map((_, i) => cells[i])), isCut };
}

/** Resolves when every series has all of its rows. */
export const loadRows = (plot: Plot): Promise<unknown> =>
  Promise.all(plot.series.map((series) => series.type.loadRows?.(series)));

function csvCell(value: unknown): string {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : `${value}`;
  const given = `${value ?? ''}`;
  const text = PLAIN_NUMBER.test(given) ? given : given.replace(FORMULA, "'$&");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function csvOf(plot: Plot): Promise<string> {
  await loadRows(plot);
  const { headings, rows } = tableOf(plot);
  return [headings, ...rows].map((cells) => `${cells.map(csvCell).join()}\r\n`).join('');
}
