import { type CartesianFrame, defineTrace, LEVEL, msg, number, string, style } from '../../../entries/plugin.js';
import { strokePath } from '../box/marks.js';
import { slotArrangement } from '../box/slots.js';
import { priceAttributes, type PriceCalc, priceHooks, priceLegend, priceMarks, type PriceTrace } from './prices.js';

export const ohlc = defineTrace<PriceTrace, PriceCalc, CartesianFrame>({
  ...priceHooks,
  name: 'ohlc',
  coordinates: 'cartesian',
  requires: ['rangeslider'],
  level: LEVEL.ohlc,
  attributes: { ...priceAttributes({}, { dash: string() }), tickwidth: style(number(0.3, 0, 0.5)) },
  arrangements: [slotArrangement('ohlc')],
  marks: (series) =>
    priceMarks(series, (aside, [open, high, low, close]) => {
      const tick = series.trace.tickwidth * series.calc.step;
      const [left, middle, right] = [-tick, 0, tick].map(aside);
      return (
        strokePath('x', left, open, middle, open) +
        strokePath('x', middle, high, middle, low) +
        strokePath('x', right, close, middle, close)
      );
    }),
  legend: priceLegend('M-15,0H0M-8,-6V0', 'M15,0H0M8,6V0'),
  editor: {
    charts: [{ label: msg('OHLC'), icon: 'M7 7v14M4 17h3m0-6h3M17 3v14M14 7h3m0 6h3', group: 'business' }],
    roles: { amount: 'close' },
    repeats: 'kept',
  },
});

export const bundling = 'script';
