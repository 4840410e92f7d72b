// `layout.bindings`: reads the entries, and says what is wrong with them.
import {
  Attribute,
  configAttributes,
  declaredBindings,
  defineComponent,
  didYouMean,
  messageOf,
  nodeOf,
  parsePath,
  type Plot,
  quote,
  readResolved,
  type Schema,
} from '../../../entries/plugin.js';

/** Throws unless the path names an attribute that this figure can have. */
function checkPath(plot: Plot, path: string): void {
  const [part, ...keys] = parsePath(path);
  let node: Attribute | Schema | undefined = part === 'layout' ? plot.plugins.layoutSchema : configAttributes;
  if (part === 'data') {
    const trace = plot.traces[keys.shift() as number];
    if (!trace?.type) throw new Error(`${path} is in a trace that the figure does not have.`);
    const type = plot.plugins.traceTypes.get(trace.type);
    node = type && plot.plugins.schemaOf(type);
  }
  for (const key of keys) {
    const schema: Schema | undefined = node instanceof Attribute ? node.schema : node;
    if (!schema) return;
    node = typeof key === 'number' ? node : nodeOf(schema, key);
    if (!node)
      throw new Error(`There is no attribute ${quote(key)} in ${path}.${didYouMean(key, Object.keys(schema))}`);
  }
}

/** Whether a check runs through. What it throws is reported. */
function passes(plot: Plot, place: string, check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch (error) {
    plot.report(place, messageOf(error), 'error');
    return false;
  }
}

export const bindings = defineComponent({
  name: 'bindings',
  loadedBy: { layout: ['bindings'] },
  // A binding may read the `active` that a control works out.
  after: ['sliders', 'updatemenus'],
  finish(plot) {
    const entries = plot.figure.layout?.bindings;
    const declared = plot.memo('bindings', [entries], () => declaredBindings(entries, plot.report));
    return declared.filter((binding) => {
      const { place, bind, to } = binding;
      const hasPaths = passes(plot, place, () => (bind ? [...to, bind] : to).forEach((path) => checkPath(plot, path)));
      if (hasPaths && bind) passes(plot, place, () => binding.value((path) => readResolved(plot, path)));
      return hasPaths;
    });
  },
});

export const bundling = 'script';
