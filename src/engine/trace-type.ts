import type { DataCache } from '../core/data/cache.js';
import type { Values } from '../core/data/values.js';
import type { Attributes, Change, Report } from '../core/figure/types.js';
import type { Locale } from '../core/i18n/locale.js';
import type { Mark } from '../core/scene/marks.js';
import type { SurfaceContent } from '../core/scene/surface.js';
import type { Resolved, Schema } from '../core/schema/attribute.js';
import type { Grid } from '../core/schema/grid.js';
import type { TraceLayout } from '../core/schema/layout.js';
import type { ResolvedTrace } from '../core/schema/trace.js';
import type { Measure } from '../core/text/metrics.js';
import type { Assets } from './assets.js';
import type { Extent } from './axis-types.js';
import type { ColorUse } from './color-scales.js';
import type { MarginRequest } from './component.js';
import type { EditorHints } from './editor-hints.js';
import type { Pointer, Zone } from './gestures.js';
import type { ArrangingPlot, MakeControl, Plot } from './plot.js';
import type { PluginBase } from './plugin.js';
import type { Hit, HoverQuery, PointRecord } from './points.js';
import type { CalculatedSeries, ListedSeries, ScaledSeries, Series, SubplotFrame } from './series.js';

/** What every stage of a trace may read. Results are cached on exactly this, so read nothing else. */
export interface TraceContext<L = unknown> {
  /** The basic layout, and the type's own `layoutAttributes`. */
  layout: TraceLayout & L;
  data: DataCache;
  locale: Locale;
  measure: Measure;
  assets: Assets;
  /** The path is one under the trace, such as `marker.size`. */
  report: Report;
}

export interface TraceDefaults<L = unknown> extends Omit<TraceContext<L>, 'measure'> {
  given: Attributes;
  /** Whether the trace or its template sets a path. */
  isSet(path: string): boolean;
  /** Its colour from the colourway. */
  color: string;
  /** The traces before it, resolved. */
  earlier: readonly ResolvedTrace[];
  /** All traces of the figure as they were given, for one that refers to another. */
  allGiven: readonly unknown[];
}

export interface DrawContext<L = unknown> extends TraceContext<L> {
  pixelRatio: number;
  /** Works something out over all shown traces of this trace's `family`, once for each scene and function. */
  together<S, R>(compute: (family: S[], context: DrawContext<L>) => R): R;
}

export interface MarksContext<L = unknown> extends DrawContext<L> {
  control: MakeControl;
  /** An entry of what is on show beside the figure, as `GestureContext.setView` sets it. */
  view(key: string): unknown;
}

/**
 * A step that needs several traces at once, such as stacking. Types that list the same one go through it together.
 * It turns each trace's `calc` from `In` into `Out`.
 */
export interface Arrangement<T = ResolvedTrace, In = unknown, Out = In, L = unknown> {
  /**
   * Gets the shown traces of every subplot, and gives the next `calc` of each, without changing the old one.
   * Here `report` takes a whole path.
   */
  run(family: CalculatedSeries<T, In>[], context: TraceContext<L>, plot: ArrangingPlot): Out[];
  /** Whatever else it reads from the plot, to cache it on. */
  inputs?(plot: ArrangingPlot): unknown[];
}

export interface TraceMarks {
  marks: Mark[];
  /** Marks that the frame's clip does not cut. */
  unclipped?: Mark[];
  /** A drawing surface that shows the trace in place of `marks`, where one can be had. */
  surface?: SurfaceContent;
}

export interface LegendItem {
  /** Centred on the origin, and `width` wide at most. */
  swatch: Mark[];
  /** For an entry that is one of a trace's parts, such as a slice. It toggles `layout.hiddenlabels`. */
  label?: string;
}

/** Where a trace lies that has several subplots, as a scatter matrix has. */
export interface Span {
  /** The ids of the x and the y axis of each. These ids are also the trace's data letters. */
  subplots: [x: string, y: string][];
  /** Defaults for `layout.grid`. The lists of axes of several traces are joined. */
  grid?: Partial<Grid>;
}

/** How traces of different types lie on each other in one subplot: a higher level is on top. */
export const LEVEL = {
  image: 0,
  heatmap: 1,
  contour: 2,
  funnel: 3,
  waterfall: 4,
  bar: 5,
  violin: 6,
  box: 7,
  ohlc: 8,
  scatter: 9,
};

/**
 * Everything that the engine knows about one kind of trace. Hooks stand in the order that they run in.
 * `T` is the resolved trace, `C` its `calc` after all arrangements and `First` before any, and `F` its frame.
 */
export interface TraceType<
  T = ResolvedTrace,
  C = unknown,
  F extends SubplotFrame = SubplotFrame,
  L = unknown,
  First = C,
