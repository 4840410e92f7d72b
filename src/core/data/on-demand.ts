/** After a failure to load, the chart does without the code for this many milliseconds before it tries again. */
const PAUSE = 5000;

/** Code of the element that most charts never need. The classic script has it from the start. */
export class OnDemand<T> {
  code?: T;
  readonly #load: () => Promise<T>;
  #loading?: Promise<void>;
  #failedAt = -Infinity;

  constructor(load: () => Promise<T>) {
    this.#load = load;
  }

  /** Undefined when the code is there, or has just failed to come. It never rejects. */
  needed(): Promise<void> | undefined {
    if (this.code || performance.now() - this.#failedAt < PAUSE) return undefined;
    return (this.#loading ??= this.#load().then(
      (code) => void (this.code = code),
      (error) => {
        [this.#failedAt, this.#loading] = [performance.now(), undefined];
        reportError(error);
      },
    ));
  }
}
