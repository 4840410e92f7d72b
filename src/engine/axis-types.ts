// What traces and gestures know of an axis. A value goes through these units:
//   data      as a user writes it: 1000, '2024-03-01', 'apples'
//   position  a number: 1000, milliseconds, the category's index; NaN when it is missing
//   linear    what ranges and ticks work in: the position, or its log10 on a log axis
//   range     as `layout.xaxis.range` holds it: linear, or a string on a date axis
//   pixel     CSS pixels from the picture's top left corner
import type { Values } from '../core/data/values.js';

export type AxisType = 'linear' | 'log' | 'date' | 'category' | 'multicategory';

/** Between data and positions. It is the same object for as long as it maps values in the same way. */
export interface Units {
  type: AxisType;
  /** In order. Each of a multicategory axis is `[outer, inner]`. */
  categories: readonly unknown[];
  /** On a date axis with a `timezone`, where positions are true instants. */
  zone?: TimeZone;
  position(value: unknown): number;
  /**
   * The position of each value, worked out once for each array. Never write to the result: a numeric typed array is
   * returned as it is, so test its items with `Number.isFinite`.
   */
  positions(values: Values): ArrayLike<number>;
  /** Why some of these values are not drawn, or not where they should be. `place` reports it. */
  problemWith?(values: Values): string | undefined;
  /** The data value at a position, safe for JSON. */
  value(position: number): unknown;
}

export interface TimeZone {
  /** How far its clocks are ahead of UTC at an instant, in milliseconds. */
  offsetAt(instant: number): number;
  /** The first instant at which its clocks show a time. A time that they skip counts from before the change. */
  instantOf(clock: number): number;
}

/** The spans that an axis leaves out. */
export interface Breaks {
  /** Equal for equal breaks. */
  key: string;
  /** Whether a position lies in one. */
  hides(position: number): boolean;
  /** Those between two positions, cut to them: in order, and with no overlap. */
  within(low: number, high: number): [number, number][];
  /** Whether days of the week are left out. */
  weekly: boolean;
}

/** A position that an automatic range must show, with room beyond it. */
export interface Extreme {
  position: number;
  /** In pixels. */
  pad: number;
  /** The pad on a reversed axis, where that differs. */
  reversedPad?: number;
  /** Whether it also gets 5% of the axis's length. */
  spare: boolean;
}

export interface Extent {
  low: Extreme[];
  high: Extreme[];
  /** Positions that repeat evenly, as those of grouped bars do: automatic ticks are no closer. A size of 0 rules that out. */
  spacing?: { size: number; first: number };
}

/** An x or y axis with its range and its place. */
export interface Axis {
  /** `x`, `y2` … */
  id: string;
  /** `xaxis`, `yaxis2` … */
  name: string;
  letter: 'x' | 'y';
  units: Units;
  /** Linear. */
  range: readonly [number, number];
  /** The pixels of `range[0]` and of `range[1]`. */
  from: number;
  to: number;
  /** Where `pixel = offset + slope * (position - origin)` holds, for loops over many points. Not on a log or broken axis. */
  affine?: { origin: number; offset: number; slope: number };
  /** Equal for two axes with the same units exactly when they place and label positions alike. */
  key: string;
  /** NaN for a position with no place, such as 0 on a log axis, unless `clip` asks for a pixel far past the low end. */
  toPixel(position: number, clip?: boolean): number;
  toPosition(pixel: number): number;
  linearToPixel(linear: number): number;
  /** For the side of a bar or a box, which keeps its width where it reaches into a range break. */
  edgeToPixel(linear: number): number;
  pixelToLinear(pixel: number): number;
  rangeToLinear(value: unknown): number;
  linearToRange(linear: number): number | string;
  /** A position as hover shows it. `format` is a trace's own, such as `xhoverformat`. */
  label(position: number, format?: string): string;
  /** The same for a length, such as an error, on an axis of numbers. */
  lengthLabel(length: number, format?: string): string;
}
