// Turns numbers into colours: works out each scale's limits, shared through `coloraxis` where traces name one.
import { scaleThreshold } from 'd3-scale';
import { DARK, formatColor, parseColor, type Rgba } from '../core/data/color.js';
import { groupBy } from '../core/data/each.js';
import { clamp, toNumber } from '../core/data/number.js';
import { nestedAt } from '../core/figure/overlay.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import type { ColorStops } from '../core/schema/attribute.js';
import { readColorStops } from '../core/schema/color-stops.js';
import type { ColorScaleSettings } from '../core/schema/common.js';
import type { LayoutDefaults } from './component.js';
import type { ResolvedPlot } from './plot.js';
import type { ResolvedSeries } from './series.js';

/** A colour bar that shows steps or lines, as a contour's does, in place of a smooth scale. */
export interface ColorBands {
  range: [number, number];
  /** Without these, the bar is smooth. */
  fills?: { from: number; to: number; color: string }[];
  lines?: { value: number; color: string; width: number; dash?: string }[];
  /** The first level and the step, which ticks follow. */
  levels?: { start: number; size: number };
}

export interface ColorUse {
  /** The group under the trace that has the scale's attributes: `marker`, or `''` for the trace itself. */
  path: string;
  /** The lowest and the highest number. */
  extent: readonly [number, number];
  /** The defaults of `showscale` and `autocolorscale`, which are false and true. */
  showscale?: boolean;
  autocolorscale?: boolean;
  bands?(scale: ColorScale): ColorBands | undefined;
}

export interface ColorScale {
  /** Of the group that has its attributes: `layout.coloraxis`, `data[0].marker`. */
  path: string;
  settings: ColorScaleSettings;
  min: number;
  max: number;
  /** With `reversescale` applied. */
  stops: ColorStops;
  /** The trace that uses it first. */
  series: ResolvedSeries;
  bands?: ColorBands;
  /** The colour of a number. A colour is itself, and anything else is dark grey. */
  color(value: unknown): string;
  /** RGBA bytes for evenly spaced numbers from `min` to `max`, for painting many. */
  table(): Uint8ClampedArray<ArrayBuffer>;
  /** The colour of a number where the table is too coarse, as at a jump. A smooth scale has no such function. */
  exact?(value: number): Rgba | undefined;
}

const TABLE_SIZE = 1024;
/** The most by which a channel may change from one colour of the table to the next. */
const SMOOTH_CHANGE = 4;
const DEFAULT_STOPS = readColorStops('RdBu');

/** The colour at a share of the way along the stops. */
export function colorAlong(stops: ColorStops): (share: number) => Rgba {
  const points = stops.map(([position, color]) => ({ position, color: parseColor(color) as Rgba }));
  const stretchAt = scaleThreshold(
    points.slice(1, -1).map(({ position }) => position),
    points.slice(1).map((to, i) => [points[i], to]),
  );
  return (share) => {
    const [from, to] = stretchAt(share || 0);
    const part =
      to.position > from.position ? clamp((share - from.position) / (to.position - from.position), 0, 1) : 0.5;
    return from.color.map((channel, i) => channel + (to.color[i] - channel) * part) as unknown as Rgba;
  };
}

/** Marks the steps of the table around which the colour changes faster than they can follow. */
function steepSteps(stops: ColorStops, last: number): Uint8Array {
  const steep = new Uint8Array(last + 1);
  stops.slice(1).forEach(([to, color], i) => {
    const [from, before] = [stops[i][0], parseColor(stops[i][1]) as Rgba];
    const changes = (parseColor(color) as Rgba).map((part, k) => Math.abs(part - before[k]) * (k < 3 ? 1 : 255));
    if (Math.max(...changes) > SMOOTH_CHANGE * last * (to - from)) steep.fill(1, from * last, to * last + 2);
  });
  return steep;
}

function paletteOf(stops: ColorStops, min: number, max: number): Pick<ColorScale, 'color' | 'table' | 'exact'> {
  const colorAt = colorAlong(stops);
  const names: string[] = [];
  const last = TABLE_SIZE - 1;
  let table: Uint8ClampedArray<ArrayBuffer> | undefined;
  const steep = steepSteps(stops, last);
  const shareOf = (value: number): number => clamp((value - min) / (max - min), 0, 1);
  return {
    exact: steep.includes(1)
      ? (value) => (steep[Math.round(shareOf(value) * last)] ? colorAt(shareOf(value)) : undefined)
      : undefined,
    color(value) {
      const share = shareOf(toNumber(value));
      const step = Math.round(share * last);
      if (isNaN(step)) return parseColor(value) ? (value as string) : DARK;
      if (steep[step]) return formatColor(colorAt(share));
      return (names[step] ??= formatColor(colorAt(step / last)));
    },
    table() {
      if (!table) {
        table = new Uint8ClampedArray(4 * TABLE_SIZE);
        for (let step = 0; step <= last; step++) {
          const color = colorAt(step / last);
          table.set(color, 4 * step);
          table[4 * step + 3] = 255 * color[3];
        }
      }
      return table;
    },
  };
}

