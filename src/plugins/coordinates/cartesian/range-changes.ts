// The changes that move axes. Every gesture says which pixels should fill the axis.
import { type Axis, type Change, type Magnification, own, type Plot, set, unset } from '../../../entries/plugin.js';
import type { AxisSettings } from './attributes.js';
import { placedAxesOf } from './model.js';

/** The pixels that are to become an axis's start and end. */
export type Window = (axis: Axis) => [number, number];

/** Closer than this share of their size, the ends of a range could not be told apart. */
const FINEST_SPAN = 1e-13;

export const settingsOf = (plot: Plot, axis: Axis): AxisSettings => own(plot.layout, axis.name) as AxisSettings;

/** The x and y axes that are placed. */
export const axesIn = (plot: Plot): Axis[] => [...placedAxesOf(plot).axes.values()].map(({ axis }) => axis);

export const movable = (plot: Plot, axes: Iterable<Axis>): Axis[] =>
  [...axes].filter((axis) => !settingsOf(plot, axis).fixedrange);

/** Scales by `factor` about a place, which is the middle unless given. Less than 1 zooms in. */
export const scaled =
  (factor: number, about?: { x: number; y: number }): Window =>
  ({ from, to, letter }) => {
    const centre = about?.[letter] ?? (from + to) / 2;
    return [centre + (from - centre) * factor, centre + (to - centre) * factor];
  };

export const magnified =
  (by: Magnification): Window =>
  ({ from, to, letter }) => [by[letter] + by.factor * from, by[letter] + by.factor * to];

/** Moves the picture by so many pixels. */
export const shifted =
  (by: { x: number; y: number }): Window =>
  ({ from, to, letter }) => [from - by[letter], to - by[letter]];

/** The axes that `scaleanchor` ties to this one, with itself. */
export const scaleGroup = (plot: Plot, axis: Axis): Set<Axis> =>
  new Set((placedAxesOf(plot).axes.get(axis.id)?.scaledWith ?? []).flatMap((id) => plot.axes.get(id) ?? []));

/** Slides a range back inside `minallowed` and `maxallowed`, and cuts it only where it does not fit. */
function allowed(plot: Plot, axis: Axis, range: number[]): number[] {
  const { minallowed, maxallowed } = settingsOf(plot, axis);
  const [least, most] = [minallowed, maxallowed].map((limit) => axis.rangeToLinear(limit));
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const slide = low < least ? least - low : high > most ? most - high : 0;
  return range.map((end) => (end + slide < least ? least : end + slide > most ? most : end + slide));
}

export function rangeChanges(plot: Plot, axes: Axis[], window: Window): Change[] {
  const windows = new Map<Axis, [number, number]>();
  // A y axis that follows the visible data goes on doing so while x moves.
  const follows = (axis: Axis): boolean =>
    settingsOf(plot, axis).autorange === 'visible' && axes.some(({ letter }) => letter === 'x');
  for (const axis of movable(plot, axes)) if (!follows(axis)) windows.set(axis, window(axis));
  for (const [axis, [from, to]] of [...windows]) {
    const factor = (to - from) / (axis.to - axis.from);
    if (Math.abs(factor - 1) < 1e-9) continue;
    for (const other of scaleGroup(plot, axis)) if (!windows.has(other)) windows.set(other, scaled(factor)(other));
  }
  const done = new Set<string>();
  return [...windows].flatMap(([axis, pixels]) => {
    const [start, end] = allowed(plot, axis, pixels.map(axis.pixelToLinear));
    const unmoved = pixels[0] === axis.from && pixels[1] === axis.to;
    if (
      unmoved ||
      done.has(axis.id) ||
      !(Math.abs(end - start) > FINEST_SPAN * Math.abs(start)) ||
      !Number.isFinite(end - start)
    )
      return [];
    const range = [start, end].map((linear) => axis.linearToRange(linear));
    return range[0] === range[1]
      ? []
      : (placedAxesOf(plot).axes.get(axis.id)?.linked ?? []).flatMap(({ id, name }) => {
          const path = `layout.${name}`;
          done.add(id);
          return [set(`${path}.range`, range), set(`${path}.autorange`, false)];
        });
  });
}

/** Fits the axes to their data, each the way round that it is. */
export function autorangeChanges(plot: Plot, axes: Iterable<Axis> = axesIn(plot)): Change[] {
  return movable(plot, axes).flatMap((axis) => {
    const path = `layout.${axis.name}`;
    if (settingsOf(plot, axis).autorange) return [];
    return [unset(`${path}.range`), set(`${path}.autorange`, axis.range[0] < axis.range[1] || 'reversed')];
  });
}
