import { own } from '../../core/figure/equal.js';
import { localeOf } from '../../entries/index.js';
import { chooseReading, convert, fitting, suits, survey, type Survey, typeOf } from './columns.js';
import { inOneCentury, reportDoubts } from './doubts.js';
import { readRows } from './rows.js';
import { textOf } from './text.js';
import type { Cell, Job, Reading, Table, TableOptions, TableProblem, TableSource } from './types.js';

/** Milliseconds of work between two turns for the page. */
const TURN = 30;

async function readColumns(source: TableSource, options: TableOptions, job: Job): Promise<Omit<Table, 'problems'>> {
  const { text, sheets } = await textOf(source, options.sheet, job);
  const { names, cells, delimiter, headerRow } = await readRows(text, options.headerRow, job);
  if (!names.length) throw new Error(job.t('The file is empty.'));
  const surveys: Survey[] = [];
  for (const column of cells) await job.breathe(0.5 + (0.3 * surveys.push(await survey(column, job))) / cells.length);
  const proven = new Set<Reading>(surveys.map(fitting).flatMap((fits) => (fits.length === 1 ? fits : [])));
  // The numbers of a workbook have been written with a point.
  if (sheets) proven.add('.');
  const columns: [string, Cell[], Reading][] = [];
  for (const [i, name] of names.entries()) {
    const usual = own(options.usualReadings, name) as Reading | undefined;
    const chosen =
      (own(options.readings, name) as Reading | undefined) ?? (usual && suits(usual, surveys[i]) ? usual : undefined);
    const reading = chosen ?? chooseReading(name, cells[i], surveys[i], { delimiter, proven }, job);
    let values = await convert(name, cells[i], reading, job);
    if (reading === 'dmy' || reading === 'mdy') values = inOneCentury(name, cells[i], values, job);
    if (!chosen && typeOf(reading) === 'number') reportDoubts(name, cells[i], values, reading, job);
    columns.push([name, values, reading]);
    cells[i] = [];
    await job.breathe(0.8 + (0.2 * columns.length) / names.length);
  }
  return {
    names,
    columns: Object.fromEntries(columns),
    types: Object.fromEntries(columns.map(([name, , reading]) => [name, typeOf(reading)])),
    readings: Object.fromEntries(columns.map(([name, , reading]) => [name, reading])),
    headerRow,
    ...(sheets && { sheets }),
  };
}

/** Reads a CSV, TSV or XLSX file, without holding up the page. A file that is refused gives no columns and one error. */
export async function readTable(source: TableSource, options: TableOptions = {}): Promise<Table> {
  const problems: TableProblem[] = [];
  let rested = performance.now();
  const job: Job = {
    t: localeOf(options.element).t,
    report: (message, more) => problems.push({ path: '', message, severity: 'warning', ...more }),
    async breathe(share) {
      if (share !== undefined) options.onProgress?.(Math.min(share, 1) || 0);
      if (performance.now() - rested > TURN) {
        await new Promise((resolve) => setTimeout(resolve));
        rested = performance.now();
      }
      options.signal?.throwIfAborted();
    },
  };
  try {
    return { ...(await readColumns(source, options, job)), problems };
  } catch (error) {
    options.signal?.throwIfAborted();
    const refusal: TableProblem = { path: '', message: (error as Error).message, severity: 'error' };
    return { columns: {}, names: [], types: {}, problems: [refusal] };
  }
}
