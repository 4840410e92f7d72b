import { register } from '../pipeline/registry.js';
import { registerCore } from './load.js';
import * as parts from './on-demand.js';

/** Registers every trace type and component, so that nothing is left to load. */
export function registerAll(): void {
  registerCore(true);
  register(...Object.values(parts));
}
