// Components: the parts of the layout that are neither traces nor their subplots.
import type { Binding } from '../core/figure/bindings.js';
import type { Attributes, Change, Figure, Source } from '../core/figure/types.js';
import type { Layer, Mark } from '../core/scene/marks.js';
import type { Resolved, Schema } from '../core/schema/attribute.js';
import type { ResolvedTrace } from '../core/schema/trace.js';
import type { Measure } from '../core/text/metrics.js';
import type { Breaks, Extent, Units } from './axis-types.js';
import type { Behaviour, GestureContext, ToolButton } from './gestures.js';
import type { CalculatedPlot, DrawingPlot, FramingPlot, Plot, ResolvedPlot, Workspace } from './plot.js';
import type { PluginBase } from './plugin.js';
import type { DerivedTrace, SubplotFrame } from './series.js';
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
    ResolvedTrace,
    'visible' | 'name' | 'showlegend' | 'legend' | 'legendgroup' | 'legendgrouptitle' | 'legendrank' | 'legendwidth'
  >;
  swatch: Mark[];
}

/**
 * What components and coordinate systems share. The hooks are all optional, and run in the order that they stand in
 * here. `resolve`, `calculate` and `place` each return the plugin's state after that stage (`R`, `C` and `P`), which its
 * later hooks are given; without the hook, the state stays what it was. A hook that throws spoils only its own plugin.
 */
export interface LayoutPart<L = unknown, R = unknown, C = R, P = C> extends PluginBase<L> {
  /** The names of the plugins whose hooks run before this one's. Coordinate systems run before all components. */
  after?: string[];
  /** Added to the layout's schema. */
  attributes?: Schema;
  /** Fills in its own attributes of `plot.layout`. The traces are resolved by now. */
  resolve?(plot: ResolvedPlot<L>, context: LayoutDefaults): R;
  /** Runs once the traces and the colour scales are worked out, before anything has a place. */
  calculate?(plot: CalculatedPlot<L>, resolved: R, context: LayoutDefaults): C;
  /** Fits itself to `plot.area`. This and `margins` are repeated until the margins settle, so it must change nothing. */
  place?(plot: FramingPlot<L>, calculated: C, lastPass: unknown): P;
  margins?(plot: Plot<L>, placed: P): MarginRequest[];
  /** Values to lay over the resolved traces, by index, once the margins have settled. */
  traceValues?(plot: Plot<L>, placed: P): [index: number, values: Attributes][];
  /** Writes its automatic values into `plot.layout`, and gives the bindings that it declares. */
  finish?(plot: Plot<L>, placed: P): Binding[] | void;
  draw?(plot: DrawingPlot<L>, placed: P): Layer[];
  /** Its buttons in the tool bar. Two of one name are one button. */
  buttons?(plot: Plot<L>, host: GestureContext, placed: P): ToolButton[];
}

export interface BreakableAxis {
  /** Its path under the layout, and that of the axis whose units it shares. */
  name: string;
  leader: string;
  hasTraces: boolean;
}

/** A control with which people choose one of several things, as `viewState` saves and restores it. */
export interface Choice {
  /** Such as `layout.sliders[0]`. Its `active` holds what is chosen. */
  path: string;
  active: number;
  labels: string[];
  changes(figure: Figure, index: number): Change[];
}

/** A part of the layout, such as a legend. Beside the stages, it answers the questions of other plugins and of input. */
export interface Component<L = unknown, R = unknown, C = R, P = C> extends LayoutPart<L, R, C, P> {
  kind: 'component';
  /** Takes the place of `measure` in all stages. It must be the same function for as long as it measures alike. */
  measure?(workspace: Workspace): Measure;
  /** The traces to draw in the place of one of the figure's, or nothing to leave it as it is. */
  derive?(workspace: Workspace, given: Attributes, index: number): DerivedTrace[] | undefined;
  /** What the changes that a gesture makes to derived traces come to in the figure. */
  figureChanges?(plot: Plot<L>, changes: readonly Change[], source: Source): readonly Change[];
  /** What is painted in place of a layer of the scene, whoever drew it. */
  redraw?(plot: Plot<L>, layer: Layer): Layer;
  /** The ids of the axes that it refers to, which then exist although no trace uses them. Asked before `resolve`. */
  referredAxes?(plot: ResolvedPlot<L>): string[];
  /** The spans that it leaves out of an x or y axis, and the units that then hold. Asked before `resolve`. */
  breakAxis?(plot: ResolvedPlot<L>, axis: BreakableAxis, units: Units): { units: Units; breaks: Breaks } | undefined;
  /** Entries for the legend, beside those of the traces. */
  legendEntries?(plot: CalculatedPlot<L>): ExtraLegendEntry[];
  /** What it adds to the automatic range of an axis, by id. */
  extents?(plot: FramingPlot<L>, axis: string): Extent[];
  /** The height of what it stands on top of the plot area, which the figure's title keeps clear of. */
  headroom?(placed: P): number | undefined;
  /** The baseline that an x axis's title moves to, where this component has taken the title's usual place. */
  axisTitleBaseline?(plot: Plot<L>, axis: string): number | undefined;
  /** The edit that follows from a click on these points, as events describe them. */
  click?(plot: Plot<L>, points: Attributes[]): Change[];
  choices?(plot: Plot<L>): Choice[];
  /** What a drag on a subplot does under this `dragmode`, if that is this component's. */
  tool?(plot: Plot<L>, dragmode: string, frame: SubplotFrame): Behaviour | undefined;
}

/** Checks a component against its own attributes and states, and forgets them, so that an engine can hold any. */
export function defineComponent<S extends Schema, R = undefined, C = R, P = C>(
  component: Omit<Component<Resolved<S>, R, C, P>, 'kind'> & { attributes?: S },
): Component {
  return { ...component, kind: 'component' } as Component;
}
