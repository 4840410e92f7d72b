// The trace types, components and named templates that have been loaded.
import type { Attributes } from '../figure/types.js';
import type { Schema } from '../schema/attribute.js';
import { traceAttributes } from '../schema/trace.js';
import type { Component } from './component.js';
import type { TraceType } from './trace-type.js';

export interface NamedTemplate {
  name: string;
  template: Attributes;
}

export type Part = TraceType | Component | NamedTemplate;

export const registry = {
  traceTypes: new Map<string, TraceType>(),
  /** The names of the trace types that can be loaded. */
  loadable: new Set<string>(),
  templates: new Map<string, Attributes>(),
  /** In order of rank, then of name, so that the order of loading does not show. Replaced on each change. */
  components: [] as Component[],
  /** The layout attributes of all trace types. Replaced on each change. */
  traceLayout: {} as Schema,
  /** Raised by each registration. */
  version: 0,
};

const registered = new WeakSet<Part>();
const schemas = new WeakMap<TraceType, Schema>();

export function register(...parts: Part[]): void {
  for (const part of parts.filter((part) => !registered.has(part))) {
    registered.add(part);
    registry.version++;
    if ('template' in part) registry.templates.set(part.name, part.template);
    else if ('marks' in part) {
      for (const name of [part.name, ...(part.aliases ?? [])]) registry.traceTypes.set(name, part);
      registry.traceLayout = { ...registry.traceLayout, ...part.layoutAttributes };
    } else {
      registry.components = [...registry.components, part].sort(
        (a, b) => (a.rank ?? 0) - (b.rank ?? 0) || (a.name < b.name ? -1 : 1),
      );
    }
  }
}

/** All the attributes of a trace of this type. */
export function schemaOf(type: TraceType): Schema {
  if (!schemas.has(type)) schemas.set(type, { ...traceAttributes, ...type.subplot.attributes, ...type.attributes });
  return schemas.get(type) as Schema;
}
