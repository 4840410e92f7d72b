// All that x and y axes do for the pointer and the keys, which a chart that is only looked at never loads.
import { type Attributes, type Change, contains, type Plot, type ViewStep } from '../../../entries/plugin.js';
import { frameOfSubplot, type PlacedAxes } from './model.js';
import { axesIn, rangeChanges, scaled, shifted } from './range-changes.js';

export { buttons } from './buttons.js';
export { describeRegion } from './selection.js';
export { spikesOf } from './spikes.js';
export { stretchBetween } from './stretch.js';
export { zoneAt } from './zones.js';

export const navigate = (plot: Plot, { factor, by }: ViewStep): Change[] =>
  rangeChanges(plot, axesIn(plot), factor === 1 ? shifted(by) : scaled(factor));

export function describePlace({ subplots }: PlacedAxes, place: { x: number; y: number }): Attributes | undefined {
  const frames = [...subplots.values()]
    .map((subplot) => frameOfSubplot(subplot))
    .filter(({ box }) => contains(box, place.x, place.y));
  const [xvals, yvals] = (['x', 'y'] as const).map((letter) =>
    [...new Set(frames.map((frame) => frame[letter]))].map((axis) => axis.units.value(axis.toPosition(place[letter]))),
  );
  return frames.length ? { xvals, yvals } : undefined;
}
