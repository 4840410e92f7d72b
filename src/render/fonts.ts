// Fonts as the browser takes them, and measuring with it.
import { contrast, cssColor } from '../core/data/color.js';
import type { Font } from '../core/schema/font.js';
import { measureWith } from '../core/text/measure.js';
import type { Measure } from '../core/text/metrics.js';

/** With no brackets a family can hold no `url()`. */
export const cssFamily = (font: Font): string => `${font.family}`.replace(/[(){};\\<>]/g, '');

export function cssFont(font: Font): string {
  return `${font.style} ${font.variant === 'normal' ? '' : 'small-caps'} ${font.weight} ${font.size}px ${cssFamily(font)}`;
}

export function cssDecoration({ lineposition }: Font): string | undefined {
  return `${lineposition}`
    .match(/under|over|through/g)
    ?.map((flag) => (flag === 'through' ? 'line-through' : `${flag}line`))
    .join(' ');
}

export function cssShadow({ shadow, color }: Font): string | undefined {
  if (shadow === 'auto')
    return ['1px 1px', '-1px -1px', '1px -1px', '-1px 1px']
      .map((offset) => `${offset} 1px ${cssColor(contrast(color))}`)
      .join();
  return shadow === 'none' || /url|[\\;]/i.test(shadow) ? undefined : shadow;
}

/** Sets a canvas's font. A family that the canvas refuses leaves the size right, as it does in SVG. */
export function useFont(context: CanvasRenderingContext2D, font: Font): void {
  context.font = `${font.size}px sans-serif`;
  context.font = cssFont(font);
  context.fontVariantCaps = font.variant;
}

let current: Measure | undefined;

/** The page's way to measure text, which forces no layout. It is the same function until `forgetTextSizes`. */
export function textMeasure(): Measure {
  if (current) return current;
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  let inUse: Font | undefined;
  return (current = measureWith((font) => {
    const measure = (text: string): TextMetrics => {
      if (inUse !== font) useFont(context, (inUse = font));
      return context.measureText(text);
    };
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure('x');
    return { ascent, descent, width: (text) => measure(text).width };
  }));
}

/** To be called when a web font has loaded. */
export function forgetTextSizes(): void {
  current = undefined;
}
