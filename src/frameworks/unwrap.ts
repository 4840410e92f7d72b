// The element gets plain objects, never a framework's proxies: through one, each value of a data array is slow to read.
import { takeSnapshot } from '../core/figure/snapshot.js';
import { FIGURE_INPUTS, type PlotInputs } from './inputs.js';

/**
 * Copies the structure of the figure inputs, with what `unwrap` gives in the place of each data array. Every attribute
 * is read, so an effect that calls this follows them all.
 */
export function unwrapInputs(inputs: PlotInputs, unwrap: (array: object) => unknown): PlotInputs {
  const copies = FIGURE_INPUTS.map((name) => {
    const value = inputs[name];
    const at = name !== 'figure' ? [name] : Array.isArray(value) ? ['data'] : [];
    let isWhole = true;
    const copy = takeSnapshot(value, at, unwrap, () => (isWhole = false));
    // What cannot be copied goes as it is, for the element to report.
    return [name, isWhole ? copy : value];
  });
  return { ...inputs, ...Object.fromEntries(copies) };
}
