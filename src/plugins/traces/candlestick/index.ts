import {
  type CartesianFrame,
  clamp,
  color,
  defineTrace,
  fraction,
  LEVEL,
  msg,
  style,
  withOpacity,
} from '../../../entries/plugin.js';
import { strokePath } from '../box/marks.js';
import { boxFamily } from '../box/slots.js';
import {
  DIRECTIONS,
  priceAttributes,
  type PriceCalc,
  priceHooks,
  priceLegend,
  priceMarks,
  type PriceTrace,
} from '../ohlc/prices.js';

export const candlestick = defineTrace<PriceTrace, PriceCalc, CartesianFrame>({
  ...boxFamily,
  ...priceHooks,
  name: 'candlestick',
  requires: ['rangeslider'],
  level: LEVEL.box,
  attributes: { ...priceAttributes({ fillcolor: color() }, {}), whiskerwidth: style(fraction(0)) },
  defaults(trace) {
    priceHooks.defaults(trace);
    for (const name of DIRECTIONS) trace[name].fillcolor ??= withOpacity(trace[name].line.color, 0.5);
  },
  marks: (series) =>
    priceMarks(series, (aside, [open, high, low, close]) => {
      const { half } = series.calc;
      const cap = series.trace.whiskerwidth * half;
      const [left, middle, right] = [-half, 0, half].map(aside);
      const wick = (end: number): string =>
        strokePath('x', middle, Math.abs(end - open) < Math.abs(end - close) ? open : close, middle, end) +
        (cap ? strokePath('x', aside(-cap), end, aside(cap), end) : '');
      // A second line just inside the body marks the end that is the close.
      const closing = close + clamp((open - close) / 2, -1, 1);
      return (
        strokePath('x', left, open, right, open, right, close, left, close, left, open) +
        strokePath('x', left, closing, right, closing) +
        wick(high) +
        wick(low)
      );
    }),
  legend: priceLegend('M-15,0H-8M-8,6V-6H8Z', 'M15,0H8M8,-6V6H-8Z'),
  editor: {
    charts: [
      { label: msg('Candlestick'), icon: 'M5 10h5v7H5zM7.5 6v4m0 7v4M14 6h5v7h-5zM16.5 3v3m0 7v5', group: 'business' },
    ],
    roles: { amount: 'close' },
    repeats: 'kept',
  },
});

export const bundling = 'script';
