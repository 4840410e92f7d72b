// Figures and pictures, to and from the person's disk.
import { diffFigures } from '../core/figure/diff.js';
import { readFigure } from '../core/figure/json.js';
import { getAt } from '../core/figure/path.js';
import type { Figure } from '../core/figure/types.js';
import { jsonOf } from '../core/figure/write-json.js';
import { download } from '../input/download.js';
import { plainText } from '../core/text/rich-text.js';
import type { Session } from './state/session.js';

/** Long enough for the browser to start the download. */
const URL_LIFE = 10_000;
const PNG_SCALE = 2;

/** Opens the browser's file chooser. */
export function pickFile(accept: string, take: (file: File) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && take(input.files[0]));
  input.click();
}

/** The figure in JSON text or a file's bytes. Throws with the cause if there is none. */
export function figureIn({ t }: Session, source: string | ArrayBuffer): Figure {
  let figure;
  try {
    figure = readFigure(source);
  } catch (error) {
    throw new Error(t('The figure could not be opened. {cause}', { cause: (error as Error).message }), {
      cause: error,
    });
  }
  if (!figure.data && !figure.layout && (Object.keys(figure).length || typeof source !== 'string')) {
    throw new Error(t('This is not a figure: it has no data and no layout.'));
  }
  return figure;
}

/** Calls back with a file that is dropped anywhere on an element, which the browser would open in the page's place. */
export function onFileDropped(element: HTMLElement, take: (file: File) => unknown, signal: AbortSignal): void {
  function onDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop' && dataTransfer.files[0]) take(dataTransfer.files[0]);
  }
  for (const type of ['dragover', 'drop'] as const) element.addEventListener(type, onDrag, { signal });
}

export const isFigureFile = ({ name }: File): boolean => /\.(json|ipynb)$/i.test(name);

/** Replaces the figure, as one step of undo. */
export function openFigure(session: Session, figure: Figure): void {
  session.apply(diffFigures(session.figure, figure));
  session.fillColumns();
}

export async function saveAs({ chart, figure, resolved }: Session, format: 'json' | 'png' | 'svg'): Promise<void> {
  const title = plainText(`${getAt(resolved, 'layout.title.text') ?? ''}`).replace(/[^\p{L}\p{N}]+/gu, ' ');
  const name = `${title.trim().slice(0, 80) || 'figure'}.${format}`;
  if (format !== 'json')
    return chart && download(await chart.toImage({ format, scale: format === 'png' ? PNG_SCALE : 1 }), name);
  const url = URL.createObjectURL(new Blob([jsonOf(figure, figure) ?? ''], { type: 'application/json' }));
  download(url, name);
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE);
}
