// The parts of the element that load on demand: gestures, and what bindings, controls and motion need.
import type { Figure } from '../figure/types.js';

export const extras: Partial<typeof import('./dynamics.js') & typeof import('../gestures/interaction.js')> = {};

const NEEDS = ['bindings', 'sliders', 'updatemenus', 'transition'];

export const loadExtras = async (): Promise<unknown> => Object.assign(extras, await import('./dynamics.js'));

/** Undefined when the figure needs nothing that is not there. */
export function loadExtrasFor({ layout, frames }: Figure, isMoving: boolean): Promise<unknown> | undefined {
  if (extras.Binder || !(isMoving || frames?.length || NEEDS.some((name) => layout?.[name]))) return undefined;
  return loadExtras();
}
