// A figure as each stage hands it on. In every one, `L` adds a plugin's own attributes to the layout's type.
import type { DataCache } from '../core/data/cache.js';
import type { Binding } from '../core/figure/bindings.js';
import type { Attributes, Figure, Problem, Report } from '../core/figure/types.js';
import type { Locale } from '../core/i18n/locale.js';
import type { Box, Control, Scene } from '../core/scene/marks.js';
import type { ResolvedConfig } from '../core/schema/config.js';
import type { ResolvedLayout, TraceLayout } from '../core/schema/layout.js';
import type { ResolvedTrace } from '../core/schema/trace.js';
import type { Measure } from '../core/text/metrics.js';
import type { Assets } from './assets.js';
import type { Axis, Units } from './axis-types.js';
import type { ColorScale } from './color-scales.js';
import type { Behaviour } from './gestures.js';
import type { GridSpans } from './grid.js';
import type { PluginSet } from './plugin-set.js';
import type { CalculatedSeries, ListedSeries, ResolvedSeries, Series, UnplacedSeries } from './series.js';

/** All that a picture depends on beside the figure and its plugins. */
export interface Surroundings {
  /** The element's box. `layout.width` and `layout.height` override it. */
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  locale: Locale;
  /** Another function means that text may measure differently. */
  measure: Measure;
  /** Another number means that a data array has changed in place. */
  dataVersion: number;
  /** Layout defaults from the page's CSS, which count after the figure and its template. */
  theme?: Attributes;
  /** Whether those count before the template. */
  themeWins?: boolean;
  /** Whether the picture is for a file, in which nothing can be scrolled. */
  isStill?: boolean;
  /** What is on show but is no part of the figure, such as an open menu. */
  view: ReadonlyMap<string, unknown>;
}

/** A figure, with its frame laid in, and all that was loaded for it. */
export interface Prepared {
  figure: Figure;
  plugins: PluginSet;
  assets: Assets;
  /** Why each plugin that could not be loaded was not, by its name. */
  failures: ReadonlyMap<string, string>;
}

/** What every stage works with. */
export interface Workspace extends Surroundings, Prepared {
  data: DataCache;
  /** What has been reported so far, each problem once. The list is complete when the plot has been drawn. */
  problems: readonly Problem[];
  /** Reports a warning, unless it is told that this is an error. */
  report: Report;
  /** The result from the last plot if `inputs` are the same items as then and it still `holds`, else a new one. */
  memo<T>(key: string, inputs: readonly unknown[], compute: () => T, holds?: (result: T) => boolean): T;
}

/** What each component and coordinate system has returned from a stage, by its name. One that threw has no entry. */
export type PartStates = ReadonlyMap<string, unknown>;

/** A figure with every default filled in. */
export interface ResolvedPlot<L = unknown> extends Workspace {
  config: ResolvedConfig;
  /** This plot's own copy. A plugin fills in its own attributes here, and leaves all others alone. */
  layout: ResolvedLayout & L;
  /** The part of the layout that traces read: the same object for as long as it is alike. */
  traceLayout: TraceLayout;
  /** Only when `layout.grid` has more than one cell. */
  grid?: GridSpans;
  /** One for each item of `figure.data`. */
  traces: readonly ResolvedTrace[];
  /** The traces that are shown or that are only in the legend. */
  listed: readonly ResolvedSeries[];
  /** The traces that are shown. */
  series: readonly ResolvedSeries[];
  /** The trace types that cannot be drawn, and the plugins that could not be loaded. */
  undrawn: readonly string[];
  resolvedParts: PartStates;
}

/** What an arrangement sees: every shown trace has a `calc`. */
export interface ArrangingPlot<L = unknown> extends ResolvedPlot<L> {
  /** By the axis's path under the layout: `xaxis2`, `polar.radialaxis`. */
  units: ReadonlyMap<string, Units>;
  series: readonly CalculatedSeries[];
}

/** A figure with all that follows from its data alone. */
export interface CalculatedPlot<L = unknown> extends ArrangingPlot<L> {
  listed: readonly ListedSeries[];
  series: readonly UnplacedSeries[];
  /** Each scale once, however many traces share it. */
  colorScales: readonly ColorScale[];
  calculatedParts: PartStates;
}

/** What a plugin fits itself to. */
export interface FramingPlot<L = unknown> extends CalculatedPlot<L> {
  /** The space inside the margins. */
  area: Box;
}

/** A figure in which everything has its place. */
export interface Plot<L = unknown> extends FramingPlot<L> {
  series: readonly Series[];
  /** The axes that shapes, annotations and `toPixel` can name, by id: `x`, `y2`. */
  axes: ReadonlyMap<string, Axis>;
  placedParts: PartStates;
  /** The results of `DrawContext.together` for these series, by family and function. */
  familyResults: Map<string, Map<unknown, unknown>>;
}

/** A plot whose margins have settled and whose automatic values are all filled in. */
export interface SettledPlot extends Plot {
  /** By the place that declares each: an entry of `layout.bindings`, a slider or a menu. */
  bindings: ReadonlyMap<string, Binding>;
}

/** Ties a behaviour to a group mark. It gives nothing in a static plot. */
export type MakeControl = (control: Control, behaviour: Behaviour) => Control | undefined;

/** A plot while it is being drawn. */
export interface DrawingPlot<L = unknown> extends Plot<L> {
  control: MakeControl;
  /** In a step of a slow drag: the last picture that was drawn in full, whose layers a plugin may give back `moved`. */
  earlier?: { plot: Plot; scene: Scene };
}

export interface Drawing {
  scene: Scene;
  /** What the scene's controls do, by id. */
  behaviours: ReadonlyMap<string, Behaviour>;
}
