// How the editor's classic script gets the reader of workbooks: from a file beside it, by a script tag.
import { runScript } from '../../element/script-url.js';
import type { ReadSheets } from './workbook.js';

const FILE = 'plot-editor-xlsx.min.js';
const own = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

const loaded = (): ReadSheets | undefined =>
  (globalThis as { PlotEditorXlsx?: { readSheets: ReadSheets } }).PlotEditorXlsx?.readSheets;

export async function loadSheetReader(): Promise<ReadSheets> {
  const src = new URL(FILE, own?.src || document.baseURI).href;
  if (!loaded()) await runScript(src, { nonce: own?.nonce ?? '' });
  const reader = loaded();
  if (!reader) throw new Error(`The file ${src} is not there.`);
  return reader;
}
