import { defineTrace } from '../../pipeline/trace-type.js';
import { number, string, style } from '../../schema/attribute.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { cartesian } from '../../subplots/cartesian/kind.js';
import { strokePath } from '../box/marks.js';
import { slotArrangement } from '../box/slots.js';
import { priceAttributes, type PriceCalc, priceHooks, priceLegend, priceMarks, type PriceTrace } from './prices.js';

export const ohlc = defineTrace<PriceTrace, PriceCalc, CartesianFrame>({
  ...priceHooks,
  name: 'ohlc',
  subplot: cartesian,
  level: 8,
  attributes: { ...priceAttributes({}, { dash: string() }), tickwidth: style(number(0.3, 0, 0.5)) },
  arrangements: [slotArrangement('ohlc') as never],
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
});
