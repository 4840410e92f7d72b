import type { TraceContext } from '../../../entries/plugin.js';

/** The last result that `compute` gave under this name for a trace's `calc`, if the inputs are still the same. */
export function latest<T>(
  { calc }: { calc: object },
  { data }: Pick<TraceContext, 'data'>,
  name: string,
  inputs: unknown[],
  compute: () => T,
): T {
  const slot = data.memo<{ inputs?: unknown[]; result?: T }>(calc, name, () => ({}));
  if (!slot.inputs?.every((input, i) => input === inputs[i])) Object.assign(slot, { result: compute(), inputs });
  return slot.result as T;
}
