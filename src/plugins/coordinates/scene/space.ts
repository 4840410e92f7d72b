// The ranges and the proportions of a scene's box.
import {
  equal,
  type CalculatedPlot,
  clamp,
  type DataCache,
  columnOf,
  extentOf,
  fromLinear,
  guarded,
  lowestPositive,
  makeAxis,
  type Numbers,
  rangeOf,
  rangeToLinear,
  type TickScale,
  ticksOf,
  toLinear,
  type Units,
  type UnplacedSeries,
} from '../../../entries/plugin.js';
import { axisSettingsOf, type SceneSettings } from './attributes.js';
import { hooksOf, type SceneCalc, type Space } from './frame.js';
import type { Shape } from './shapes.js';
import { byAxis, type Vector, vectorOf, XYZ } from './vectors.js';

export interface ResolvedScene {
  id: string;
  settings: SceneSettings;
}

export interface CalculatedScene extends ResolvedScene {
  space: Space;
  /** Of the box, in the camera's units. */
  sides: Vector;
  rulers: TickScale[];
  traces: { index: number; hoverable: boolean; shapes(): Shape[] }[];
}

/** An automatic range has one part in this many to spare at each end. */
const PARTS = 34;
/** With `aspectmode: 'auto'`, data whose longest side is more than this many times the shortest get a cube. */
const MOST_STRETCH = 4;
/** The length in pixels that hover labels and contour levels are chosen for. */
const USUAL_LENGTH = 600;
const [SHORTEST_SIDE, LONGEST_SIDE] = [1e-6, 1e6];

/** The lowest and the highest linear value. They are not finite when there is none. */
export function linearBounds(positions: Numbers, units: Units, data: DataCache): number[] {
  const column = columnOf(positions, data);
  return [units.type === 'log' ? lowestPositive(column) : column.min, column.max].map((end) => toLinear(units, end));
}

function endsOf(values: number[]): number[] {
  const finite = values.filter(Number.isFinite);
  return finite.length ? [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))] : [];
}

/** The distance between the lowest and the highest value, or 1 when there is none. */
export function spanOf(values: number[]): number {
  const [low, high] = endsOf(values);
  return Math.min(high - low, Number.MAX_VALUE) || 1;
}

function sidesOf({ aspectmode, aspectratio }: SceneSettings, spans: Vector, units: Units[]): Vector {
  // Only axes of one type can be compared, so each type's sides have a product of 1.
  const ofData = byAxis((axis) => {
    const kin = spans.filter((_, other) => units[other].type === units[axis].type);
    return spans[axis] / kin.reduce((mean, span) => mean * span ** (1 / kin.length), 1);
  });
  const isStretched = Math.max(...ofData) / Math.min(...ofData) > MOST_STRETCH * (1 + 1e-12);
  if (aspectmode === 'cube' || (aspectmode === 'auto' && isStretched)) return [1, 1, 1];
  const sides = aspectmode === 'manual' ? vectorOf(aspectratio) : ofData;
  return byAxis((axis) => clamp(sides[axis], SHORTEST_SIDE, LONGEST_SIDE));
}

/** The length of the data along each axis, in box coordinates. */
export const stretchOf = ({ axes, half, spans }: Space): Vector =>
  byAxis((i) => clamp((2 * half[i] * spans[i]) / Math.abs(axes[i].range[1] - axes[i].range[0]), 1e-3, 1e3) || 1);

function lazyShapes(plot: CalculatedPlot, series: UnplacedSeries, space: Space): () => Shape[] {
  const { index, calc, trace, colors, type } = series;
  const { data } = plot;
  const inputs = [calc, space.key, ...Object.values(colors).map((scale) => scale?.color)];
  let shapes: Shape[] | undefined;
  const build = (): Shape[] => (shapes ??= hooksOf(type).shapes(series, space, data));
  return plot.memo(
    `shapes ${index}`,
    inputs,
    () => ({ trace, build }),
    (old) => equal(old.trace, trace),
  ).build;
}

export function calculateScene(plot: CalculatedPlot, scene: ResolvedScene): CalculatedScene {
  const { id, settings } = scene;
  const series = plot.series.filter(({ subplot }) => subplot === id);
  const units = XYZ.map((letter) => plot.units.get(`${id}.${letter}axis`) as Units);
  const spanned = series.map(({ type, calc }) => hooksOf(type).spanned?.(calc) ?? (calc as SceneCalc).positions);
  const bounds = byAxis((axis) => [
    ...spanned.flatMap((positions) => linearBounds(positions[axis], units[axis], plot.data)),
    ...settings.annotations.map((note) => (note.visible ? rangeToLinear(units[axis], note[XYZ[axis]]) : NaN)),
  ]);
  const spans = byAxis((axis) => spanOf(bounds[axis]));
  const reaches = series.map((each) =>
    guarded(plot, `data[${each.index}]`, () =>
      plot.memo(`reach ${each.index}`, [each.calc, ...spans], () => hooksOf(each.type).reach?.(each, spans, plot.data)),
    ),
  );
  const rulers = axisSettingsOf(settings).map((own, axis): TickScale => {
    const toZero = own.rangemode === 'tozero' && units[axis].type === 'linear';
    const ends = endsOf([...bounds[axis], ...reaches.flatMap((reach) => reach?.[axis] ?? []), toZero ? 0 : NaN]);
    const extent = extentOf(
      ends.map((end) => fromLinear(units[axis], end)),
      { spare: true },
    );
    const demands = [{ extents: [extent], length: PARTS, spare: 1 }];
    return {
      settings: own,
      units: units[axis],
      range: rangeOf(toZero ? { ...own, rangemode: 'normal' } : own, units[axis], demands, [-1, 1]),
      length: USUAL_LENGTH,
      locale: plot.locale,
      report: (path, ...rest) => plot.report(`layout.${id}.${XYZ[axis]}axis.${path}`, ...rest),
    };
  });
  const sides = sidesOf(settings, spans, units);
  // Rounded, so that scaling all sides alike, as an orthographic zoom does, gives the same space.
  const half = byAxis((axis) => Math.fround(sides[axis] / Math.max(...sides) / 2));
  const axes = rulers.map((ruler, axis) => makeAxis(XYZ[axis], ruler, -half[axis], half[axis]));
  const space: Space = {
    axes,
    half,
    spans,
    levelsAlong: (axis) =>
      ticksOf({ ...rulers[axis], report: undefined }).major.map(({ value }) => axes[axis].linearToPixel(value)),
    key: `${[axes.map(({ key }) => key), spans]}`,
  };
  const traces = series.map((each) => ({
    index: each.index,
    hoverable: each.trace.hoverinfo !== 'skip',
    shapes: lazyShapes(plot, each, space),
  }));
  return { ...scene, space, sides, rulers, traces };
}
