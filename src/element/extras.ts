// The parts of the element that load on demand: gestures, and what bindings, controls and motion need.
import type { Figure } from '../figure/types.js';

export const extras: Partial<typeof import('./dynamics.js') & typeof import('../gestures/interaction.js')> = {};

const NEEDS = ['bindings', 'sliders', 'updatemenus', 'transition'];

export const loadExtras = async (): Promise<unknown> => Object.assign(extras, await import('./dynamics.js'));

export const isDynamic = ({ layout, frames }: Figure): boolean =>
  Boolean(frames?.length) || NEEDS.some((name) => layout?.[name]);
