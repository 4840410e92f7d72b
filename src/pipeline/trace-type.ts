import type { Extent } from '../axes/types.js';
import type { DataCache } from '../data/cache.js';
import type { Values } from '../data/values.js';
import type { Attributes, Change, Report } from '../figure/types.js';
import type { Locale } from '../i18n/locale.js';
import type { Box, Mark } from '../scene/marks.js';
import type { Measure } from '../scene/text.js';
import type { Resolved, Schema } from '../schema/attribute.js';
import type { TraceLayout } from '../schema/layout.js';
import type { Trace } from '../schema/trace.js';
import type { ColorUse } from './color-scales.js';
import type { Frame, MarginRequest, SubplotKind } from './component.js';
import type { Plot, Series } from './plot.js';

/** What every stage of a trace may read. Results are cached on exactly this, so read nothing else. */
export interface TraceContext<L = unknown> {
  /** The basic layout, and the type's own `layoutAttributes`. */
  layout: TraceLayout & L;
  data: DataCache;
  locale: Locale;
  measure: Measure;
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
  earlier: readonly Trace[];
}

export interface DrawContext<L = unknown> extends TraceContext<L> {
  pixelRatio: number;
  /** Works something out over all shown traces of this trace's `family`, once for each scene and function. */
  together<S, R>(compute: (family: S[], context: DrawContext<L>) => R): R;
}

/** A step that needs several traces at once, such as stacking. Types that list the same one go through it together. */
export interface Arrangement<S extends { calc: unknown } = Series, L = unknown> {
  /** Arrangements run in order of rank. */
  rank: number;
  /**
   * Gets the shown traces of every subplot, and gives the next `calc` of each, without changing the old one.
   * Here `report` takes a whole path.
   */
  run(family: S[], context: TraceContext<L>, plot: Plot): S['calc'][];
  /** Whatever else it reads from the plot, to cache it on. */
  inputs?(plot: Plot): unknown[];
}

export interface HoverQuery {
  x: number;
  y: number;
  /** `x` and `y` look along that axis alone. */
  mode: 'closest' | 'x' | 'y';
  /** How far to look, in pixels. */
  reach: number;
}

/** A point as hover, events, the keyboard and the data table describe it. */
export interface Point {
  /** Its `pointNumber`, which also picks its item of `text`, `customdata` and the like. `[row, column]` in a grid. */
  index: number | [number, number];
  /** What the label points at. */
  box: Box;
  color: string;
  /** For events and templates, in data units: `x`, `y`, `value`, `pointNumbers` … */
  fields: Attributes;
  /** The fields as text, for templates and for the default label, which reads `x`, `y` and `z`. */
  labels: Record<string, string | undefined>;
  /** In place of the point's `hovertext` or `text`. */
  text?: string;
  /** Lines after the default label's. */
  extra?: string;
  /** In place of the default label. `shows` tests a `hoverinfo` flag; `shared` is the letter that is labelled apart. */
  body?(shows: (flag: string) => boolean, shared?: 'x' | 'y'): string;
  /** In place of the trace's name. An empty one is left out. */
  name?: string;
  /** True for a label that ignores `hovertemplate`. */
  plain?: boolean;
}

export interface Hit extends Point {
  /** From the pointer, in pixels. The nearest hit wins; inside an area, say nearly `reach`, so that markers on it win. */
  distance: number;
}

export interface LegendItem {
  /** Centred on the origin, and `width` wide at most. */
  swatch: Mark[];
  /** For an entry that is one of a trace's parts, such as a slice. It toggles `layout.hiddenlabels`. */
  label?: string;
}

