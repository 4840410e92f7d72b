import { own } from '../../core/figure/equal.js';
import { localeOf } from '../../entries/index.js';
import { chooseReading, convert, fitting, survey, type Survey, typeOf } from './columns.js';
import { readRows } from './rows.js';
import { textOf } from './text.js';
import type { Cell, Job, Reading, Table, TableOptions, TableProblem, TableSource } from './types.js';

/** Milliseconds of work between two turns for the page. */
const TURN = 30;

async function readColumns(
  source: TableSource,
  { readings }: TableOptions,
  job: Job,
): Promise<Omit<Table, 'problems'>> {
  const { names, cells, delimiter } = await readRows(await textOf(source, job), job);
  if (!names.length) throw new Error(job.t('The file is empty.'));
  const surveys: Survey[] = [];
  for (const column of cells) await job.breathe(0.5 + (0.3 * surveys.push(await survey(column, job))) / cells.length);
  const proven = new Set(surveys.map(fitting).flatMap((fits) => (fits.length === 1 ? fits : [])));
  const columns: [string, Cell[], Reading][] = [];
  for (const [i, name] of names.entries()) {
    const chosen = own(readings, name) as Reading | undefined;
    const reading = chosen ?? chooseReading(name, cells[i], surveys[i], { delimiter, proven }, job);
    columns.push([name, await convert(name, cells[i], reading, job), reading]);
    cells[i] = [];
    await job.breathe(0.8 + (0.2 * columns.length) / names.length);
  }
  return {
    names,
    columns: Object.fromEntries(columns),
    types: Object.fromEntries(columns.map(([name, , reading]) => [name, typeOf(reading)])),
  };
}

/** Reads a CSV or TSV file, without holding up the page. A file that is refused gives no columns and one error. */
export async function readTable(source: TableSource, options: TableOptions = {}): Promise<Table> {
  const problems: TableProblem[] = [];
  let rested = performance.now();
  const job: Job = {
    t: localeOf(options.element).t,
    report: (message, more) => problems.push({ path: '', message, severity: 'warning', ...more }),
    async breathe(share) {
      if (share !== undefined) options.onProgress?.(Math.min(share, 1));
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
