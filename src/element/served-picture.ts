// A server-rendered tag comes with a picture in its shadow root, which hides the element's own for as long as it is there.
import type { RenderScheduler } from './render-scheduler.js';

/** Removes the served picture once the element's is whole. `assignments` counts the figures that it has been given. */
export function takeOver(stage: Element, { plot, failure }: RenderScheduler, assignments: number): void {
  const served = stage.previousElementSibling;
  if (!served?.classList.contains('served') || !(plot || failure)) return;
  const lacksParts =
    !!plot?.failures.size || [...(plot?.assets.values() ?? [])].some(({ status }) => status === 'loading');
  // While the page is being parsed, the script with the figure may not have been read yet.
  const isWhole = assignments ? assignments > 1 || !lacksParts : document.readyState !== 'loading';
  if (failure || isWhole) served.remove();
}
