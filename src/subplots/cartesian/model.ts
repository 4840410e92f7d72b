// What is known of a plot's x and y axes and of the subplots between them. Each stage fills in its own fields.
import type { Demand, Range } from '../../axes/range.js';
import type { Ruler } from '../../axes/ruler.js';
import type { Edge, Label } from '../../axes/tick-marks.js';
import type { Ticks } from '../../axes/ticks.js';
import type { Axis, Breaks, Units } from '../../axes/types.js';
import type { Attributes } from '../../figure/types.js';
import type { Plot } from '../../pipeline/plot.js';
import type { AxisUser } from '../units.js';
import type { AxisSettings } from './attributes.js';

export interface AxisModel {
  id: string;
  name: string;
  letter: 'x' | 'y';
  /** The resolved axis in `plot.layout`. Its `range` and `domain` show the results of each placing. */
  settings: AxisSettings;
  /** As the figure has it. */
  given: Attributes;
  /** The range and the domain that placing starts from. */
  asked: Pick<AxisSettings, 'range' | 'domain'>;
  users: AxisUser[];
  subplots: Subplot[];
  /** The axis that it overlays, else itself. */
  main: AxisModel;
  /** The axis that it stands on, unless it is free. */
  anchor?: AxisModel;
  /** The axes that `matches` ties to it, itself included. The first has the settings that all follow. */
  linked: AxisModel[];
  units: Units;
  breaks?: Breaks;

  domain: number[];
  demand: Demand;
  range: Range;
  ruler: Ruler;
  axis: Axis;
  ticks: Ticks;
  edge: Edge;
  /** How far a free y axis is moved to the right. */
  shift: number;
  /** The steepest that its labels have been in this plot, which they keep so that the margins settle. */
  angle: number;
  labels: Label[];
  /** The linear values of the lines between outer categories. */
  dividers: number[];
  /** How far its marks and labels reach out from the plot. */
  depth: number;
  title?: Label;
}

export interface Subplot {
  /** Such as `x2y`. */
  id: string;
  x: AxisModel;
  y: AxisModel;
  /** The place in painting order of the subplot that it overlays, or its own. */
  rank: number;
  /** 0, unless it overlays another. */
  overlay: number;
}

/** Where `layout.grid` puts an axis. */
export type GridPlace = Partial<Pick<AxisSettings, 'domain' | 'anchor' | 'side' | 'position'>>;

export interface CartesianModel {
  /** By id: the x axes, then the y axes, each in order of number. */
  axes: Map<string, AxisModel>;
  /** In painting order. */
  subplots: Map<string, Subplot>;
  /** These are set by components that load on demand. */
  placeInGrid?(axis: AxisModel): GridPlace | undefined;
  /** Changes ranges and domains to hold `scaleanchor`. */
  constrain?(): void;
  /** The ids of each group of axes that `scaleanchor` ties together. */
  scaled?: string[][];
}

const models = new WeakMap<Plot, CartesianModel>();

export function modelOf(plot: Plot): CartesianModel {
  if (!models.has(plot)) models.set(plot, { axes: new Map(), subplots: new Map() });
  return models.get(plot) as CartesianModel;
}

/** The ids of the axes that `matches` ties to this one, itself included. */
export function linkedAxes(plot: Plot, id: string): string[] {
  return (
    modelOf(plot)
      .axes.get(id)
      ?.linked.map((axis) => axis.id) ?? [id]
  );
}

/** The ids of the axes that must zoom by the same factor as this one, itself included. */
export function scaledAxes(plot: Plot, id: string): string[] {
  return modelOf(plot).scaled?.find((group) => group.includes(id)) ?? [id];
}

export const counterOf = ({ letter }: AxisModel, subplot: Subplot): AxisModel =>
  letter === 'x' ? subplot.y : subplot.x;

/** The pixels of the ends of an axis's domain: left and right, or bottom and top. */
export function pixelsOf({ area }: Plot, { letter, domain, main }: AxisModel): [number, number] {
  const { left, right, top, bottom } = main.settings.domainpad;
  const [start, length, before, after] =
    letter === 'x' ? [area.x, area.width, left, right] : [area.y + area.height, -area.height, bottom, top];
  const [from, to] = domain.map((share) => start + share * length);
  const squeeze = Math.sign(length) * Math.min(1, Math.max(0, Math.abs(to - from) - 1) / (before + after) || 0);
  return [from + before * squeeze, to - after * squeeze];
}

/** The stages of a subplot's layers: the third number of their order. */
export const STAGE = { background: 0, below: 1, grid: 2, between: 3, axesBelow: 4, traces: 5, axesAbove: 6 };
