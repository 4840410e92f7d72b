import {
  byLetter,
  type CartesianFrame,
  columnOf,
  defineTrace,
  errorsAround,
  evenSteps,
  hasFlag,
  LEVEL,
  markerColorUses,
  modeHas,
  msg,
  OnDemand,
  placePoints,
  POINT_RULES,
  pointLegend,
  pointsInside,
  toPixels,
  xyAxisData,
} from '../../../entries/plugin.js';
import {
  attributes,
  defaults,
  layoutAttributes,
  type ScatterCalc,
  type ScatterLayout,
  type ScatterTrace,
} from './attributes.js';
import { extents } from './extents.js';
import { fillLinks } from './fills.js';
import { marks } from './marks.js';
import { point } from './point.js';
import { stacking } from './stacking.js';
import { extentWithin } from './visible-extent.js';

const HOVER = new OnDemand(() => import('./hover.js'));
const LONG_LINE = 1_000_000;
const NO_ERRORS = { x: undefined, y: undefined };
const hasErrors = (trace: ScatterTrace): boolean => trace.error_x.visible || trace.error_y.visible;

const isBare = (trace: Parameters<typeof modeHas>[0]): boolean => !modeHas(trace, 'markers') && !modeHas(trace, 'text');

export const scatter = defineTrace<ScatterTrace, ScatterCalc, CartesianFrame, ScatterLayout>({
  name: 'scatter',
  aliases: ['scattergl'],
  coordinates: 'cartesian',
  attributes,
  layoutAttributes,
  level: LEVEL.scatter,
  defaults,
  stacked: ({ fill }) => /^tonext./.test(fill),
  axisData: xyAxisData,
  calc({ trace, units }, context) {
    const { x, y = [], mode, stackgroup } = trace;
    // Of a long line with no gap, few positions are ever read.
    const isLong = !x && y.length >= LONG_LINE && mode === 'lines' && !stackgroup && !hasErrors(trace);
    const isUnread = isLong && !columnOf(units.y.positions(y), context.data).gaps;
    const placed = placePoints(trace, units, context, isUnread ? evenSteps : undefined);
    const points = byLetter((letter) => columnOf(placed[letter].at, context.data));
    const centres = byLetter((letter) => placed[letter].at);
    const errors = hasErrors(trace) ? errorsAround(trace, centres, context.data) : NO_ERRORS;
    return { count: placed.x.at.length, points, line: points, own: byLetter((letter) => placed[letter].own), errors };
  },
  arrangements: [stacking, fillLinks],
  categoryValues: ({ calc: { own } }, letter) =>
    letter === 'x' ? { positions: own.x, values: own.y } : { positions: own.y, values: own.x },
  extents,
  extentWithin,
  colors: (series, context) => (modeHas(series.trace, 'markers') ? markerColorUses(series, context) : []),
  marks,
  loadGestures: () => HOVER.needed(),
  hover: (...asked) => HOVER.code?.hover(...asked) ?? [],
  count: ({ calc }) => calc.count,
  point,
  hidesSelection: isBare,
  select({ trace, calc, frame }, inside) {
    if (isBare(trace)) return [];
    const { x, y } = byLetter((letter) => toPixels(calc.points[letter].values, frame[letter]).subarray(0, calc.count));
    return pointsInside(x, y, inside);
  },
  legend: pointLegend,
  editor: {
    charts: [
      {
        label: msg('Scatter'),
        icon: 'M5 17h1M9 11h1M13 14h1M16 7h1M19 10h1',
        group: 'basic',
        preset: { mode: 'markers', fill: null },
      },
      {
        id: 'line',
        label: msg('Line'),
        icon: 'M3 18l6-8 5 4 7-9',
        group: 'basic',
        preset: { mode: 'lines', fill: null },
      },
      {
        id: 'area',
        label: msg('Area'),
        icon: 'M3 20v-4l6-7 5 4 7-8v15z',
        group: 'basic',
        preset: { mode: 'lines', fill: 'tozeroy' },
      },
    ],
    chartOf: ({ mode, fill }) => (fill && fill !== 'none' ? 'area' : hasFlag(mode, 'lines') ? 'line' : 'scatter'),
    rules: POINT_RULES,
    horizontal: 'never',
  },
});

export const bundling = 'base';
