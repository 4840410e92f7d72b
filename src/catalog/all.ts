// The parts that otherwise load on demand, for the entries that have everything from the start.
import { type Part, register } from '../pipeline/registry.js';
import { registerCore } from './load.js';

const MODULES: Record<string, Part>[] = [];

export function registerAll(): void {
  registerCore(true);
  for (const module of MODULES) register(...Object.values(module));
}
