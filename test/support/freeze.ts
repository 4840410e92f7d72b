/** Freezes an object and everything in it, typed arrays aside. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** An array that counts how often its items are read. */
export function watchedArray(values) {
  const watch = { reads: 0, array: values };
  watch.array = new Proxy(values, {
    get(target, key) {
      if (typeof key === 'string' && /^\d+$/.test(key)) watch.reads++;
      return target[key];
    },
  });
  return watch;
}