export interface ColorUser extends ColorUse {
  series: ResolvedSeries;
}

/** The values that a scale's settings leave open. */
function automaticSettings(
  settings: ColorScaleSettings,
  users: ColorUser[],
  shared: boolean,
  plot: ResolvedPlot,
): Attributes {
  const letter = users[0].path === '' && !shared && 'zauto' in users[0].series.type.attributes ? 'z' : 'c';
  let [min, max] = [settings[`${letter}min`], settings[`${letter}max`]];
  const middle = settings[`${letter}mid`];
  const auto = settings[`${letter}auto`] ?? !(min !== undefined && max !== undefined && min < max);
  if (auto || min === undefined) min = users.reduce((low, { extent }) => (extent[0] < low ? extent[0] : low), Infinity);
  if (auto || max === undefined)
    max = users.reduce((high, { extent }) => (extent[1] > high ? extent[1] : high), -Infinity);
  if (!Number.isFinite(min + max)) [min, max] = [0, 1];
  if (auto && middle !== undefined) {
    const reach = Math.max(max - middle, middle - min);
    [min, max] = [middle - reach, middle + reach];
  }
  const reach = Math.max(0.5, Math.abs(min) * 1e-12);
  // A narrower span would overflow in pixels.
  if (Math.abs(max - min) < 1e-300) [min, max] = [min - reach, max + reach];
  const { diverging, sequential, sequentialminus } = plot.layout.colorscale;
  const autocolorscale =
    settings.autocolorscale ?? (!settings.colorscale && (shared || users[0].autocolorscale !== false));
  const fitting = min * max < 0 ? diverging : min >= 0 ? sequential : sequentialminus;
  return {
    [`${letter}auto`]: auto,
    [`${letter}min`]: min,
    [`${letter}max`]: max,
    autocolorscale,
    colorscale: autocolorscale ? fitting : (settings.colorscale ?? DEFAULT_STOPS),
    showscale:
      settings.showscale ??
      (shared || !!users[0].showscale || !!getAt(users[0].series.given, `${prefix(users[0].path)}colorbar`)),
  };
}

const prefix = (path: string): string => path && `${path}.`;
const groupOf = ({ trace }: ResolvedSeries, path: string): ColorScaleSettings =>
  (path ? getAt(trace, path) : trace) as ColorScaleSettings;

/** A scale, with all who use it. */
export interface SharedScale {
  scale: ColorScale;
  users: ColorUser[];
  /** Whether any of them is shown. */
  isShown: boolean;
  /** What to lay over the trace that owns the scale. A `coloraxis` has its values written into the layout instead. */
  traceValues?: Attributes;
}

/** Works out the limits and the colours of each scale. */
export function resolveColorScales(plot: ResolvedPlot, everyone: ColorUser[], defaults: LayoutDefaults): SharedScale[] {
  const scales = groupBy(everyone, ({ series, path }) => {
    const axis = groupOf(series, path).coloraxis;
    return axis ? `layout.${axis}` : `data[${series.index}]${path && `.${path}`}`;
  });
  return [...scales].map(([path, all]) => {
    const shown = all.filter(({ series }) => series.trace.visible === true);
    const users = shown.length ? shown : all;
    const [{ series, path: group, bands }] = users;
    const axis = groupOf(series, group).coloraxis;
    const given = axis ? defaults.numbered<ColorScaleSettings>(axis) : groupOf(series, group);
    const automatic = automaticSettings(given, users, !!axis, plot);
    const settings = { ...given, ...automatic };
    if (axis) Object.assign(plot.layout, { [axis]: settings });
    const [min, max] = [automatic.cmin ?? automatic.zmin, automatic.cmax ?? automatic.zmax] as number[];
    const { colorscale, reversescale } = settings;
    const stops = reversescale ? colorscale.map(([at, color]) => [1 - at, color] as const).reverse() : colorscale;
    const palette = plot.memo(`colors ${path}`, [min, max, `${stops}`], () => paletteOf(stops, min, max));
    const scale: ColorScale = { path, settings, min, max, stops, series, ...palette };
    return {
      scale: { ...scale, bands: bands?.(scale) },
      users: all,
      isShown: shown.length > 0,
      traceValues: axis ? undefined : nestedAt(group, automatic),
    };
  });
}
