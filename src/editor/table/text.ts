// From a file's bytes to its text, or to the reason why it is no table.
import { MAX_TABLE_SIZE } from '../../core/data/limits.js';
import { decodeText } from '../../core/figure/json.js';
import { isZip, sheetText } from './sheets.js';
import type { Job, TableSource } from './types.js';

/** The start of a zip file such as a workbook, of gzip, PDF or HTML, or a byte that text does not have. */
// eslint-disable-next-line no-control-regex
const NOT_A_TABLE = /^(PK\x03|\x1f|%PDF|\s*<(!doctype|html|\?xml)|\s*(\[\s*)?\{\s*")|\0/i;
const SAMPLE = 1_000_000;

/** Reports bytes that were no letter, and text that is unlikely to be the Windows-1252 that it was taken for. */
function decode(bytes: Uint8Array, { t, report }: Job): string {
  const text = decodeText(bytes);
  // Western words do not have so many accents in a row.
  const isForeign = text.length === bytes.length && /[\x80-\uffff]{4}/.test(text.slice(0, SAMPLE));
  if (isForeign || text.includes('\ufffd')) report(t('Some letters may be wrong. Save the file as UTF-8.'));
  return text;
}

async function bytesOf(source: Exclude<TableSource, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return new Uint8Array(source instanceof Blob ? await source.arrayBuffer() : source);
}

/** Throws, with the reason, if it is too large or is not text. */
export async function textOf(
  source: TableSource,
  sheet: string | undefined,
  job: Job,
): Promise<{ text: string; sheets?: string[] }> {
  const { t } = job;
  const size = typeof source === 'string' ? source.length : 'size' in source ? source.size : source.byteLength;
  if (size > MAX_TABLE_SIZE) throw new Error(t('The file is larger than {size} MB.', { size: MAX_TABLE_SIZE / 1e6 }));
  const content = typeof source === 'string' ? source : await bytesOf(source);
  if (typeof content !== 'string' && isZip(content)) return sheetText(content, sheet, job);
  const text = typeof content === 'string' ? content : decode(content, job);
  if (NOT_A_TABLE.test(text.slice(0, 1000))) throw new Error(t('This is not a CSV or TSV file.'));
  await job.breathe();
  // Old programs end a file with Ctrl+Z, and a table copied from Markdown has a fence around it.
  const bare = text.slice(text.startsWith('\uFEFF') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  return { text: /^```\w*\r?\n([^]*)```\s*$/.exec(bare)?.[1] ?? bare };
}
