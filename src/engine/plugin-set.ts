// The plugins that work on one figure.
import { sortedByPrecedence } from '../core/data/precedence.js';
import type { Attributes } from '../core/figure/types.js';
import type { SurfaceType } from '../core/scene/surface.js';
import { Attribute, type Schema } from '../core/schema/attribute.js';
import { layoutAttributes, pageAttributes } from '../core/schema/layout.js';
import { traceAttributes } from '../core/schema/trace.js';
import type { Component, LayoutPart } from './component.js';
import type { Coordinates } from './coordinates.js';
import { layoutAttributesOf, type ManifestEntry } from './manifest.js';
import type { ChartPlugin } from './plugin.js';
import type { TraceType } from './trace-type.js';

/** By name, so that the order of loading does not show, and then as each one's `after` asks. */
function inHookOrder<Part extends LayoutPart>(parts: Part[]): Part[] {
  const byName = [...parts].sort((a, b) => (a.name < b.name ? -1 : 1));
  return sortedByPrecedence(byName, ({ after = [] }) => byName.filter(({ name }) => after.includes(name)));
}

/** The layout attributes of plugins that are not at work. They keep their defaults, and are known to the spelling hints. */
function placeholdersFor(entries: readonly ManifestEntry[]): Schema {
  const defaults = entries.flatMap(({ layout }) => Object.entries(layout ?? {}));
  return Object.fromEntries(
    defaults.map(([name, value]) => [name, new Attribute({ kind: 'unloaded', default: value ?? undefined })]),
  );
}

const namesOf = ({ name, aliases = [] }: { name: string; aliases?: string[] }): string[] => [name, ...aliases];

/** It never changes. An engine gives the same one for as long as figures need the same plugins. */
export class PluginSet {
  /** By name and by alias. A type whose coordinate system is not there is left out. */
  readonly traceTypes: ReadonlyMap<string, TraceType>;
  readonly coordinates: readonly Coordinates[];
  readonly components: readonly Component[];
  /** The coordinate systems and then the components, in the order that their hooks run in. */
  readonly parts: readonly (Coordinates | Component)[];
  readonly templates: ReadonlyMap<string, Attributes>;
  readonly surfaces: ReadonlyMap<string, SurfaceType>;
  /** The names of all that the engine has or can load, whether or not this figure needs them. */
  readonly knownTypes: ReadonlySet<string>;
  readonly knownTemplates: ReadonlySet<string>;
  readonly layoutSchema: Schema;
  /** The attributes of the layout that traces may read. */
  readonly traceLayoutNames: readonly string[];
  readonly #schemas = new Map<TraceType, Schema>();

  /** `awaited` names the plugins that the figure needs too, and whose code has not come. */
  constructor(
    readonly all: readonly ChartPlugin[],
    readonly awaited: readonly string[],
    readonly known: readonly ManifestEntry[],
  ) {
    this.coordinates = inHookOrder(all.filter((plugin) => plugin.kind === 'coordinates'));
    this.components = inHookOrder(all.filter((plugin) => plugin.kind === 'component'));
    this.parts = [...this.coordinates, ...this.components];
    const types = all.filter((plugin) => plugin.kind === 'trace').filter((type) => this.coordinatesOf(type));
    this.traceTypes = new Map(types.flatMap((type) => namesOf(type).map((name) => [name, type])));
    this.templates = new Map(
      all.flatMap((plugin) => (plugin.kind === 'template' ? [[plugin.name, plugin.template]] : [])),
    );
    this.surfaces = new Map(all.flatMap(({ surfaces }) => Object.entries(surfaces ?? {})));
    this.knownTypes = new Set(known.filter(({ kind }) => kind === 'trace').flatMap(namesOf));
    this.knownTemplates = new Set(known.filter(({ kind }) => kind === 'template').map(({ name }) => name));

    const own = all.map(layoutAttributesOf);
    this.layoutSchema = Object.assign(placeholdersFor(known), layoutAttributes, pageAttributes, ...own);
    const ofTraces = known.filter(({ kind }) => kind === 'trace').flatMap(({ layout }) => Object.keys(layout ?? {}));
    this.traceLayoutNames = [...new Set([...Object.keys(layoutAttributes), ...ofTraces])].filter(
      (name) => name !== 'coloraxis',
    );
  }

  coordinatesOf(type: TraceType): Coordinates {
    return this.coordinates.find(({ name }) => name === type.coordinates) as Coordinates;
  }

  /** All the attributes of a trace of this type. */
  schemaOf(type: TraceType): Schema {
    let schema = this.#schemas.get(type);
    if (!schema) {
      schema = { ...traceAttributes, ...this.coordinatesOf(type).traceAttributes, ...type.attributes };
      this.#schemas.set(type, schema);
    }
    return schema;
  }
}
