// The parts of the element that only a figure with bindings, controls or motion needs.
import type { Figure } from '../figure/types.js';

export const extras: Partial<typeof import('./dynamics.js')> = {};

const NEEDS = ['bindings', 'sliders', 'updatemenus', 'transition'];

/** Undefined when the figure needs nothing that is not there. */
export function loadExtrasFor({ layout, frames }: Figure, isMoving: boolean): Promise<unknown> | undefined {
  if (extras.Binder || !(isMoving || frames?.length || NEEDS.some((name) => layout?.[name]))) return undefined;
  return import('./dynamics.js').then((module) => Object.assign(extras, module));
}
