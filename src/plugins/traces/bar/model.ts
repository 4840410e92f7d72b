// What bars, histograms, waterfalls and funnels have in common.
import {
  angle,
  anything,
  type Attribute,
  boolean,
  type CalculatedSeries,
  type CartesianFrame,
  type CartesianTrace,
  cColorScale,
  choice,
  color,
  derived,
  type Described,
  type Each,
  type Errors,
  type ErrorTrace,
  fraction,
  inheritFont,
  labelFont,
  type Letter,
  type MaybePlacedSeries,
  number,
  type Numbers,
  or,
  own,
  pattern,
  type PatternSettings,
  perPoint,
  type PointRecord,
  type Resolved,
  type Selectable,
  type Series,
  slotAttributes,
  style,
  templateAttributes,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  type XyTrace,
} from '../../../entries/plugin.js';

export const barAttributes = {
  ...slotAttributes,
  ...templateAttributes,
  orientation: choice('v|h', derived),
  textposition: perPoint(choice('auto|inside|outside|none')),
  textangle: or(angle(0), ['auto'], 'default'),
  textfont: labelFont,
  outsidetextfont: labelFont,
  cliponaxis: boolean(true),
  ...style({
    insidetextfont: labelFont,
    insidetextanchor: choice('end|middle|start'),
    constraintext: choice('both|inside|outside|none'),
  }),
};

/** For the types whose bars can be placed one by one. */
export const placeAttributes = { offset: perPoint(number()), width: perPoint(number(undefined, 0)) };

export const barMarker = style({
  color: perPoint(color(derived)),
  ...cColorScale,
  opacity: perPoint(fraction(1)),
  line: { color: perPoint(color('#444')), width: perPoint(number(0, 0)), ...cColorScale },
  pattern,
  cornerradius: anything(),
});

/** The layout attributes `…mode`, `…gap` and `…groupgap` of a family. */
export function groupingAttributes(family: string, modes: string): Record<string, Attribute> {
  return {
    [`${family}mode`]: choice(modes),
    [`${family}gap`]: number(undefined, 0, 1),
    [`${family}groupgap`]: fraction(0),
  };
}

export interface BarStyle {
  color: Each<string>;
  opacity: Each<number>;
  line: { color: Each<string>; width: Each<number> };
  pattern?: PatternSettings;
  cornerradius?: unknown;
}

export type BarTrace = TraceOf<typeof barAttributes> &
  CartesianTrace &
  Selectable &
  Partial<Resolved<typeof placeAttributes> & ErrorTrace & Omit<XyTrace, keyof CartesianTrace>> & { marker?: BarStyle };

/** What sets one type of bars apart from the others. */
export interface BarKind<S = MaybePlacedBars> {
  /** In place of `trace.marker`. */
  style?(series: S): BarStyle;
  /** Adds the type's own fields and lines of hover text. `forText` says that they are for a label on the bar. */
  describe?(
    series: S,
    point: Described & Pick<PointRecord, 'extra'>,
    index: number,
    context: TraceContext,
    forText?: boolean,
  ): void;
  /** In place of `text`, where there is no template. */
  text?(series: S, point: Described, index: number, context: TraceContext): string | undefined;
  /** In place of `selectedpoints`, as indices of bars. */
  selection?(series: S): number[] | undefined;
}

/** One trace's bars, before they meet those of other traces. */
export interface Bars {
  kind: BarKind;
  /** The axis that bars stand along, and the one that they grow along. */
  along: Letter;
  across: Letter;
  positions: Numbers;
  /** The positions that hover names. */
  own: Numbers;
  sizes: Numbers;
  /** Where each starts, if the trace says so. Such a trace stays out of stacks. */
  bases?: Numbers;
  /** The most of the axis that one bar may fill, however far apart bars are. */
  room?: number;
  /** The lowest position that must show on a log axis, where the first bar's side may have no place. */
  lowest?: number;
  /** Whether bars touch unless the layout sets a gap. */
  touching?: boolean;
}

export interface PlacedBars extends Bars {
  /** The attribute of the layout that sets the gap between them, with the value in force. */
  gapSetting: Record<string, number>;
  /** The two sides of each bar and its middle, along. */
  starts: Numbers;
  ends: Numbers;
  middles: Numbers;
  /** Its two ends, across. NaN for a missing bar. */
  feet: Numbers;
  tops: Numbers;
  /** In a stack: where each bar's part of it starts and ends, and 1 for each bar that is its last. */
  stack?: { feet: Numbers; tops: Numbers; outermost: Uint8Array; first: number; bySign: boolean };
  /** The least distance between positions, and the share of it that bars fill. */
  step: number;
  filled: number;
  /** Whether ticks between positions would mislead, as they do within a group. */
  discrete: boolean;
  /** Whether there is no gap between bars, so that their edges go on whole pixels. */
  seamless: boolean;
  /** Whether bars of several traces meet, so that no seam may show between them. */
  crisp?: boolean;
  /** The total that each stack or group is scaled to. */
  norm?: number;
  errors: Errors;
}

export type BarSeries = Series<BarTrace, PlacedBars, CartesianFrame>;
export type CalculatedBars = CalculatedSeries<BarTrace, PlacedBars>;
export type MaybePlacedBars = MaybePlacedSeries<BarTrace, PlacedBars, CartesianFrame>;

export function styleOf(series: CalculatedBars): BarStyle {
  return series.calc.kind.style?.(series) ?? (series.trace.marker as BarStyle);
}

export function barDefaults(trace: BarTrace, count: number, { layout, color, isSet }: TraceDefaults): void {
  if (!count) trace.visible = false;
  trace.orientation ??= trace.x && !trace.y ? 'h' : 'v';
  if (trace.marker) trace.marker.color ??= color;
  // Plotly Express 5 gave each colour an offset group, at a time when those counted only for bars side by side.
  if (
    trace.alignmentgroup === 'True' &&
    own(layout, `${trace.type === 'histogram' ? 'bar' : trace.type}mode`) !== 'group'
  )
    trace.offsetgroup = '';
  const { textfont, insidetextfont, outsidetextfont } = trace;
  const insideColor = insidetextfont.color;
  inheritFont(textfont, layout.font);
  inheritFont(outsidetextfont, textfont);
  inheritFont(insidetextfont, textfont);
  // Left open, it is the colour that stands out from each bar.
  if (!isSet('textfont.color')) insidetextfont.color = insideColor;
}
