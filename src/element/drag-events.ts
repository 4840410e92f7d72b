import type { Change, Source } from '../core/figure/types.js';
import { emit } from './events.js';

/** Fires `plot-changing` at most once a frame, and `plot-change-cancel` when such a drag ends with no edit. */
export class DragEvents {
  readonly #element: EventTarget;
  /** What is still to be told. */
  #next?: { changes: () => readonly Change[] | undefined; source: Source };
  /** The source of the drag that the app has heard of, until it ends. */
  #told?: Source;
  #isThrottled = false;

  constructor(element: EventTarget) {
    this.#element = element;
  }

  /** `changes` is asked only when the event is due. */
  changing(changes: () => readonly Change[] | undefined, source: Source): void {
    this.#next = { changes, source };
    this.#tell();
  }

  #tell(): void {
    const next = this.#next;
    if (this.#isThrottled || !next) return;
    this.#next = undefined;
    this.#isThrottled = true;
    requestAnimationFrame(() => {
      this.#isThrottled = false;
      this.#tell();
    });
    const changes = next.changes();
    if (!changes?.length) return;
    this.#told = next.source;
    emit(this.#element, 'plot-changing', { changes, source: next.source });
  }

  /** Drops what has not been told yet. */
  pause(): void {
    this.#next = undefined;
  }

  end(hasEdited: boolean): void {
    const source = this.#told;
    this.#next = this.#told = undefined;
    if (source && !hasEdited) emit(this.#element, 'plot-change-cancel', { source });
  }
}
