/** Resolves when the promise settles, or after so many milliseconds if that is sooner. */
export function withinTime(promise: Promise<unknown> | undefined, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const end = (): void => {
      clearTimeout(timer);
      resolve();
    };
    Promise.resolve(promise).then(end, end);
  });
}
