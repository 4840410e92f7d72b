// Reads the colours of CSS, and the looser spellings that Plotly also takes.
import {
  modeA98,
  modeHsl,
  modeHsv,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode,
} from 'culori/fn';
import type { Rgba } from './color.js';
import { clamp } from './number.js';

const toRgb = useMode(modeRgb);
for (const mode of [
  modeHsl,
  modeHsv,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeLrgb,
  modeP3,
  modeA98,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
])
  useMode(mode as unknown as typeof modeRgb);

/** Whether a colour may lie outside sRGB, so that the browser should be given it as it was written. */
export const isWideGamut = (color: string): boolean => /^((ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\)$/.test(color);

/** `rgb`, `hsl` and `hsv` with any separators, any count of closing marks, and shares from 0 to 1 for percentages. */
function readLooseCall(space: string, parts: string[]): Parameters<typeof toRgb>[0] {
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

function readText(text: string): Parameters<typeof toRgb>[0] {
  const call = /^(rgb|hsl|hsv)a?\s*\(([^()]*)\)?;?$/.exec(text);
  if (call) return readLooseCall(call[1], call[2].trim().split(/[\s,/]+/));
  // With no sign before them, only six digits are a colour: "bad" and "2024" are words and numbers.
  if (/^[\da-f]+$/.test(text) && text.length !== 6) return undefined;
  if (Object.hasOwn(Object.prototype, text)) return undefined;
  try {
    return parse(text);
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
