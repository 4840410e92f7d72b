import {
  anything,
  type CartesianFrame,
  defineTrace,
  isList,
  msg,
  numbersOf,
  perPoint,
  pointCount,
  positionsOnAxis,
  tabulate,
  xyAttributes,
  xyAxisData,
  type XyTrace,
} from '../../../entries/plugin.js';
import { barFamily, familyAttributes, familyDefaults } from './family.js';
import { readBars } from './hooks.js';
import { type Bars, type BarTrace, placeAttributes, type PlacedBars } from './model.js';

export const bar = defineTrace<BarTrace & XyTrace & { base: unknown }, PlacedBars, CartesianFrame, unknown, Bars>({
  ...barFamily,
  name: 'bar',
  attributes: { ...xyAttributes, ...familyAttributes, ...placeAttributes, base: perPoint(anything()) },
  defaults: (trace, context) => familyDefaults(trace, pointCount(trace), context),

  axisData: xyAxisData,
  calc(series, context) {
    const bars = readBars(series, {}, context);
    const { base, [bars.across]: values } = series.trace;
    if (base === undefined) return bars;
    const units = series.units[bars.across];
    const given = isList(base) ? positionsOnAxis(units, base, 'base', context) : undefined;
    const shared = given ? 0 : units.position(base) || 0;
    bars.bases = tabulate(bars.sizes.length, (i) => (Number.isFinite(given?.[i]) ? (given?.[i] as number) : shared));
    if (units.type === 'date' && values) {
      // From a date, a number is a duration, even one that could be read as a year.
      const [durations, dates] = [numbersOf(values, context.data), bars.sizes];
      bars.sizes = tabulate(dates.length, (i) => (isNaN(durations[i]) ? dates[i] : durations[i]));
    }
    return bars;
  },
  editor: {
    charts: [{ label: msg('Bar'), icon: 'M4 20v-8h4v8zM10 20V4h4v16zM16 20V9h4v11z', group: 'basic' }],
    repeats: 'summed',
    hasBars: true,
  },
});

export const bundling = 'script';
