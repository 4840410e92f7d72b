// A trace as each stage hands it on. No stage changes the series that it was given.
import type { Attributes } from '../core/figure/types.js';
import type { Box } from '../core/scene/marks.js';
import type { ResolvedTrace } from '../core/schema/trace.js';
import type { Extent, Units } from './axis-types.js';
import type { ColorScale } from './color-scales.js';
import type { TraceType } from './trace-type.js';

/** What a component has drawn in the place of one of the figure's traces. */
export interface DerivedTrace {
  given: Attributes;
  /** Whether it is one of several that the trace is split into. */
  isPart: boolean;
  /** The rows of the trace's own arrays that one of its points stands for. */
  rowsAt(point: number): number[];
  pointAt(row: number): number | undefined;
}

/** A trace with every default filled in. */
export interface ResolvedSeries<T = ResolvedTrace> {
  /** Its place in `figure.data`. The parts of a split trace are counted on from the end of that list. */
  index: number;
  /** For a derived trace, with the `index` of the one in the figure. */
  origin?: DerivedTrace & { index: number };
  type: TraceType;
  given: Attributes;
  /** Its part of the layout's template. */
  template?: unknown;
  trace: T;
  /** The values of its attributes that calculation may read. */
  inputs: unknown[];
  /** The id of its subplot, such as `x2y` or `polar`. */
  subplot: string;
}

/** A trace whose axes know how to turn its data into positions. */
export interface ScaledSeries<T = ResolvedTrace> extends ResolvedSeries<T> {
  /** By data letter, such as `x` and `y`. */
  units: Record<string, Units>;
}

export interface CalculatedSeries<T = ResolvedTrace, C = unknown> extends ScaledSeries<T> {
  calc: C;
}

/** A trace as a legend sees it. One that is only in the legend has no `calc`. */
export interface ListedSeries<T = ResolvedTrace, C = unknown> extends CalculatedSeries<T, C | undefined> {
  /** By the path of the group that holds the scale's attributes: `marker`, or `''` for the trace itself. */
  colors: Record<string, ColorScale | undefined>;
}

/** A shown trace with all that does not depend on the picture's size. */
export interface UnplacedSeries<T = ResolvedTrace, C = unknown> extends ListedSeries<T, C> {
  calc: C;
  /** By data letter. */
  extents: Record<string, Extent>;
}

/** A shown trace in its place. */
export interface Series<T = ResolvedTrace, C = unknown, F = SubplotFrame> extends UnplacedSeries<T, C> {
  frame: F;
}

/** For code that describes a point both before the trace has a place, to measure its label, and afterwards. */
export type MaybePlacedSeries<T = ResolvedTrace, C = unknown, F = SubplotFrame> = CalculatedSeries<T, C> & {
  frame?: F;
};

/** The place that a trace draws in. */
export interface SubplotFrame {
  /** The subplot's id. */
  id: string;
  box: Box;
  clip?: Box | string;
  /** The start of the order of its traces' layers, which go on with `zorder`, the type's `level` and the index. */
  order: readonly number[];
  /** Equal for two frames with the same units exactly when a trace draws alike in them. */
  key: string;
  /** The subplots of a trace that spans several. */
  parts?: readonly SubplotFrame[];
}

/** Whether a trace draws in the subplot with this id. */
export const liesOn = ({ subplot, frame }: Series, id: string): boolean =>
  frame.parts ? frame.parts.some((part) => part.id === id) : subplot === id;
