import type { Extent } from '../axes/types.js';
import type { Attributes, Change } from '../figure/types.js';
import type { Box, Layer, Mark } from '../scene/marks.js';
import type { Resolved, Schema } from '../schema/attribute.js';
import type { Trace } from '../schema/trace.js';
import type { Behaviour } from './host.js';
import type { Plot, Series } from './plot.js';
import type { LegendItem } from './trace-type.js';

export interface LayoutDefaults {
  /** `figure.layout`, and its template's. */
  given: Attributes;
  template: Attributes;
  /** Whether the figure or its template sets a path under the layout. */
  isSet(path: string): boolean;
  /** A numbered object such as `xaxis3`, resolved into the layout now if the figure does not have it. */
  numbered<T>(name: string): T;
  /** Resolves a path under the layout that its owner declared as `anything`, such as `xaxis.rangeslider`. */
  part<S extends Schema>(path: string, schema: S): Resolved<S>;
}

/**
 * Asks for room around a point of the plot area, given in shares of it from the left and from the bottom.
 * With `x: 1.02, right: 90`, the picture reaches 90 px, plus `pad`, past that point.
 */
export interface MarginRequest {
  /** A pair gives the points that `left` and `right` are counted from. */
  x?: number | [number, number];
  /** A pair gives the points that `bottom` and `top` are counted from. */
  y?: number | [number, number];
  left?: number;
  right?: number;
  top?: number;
  bottom?: number;
  /** 12 px, or the smallest margin if that is less, unless given. */
  pad?: number;
  /** Keeps these strips at the picture's edges free instead, for what is placed against the container. */
  reserve?: boolean;
}

/** A legend entry that is no trace's. */
export interface ExtraLegendEntry extends LegendItem {
  /** Of the object that has `settings`, such as `layout.shapes[0]`. */
  path: string;
  settings: Pick<
    Trace,
    'visible' | 'name' | 'showlegend' | 'legend' | 'legendgroup' | 'legendgrouptitle' | 'legendrank' | 'legendwidth'
  >;
  swatch: Mark[];
}

/** A part of the layout. Its hooks run in the order that they stand in here, and all are optional. */
export interface Component<L = unknown> {
  name: string;
  /** Hooks run in order of rank, which is 0 unless given. Subplots have a negative one. */
  rank?: number;
  /** Added to the layout's schema. */
  attributes?: Schema;
  /** The ids of the x and y axes that it refers to, which then exist although no trace uses them. */
  axes?(plot: Plot<L>): string[];
  /** Fills in `plot.layout`. Traces are resolved by now, and must not be changed. */
  defaults?(plot: Plot<L>, context: LayoutDefaults): void;
  /** Fills in `plot.units`. */
  units?(plot: Plot<L>): void;
  /** After calculation. True means that it has changed `plot.units`, so that traces are calculated once more. */
  reorder?(plot: Plot<L>): boolean;
  /** After colour scales are worked out, before the margins are. */
  prepare?(plot: Plot<L>, context: LayoutDefaults): void;
  /** What it adds to the automatic range of an axis, by id. Called from the `place` of the axis's subplot. */
  extents?(plot: Plot<L>, axis: string): Extent[];
  /** Fits itself to `plot.area`. This and `margins` are repeated until the margins settle. */
  place?(plot: Plot<L>): void;
  margins?(plot: Plot<L>): MarginRequest[];
  /** Once the margins have settled. */
  settle?(plot: Plot<L>): void;
  /** Once the margins have settled, when every automatic value is known. */
  finish?(plot: Plot<L>): void;
  /** Called by the legend, from its `defaults` on. */
  legendEntries?(plot: Plot<L>): ExtraLegendEntry[];
  draw?(plot: Plot<L>): Layer[];
  /** The edit that follows from a click on these points, as events describe them. */
  click?(plot: Plot<L>, points: Attributes[]): Change[];
  /** What a drag on a subplot does under this `dragmode`, if that is this component's. */
  tool?(plot: Plot<L>, dragmode: string, frame: Frame): Behaviour | undefined;
}

export function defineComponent<S extends Schema>(component: Component<Resolved<S>> & { attributes?: S }): Component {
  return component as Component;
}

/** The place that a trace draws in. */
export interface Frame {
  /** The subplot's id. */
  id: string;
  box: Box;
  clip?: Box | string;
  /** The start of the order of its traces' layers, which go on with `zorder`, the type's `level` and the index. */
  order: readonly number[];
  /** Equal for two frames with the same units exactly when a trace draws alike in them. */
  key: string;
}

/** A kind of place for traces: between x and y axes, in a polar subplot, or in a plain box. */
export interface SubplotKind<F extends Frame = Frame, T = unknown> {
  /** Added to the schema of its traces. */
  attributes: Schema;
  idOf(trace: Trace & T): string;
  /** The trace's axes by data letter, as keys of `plot.units`. */
  axesOf(trace: Trace & T): Record<string, string>;
  /** After the components are placed. */
  frameOf(series: Series<Trace & T>, plot: Plot): F;
}
