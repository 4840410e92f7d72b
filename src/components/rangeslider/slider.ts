// A range slider's defaults, and where it lies.
import type { Axis } from '../../axes/types.js';
import { isPlainObject } from '../../figure/equal.js';
import type { LayoutDefaults } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import type { Box } from '../../scene/marks.js';
import { type AxisModel, modelOf } from '../../subplots/cartesian/model.js';
import { axisOver, fullRange } from '../../subplots/cartesian/ranges.js';
import { attributes, type RangeSlider } from './attributes.js';

/** From the axis's labels down to the slider. */
export const SLIDER_GAP = 15;

export const sliderOf = ({ settings }: AxisModel): RangeSlider => settings.rangeslider as RangeSlider;
export const axesWithSliders = (plot: Plot): AxisModel[] =>
  [...modelOf(plot).axes.values()].filter((axis) => sliderOf(axis)?.visible);

export function sliderDefaults(plot: Plot, context: LayoutDefaults): void {
  const axes = [...modelOf(plot).axes.values()];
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
export function footOf({ subplots, settings, depth = 0 }: AxisModel): { share: number; depth: number } {
  const share = subplots.reduce((least, { y }) => Math.min(least, y.domain[0]), 1);
  return { share, depth: settings.side === 'bottom' ? depth : 0 };
}

export function heightOf({ height, layout: { margin } }: Plot, axis: AxisModel): number {
  return Math.max(0, height - margin.t - margin.b) * sliderOf(axis).thickness;
}

export function boxOfSlider(plot: Plot, axis: AxisModel): Box {
  const { area } = plot;
  const { share, depth } = footOf(axis);
  const y = area.y + area.height * (1 - share) + depth + Math.floor(sliderOf(axis).borderwidth / 2) + SLIDER_GAP;
  const { from, to } = axis.axis;
  return { x: Math.round(from), y: Math.round(y), width: to - from, height: heightOf(plot, axis) };
}

function linearRange({ axis }: AxisModel, range?: unknown[]): number[] | undefined {
  const ends = range?.map((end) => axis.rangeToLinear(end));
  return ends && Number.isFinite(ends[0] + ends[1]) && ends[0] !== ends[1] ? ends : undefined;
}

/** The x axis over the slider's own range. One that is given grows to hold the view. */
export function xAxisIn(plot: Plot, model: AxisModel, box: Box): Axis {
  const slider = sliderOf(model);
  const given = !slider.autorange && linearRange(model, slider.range);
  const ends = given ? [...given, ...model.range] : fullRange(plot, model.id);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return axisOver(
    plot,
    model.id,
    model.range[0] < model.range[1] ? [low, high] : [high, low],
    box.x,
    box.x + box.width,
  );
}

/** A y axis over the slider's height, and whether it has a range of its own there. */
export function yAxisIn(plot: Plot, x: AxisModel, y: AxisModel, box: Box): [axis: Axis, isOwn: boolean] {
  const settings = (sliderOf(x) as Record<string, unknown>)[y.name] as RangeSlider['yaxis'];
  const given = linearRange(y, settings?.range);
  const mode = settings?.rangemode ?? (given ? 'fixed' : 'match');
  // A range that follows the view would rescale the whole picture at each step of a drag.
  const isFull = mode === 'auto' || (mode === 'match' && y.settings.autorange === 'visible');
  const [start, end] = isFull ? fullRange(plot, y.id) : (mode === 'fixed' && given) || y.range;
  return [axisOver(plot, y.id, [start, end], box.y + box.height, box.y), mode !== 'match'];
}
