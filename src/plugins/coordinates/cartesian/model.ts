// What is known of a plot's x and y axes and of the subplots between them, after each stage.
import {
  type Attributes,
  type Axis,
  type AxisEdge,
  type AxisUser,
  BAND,
  type Breaks,
  type CartesianFrame,
  frameBetween,
  type FramingPlot,
  type LinearRange,
  type Plot,
  type RangeDemand,
  type ResolvedPlot,
  type TickLabel,
  type Ticks,
  type TickScale,
  type Units,
  type UnplacedSeries,
} from '../../../entries/plugin.js';
import type { AxisSettings } from './attributes.js';

export const CARTESIAN = 'cartesian';

/** An axis with these fields, and its ties to others of the same kind. */
export type AxisWith<Fields> = Fields & {
  subplots: SubplotWith<Fields>[];
  /** The axis that it overlays, else itself. */
  main: AxisWith<Fields>;
  /** The axis that it stands on, unless it is free. */
  anchor?: AxisWith<Fields>;
  /** The axes that `matches` ties to it, itself included. The first has the settings that all follow. */
  linked: AxisWith<Fields>[];
};

export interface SubplotWith<Fields> {
  /** Such as `x2y`. */
  id: string;
  x: AxisWith<Fields>;
  y: AxisWith<Fields>;
  /** The place in painting order of the subplot that it overlays, or its own. Many that lie apart share one. */
  rank: number;
  /** 0, unless it overlays another. */
  overlay: number;
}

export interface AxesWith<Fields> {
  /** By id: the x axes, then the y axes, each in order of number. */
  axes: ReadonlyMap<string, AxisWith<Fields>>;
  /** In painting order. */
  subplots: ReadonlyMap<string, SubplotWith<Fields>>;
}

export interface ResolvedFields {
  id: string;
  name: string;
  letter: 'x' | 'y';
  /** The resolved axis in `plot.layout`. Its `range` and `domain` are those asked for, until the margins have settled. */
  settings: AxisSettings;
  /** As the figure has it. */
  given: Attributes;
  users: AxisUser[];
}

export interface CalculatedFields extends ResolvedFields {
  units: Units;
  breaks?: Breaks;
  /** The traces that are shown on it. */
  shown: UnplacedSeries[];
}

export interface RangedFields extends CalculatedFields {
  domain: number[];
  demand: RangeDemand;
  range: LinearRange;
  tickScale: TickScale;
  axis: Axis;
  /** The ids of the axes that `scaleanchor` ties to it, its own included. */
  scaledWith: string[];
}

export interface PlacedFields extends RangedFields {
  ticks: Ticks;
  edge: AxisEdge;
  /** How far a free y axis is moved to the right. */
  shift: number;
  /** The steepest that its labels have been in this plot, which they keep so that the margins settle. */
  angle: number;
  labels: TickLabel[];
  /** The linear values of the lines between outer categories. */
  dividers: number[];
  /** How far its marks and labels reach out from the plot. */
  depth: number;
  title?: TickLabel;
}

export type ResolvedAxis = AxisWith<ResolvedFields>;
export type CalculatedAxis = AxisWith<CalculatedFields>;
export type RangedAxis = AxisWith<RangedFields>;
export type PlacedAxis = AxisWith<PlacedFields>;
export type PlacedSubplot = SubplotWith<PlacedFields>;

export interface ResolvedAxes extends AxesWith<ResolvedFields> {
  /** By the axis's name. */
  units: Map<string, Units>;
  breaks: Map<string, Breaks>;
}
export type PlacedAxes = AxesWith<PlacedFields>;

const NO_AXES = { axes: new Map(), subplots: new Map() };

export const resolvedAxesOf = ({ resolvedParts }: ResolvedPlot): AxesWith<ResolvedFields> =>
  (resolvedParts.get(CARTESIAN) as ResolvedAxes | undefined) ?? NO_AXES;

export const placedAxesOf = ({ placedParts }: Plot): PlacedAxes =>
  (placedParts.get(CARTESIAN) as PlacedAxes | undefined) ?? NO_AXES;

/** New axes with more fields, tied to each other as the old ones are. */
export function extendAxes<Old extends ResolvedFields, Added extends object>(
  { axes, subplots }: AxesWith<Old>,
  fieldsOf: (axis: AxisWith<Old>) => Added,
): AxesWith<Old & Added> {
  type NewAxis = AxisWith<Old & Added>;
  const newAxes = new Map<string, NewAxis>();
  axes.forEach((axis, id) => newAxes.set(id, { ...axis, ...fieldsOf(axis) } as NewAxis));
  const renewed = ({ id }: ResolvedFields): NewAxis => newAxes.get(id) as NewAxis;
  const newSubplots = new Map<string, SubplotWith<Old & Added>>();
  subplots.forEach((subplot, id) => newSubplots.set(id, { ...subplot, x: renewed(subplot.x), y: renewed(subplot.y) }));
  const groups = new Map<unknown, NewAxis[]>();
  axes.forEach(({ id, main, anchor, linked, subplots: own }) => {
    if (!groups.has(linked)) groups.set(linked, linked.map(renewed));
    const axis: AxisWith<unknown> = newAxes.get(id) as NewAxis;
    axis.main = renewed(main);
    axis.anchor = anchor && renewed(anchor);
    axis.linked = groups.get(linked) as NewAxis[];
    axis.subplots = own.map((subplot) => newSubplots.get(subplot.id) as SubplotWith<Old & Added>);
  });
  return { axes: newAxes, subplots: newSubplots };
}

export const counterOf = <Fields>({ letter }: ResolvedFields, subplot: SubplotWith<Fields>): AxisWith<Fields> =>
  letter === 'x' ? subplot.y : subplot.x;

/** The pixels of the ends of a domain of an axis: left and right, or bottom and top. */
export function axisEnds({ area }: FramingPlot, { letter, main }: ResolvedAxis, domain: number[]): [number, number] {
  const { left, right, top, bottom } = main.settings.domainpad;
  const [start, length, before, after] =
    letter === 'x' ? [area.x, area.width, left, right] : [area.y + area.height, -area.height, bottom, top];
  const [from, to] = domain.map((share) => start + share * length);
  const squeeze = Math.sign(length) * Math.min(1, Math.max(0, Math.abs(to - from) - 1) / (before + after) || 0);
  return [from + before * squeeze, to - after * squeeze];
}

type Spanning = ResolvedFields & { domain?: number[] };

const sharesSpan = (a: Spanning, b: Spanning): boolean => {
  const first = a.domain ?? a.settings.domain;
  const second = b.domain ?? b.settings.domain;
  return first[0] < second[1] && second[0] < first[1];
};

/** By the domains that are asked for, until the axes have their own. */
export const overlaps = (a: SubplotWith<Spanning>, b: SubplotWith<Spanning>): boolean =>
  sharesSpan(a.x, b.x) && sharesSpan(a.y, b.y);

/** The stages of a subplot's layers: the third number of their order. */
export const STAGE = { background: 0, below: 1, grid: 2, between: 3, axesBelow: 4, traces: 5, axesAbove: 6 };

/** The frame of a subplot. `zorder` counts across the subplots that overlay each other. */
export const frameOfSubplot = ({ x, y, rank, overlay }: PlacedSubplot, zorder = 0): CartesianFrame =>
  frameBetween(x.axis, y.axis, [BAND.cartesian, rank, STAGE.traces, zorder, overlay]);
