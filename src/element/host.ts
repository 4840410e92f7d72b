import type { Change } from '../figure/types.js';
import type { Host } from '../pipeline/host.js';
import type { Chart } from './chart.js';
import { emit } from './events.js';
import type { FrameChoice, PlayOptions } from './player.js';
import type { Screen } from './screen.js';

type Play = (frames: FrameChoice, options: PlayOptions, pressed: Change[]) => unknown;

/** The element as gestures and controls see it. */
export function createHost(element: HTMLElement, chart: Chart, screen: Screen, play: Play): Host {
  const endPreview = (): void => screen.preview([], 'api');
  /** What a person does never throws: the figure may have lost the trace or the frame that it was meant for. */
  function attempt(action: () => unknown): boolean {
    endPreview();
    try {
      return Boolean(action());
    } catch (error) {
      const problems = [{ path: '', message: (error as Error).message, severity: 'error' }];
      emit(element, 'plot-error', { problems });
      return false;
    }
  }
  return {
    get figure() {
      return chart.figure;
    },
    get plot() {
      return screen.plot;
    },
    apply: (changes, source) => attempt(() => chart.edit(changes, source)),
    animate: (frames, options, changes = []) =>
      attempt(() => play(frames as FrameChoice, options as PlayOptions, changes)),
    preview: (changes, source) => screen.preview(changes, source),
    emit: (type, detail, cancelable) => emit(element, type, detail, cancelable),
    setView: (key, value) => screen.setView(key, value),
    focusControl(id) {
      void screen.complete.then(() => {
        const control = element.shadowRoot?.querySelector<SVGElement>(`[data-control="${CSS.escape(id)}"]`);
        (control ?? element.shadowRoot?.querySelector<HTMLElement>('.stage'))?.focus({ preventScroll: true });
      });
    },
    axisResets: () => (chart.reconcile(), [...chart.store.draft(chart.store.changesToHome(['axes'])).changes]),
  };
}
