import type { Open } from '../core/figure/attribute-types.js';

/** Its argument is one of plotly.js's payloads, which differ by event. As a method, it may declare a narrower one. */
export type Listener = { listen(payload: Open): unknown }['listen'];

export interface Emitter {
  on(type: string, listener: Listener): void;
  once(type: string, listener: Listener): void;
  removeListener(type: string, listener: Listener): void;
  removeAllListeners(type?: string): void;
  /** False when a listener returned false, which is how plotly.js cancels. */
  emit(type: string, payload?: unknown): boolean;
}

export function createEmitter(): Emitter {
  let entries: { type: string; listener: Listener; once?: boolean }[] = [];
  const remove = (unwanted: (entry: (typeof entries)[0]) => boolean): void =>
    void (entries = entries.filter((entry) => !unwanted(entry)));
  return {
    on: (type, listener) => void entries.push({ type, listener }),
    once: (type, listener) => void entries.push({ type, listener, once: true }),
    removeListener: (type, listener) => remove((entry) => entry.type === type && entry.listener === listener),
    removeAllListeners: (type) => remove((entry) => !type || entry.type === type),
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
