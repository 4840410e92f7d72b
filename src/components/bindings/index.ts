// `layout.bindings`: reads the entries, and says what is wrong with them.
import { declaredBindings } from '../../figure/bindings.js';
import { parsePath } from '../../figure/path.js';
import { defineComponent } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { readResolved } from '../../pipeline/read-resolved.js';
import { registry, schemaOf } from '../../pipeline/registry.js';
import { layoutSchema } from '../../pipeline/resolve.js';
import { Attribute, type Schema } from '../../schema/attribute.js';
import { configAttributes } from '../../schema/config.js';
import { nodeOf } from '../../schema/resolve.js';
import { didYouMean, quote } from '../../schema/spelling.js';

/** Throws unless the path names an attribute that this figure can have. */
function checkPath(plot: Plot, path: string): void {
  const [part, ...keys] = parsePath(path);
  let node: Attribute | Schema | undefined = part === 'layout' ? layoutSchema() : configAttributes;
  if (part === 'data') {
    const trace = plot.traces[keys.shift() as number];
    if (!trace?.type) throw new Error(`${path} is in a trace that the figure does not have.`);
    const type = registry.traceTypes.get(trace.type);
    node = type && schemaOf(type);
  }
  for (const key of keys) {
    const schema: Schema | undefined = node instanceof Attribute ? node.schema : node;
    if (!schema) return;
    node = typeof key === 'number' ? node : nodeOf(schema, key);
    if (!node)
      throw new Error(`There is no attribute ${quote(key)} in ${path}.${didYouMean(key, Object.keys(schema))}`);
  }
}

export const bindings = defineComponent({
  name: 'bindings',
  // After the controls, whose `active` a binding may read.
  rank: 9,
  finish(plot) {
    const entries = plot.figure.layout?.bindings;
    for (const binding of plot.memo('bindings', [entries], () => declaredBindings(entries, plot.report))) {
      const { place, bind, to } = binding;
      try {
        for (const path of bind ? [...to, bind] : to) checkPath(plot, path);
        plot.bindings.set(place, binding);
        if (bind) binding.value((path) => readResolved(plot, path));
      } catch (error) {
        plot.report(place, (error as Error).message, 'error');
      }
    }
  },
});
