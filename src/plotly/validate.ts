// The element's problems, in the form that plotly.js's `validate` gives.
import type { Layout } from '../core/figure/attribute-types.js';
import { isPlainObject, own } from '../core/figure/equal.js';
import { formatPath, getAt, type Key } from '../core/figure/path.js';
import type { Figure } from '../core/figure/types.js';
import { Attribute, type Schema } from '../core/schema/attribute.js';
import { stemOf } from '../core/schema/resolve.js';
import { pageEngine, validateFigure } from '../element/page-engine.js';

export interface ValidationError {
  /** `schema` for a name that is not known, `object` and `array` for a value that should be one, else `value`. */
  code: 'schema' | 'object' | 'array' | 'value';
  container: 'data' | 'layout';
  trace: number | null;
  /** From the figure's root. */
  path: string;
  /** From the trace or the layout. */
  astr: string;
  msg: string;
}

function codeOf(root: Schema | undefined, keys: Key[], value: unknown): ValidationError['code'] {
  let node: unknown = root;
  for (const key of keys.filter((each) => typeof each === 'string')) {
    if (node instanceof Attribute && !node.schema) return 'value';
    const group: unknown = node instanceof Attribute ? node.schema : node;
    node = own(group, key) ?? own(group, stemOf(key));
  }
  if (!node) return root ? 'schema' : 'value';
  const kind = node instanceof Attribute ? node.kind : 'numbered';
  if (kind === 'list' && typeof keys.at(-1) === 'string') return Array.isArray(value) ? 'value' : 'array';
  return (kind === 'numbered' || kind === 'list') && !isPlainObject(value) ? 'object' : 'value';
}

/** Undefined for a figure with no problems. */
export function validate(data: Figure['data'], layout?: Layout): ValidationError[] | undefined {
  const figure = { data, layout };
  const { plugins } = pageEngine().preparedNow(figure);
  const errors = validateFigure(figure).map(({ path, message: msg }): ValidationError => {
    // A name that is not known may be no valid step of a path.
    const [part, ...steps] = (path.match(/\[\d+\]|[^.[\]]+/g) ?? []).map((step) =>
      step[0] === '[' ? Number(step.slice(1, -1)) : step,
    );
    const trace = part === 'data' && typeof steps[0] === 'number' ? steps[0] : null;
    const keys = steps.slice(trace === null ? 0 : 1);
    const type = trace === null ? undefined : plugins.traceTypes.get(`${own(data?.[trace], 'type') ?? 'scatter'}`);
    const schema = part === 'layout' ? plugins.layoutSchema : type && plugins.schemaOf(type);
    const code = codeOf(schema, keys, getAt(figure, [part, ...steps]));
    return { code, container: part === 'data' ? 'data' : 'layout', trace, path, astr: formatPath(keys), msg };
  });
  return errors.length ? errors : undefined;
}
