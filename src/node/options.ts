import { MAX_SIDE } from '../core/data/limits.js';
import type { Problem } from '../core/figure/types.js';
import { canonicalTag } from '../core/i18n/registry.js';
import { quote } from '../core/schema/spelling.js';
import type { ChartPlugin } from '../engine/plugin.js';
import { MOST_ITEMS_IN_FILE } from '../render/density.js';

export interface RenderOptions {
  /** In CSS pixels. They go before `layout.width` and `layout.height`; with neither, a picture is 700 × 450. */
  width?: number;
  height?: number;
  /** Multiplies the size of the result, and leaves its layout as it is. */
  scale?: number;
  /** A language tag, which goes before `config.locale`. */
  lang?: string;
  /** The name of the frame to show. */
  frame?: string | number;
  /** What very many markers, bars or line points become in SVG, PDF and HTML. */
  dense?: 'image' | 'shapes';
  /** Font files, and folders of them, which go before the machine's fonts. */
  fonts?: readonly string[];
  /** False leaves the machine's fonts out, so that a picture is the same on every machine. */
  systemFonts?: boolean;
  /** Whether the images and GeoJSON that a figure names by an http or https address are fetched. None is by default. */
  allowFetch?: boolean | ((url: URL) => boolean);
  /** An app's own plugins, for this call alone. */
  plugins?: readonly ChartPlugin[];
  /** Hears each problem of the figure. Without it, they go to `console.warn`. */
  onProblem?(problem: Problem): void;
}

export interface HtmlOptions extends RenderOptions {
  /** For the `<style>` in the shadow root, under a content security policy. */
  nonce?: string;
}

type Rule = [holds: (value: unknown) => unknown, expected: string];

const ofType =
  (...types: string[]) =>
  (value: unknown): boolean =>
    types.includes(typeof value);
const within = (least: number, most: number): Rule => [
  (value) => typeof value === 'number' && value >= least && value <= most,
  `a number from ${least} to ${most}`,
];

const RULES: Record<keyof HtmlOptions, Rule> = {
  width: within(10, MAX_SIDE),
  height: within(10, MAX_SIDE),
  scale: within(0.01, 100),
  lang: [(value) => typeof value === 'string' && canonicalTag(value), 'a language tag such as de or pt-BR'],
  frame: [ofType('string', 'number'), "a frame's name"],
  dense: [(value) => value === 'image' || value === 'shapes', "'image' or 'shapes'"],
  fonts: [(value) => Array.isArray(value) && value.every(ofType('string')), 'a list of paths'],
  systemFonts: [ofType('boolean'), 'true or false'],
  allowFetch: [ofType('boolean', 'function'), 'true, false or a function'],
  plugins: [Array.isArray, 'a list of plugins'],
  onProblem: [ofType('function'), 'a function'],
  nonce: [ofType('string'), 'a string'],
};

/** `prefix` comes before an option's name in a message. */
export function checkOptions(options: HtmlOptions, prefix = ''): void {
  for (const [name, [holds, expected]] of Object.entries(RULES)) {
    const value = options[name as keyof HtmlOptions];
    if (value != null && !holds(value)) throw new TypeError(`${prefix}${name} is ${expected}, not ${quote(value)}.`);
  }
}

export const mostShapesFor = ({ dense }: RenderOptions): number => (dense === 'shapes' ? Infinity : MOST_ITEMS_IN_FILE);

/** The detail of the images in a picture of shapes, which may be enlarged or printed. */
export const detailFor = ({ scale }: RenderOptions): number => Math.max(2, scale ?? 1);
