import type { Axis, Extent, Units } from '../axes/types.js';
import type { DataCache } from '../data/cache.js';
import type { Binding } from '../figure/bindings.js';
import type { Attributes, Figure, Problem, Report } from '../figure/types.js';
import type { Locale } from '../i18n/locale.js';
import type { Box, Control } from '../scene/marks.js';
import type { Measure } from '../scene/text.js';
import type { Config } from '../schema/config.js';
import type { Layout, TraceLayout } from '../schema/layout.js';
import type { Trace } from '../schema/trace.js';
import type { ColorScale } from './color-scales.js';
import type { Component, Frame } from './component.js';
import type { Behaviour } from './host.js';
import type { TraceType } from './trace-type.js';

/** All that a picture depends on beside the figure. */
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
  /** What is on show but is no part of the figure, such as an open menu. */
  view: ReadonlyMap<string, unknown>;
}

/** A trace on its way through the stages. Each stage fills in its own fields. */
export interface Series<T = Trace, C = unknown, F = Frame> {
  /** Its place in `figure.data`. */
  index: number;
  type: TraceType;
  given: Attributes;
  /** Its part of the layout's template. */
  template?: unknown;
  trace: T;
  /** The values of its attributes that calculation may read. */
  inputs: unknown[];
  /** The id of its subplot, such as `x2y` or `polar`. */
  subplot: string;
  /** By data letter, such as `x` and `y`. */
  units: Record<string, Units>;
  /** Only when the trace is shown. */
  calc: C;
  extents: Record<string, Extent>;
  /** By the path of the group that holds the scale's attributes: `marker`, or `''` for the trace itself. */
  colors: Record<string, ColorScale | undefined>;
  frame: F;
}

/** A figure that has been resolved, calculated and laid out. `L` adds a component's own attributes. */
export interface Plot<L = unknown> extends Surroundings {
  figure: Figure;
  layout: Layout & L;
  config: Config;
  /** One for each item of `figure.data`, with automatic values filled in. */
  traces: Trace[];
  /** The traces that are shown or that are only in the legend. */
  listed: Series[];
  /** The traces that are shown. */
  series: Series[];
  /** The types of the traces that cannot be drawn. */
  undrawn: string[];
  components: Component[];
  /** The part of the layout that traces read: the same object for as long as it is alike. */
  traceLayout: TraceLayout;
  /** The space inside the margins. */
  area: Box;
  /** The height of what stands on top of `area`, which the title keeps clear of. */
  headroom?: number;
  /** By the axis's path under the layout: `xaxis2`, `polar.radialaxis`. */
  units: Map<string, Units>;
  /** By id: `x`, `y2`. */
  axes: Map<string, Axis>;
  /** Each scale once, however many traces share it. */
  colorScales: ColorScale[];
  data: DataCache;
  readonly problems: Problem[];
  /** A warning, unless it says otherwise. The same problem is listed once. */
  report: Report;
  /** The result from the last plot if `inputs` are the same items as then and it still `holds`, else a new one. */
  memo<T>(key: string, inputs: readonly unknown[], compute: () => T, holds?: (result: T) => boolean): T;
  /** By the place that declares each: an entry of `layout.bindings`, a slider or a menu. */
  bindings: Map<string, Binding>;
  /** What the controls in this plot's scene do, by id. */
  behaviours: Map<string, Behaviour>;
  /** For a group mark. Gives nothing in a static plot. */
  control(control: Control, behaviour: Behaviour): Control | undefined;
}
