// The three far walls of a scene, with their grids. They lie behind all data, so they are plain marks.
import { clamp, type Mark, stroked, type Tick, ticksOf } from '../../../entries/plugin.js';
import { axisSettingsOf } from './attributes.js';
import type { PlacedScene } from './place.js';
import { byAxis, othersOf, type Vector, withItem } from './vectors.js';
import { pathOf, project, type View } from './view.js';

/** Plotly draws the lines of a scene at this share of their `width`. */
export const LINE_SCALE = 0.5;
const PIXELS_PER_TICK = 20;
const [FEWEST_TICKS, MOST_TICKS] = [4, 9];

/** How long an axis would be in the picture, if all of it were as foreshortened as at the corner where it is most so. */
function shortestLength(view: View, axis: number): number {
  const lengths = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
    const place = byAxis((i) => (corner & (1 << i) ? 1 : -1) * view.half[i]);
    const [a, b] = [1, 0.998].map((share) => project(view, withItem(place, axis, share * place[axis])));
    return 1000 * Math.hypot(a.x - b.x, a.y - b.y);
  });
  return Math.min(...lengths.filter(Number.isFinite), view.box.width + view.box.height);
}

/** The ticks of each axis, with their values in box coordinates. */
export function sceneTicks({ rulers, frame: { view, space } }: PlacedScene): Tick[][] {
  return rulers.map((ruler, axis) => {
    const length = Math.max(1, shortestLength(view, axis));
    // Plotly's grids are the finer the wider the data is in its own units, so most have the most ticks.
    const nticks =
      ruler.settings.nticks || clamp((length * space.spans[axis]) / PIXELS_PER_TICK, FEWEST_TICKS, MOST_TICKS);
    const { major } = ticksOf({ ...ruler, length, settings: { ...ruler.settings, nticks } });
    return major.map((tick) => ({ ...tick, value: space.axes[axis].linearToPixel(tick.value) }));
  });
}

/** The path through a place, from one side of the box to the other along an axis. */
export const pathAlong = (view: View, place: Vector, axis: number): string =>
  pathOf(
    view,
    [-1, 1].map((side) => withItem(place, axis, side * view.half[axis])),
  );

export function wallMarks({ settings, frame: { view, space } }: PlacedScene, ticks: Tick[][]): Mark[] {
  const { walls, half } = view;
  const axes = axisSettingsOf(settings);
  const across = (axis: number, values: number[]): string =>
    values.flatMap((value) => othersOf(axis).map((way) => pathAlong(view, withItem(walls, axis, value), way))).join('');
  const backgrounds = axes.flatMap(({ visible, showbackground, backgroundcolor }, axis): Mark[] => {
    const [u, v] = othersOf(axis);
    const corners = [0, 1, 2, 3].map((corner) =>
      byAxis((i) => ((i === u && corner % 3) || (i === v && corner > 1) ? -walls[i] : walls[i])),
    );
    return visible && showbackground ? [{ kind: 'path', d: pathOf(view, corners), fill: backgroundcolor }] : [];
  });
  const grids = axes.flatMap(({ visible, showgrid, gridcolor, gridwidth }, axis) => {
    const values = ticks[axis].map(({ value }) => value);
    return visible && showgrid ? stroked(across(axis, values), gridcolor, LINE_SCALE * gridwidth) : [];
  });
  const zeroLines = axes.flatMap(({ visible, zeroline, zerolinecolor, zerolinewidth, type }, axis) => {
    const zero = space.axes[axis].linearToPixel(0);
    const isShown = visible && zeroline && type === 'linear' && Math.abs(zero) <= half[axis];
    return isShown ? stroked(across(axis, [zero]), zerolinecolor, LINE_SCALE * zerolinewidth) : [];
  });
  return [...backgrounds, ...grids, ...zeroLines];
}

/** Lines from a hovered place to the walls. */
export function spikeMarks({ settings, frame: { view } }: PlacedScene, place: Vector): Mark[] {
  return axisSettingsOf(settings).flatMap(({ visible, showspikes, spikesides, spikecolor, spikethickness }, axis) => {
    if (!visible || !showspikes) return [];
    const foot = withItem(place, axis, view.walls[axis]);
    const sides = spikesides ? othersOf(axis).map((way) => pathAlong(view, foot, way)) : [];
    return stroked(pathOf(view, [place, foot]) + sides.join(''), spikecolor, LINE_SCALE * spikethickness);
  });
}
