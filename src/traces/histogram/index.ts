import { hasCategories } from '../../axes/units.js';
import { toNumber } from '../../data/number.js';
import type { Series } from '../../pipeline/plot.js';
import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { barFamily, familyDefaults } from '../bar/family.js';
import type { BarKind } from '../bar/model.js';
import { binOf } from '../shared/bins.js';
import { lengthOf, lettersOf, placeCut, pointCount, readNumbers } from '../shared/positions.js';
import { attributes, type HistogramCalc, type HistogramTrace } from './attributes.js';
import { binning } from './binning.js';

const kind: BarKind<Series<HistogramTrace, HistogramCalc, CartesianFrame | undefined>> = {
  describe({ trace, calc, frame, units }, { fields, labels }, index, _, forText) {
    const { along, across } = calc;
    const bin = calc.firstBin + index;
    fields[along] = fields.label = units[along].value(calc.own[index]);
    fields[across] = fields.value = calc.sizes[index];
    if (forText) return;
    const { samplesIn, limitsOf } = calc.contents();
    fields.binNumber = index;
    fields.pointNumbers = fields.pointIndices = samplesIn(bin);
    if (trace.cumulative.enabled) return;
    const last = hasCategories(units[along]) ? units[along].categories.length - 1 : Infinity;
    const names = limitsOf(bin).map((limit) =>
      frame?.[along].label(Math.min(limit, last), trace[`${along}hoverformat`]),
    );
    labels[along] = labels.label = [...new Set(names)].join(' - ');
  },
  selection: ({ trace: { selectedpoints }, calc }) =>
    selectedpoints &&
    Array.from(selectedpoints, (sample) => binOf(calc.bins, calc.samples[toNumber(sample)]) - calc.firstBin),
};

export const histogram = defineTrace<HistogramTrace, HistogramCalc, CartesianFrame>({
  ...barFamily,
  name: 'histogram',
  attributes,
  defaults(trace, context) {
    trace.orientation ??= trace.y && !trace.x ? 'h' : 'v';
    familyDefaults(trace, trace[lettersOf(trace)[0]] ? pointCount(trace) : 0, context);
  },
  axisData: (trace, letter) => (letter === lettersOf(trace)[0] ? [trace[letter]] : []),
  calc({ trace, units }, context) {
    const [along, across] = lettersOf(trace);
    const [given = [], weights] = [trace[along], trace[across]];
    const samples = placeCut(units[along], given, along, weights ? pointCount(trace) : lengthOf(given), context);
    const values = weights && trace.histfunc !== 'count' ? readNumbers(weights, across, context) : undefined;
    return { kind, along, across, samples, values, touching: units[along].type !== 'category' } as HistogramCalc;
  },
  arrangements: [binning, ...barFamily.arrangements],
  automatic: ({ calc }) => ({ [`${calc.along}bins`]: calc.bins.resolved }),
  select(series, inside) {
    const { contents, firstBin } = series.calc;
    return barFamily.select(series, inside).flatMap((index) => contents().samplesIn(firstBin + index));
  },
});
