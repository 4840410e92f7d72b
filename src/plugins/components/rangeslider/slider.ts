// A range slider's defaults, and where it lies.
import {
  type Axis,
  type Box,
  isPlainObject,
  type LayoutDefaults,
  type Plot,
  type ResolvedPlot,
} from '../../../entries/plugin.js';
import {
  placedAxesOf,
  type PlacedAxis,
  resolvedAxesOf,
  type ResolvedFields,
} from '../../coordinates/cartesian/model.js';
import { axisOver, fullRange } from '../../coordinates/cartesian/ranges.js';
import { attributes, type RangeSlider } from './attributes.js';

/** From the axis's labels down to the slider. */
export const SLIDER_GAP = 15;

export const sliderOf = ({ settings }: ResolvedFields): RangeSlider => settings.rangeslider as RangeSlider;
export const axesWithSliders = (plot: Plot): PlacedAxis[] =>
  [...placedAxesOf(plot).axes.values()].filter((axis) => sliderOf(axis)?.visible);

export function sliderDefaults(plot: ResolvedPlot, context: LayoutDefaults): void {
  const axes = [...resolvedAxesOf(plot).axes.values()];
  for (const { name, letter, settings, given, users } of axes) {
    const isWanted = users.some(({ series }) => series.type.axisDefaults?.(series.trace, letter)?.rangeslider);
    settings.rangeslider = undefined;
    if (letter !== 'x' || !(isWanted || isPlainObject(given.rangeslider))) continue;
    const slider = (settings.rangeslider = context.part(`${name}.rangeslider`, attributes));
    slider.bgcolor ??= plot.layout.plot_bgcolor;
    slider.autorange ??= !slider.range;
  }
  for (const { anchor, settings } of axes) if (anchor && sliderOf(anchor)?.visible) settings.fixedrange ??= true;
}

/** The lowest share of the plot area that the axis's subplots reach, and how far its labels hang below that. */
export function footOf({ subplots, settings, depth }: PlacedAxis): { share: number; depth: number } {
  const share = subplots.reduce((least, { y }) => Math.min(least, y.domain[0]), 1);
  return { share, depth: settings.side === 'bottom' ? depth : 0 };
}

export function heightOf({ height, layout: { margin } }: Plot, axis: PlacedAxis): number {
  return Math.max(0, height - margin.t - margin.b) * sliderOf(axis).thickness;
}

export function boxOfSlider(plot: Plot, axis: PlacedAxis): Box {
  const { area } = plot;
  const { share, depth } = footOf(axis);
  const y = area.y + area.height * (1 - share) + depth + Math.floor(sliderOf(axis).borderwidth / 2) + SLIDER_GAP;
  const { from, to } = axis.axis;
  return { x: Math.round(from), y: Math.round(y), width: to - from, height: heightOf(plot, axis) };
}

function linearRange({ axis }: PlacedAxis, range?: unknown[]): number[] | undefined {
  const ends = range?.map((end) => axis.rangeToLinear(end));
  return ends && Number.isFinite(ends[0] + ends[1]) && ends[0] !== ends[1] ? ends : undefined;
}

/** The x axis over the slider's own range. One that is given grows to hold the view. */
export function xAxisIn(plot: Plot, model: PlacedAxis, box: Box): Axis {
  const slider = sliderOf(model);
  const given = !slider.autorange && linearRange(model, slider.range);
  const ends = given ? [...given, ...model.range] : fullRange(plot, model);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return axisOver(model, model.range[0] < model.range[1] ? [low, high] : [high, low], box.x, box.x + box.width);
}

/** A y axis over the slider's height, and whether it has a range of its own there. */
export function yAxisIn(plot: Plot, x: PlacedAxis, y: PlacedAxis, box: Box): [axis: Axis, isOwn: boolean] {
  const settings = (sliderOf(x) as Record<string, unknown>)[y.name] as RangeSlider['yaxis'];
  const given = linearRange(y, settings?.range);
  const mode = settings?.rangemode ?? (given ? 'fixed' : 'match');
  // A range that follows the view would rescale the whole picture at each step of a drag.
  const isFull = mode === 'auto' || (mode === 'match' && y.settings.autorange === 'visible');
  const [start, end] = isFull ? fullRange(plot, y) : (mode === 'fixed' && given) || y.range;
  return [axisOver(y, [start, end], box.y + box.height, box.y), mode !== 'match'];
}
