// Fills in an object from what is given, then from its template, then from its schema's defaults.
import type { DataCache } from '../data/cache.js';
import { roundingIn } from '../data/doubts.js';
import { remembering } from '../data/each.js';
import { MAX_LIST_ITEMS, MAX_TEXT_LENGTH } from '../data/limits.js';
import { isPlainObject } from '../figure/equal.js';
import type { Attributes, Report } from '../figure/types.js';
import { Attribute, type Resolved, type Schema } from './attribute.js';
import { coerce, complaint, strayFlag, strayItem } from './coerce.js';
import { modernise } from './legacy.js';
import { didYouMean, quote } from './spelling.js';

export interface Resolver {
  data: DataCache;
  report: Report;
}

export const NOTHING: Attributes = Object.freeze({});

export const objectOr = (value: unknown): Attributes => (isPlainObject(value) ? (value as Attributes) : NOTHING);

interface Plan {
  defaults: Attributes;
  groups: string[];
  lists: string[];
  /** What calculation may read. */
  read: { name: string; node: Attribute | Schema }[];
}
const plans = new WeakMap<Schema, Plan>();

function planOf(schema: Schema): Plan {
  let plan = plans.get(schema);
  if (!plan) {
    const entries = Object.entries(schema);
    const names = (wanted: (node: Attribute | Schema) => boolean): string[] =>
      entries.filter(([, node]) => wanted(node)).map(([name]) => name);
    const filled = entries.filter(([, node]) => !(node instanceof Attribute) || node.default !== undefined);
    plan = {
      // The spread gives an object that the engine can copy quickly.
      defaults: { ...Object.fromEntries(filled.map(([name, node]) => [name, node.default])) },
      groups: names((node) => !(node instanceof Attribute)),
      lists: names((node) => node.kind === 'list'),
      read: entries
        .filter(([, node]) => (node instanceof Attribute ? node.stage !== 'draw' : planOf(node).read.length))
        .map(([name, node]) => ({ name, node })),
    };
    plans.set(schema, plan);
  }
  return plan;
}

/** `xaxis` for `xaxis12`. */
export const stemOf = remembering((name) => name.replace(/[1-9]\d{0,5}$/, ''));

const NUMBERED_KINDS: readonly unknown[] = ['numbered', 'unloaded'];

/** The attribute or group that a name stands for. */
export function nodeOf(schema: Schema, name: string): Attribute | Schema | undefined {
  if (Object.hasOwn(schema, name)) return schema[name];
  const stem = stemOf(name);
  return Object.hasOwn(schema, stem) && NUMBERED_KINDS.includes(schema[stem].kind) ? schema[stem] : undefined;
}

/** The part of a template for one name. A numbered object without its own takes the first's. */
export const templateFor = (template: Attributes, name: string): Attributes =>
  objectOr(template[name] ?? template[stemOf(name)]);

function resolveList(
  schema: Schema,
  name: string,
  given: unknown[],
  template: Attributes,
  path: string,
  resolver: Resolver,
): Attributes[] {
  const itemDefaults = objectOr(template[`${name.slice(0, -1)}defaults`]);
  const named = (Array.isArray(template[name]) ? template[name] : []).map(objectOr).filter((item) => item.name);
  const used = new Set<Attributes>();
  if (given.length > MAX_LIST_ITEMS)
    resolver.report(path, `Only the first ${MAX_LIST_ITEMS} of ${given.length} items are drawn.`, 'error');
  const items = Array.from(given.slice(0, MAX_LIST_ITEMS), (source, i) => {
    const wanted = objectOr(source).templateitemname;
    const model = wanted ? named.find((item) => item.name === wanted) : itemDefaults;
    const item: Attributes = resolveObject(schema, source, model, `${path}[${i}]`, resolver);
    if (model) used.add(model);
    if (!model || !isPlainObject(source)) item['enabled' in schema ? 'enabled' : 'visible'] = false;
    return item;
  });
  const unused = named.filter((item) => !used.has(item));
  return [...items, ...unused.map((item) => resolveObject(schema, NOTHING, item, path, resolver))];
}

