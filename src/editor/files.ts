// Figures and pictures, to and from the person's disk.
import { applyChanges, set, unset } from '../core/figure/changes.js';
import { diffFigures } from '../core/figure/diff.js';
import { readFigure } from '../core/figure/json.js';
import { getAt } from '../core/figure/path.js';
import type { Figure } from '../core/figure/types.js';
import { jsonOf } from '../core/figure/write-json.js';
import { download } from '../input/download.js';
import { plainText } from '../core/text/rich-text.js';
import { expandTransforms } from '../plugins/components/transforms/expand.js';
import { offlinePage } from './offline-page.js';
import { tableOfFigure } from './state/own-table.js';
import type { Session } from './state/session.js';

/** Long enough for the browser to start the download. */
const URL_LIFE = 10_000;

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

/** The same for a figure from a file, whose columns become the person's table. */
export function openFigureFile(session: Session, figure: Figure): void {
  const changes = diffFigures(session.figure, figure);
  const own = tableOfFigure(applyChanges(session.figure, changes));
  if (!own) return openFigure(session, figure);
  session.useTable(own.table, () => [...changes, ...own.changes]);
  session.fillColumns();
}

/** Starts again from this figure, as one step of undo. The table, the template and the app's `config` stay. */
export function startChart(session: Session, { data = [], layout }: Figure): void {
  const { template } = session.figure.layout ?? {};
  session.apply([set('data', data), set('layout', { ...layout, ...(!!template && { template }) }), unset('frames')]);
}

/** Without what only this package reads: transforms, and the name of a template. */
function forPlotly({ figure, plugins }: Session): Figure {
  const name = figure.layout?.template;
  const template = typeof name === 'string' ? [set('layout.template', plugins.templates.get(name))] : [];
  return applyChanges(expandTransforms(figure), template);
}

function downloadText(text: string | undefined, type: string, name: string): void {
  const url = URL.createObjectURL(new Blob([text ?? ''], { type }));
  download(url, name);
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE);
}

/** Gives what the person should know about the file, if anything. */
export async function saveAs(
  session: Session,
  format: 'json' | 'plotly' | 'html' | 'png' | 'svg',
): Promise<string | void> {
  const { chart, figure, resolved, t } = session;
  const title = plainText(`${getAt(resolved, 'layout.title.text') ?? ''}`);
  const stem =
    title
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'figure';
  if (format === 'json') return downloadText(jsonOf(figure, figure), 'application/json', `${stem}.json`);
  if (format === 'plotly')
    return downloadText(jsonOf(forPlotly(session), figure), 'application/json', `${stem}.plotly.json`);
  const { width, height } = (resolved.layout ?? {}) as { width?: number; height?: number };
  const picture = await chart?.toImage({
    format: format === 'png' ? format : 'svg',
    width,
    height,
    scale: format === 'png' ? devicePixelRatio : 1,
  });
  if (!picture) return undefined;
  if (format !== 'html') return download(picture, `${stem}.${format}`);
  const { html, isLive } = await offlinePage(session, title || t('Chart'), picture);
  downloadText(html, 'text/html', `${stem}.html`);
  return isLive ? undefined : t('The page holds a still picture, since the chart’s code could not be copied.');
}
