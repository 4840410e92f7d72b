// What all kinds of plugin have in common.
import type { Attributes } from '../core/figure/types.js';
import type { SurfaceType } from '../core/scene/surface.js';
import type { AssetRequest } from './assets.js';
import type { Component } from './component.js';
import type { Coordinates } from './coordinates.js';
import type { ResolvedPlot } from './plot.js';
import type { TraceType } from './trace-type.js';

/** What makes a figure need a plugin, beside the trace types and the layout attributes that the plugin declares. */
export interface Triggers {
  /** Paths under the layout or its template that are set. A first key also stands for its numbered kin. */
  layout?: string[];
  /** Paths under any trace that are set. */
  traces?: string[];
  /** Paths under any trace that hold a data array. */
  traceArrays?: string[];
  /** A figure with at least this many traces. */
  traceCount?: number;
  /** Values of `layout.dragmode`. */
  dragmodes?: string[];
  /** The source of a regular expression that any label of the figure matches. */
  text?: string;
}

export interface PluginBase<L = unknown> {
  /** No two plugins of any kind share a name: a later one takes the place of an earlier one. */
  name: string;
  /** The names of the plugins that a figure needs whenever it needs this one. */
  requires?: string[];
  loadedBy?: Triggers;
  /** What its layout attributes resolve to in a figure that does not need it, where that is not their default. */
  whenAbsent?: Attributes;
  /** For a plugin that keeps the code of its gestures apart. A chart calls it, and waits, before it answers any input. */
  loadGestures?(): Promise<void> | undefined;
  /** What must be fetched or decoded for this figure. The results are in `plot.assets`, by key. */
  assets?(plot: ResolvedPlot<L>): AssetRequest[];
  /** The drawing surfaces that its layers may name. */
  surfaces?: Record<string, SurfaceType>;
}

/** A template that `layout.template` can name. */
export interface NamedTemplate extends PluginBase {
  kind: 'template';
  template: Attributes;
}

export type ChartPlugin = TraceType | Component | Coordinates | NamedTemplate;

export const defineTemplate = (name: string, template: Attributes): NamedTemplate => ({
  kind: 'template',
  name,
  template,
});

const KINDS: readonly unknown[] = ['trace', 'component', 'coordinates', 'template'];

export function isPlugin(value: unknown): value is ChartPlugin {
  const { kind, name } = (value ?? {}) as Partial<ChartPlugin>;
  return KINDS.includes(kind) && typeof name === 'string';
}
