// Reads the colours of CSS, and the looser spellings that Plotly also takes.
import * as culori from 'culori/fn';
import type { Rgba } from './color.js';
import { clamp } from './number.js';

type Color = culori.Color;

/** Each space's channels, what reads it, and how it becomes RGB. Culori's whole modes would also bring ways to mix and to compare. */
const SPACES = {
  rgb: ['r g b', [culori.parseHex, culori.parseNamed, culori.parseTransparent, 'srgb'], undefined],
  hsl: ['h s l', [], culori.convertHslToRgb],
  hsv: ['h s v', [], culori.convertHsvToRgb],
  hwb: ['h w b', [culori.parseHwb], culori.convertHwbToRgb],
  lab: ['l a b', [culori.parseLab], culori.convertLabToRgb],
  lch: ['l c h', [culori.parseLch], (color: culori.Lch) => culori.convertLabToRgb(culori.convertLchToLab(color))],
  oklab: ['l a b', [culori.parseOklab], culori.convertOklabToRgb],
  oklch: ['l c h', [culori.parseOklch], (color: culori.Lch) => culori.convertOklabToRgb(culori.convertLchToLab(color))],
  lrgb: ['r g b', ['srgb-linear'], culori.convertLrgbToRgb],
  p3: ['r g b', ['display-p3'], (color: culori.P3) => culori.convertXyz65ToRgb(culori.convertP3ToXyz65(color))],
  a98: ['r g b', ['a98-rgb'], (color: culori.A98) => culori.convertXyz65ToRgb(culori.convertA98ToXyz65(color))],
  rec2020: [
    'r g b',
    ['rec2020'],
    (color: culori.Rec2020) => culori.convertXyz65ToRgb(culori.convertRec2020ToXyz65(color)),
  ],
  prophoto: [
    'r g b',
    ['prophoto-rgb'],
    (color: culori.Prophoto) => culori.convertXyz50ToRgb(culori.convertProphotoToXyz50(color)),
  ],
  xyz50: ['x y z', ['xyz-d50'], culori.convertXyz50ToRgb],
  xyz65: ['x y z', ['xyz', 'xyz-d65'], culori.convertXyz65ToRgb],
} as const;

// An app that uses culori itself shares its list of modes, so one that the app has set up is left as it is.
for (const [mode, [names, parse]] of Object.entries(SPACES)) {
  const channels = [...names.split(' '), 'alpha'];
  const interpolate = Object.fromEntries(channels.map((name) => [name, culori.interpolatorLinear]));
  if (!culori.getMode(mode as culori.Mode))
    culori.useMode({ mode, channels, parse, interpolate } as unknown as typeof culori.modeRgb);
}

function toRgb(color: Color | undefined): culori.Rgb | undefined {
  if (!color || color.mode === 'rgb') return color;
  const convert = SPACES[color.mode as keyof typeof SPACES]?.[2] as ((color: Color) => culori.Rgb) | undefined;
  return convert?.(color);
}

/** Whether a colour may lie outside sRGB, so that the browser should be given it as it was written. */
export const isWideGamut = (color: string): boolean => /^((ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\)$/.test(color);

/** `rgb`, `hsl` and `hsv` with any separators, any count of closing marks, and shares from 0 to 1 for percentages. */
function readLooseCall(space: string, parts: string[]): Color | undefined {
  if (parts.length < 3 || !parts.every((part) => isFinite(parseFloat(part)))) return undefined;
  const share = (part: string, whole: number): number =>
    clamp(parseFloat(part) / (part.endsWith('%') ? 100 : whole), 0, 1);
  const alpha = parts[3] ? share(parts[3], 1) : 1;
  if (space === 'rgb')
    return { mode: 'rgb', r: share(parts[0], 255), g: share(parts[1], 255), b: share(parts[2], 255), alpha };
  const h = parseFloat(parts[0]);
  const [s, third] = [parts[1], parts[2]].map((part) => share(part, parseFloat(part) > 1 ? 100 : 1));
  return space === 'hsl' ? { mode: 'hsl', h, s, l: third, alpha } : { mode: 'hsv', h, s, v: third, alpha };
}

function readText(text: string): Color | undefined {
  const call = /^(rgb|hsl|hsv)a?\s*\(([^()]*)\)?;?$/.exec(text);
  if (call) return readLooseCall(call[1], call[2].trim().split(/[\s,/]+/));
  // With no sign before them, only six digits are a colour: "bad" and "2024" are words and numbers.
  if (/^[\da-f]+$/.test(text) && text.length !== 6) return undefined;
  if (Object.hasOwn(Object.prototype, text)) return undefined;
  try {
    return culori.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined for a text that is no colour. One that lies outside sRGB is cut to it, as a browser does on such a screen. */
export function readColor(source: string): Rgba | undefined {
  const color = toRgb(readText(source.trim().toLowerCase()));
  if (!color) return undefined;
  // The rounding takes away what dividing by 255 and multiplying again leaves behind.
  const [r, g, b] = [color.r, color.g, color.b].map((channel) => Math.round(255e6 * clamp(channel || 0, 0, 1)) / 1e6);
  return [r, g, b, color.alpha ?? 1];
}
