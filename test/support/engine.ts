// An engine with every plugin loaded, for tests that lay figures out with no element.
import { fullEngine } from '../../src/entries/full-engine.js';

export const engine = fullEngine();
await Promise.all(engine.everything.all.map((plugin) => plugin.loadGestures?.()));
export const { layoutSchema } = engine.everything;
export const traceSchema = (type) => engine.everything.schemaOf(engine.everything.traceTypes.get(type));
