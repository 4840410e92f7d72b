// What is known of a plugin before its code is there: enough to say which figures need it.
import { remembering } from '../core/data/each.js';
import { MAX_TRACES } from '../core/data/limits.js';
import { isDataArray } from '../core/data/values.js';
import { own } from '../core/figure/equal.js';
import { type Findings, findText } from '../core/figure/find-text.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes, Figure } from '../core/figure/types.js';
import type { ViewAttributes } from '../core/figure/view-baseline.js';
import type { Schema } from '../core/schema/attribute.js';
import { layoutAttributes, pageAttributes } from '../core/schema/layout.js';
import { blank, objectOr, stemOf } from '../core/schema/resolve.js';
import type { ChartKind } from './editor-hints.js';
import type { ChartPlugin, Triggers } from './plugin.js';

export interface ManifestEntry {
  name: string;
  kind: ChartPlugin['kind'];
  /** The other names of a trace type. */
  aliases?: string[];
  requires?: string[];
  loadedBy?: Triggers;
  /** The layout attributes that it declares, each with what it resolves to when nothing is given, or null. */
  layout?: Attributes;
  view?: ViewAttributes;
  charts?: ChartKind[];
}

export const layoutAttributesOf = (plugin: ChartPlugin): Schema | undefined =>
  plugin.kind === 'trace' ? plugin.layoutAttributes : plugin.kind === 'template' ? undefined : plugin.attributes;

export function manifestEntryOf(plugin: ChartPlugin): ManifestEntry {
  const { name, kind, loadedBy, requires = [] } = plugin;
  const asksForLegend = 'wantsLegend' in plugin || 'legendEntries' in plugin;
  const schema = layoutAttributesOf(plugin);
  const defaults: Attributes = { ...(schema && blank(schema)), ...plugin.whenAbsent };
  return {
    name,
    kind,
    aliases: kind === 'trace' ? plugin.aliases : undefined,
    requires: [...(kind === 'trace' ? [plugin.coordinates] : []), ...requires, ...(asksForLegend ? ['legend'] : [])],
    loadedBy,
    layout: schema && Object.fromEntries(Object.keys(schema).map((key) => [key, defaults[key] ?? null])),
    view:
      kind === 'coordinates'
        ? plugin.view
        : kind === 'trace' && plugin.view
          ? { [`data.${name}`]: plugin.view }
          : undefined,
    charts: kind === 'trace' ? plugin.editor?.charts : undefined,
  };
}

/** By the pattern that was looked for. */
export type TextFindings = Map<string, Findings>;

/** The parts of a figure that say which plugins it needs. */
export interface Signs {
  traces: Attributes[];
  types: Set<string>;
  layout: Attributes;
  /** The layout of its template. */
  template: Attributes;
  /** Where the figure's template is given by its name. */
  templateName?: string;
  /** The names that each of the two sets, without their numbers. */
  layoutNames: Set<string>;
  templateNames: Set<string>;
  texts?: TextFindings;
}

const namesIn = (object: Attributes): Set<string> =>
  new Set(
    Object.keys(object)
      .filter((key) => object[key] !== undefined && object[key] !== null)
      .map(stemOf),
  );

export function signsOf(figure: Figure, template: unknown, texts?: TextFindings): Signs {
  const traces = (Array.isArray(figure.data) ? figure.data : []).slice(0, MAX_TRACES).map(objectOr);
  const [layout, templateLayout] = [figure.layout, own(template, 'layout')].map(objectOr);
  return {
    texts,
    traces,
    types: new Set(traces.map(({ type }) => type ?? 'scatter').filter((type) => typeof type === 'string')),
    templateName: typeof layout.template === 'string' ? layout.template : undefined,
    layout,
    template: templateLayout,
    layoutNames: namesIn(layout),
    templateNames: namesIn(templateLayout),
  };
}

const keysIn = remembering((path) => path.split('.'));

function setsPath({ layout, template, layoutNames, templateNames }: Signs, path: string): boolean {
  const first = keysIn(path)[0];
  if (!layoutNames.has(first) && !templateNames.has(first)) return false;
  return [layout, template].some((each) =>
    Object.keys(each).some((key) => stemOf(key) === first && getAt(each[key], keysIn(path).slice(1))),
  );
}

function inAnyTrace(traces: Attributes[], paths: string[] | undefined, test: (value: unknown) => unknown): boolean {
  return !!paths?.some((path) => {
    const keys = keysIn(path);
    return traces.some((trace) => keys[0] in trace && test(getAt(trace, keys)));
  });
}

function holdsText(source: string, { traces, layout, texts }: Signs): boolean {
  const pattern = new RegExp(source);
  if (texts && !texts.has(source)) texts.set(source, new WeakMap());
  return !!findText({ data: traces, layout }, (text) => pattern.test(text), texts?.get(source));
}

/** Whether the figure asks for the plugin by one of its names. */
function isNamed({ name, kind, aliases = [], layout = {} }: ManifestEntry, signs: Signs): boolean {
  if (kind === 'template') return signs.templateName === name;
  if (kind === 'trace') return [name, ...aliases].some((each) => signs.types.has(each));
  // A template styles every kind of subplot, whether or not the figure has one. Its components are drawn.
  return kind === 'component' && Object.keys(layout).some((key) => signs.templateNames.has(key));
}

/** Whether the figure meets one of the plugin's `loadedBy` triggers. */
export function isTriggered({ loadedBy = {} }: ManifestEntry, signs: Signs): boolean {
  const layouts = [signs.layout, signs.template];
  return (
    signs.traces.length >= (loadedBy.traceCount ?? Infinity) ||
    !!loadedBy.layout?.some((path) => setsPath(signs, path)) ||
    !!loadedBy.dragmodes?.some((mode) => layouts.some(({ dragmode }) => dragmode === mode)) ||
    inAnyTrace(signs.traces, loadedBy.traces, Boolean) ||
    inAnyTrace(signs.traces, loadedBy.traceArrays, isDataArray) ||
    (!!loadedBy.text && holdsText(loadedBy.text, signs))
  );
}

/**
 * The entries that a figure needs: those in `always`, those that it names, one that declares each other attribute of
 * its layout, and all that these require. Of the signs, only the names are read.
 */
export function entriesNeeded(
  entries: ReadonlyMap<string, ManifestEntry>,
  always: Iterable<string>,
  signs: Signs,
): ManifestEntry[] {
  const needed = new Set<ManifestEntry>();
  function add(name: string): void {
    const entry = entries.get(name);
    if (!entry || needed.has(entry)) return;
    needed.add(entry);
    entry.requires?.forEach(add);
  }
  const all = [...entries.values()];
  for (const name of always) add(name);
  for (const entry of all) if (isNamed(entry, signs)) add(entry.name);
  for (const name of signs.layoutNames) {
    if (name in pageAttributes || name in layoutAttributes) continue;
    const declarers = all.filter(({ layout }) => layout && Object.hasOwn(layout, name));
    if (declarers.length && !declarers.some((entry) => needed.has(entry))) add(declarers[0].name);
  }
  return all.filter((entry) => needed.has(entry));
}
