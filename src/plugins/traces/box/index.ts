import { type CartesianFrame, defineTrace, LEVEL, msg } from '../../../entries/plugin.js';
import { boxExtents, boxHooks } from './hooks.js';
import { hover } from './hover.js';
import { boxMarks, dotMarks } from './marks.js';
import {
  boxAttributes,
  type BoxCalc,
  type BoxTrace,
  calcBoxes,
  hasQuartiles,
  inOrder,
  sampleAttributes,
  sampleDefaults,
  type UnslottedBoxes,
} from './model.js';
import { boxFamily } from './slots.js';

export const box = defineTrace<BoxTrace, BoxCalc, CartesianFrame, unknown, UnslottedBoxes>({
  ...boxFamily,
  ...boxHooks,
  name: 'box',
  level: LEVEL.box,
  arrangements: [inOrder(), ...boxFamily.arrangements],
  attributes: { ...sampleAttributes, ...boxAttributes },
  defaults(trace, context) {
    sampleDefaults(trace, 'boxpoints', context);
    const given = hasQuartiles(trace);
    trace.boxmean ??= given && !!trace.mean && (!trace.sd || 'sd');
    trace.notched ??= given ? !!trace.notchspan : context.isSet('notchwidth');
    trace.showwhiskers ??= trace.sizemode === 'quartiles';
  },
  calc: calcBoxes,
  extents(series, context) {
    const { notched, sizemode } = series.trace;
    const ends = series.calc.boxes.flatMap(({ min, max, median, notchspan, mean, sd }) => [
      min,
      max,
      ...(notched ? [median - notchspan, median + notchspan] : []),
      ...(sizemode === 'sd' ? [mean - sd, mean + sd] : []),
    ]);
    return boxExtents(series, context, ends);
  },
  marks(series, context) {
    const { line, fillcolor, boxmean } = series.trace;
    return [...boxMarks(series, [-1, 1], line, fillcolor, boxmean ? line : undefined), ...dotMarks(series, context)];
  },
  hover,
  editor: {
    charts: [{ label: msg('Box'), icon: 'M7 8h10v8H7zM7 12h10M12 3v5m0 8v5M9 3h6M9 21h6', group: 'statistics' }],
    rules: [
      [/^(jitter|pointpos)/, ({ get }) => get('boxpoints')],
      [/^notchwidth/, ({ get }) => get('notched')],
    ],
    repeats: 'kept',
  },
});

export const bundling = 'script';
