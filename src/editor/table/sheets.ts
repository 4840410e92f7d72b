// A sheet of a workbook as tab-separated text, so that its header and its columns are judged as those of any file are.
import Papa from 'papaparse';
import { formatDate } from '../../core/data/dates.js';
import type { Job } from './types.js';
import { loadSheetReader } from './workbook-module.js';

/** A zip file, which may be a workbook. */
export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

/** A spreadsheet shows 15 digits. A number never ends in three decimals here, as those could be taken for thousands. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) return formatDate(1000 * Math.round(+cell / 1000));
  return typeof cell === 'number' ? `${+cell.toPrecision(15)}`.replace(/\.\d{3}$/, '$&0') : `${(cell as string) ?? ''}`;
}

/** The sheet of this name, or else the first that has any cells. `sheets` names all that have. */
export async function sheetText(
  bytes: Uint8Array,
  wanted: string | undefined,
  { t }: Job,
): Promise<{ text: string; sheets: string[] }> {
  let sheets;
  try {
    sheets = (await (await loadSheetReader())(bytes.slice().buffer)).filter(({ rows }) => rows.length);
  } catch (error) {
    throw new Error(t('The workbook could not be opened. {cause}', { cause: (error as Error).message }), {
      cause: error,
    });
  }
  const { rows = [] } = sheets.find(({ name }) => name === wanted) ?? sheets[0] ?? {};
  const text = Papa.unparse(
    rows.map((row) => row.map(cellText)),
    { delimiter: '\t', newline: '\n' },
  );
  return { text: `sep=\t\n${text}`, sheets: sheets.map(({ name }) => name) };
}
