// Coordinate systems: each owns its subplots, what the pointer and the keys do in them, and its view.
import type { Attributes, Change } from '../core/figure/types.js';
import type { ViewAttributes } from '../core/figure/view-baseline.js';
import type { Mark, PixelMap } from '../core/scene/marks.js';
import type { Resolved, Schema } from '../core/schema/attribute.js';
import type { ResolvedTrace } from '../core/schema/trace.js';
import type { Axis, Units } from './axis-types.js';
import type { LayoutPart } from './component.js';
import type { Pointer, Zone } from './gestures.js';
import type { ArrangingPlot, FramingPlot, Plot } from './plot.js';
import type { Hovered } from './points.js';
import type { SubplotFrame, UnplacedSeries } from './series.js';
import type { TraceType } from './trace-type.js';

/** A polygon in pixels, on a subplot. */
export interface Region {
  subplot: string;
  x: number[];
  y: number[];
}

/** What a key asks of the view. */
export interface ViewStep {
  /** About the middle of each subplot. Less than 1 zooms in. */
  factor: number;
  /** How many pixels the picture moves. */
  by: { x: number; y: number };
}

/** How the value that hovered points share is labelled. */
export interface AxisHoverLook {
  /** The side of the frame that its label stands on. */
  side: 'top' | 'bottom' | 'left' | 'right';
  /** A template for the heading of a unified label. */
  title?: string;
}

/** `F` is the frame that it gives its traces, and `T` what it adds to each of them. */
export interface Coordinates<
  F extends SubplotFrame = SubplotFrame,
  T = unknown,
  L = unknown,
  R = unknown,
  C = R,
  P = C,
> extends LayoutPart<L, R, C, P> {
  kind: 'coordinates';
  /** Added to the schema of its traces. */
  traceAttributes?: Schema;
  /** The attributes that gestures change and that a reset takes back. */
  view?: ViewAttributes;
  /** The id of the subplot that a trace is on. */
  subplotOf(trace: ResolvedTrace & T): string;
  /** The trace's axes by data letter, as keys of `plot.units`. */
  axesOf?(trace: ResolvedTrace & T, type: TraceType): Record<string, string>;
  /** The units of each of its axes, by the axis's path under the layout. */
  units?(resolved: R): Iterable<[string, Units]>;
  /** The units that change once the traces are calculated, as an order by totals does. They are calculated again. */
  reorder?(plot: ArrangingPlot<L>, resolved: R): [string, Units][];
  frameOf(series: UnplacedSeries<ResolvedTrace & T>, placed: P, plot: FramingPlot<L>): F;
  /** Where the pixels of one frame lie in another of the same subplot, so that a slow drag can move its last picture. */
  stretchBetween?(from: F, to: F): PixelMap | undefined;
  /** The axes that shapes, annotations and `toPixel` can name. */
  axes?(placed: P): Axis[];
  /** The id of the axis that `hovermode: 'x'` or `'y'` compares along in a frame. Without one, the nearest point wins. */
  hoverAxis?(frame: F, along: 'x' | 'y'): string | undefined;
  hoverAxisLook?(plot: Plot<L>, frame: F, along: 'x' | 'y'): AxisHoverLook;
  /** Marks to show over the picture while a point of its own is hovered, such as spike lines. */
  hoverMarks?(plot: Plot<L>, hovered: Hovered, placed: P): Mark[];
  /** What hover and click events say of a place in one of its subplots, beside the points. */
  describePlace?(plot: Plot<L>, place: { x: number; y: number }, placed: P): Attributes | undefined;
  /** What a drag, a double click, the wheel and a pinch do at a place. */
  zoneAt?(plot: Plot<L>, pointer: Pointer, placed: P): Zone | undefined;
  /** The edit that the plus, minus and shifted arrow keys make. */
  navigate?(plot: Plot<L>, step: ViewStep, placed: P): Change[];
  /** A region of its own as an item of `layout.selections`, and what `plot-select` says of it beside the points. */
  describeRegion?(
    plot: Plot<L>,
    region: Region,
    isBox: boolean,
    placed: P,
  ): { item?: Attributes; detail?: Attributes } | undefined;
}

/** Checks a coordinate system against its own attributes and states, and forgets them, so that an engine can hold any. */
export function defineCoordinates<
  F extends SubplotFrame,
  S extends Schema,
  T extends Schema,
  R = undefined,
  C = R,
  P = C,
>(
  coordinates: Omit<Coordinates<F, Resolved<T>, Resolved<S>, R, C, P>, 'kind'> & {
    attributes?: S;
    traceAttributes?: T;
  },
): Coordinates {
  return { ...coordinates, kind: 'coordinates' } as unknown as Coordinates;
}