/** Everything that the core knows about one kind of trace. Hooks stand in the order that they run in. */
export interface TraceType<T = Trace, C = unknown, F extends Frame = Frame, L = unknown> {
  name: string;
  aliases?: string[];
  subplot: SubplotKind<F>;
  /** Added to `traceAttributes` and to its subplot's. */
  attributes: Schema;
  layoutAttributes?: Schema;
  /** Types that share a family share `together`. Its own name unless given. */
  family?: string;
  /** Its place among the types on one subplot: image 0, heatmap 1, contour 2, funnel 3, waterfall 4, bar 5, violin 6, box 7, ohlc 8, scatter 9. */
  level: number;
  /** Fills in what is `derived`. Sets `visible` to false when there is nothing to draw. `showlegend` is true unless set. */
  defaults(trace: T, context: TraceDefaults<L>): void;
  /** Whether this trace alone is reason to show the legend, as a pie is. */
  wantsLegend?(trace: T): boolean;
  /** Whether it lies on top of the trace before it, so that the legend lists traces from the last to the first. */
  stacked?(trace: T, layout: TraceLayout & L): boolean;
  /** The arrays whose values go on an axis, for its type and its categories. `[trace[letter]]` unless given. */
  axisData?(trace: T, letter: string): (Values | undefined)[];
  /** What it changes in the defaults of its axis, such as `{showgrid: false}`; the figure and its template win. */
  axisDefaults?(trace: T, letter: string): Attributes | undefined;
  /** Everything that does not depend on ranges, size or style. The result must not keep `series` or its trace. */
  calc(series: Series<T, undefined, undefined>, context: TraceContext<L>): C;
  arrangements?: Arrangement<Series<T, C, undefined>, L>[];
  /** For `categoryorder: 'total descending'` and the like: the value of each point, and its position on that axis. */
  categoryValues?(
    series: Series<T, C, undefined>,
    letter: string,
  ): { positions: ArrayLike<number>; values: ArrayLike<number> } | undefined;
  /** By data letter. */
  extents?(series: Series<T, C, undefined>, context: TraceContext<L>): Record<string, Extent>;
  /** The y extent of what lies between two x positions, for `autorange: 'visible'`. */
  extentWithin?(series: Series<T, C, undefined>, span: readonly [number, number], context: TraceContext<L>): Extent;
  /** Automatic values to show in `resolved`, such as bins. They are merged into a copy of the trace. */
  automatic?(series: Series<T, C, undefined>): Attributes;
  /** The same for its `layoutAttributes`, such as the gap between bars. */
  automaticLayout?(series: Series<T, C, undefined>, layout: TraceLayout): Attributes;
  /** The groups whose numbers are colours. Called for each plot, also without `calc` for a trace that is only listed. */
  colors?(series: Series<T, C | undefined, undefined>, context: TraceContext<L>): ColorUse[];
  margins?(series: Series<T, C, F>, context: DrawContext<L>, plot: Plot): MarginRequest[];
  /** The core applies the trace's opacity and the frame's clip. */
  marks(series: Series<T, C, F>, context: DrawContext<L>): Mark[] | { marks: Mark[]; unclipped?: Mark[] };
  /** The nearest point, as one label or several. */
  hover?(series: Series<T, C, F>, query: HoverQuery, context: DrawContext<L>): Hit[];
  /** How many points `point` can describe. */
  count?(series: Series<T, C, F>): number;
  /** Undefined for a missing one. */
  point?(series: Series<T, C, F>, index: number, context: DrawContext<L>): Point | undefined;
  /** The `selectedpoints` for a region, given as a test of pixels. */
  select?(series: Series<T, C, F>, inside: (x: number, y: number) => boolean): number[];
  /** The edit that a click on a point makes, such as drilling down. */
  click?(series: Series<T, C, F>, point: Point): Change[];
  legend?(
    series: Series<T, C | undefined, undefined>,
    width: number,
    context: TraceContext<L> & { constant: boolean },
  ): LegendItem[];
}

/** The resolved trace of a type with these attributes. */
export type TraceOf<S> = Omit<Trace, keyof S> & Resolved<S>;

/** Checks a type against its own trace, calc and frame, and forgets them, so that the registry can hold any. */
export function defineTrace<T, C, F extends Frame, L = unknown>(type: TraceType<T, C, F, L>): TraceType {
  return type as unknown as TraceType;
}