> extends PluginBase {
  kind: 'trace';
  aliases?: string[];
  /** The name of the coordinate system that it draws in: `cartesian`, `polar`, `domain` … */
  coordinates: string;
  /** Added to `traceAttributes` and to those of its coordinate system. */
  attributes: Schema;
  layoutAttributes?: Schema;
  /** Types that share a family share `together`. Its own name unless given. */
  family?: string;
  /** One of `LEVEL`, or a number between them. It is that of scatter traces unless given. */
  level?: number;
  editor?: EditorHints;
  /** The attributes that gestures change and that a reset takes back, such as `level` or `dimensions[].range`. */
  view?: string[];
  /** Fills in what is `derived`. Sets `visible` to false when there is nothing to draw. `showlegend` is true unless set. */
  defaults(trace: T, context: TraceDefaults<L>): void;
  /** Whether this trace alone is reason to show the legend, as a pie is. */
  wantsLegend?(trace: T): boolean;
  /** Whether it lies on top of the trace before it, so that the legend lists traces from the last to the first. */
  stacked?(trace: T, layout: TraceLayout & L): boolean;
  /** For a trace on several x and y subplots. Its frame is the box around them, and has them as `parts`. */
  span?(trace: T): Span;
  /** The arrays whose values go on an axis, for its type and its categories. `[trace[letter]]` unless given. */
  axisData?(trace: T, letter: string): (Values | undefined)[];
  /** What it changes in the defaults of its axis, such as `{showgrid: false}` or `{'title.text': 'Age'}`; the figure and its template win. */
  axisDefaults?(trace: T, letter: string): Attributes | undefined;
  /** Everything that does not depend on ranges, size or style. The result must not keep `series` or its trace. */
  calc(series: ScaledSeries<T>, context: TraceContext<L>): First;
  /** They run in this order, each on the result of the one before. */
  arrangements?: readonly Arrangement<unknown, unknown, unknown>[];
  /** For `categoryorder: 'total descending'` and the like: the value of each point, and its position on that axis. */
  categoryValues?(
    series: CalculatedSeries<T, C>,
    letter: string,
  ): { positions: ArrayLike<number>; values: ArrayLike<number> } | undefined;
  /** What it asks of the automatic range of each axis, by data letter. */
  extents?(series: CalculatedSeries<T, C>, context: TraceContext<L>): Record<string, Extent>;
  /** The y extent of what lies between two x positions, for `autorange: 'visible'`. */
  extentWithin?(series: CalculatedSeries<T, C>, span: readonly [number, number], context: TraceContext<L>): Extent;
  /** Automatic values to show in `resolved`, such as bins. They are merged into a copy of the trace. */
  automatic?(series: CalculatedSeries<T, C>): Attributes;
  /** The same for its `layoutAttributes`, such as the gap between bars. */
  automaticLayout?(series: CalculatedSeries<T, C>, layout: TraceLayout): Attributes;
  /** The groups whose numbers are colours. Called for each plot, also without `calc` for a trace that is only listed. */
  colors?(series: CalculatedSeries<T, C | undefined>, context: TraceContext<L>): ColorUse[];
  margins?(series: Series<T, C, F>, context: DrawContext<L>, plot: Plot): MarginRequest[];
  /** The engine applies the trace's opacity and the frame's clip. */
  marks(series: Series<T, C, F>, context: MarksContext<L>): Mark[] | TraceMarks;
  /** The nearest point, as one label or several. */
  hover?(series: Series<T, C, F>, query: HoverQuery, context: DrawContext<L>): Hit[];
  /** Marks to show over the picture while a point is hovered. */
  highlight?(series: Series<T, C, F>, point: PointRecord, context: DrawContext<L>): Mark[];
  /** How many points `point` can describe. */
  count?(series: Series<T, C, F>): number;
  /** Undefined for a missing one. */
  point?(series: Series<T, C, F>, index: number, context: DrawContext<L>): PointRecord | undefined;
  /** How many of those points make one row of a grid, so that the keyboard can move up and down in it. */
  rowLength?(series: Series<T, C, F>): number;
  /** Its rows for the data table and CSV, where its points are not all of its data. A list fills several columns. */
  rows?(series: Series<T, C, F>, context: DrawContext<L>): Iterable<Attributes>;
  /** Whatever must be decoded before `rows` has all of its values. */
  loadRows?(series: Series<T, C, F>): Promise<unknown> | undefined;
  /** The indices for `point` of what is selected, where `selectedpoints` count something else, as samples in bins. */
  selectedItems?(series: Series<T, C, F>): number[];
  /** The `selectedpoints` for a region, given as a test of pixels. */
  select?(series: Series<T, C, F>, inside: (x: number, y: number) => boolean): number[];
  /** True for a trace that looks the same whatever is selected, as a bare line does, and so is not drawn again for it. */
  hidesSelection?(trace: T): boolean;
  /** The edit that a click on a point makes, such as drilling down. */
  click?(series: Series<T, C, F>, point: PointRecord): Change[];
  /** What the pointer does at a place, where that is not what the coordinate system would do. */
  zoneAt?(series: Series<T, C, F>, pointer: Pointer, context: DrawContext<L>): Zone | undefined;
  legend?(series: ListedSeries<T, C>, width: number, context: TraceContext<L> & { constant: boolean }): LegendItem[];
}

/** The resolved trace of a type with these attributes. */
export type TraceOf<S> = Omit<ResolvedTrace, keyof S> & Resolved<S>;

/** Checks a type against its own trace, calc and frame, and forgets them, so that an engine can hold any. */
export function defineTrace<T, C, F extends SubplotFrame, L = unknown, First = C>(
  type: Omit<TraceType<T, C, F, L, First>, 'kind'>,
): TraceType {
  return { ...type, kind: 'trace' } as unknown as TraceType;
}
