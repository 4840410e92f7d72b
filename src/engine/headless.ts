import { localeFor } from '../core/i18n/registry.js';
import { measureWith } from '../core/text/measure.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH } from '../core/schema/layout.js';
import type { Surroundings } from './plot.js';

/** Where there is no browser to ask, letters are taken to be of average size. */
const estimate = measureWith((font) => ({
  ascent: Math.round(1.07 * font.size),
  descent: Math.round(0.29 * font.size),
  width: (text) => 0.55 * font.size * text.length,
}));

/** Surroundings for laying a figure out with no element. */
export function headless(overrides?: Partial<Surroundings>): Surroundings {
  return {
    width: DEFAULT_WIDTH,
    height: DEFAULT_HEIGHT,
    pixelRatio: 1,
    locale: localeFor('en'),
    measure: estimate,
    dataVersion: 0,
    view: new Map(),
    ...overrides,
  };
}
