// Figures that come from elsewhere than a property: from a URL, or from a child script.
import type { ReactiveController } from 'lit';
import { MAX_FILE_SIZE } from '../core/data/limits.js';
import { readFigure } from '../core/figure/json.js';
import type { Figure } from '../core/figure/types.js';
import type { ChartStatus } from './status.js';

/** Is given a function that returns the figure, or throws the reason why there is none. */
export type Deliver = (read: () => Figure, origin: string) => void;

async function download(url: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  if (Number(response.headers.get('content-length')) > MAX_FILE_SIZE) {
    throw new Error(`it is larger than ${MAX_FILE_SIZE / 1e6} MB`);
  }
  return response.arrayBuffer();
}

export class SourceController implements ReactiveController {
  /** Settles when the request under way has been delivered or given up. */
  loading?: Promise<void>;

  readonly #element: Element;
  readonly #deliver: Deliver;
  readonly #status: ChartStatus;
  #request?: AbortController;
  /** The URL that is being loaded, or whose request was aborted when the element was removed. */
  #url?: string;
  #children?: MutationObserver;
  #scriptText?: string;
  /** A figure from a property or an attribute goes before the script that the element starts with. */
  #isAssigned = false;

  constructor(element: Element, deliver: Deliver, status: ChartStatus) {
    this.#status = status;
    this.#element = element;
    this.#deliver = deliver;
  }

  get isPending(): boolean {
    return this.#url !== undefined;
  }

  hostConnected(): void {
    if (this.#url && !this.#request) this.load(this.#url);
    this.#status.setWaiting(this, !!this.#request);
    if (this.#isAssigned) this.#scriptText ??= this.#script();
    this.#readScript();
    this.#children ??= new MutationObserver(this.#readScript);
    this.#children.observe(this.#element, { childList: true, characterData: true, subtree: true });
  }

  hostDisconnected(): void {
    this.#children?.disconnect();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.#element.isConnected || this.#abort());
  }

  #abort(): void {
    this.#request?.abort();
    this.#request = this.loading = undefined;
    this.#status.setWaiting(this, false);
  }

  /** To be called on every assignment, since the latest wins. */
  supersede(): void {
    this.#isAssigned = true;
    this.#url = undefined;
    this.#abort();
  }

  load(url: string): void {
    this.supersede();
    const { signal } = (this.#request = new AbortController());
    this.#url = url;
    // An element may gain no attribute while it is being created.
    this.#status.setWaiting(this, this.#element.isConnected);
    const deliver = (read: () => Figure): void => void (signal.aborted || this.#deliver(read, 'src'));
    this.loading = download(url, signal).then(
      (bytes) => deliver(() => readFigure(bytes)),
      (cause: Error) =>
        deliver(() => {
          throw new Error(`${url} could not be loaded: ${cause.message}.`, { cause });
        }),
    );
  }

  #script(): string | undefined {
    return this.#element.querySelector(':scope > script[type$="json"]')?.textContent ?? undefined;
  }

  readonly #readScript = (): void => {
    const text = this.#script();
    if (!text?.trim() || text === this.#scriptText) return;
    if (document.readyState === 'loading' && !this.#element.nextSibling) {
      // The parser may be only part of the way through the script.
      return document.addEventListener('readystatechange', this.#readScript, { once: true });
    }
    this.#scriptText = text;
    this.#deliver(() => readFigure(text), 'script');
  };
}
