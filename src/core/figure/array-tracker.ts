import { MAX_COMPARED_VALUES } from './data-arrays.js';
import { ArrayVersion, sizeOf } from './snapshot.js';

/** Remembers what each data array held when it was last looked at, to notice those that have changed in place. */
export class ArrayTracker {
  /** Raised whenever what was worked out from an array may no longer be true of it. */
  dataVersion = 0;
  #known = new WeakMap<object, ArrayVersion>();
  /** The arrays of the last assignment, and those that edits have brought since. */
  #inUse = new WeakSet<object>();

  /** Arrays from edits that no assignment has had yet. An echo may bring them, however late. */
  #brought = new WeakSet<object>();

  /** For an array that nobody else can alter: its fingerprint can wait until it is needed. */
  ours = (array: object): ArrayVersion => {
    this.#brought.add(array);
    return this.#known.get(array) ?? this.#keep(new ArrayVersion(array));
  };

  /** For an array that an edit brings. */
  given = (array: object): ArrayVersion => {
    this.#inUse.add(array);
    const known = this.#known.get(array);
    const tooLarge = known && known.size === sizeOf(array) && known.print() === null;
    const held = tooLarge ? known : this.#read(array, MAX_COMPARED_VALUES);
    if (held.print() === null) this.#brought.add(array);
    return held;
  };

  /** For the arrays of one assignment. With `distrust`, one that is in use already is read again too. */
  assignment(distrust: boolean, limit = MAX_COMPARED_VALUES): (array: object) => ArrayVersion {
    const wasInUse = this.#inUse;
    const inUse = (this.#inUse = new WeakSet());
    return (array) => {
      const known = this.#known.get(array);
      const isCurrent = this.#brought.delete(array) || wasInUse.has(array);
      const trusted = inUse.has(array) || (isCurrent && !distrust);
      inUse.add(array);
      return trusted && known && known.size === sizeOf(array) ? known : this.#read(array, limit);
    };
  }

  #read(array: object, limit: number): ArrayVersion {
    const known = this.#known.get(array);
    const held = new ArrayVersion(array);
    held.remember(limit);
    if (known?.equals(held)) return known;
    if (known) this.dataVersion++;
    return this.#keep(held);
  }

  #keep(held: ArrayVersion): ArrayVersion {
    this.#known.set(held.array, held);
    this.#inUse.add(held.array);
    return held;
  }
}
