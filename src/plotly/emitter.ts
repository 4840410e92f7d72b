import type { Open } from '../core/figure/attribute-types.js';

/** Its argument is one of plotly.js's payloads, which differ by event. As a method, it may declare a narrower one. */
export type Listener = { listen(payload: Open): unknown }['listen'];

/** Each function but `emit` gives back what it was called on, so that calls can be chained. */
export interface Emitter {
  on(type: string, listener: Listener): this;
  addListener(type: string, listener: Listener): this;
  once(type: string, listener: Listener): this;
  removeListener(type: string, listener: Listener): this;
  off(type: string, listener: Listener): this;
  removeAllListeners(type?: string): this;
  /** False when a listener returned false, which is how plotly.js cancels. */
  emit(type: string, payload?: unknown): boolean;
}

export function createEmitter(): Emitter {
  let entries: { type: string; listener: Listener; once?: boolean }[] = [];
  const remove = (unwanted: (entry: (typeof entries)[0]) => boolean): void =>
    void (entries = entries.filter((entry) => !unwanted(entry)));
  const chained = <Given extends unknown[]>(action: (...given: Given) => unknown) =>
    function (this: Emitter, ...given: Given): Emitter {
      action(...given);
      return this;
    };
  const on = chained((type: string, listener: Listener) => entries.push({ type, listener }));
  const off = chained((type: string, listener: Listener) =>
    remove((entry) => entry.type === type && entry.listener === listener),
  );
  return {
    on,
    addListener: on,
    once: chained((type: string, listener: Listener) => entries.push({ type, listener, once: true })),
    off,
    removeListener: off,
    removeAllListeners: chained((type?: string) => remove((entry) => !type || entry.type === type)),
    emit(type, payload) {
      const called = entries.filter((entry) => entry.type === type);
      remove((entry) => !!entry.once && called.includes(entry));
      const answers = called.map(({ listener }) => {
        try {
          return listener(payload as Open);
        } catch (error) {
          return reportError(error);
        }
      });
      return !answers.includes(false);
    },
  };
}
