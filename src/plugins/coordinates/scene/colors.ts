// The colours of vertices, as bytes.
import {
  anything,
  clamp,
  type ColorScale,
  type DataCache,
  type Each,
  isList,
  type Numbers,
  numbersOf,
  parseColor,
  style,
  toNumber,
  type TraceDefaults,
} from '../../../entries/plugin.js';
import type { Bytes, Faces } from './shapes.js';

/** For an item that a list of colours lacks. */
const NO_COLOR = [128, 128, 128, 1];

/** A colour as text, or as a list of red, green and blue: up to 255, or all up to 1. Alpha is from 0 to 1. */
export function rgbaOf(color: unknown): readonly number[] {
  if (!isList(color)) return parseColor(color) ?? NO_COLOR;
  const [r, g, b, alpha = 1] = Array.from(color, toNumber);
  const full = Math.max(r, g, b) <= 1 ? 255 : 1;
  return [r * full, g * full, b * full, alpha > 1 ? alpha / 255 : alpha];
}

/** RGBA for `count` items of a colour attribute. Numbers go through the scale. */
export function colorBytes(
  colors: Each<unknown>,
  count: number,
  opacity: number,
  scale?: ColorScale,
  data?: DataCache,
): Bytes {
  const bytes = new Uint8ClampedArray(4 * count);
  const write = (index: number, [r, g, b, alpha]: readonly number[]): void =>
    bytes.set([r, g, b, 255 * alpha * opacity], 4 * index);
  if (!isList(colors)) {
    if (count) write(0, rgbaOf(colors));
    const words = new Uint32Array(bytes.buffer);
    words.fill(words[0]);
    return bytes;
  }
  const numbers = scale && data ? numbersOf(colors, data) : [];
  const table = scale?.table() ?? [];
  for (let i = 0; i < count; i++) {
    const share = scale ? (numbers[i] - scale.min) / (scale.max - scale.min) : NaN;
    if (isNaN(share)) write(i, rgbaOf(colors[i]));
    else {
      const entry = 4 * Math.round(clamp(share, 0, 1) * (table.length / 4 - 1));
      for (let k = 0; k < 3; k++) bytes[4 * i + k] = table[entry + k];
      bytes[4 * i + 3] = table[entry + 3] * opacity;
    }
  }
  return bytes;
}

export function isTranslucent(colors: Bytes): boolean {
  for (let i = 3; i < colors.length; i += 4) if (colors[i] < 255) return true;
  return false;
}

type OpacityStops = number[][];

export const opacityScaleAttributes = { opacityscale: style(anything()) };

const FAINTEST = 0.1;
const NAMED_OPACITIES: Record<string, OpacityStops> = {
  max: [
    [0, FAINTEST],
    [1, 1],
  ],
  min: [
    [0, 1],
    [1, FAINTEST],
  ],
  extremes: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [
    i / 8,
    FAINTEST + ((1 - FAINTEST) * (1 + Math.cos((i * Math.PI) / 4))) / 2,
  ]),
};

/** Turns an `opacityscale` into its stops, or removes it. */
export function opacityScaleDefaults(trace: { opacityscale: unknown }, { report }: TraceDefaults): void {
  const given = trace.opacityscale;
  if (given === undefined || given === 'uniform') return void (trace.opacityscale = undefined);
  const stops = Array.isArray(given)
    ? given.map((stop) => (Array.isArray(stop) ? stop.map(toNumber) : []))
    : Object.entries(NAMED_OPACITIES).find(([name]) => name === given)?.[1];
  const isValid =
    stops?.[0]?.[0] === 0 &&
    stops.at(-1)?.[0] === 1 &&
    stops.every(([at, opacity], i) => opacity >= 0 && at >= (stops[i - 1]?.[0] ?? 0));
  if (!isValid)
    report(
      'opacityscale',
      "Expected 'min', 'max', 'extremes', or pairs of a share and an opacity, with shares that rise from 0 to 1.",
    );
  trace.opacityscale = isValid ? stops : undefined;
}

function opacityAlong(stops: OpacityStops, share: number): number {
  const next = Math.max(
    1,
    stops.findIndex(([at]) => at >= share),
  );
  const [[from, low], [to, high]] = [stops[next - 1], stops[next]];
  return to > from ? low + ((high - low) * (share - from)) / (to - from) : high;
}

/** Colours for faces from a number at each vertex. Between vertices the number is interpolated, and not the colour. */
export function scaledColors(
  values: Numbers,
  { min, max, table }: ColorScale,
  { opacity, opacityscale }: { opacity: number; opacityscale?: unknown },
): Pick<Faces, 'colors' | 'levels' | 'translucent'> {
  const colors = table().slice();
  for (let i = 3; i < colors.length; i += 4)
    colors[i] *=
      opacity * (opacityscale ? opacityAlong(opacityscale as OpacityStops, (i - 3) / (colors.length - 4)) : 1);
  const levels = new Float32Array(values.length);
  for (let i = 0; i < levels.length; i++) levels[i] = clamp((values[i] - min) / (max - min), -1e6, 1e6) || 0;
  return { colors, levels, translucent: isTranslucent(colors) };
}
