import {
  binOf,
  type CartesianFrame,
  defineTrace,
  hasCategories,
  lettersOf,
  type MaybePlacedSeries,
  meantItem,
  msg,
  placeCut,
  pointCount,
  pointCountOf,
  readNumbers,
  toNumber,
} from '../../../entries/plugin.js';
import { barFamily, familyDefaults } from '../bar/family.js';
import type { BarKind } from '../bar/model.js';
import { attributes, type HistogramCalc, type HistogramTrace } from './attributes.js';
import { binning } from './binning.js';

const kind: BarKind<MaybePlacedSeries<HistogramTrace, HistogramCalc, CartesianFrame>> = {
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
    Array.from(
      selectedpoints,
      (sample) => binOf(calc.bins, toNumber(meantItem(calc.samples, toNumber(sample)))) - calc.firstBin,
    ),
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
    const samples = placeCut(units[along], given, along, weights ? pointCount(trace) : pointCountOf(given), context);
    const values = weights && trace.histfunc !== 'count' ? readNumbers(weights, across, context) : undefined;
    return { kind, along, across, samples, values, touching: units[along].type !== 'category' } as HistogramCalc;
  },
  arrangements: [binning, ...barFamily.arrangements],
  automatic: ({ calc }) => ({ [`${calc.along}bins`]: calc.bins.resolved }),
  selectedItems: (series) => [...new Set(kind.selection?.(series))].filter((index) => index >= 0).sort((a, b) => a - b),
  select(series, inside) {
    const { contents, firstBin } = series.calc;
    return barFamily.select(series, inside).flatMap((index) => contents().samplesIn(firstBin + index));
  },
  editor: {
    charts: [
      {
        label: msg('Histogram'),
        icon: 'M3 20v-5h4.5V5H12v4h4.5v7H21v4zM7.5 15v5M12 9v11M16.5 16v4',
        group: 'statistics',
      },
    ],
    rules: [
      // One that counts does not read the array across its bins.
      [
        /^[xy]$/,
        ({ get, match }) => get('histfunc') !== 'count' || match[0] === (get('orientation') === 'h' ? 'y' : 'x'),
      ],
      [/^histfunc$/, ({ given }) => given('x') && given('y')],
      [
        /^(?:nbins([xy])|([xy])bins)/,
        ({ get, match }) => (match[1] ?? match[2]) === (get('orientation') === 'h' ? 'y' : 'x'),
      ],
    ],
    repeats: 'counted',
    hasBars: true,
  },
});

export const bundling = 'script';