function readValue(attribute: Attribute, value: unknown, path: string, { data, report }: Resolver): unknown {
  try {
    const result = coerce(attribute, value, data);
    const stray = strayFlag(attribute, value);
    if (attribute.kind === 'notDrawn') {
      if (result === undefined) report(path, 'This is valid in Plotly, but is not drawn here.');
    } else if (stray || (result === undefined && value !== ''))
      report(path, complaint(attribute, stray ?? value), 'error');
    const rounding = roundingIn(result);
    if (rounding) report(path, rounding);
    const index = strayItem(attribute, result, data);
    if (index >= 0) report(`${path}[${index}]`, complaint(attribute, (result as unknown[])[index]));
    if (typeof result !== 'string' || result.length <= MAX_TEXT_LENGTH || attribute.max === Infinity) return result;
    report(path, `Only the first ${MAX_TEXT_LENGTH} characters are shown.`, 'error');
    return `${result.slice(0, MAX_TEXT_LENGTH)}…`;
  } catch (error) {
    report(path, (error as Error).message, 'error');
    return undefined;
  }
}

/** R writes an empty object so. */
const isEmptyList = (value: unknown): boolean => Array.isArray(value) && !value.length;

const quiet: Report = () => {};

/** What a schema resolves to when nothing is given, as with most groups of most figures. */
export function blank(schema: Schema): Attributes {
  const { defaults, groups } = planOf(schema);
  const result = { ...defaults };
  for (let i = 0; i < groups.length; i++) result[groups[i]] = blank(schema[groups[i]] as Schema);
  return result;
}

/**
 * Never writes to its inputs. The result and its groups are new objects, which `defaults` functions may fill in;
 * arrays in it are shared, and must be replaced rather than changed. What is wrong in a template is passed over.
 */
export function resolveObject<S extends Schema>(
  schema: S,
  source: unknown,
  model: unknown,
  path: string,
  resolver: Resolver,
): Resolved<S> {
  const { defaults, groups, lists } = planOf(schema);
  const result = { ...defaults };
  const given = modernise(schema, objectOr(source));
  const template = modernise(schema, objectOr(model));
  if (source !== undefined && source !== null && !isPlainObject(source) && !isEmptyList(source)) {
    resolver.report(path, `Expected an object, but got ${quote(source)}.`, 'error');
  }
  for (const name in template) {
    const node = nodeOf(schema, name);
    if (!(node instanceof Attribute) || node.schema || node.kind === 'unloaded' || template[name] === null) continue;
    const value = readValue(node, template[name], path, { data: resolver.data, report: quiet });
    if (value !== undefined) result[name] = value;
  }
  for (const name in given) {
    const [node, value, place] = [nodeOf(schema, name), given[name], `${path}.${name}`];
    if (value === undefined || value === null) continue;
    if (!node) {
      // `xsrc` names the column that `x` came from, and a leading underscore marks an app's own note.
      if (/^_|src$/.test(name)) continue;
      resolver.report(place, `There is no attribute ${quote(name)} here.${didYouMean(name, Object.keys(schema))}`);
    } else if (node instanceof Attribute) {
      if (node.kind === 'unloaded') result[name] = value;
      else if (node.kind === 'numbered') {
        result[name] = resolveObject(node.schema as Schema, value, templateFor(template, name), place, resolver);
      } else if (node.kind !== 'list') {
        const checked = readValue(node, value, place, resolver);
        if (checked !== undefined) result[name] = checked;
      } else if (!Array.isArray(value)) resolver.report(place, `Expected a list, but got ${quote(value)}.`, 'error');
    }
  }
  for (const name of groups) {
    const group = schema[name] as Schema;
    result[name] =
      (given[name] ?? template[name]) === undefined
        ? blank(group)
        : resolveObject(group, given[name], template[name], `${path}.${name}`, resolver);
  }
  for (const name of lists) {
    const items = given[name];
    if (!items && !template[name]) continue;
    const itemSchema = schema[name].schema as Schema;
    result[name] = resolveList(
      itemSchema,
      name,
      Array.isArray(items) ? items : [],
      template,
      `${path}.${name}`,
      resolver,
    );
  }
  return result as Resolved<S>;
}

/** The values of every attribute that calculation may read, in a fixed order: equal lists mean an equal result. */
export function calcInputs(schema: Schema, resolved: object, inputs: unknown[] = []): unknown[] {
  for (const { name, node } of planOf(schema).read) {
    const value = (resolved as Attributes)[name];
    if (!(node instanceof Attribute)) calcInputs(node, value as object, inputs);
    else if (node.kind === 'list')
      for (const item of value as object[]) calcInputs(node.schema as Schema, item, inputs);
    else if (node.item && Array.isArray(value)) inputs.push(JSON.stringify(value));
    else inputs.push(value);
  }
  return inputs;
}
