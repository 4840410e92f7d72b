import {
  boolean,
  columnExtent,
  columnOf,
  defineTrace,
  LEVEL,
  markerPads,
  modeHas,
  msg,
  notDrawn,
  POINT_RULES,
  pointAttributes,
  pointDefaults,
  type PointTrace,
  type Series,
  spotAt,
} from '../../../entries/plugin.js';
import { bearingOf, type PolarFrame, shows } from '../../coordinates/polar/frame.js';
import { placedPointAttributes, placedPointHooks } from '../placed-points/hooks.js';
import {
  bearingAttributes,
  type Bearings,
  bearingsOf,
  type BearingTrace,
  categoryValues,
  countOf,
  describe,
} from './bearings.js';

type ScatterPolar = Series<PointTrace & BearingTrace, Bearings, PolarFrame>;

const radiusAt = ({ calc, frame }: ScatterPolar, index: number): number => frame.r.toPixel(calc.r[index], true);
const angleAt = ({ calc, frame }: ScatterPolar, index: number): number => frame.theta.toPixel(calc.theta[index]);

const hooks = placedPointHooks<ScatterPolar['trace'], Bearings, PolarFrame>({
  count: ({ calc }) => calc.r.length,
  // A point short of the radial range lies at its start.
  pixelAt: (series, index) =>
    spotAt(series.frame.centre, Math.max(series.frame.r.from, radiusAt(series, index)), angleAt(series, index)),
  shows(series, pixel, index) {
    const [radius, angle] =
      index === undefined ? bearingOf(series.frame, pixel) : [radiusAt(series, index), angleAt(series, index)];
    return shows(series.frame, radius, angle);
  },
  describe,
});

export const scatterpolar = defineTrace<ScatterPolar['trace'], Bearings, PolarFrame>({
  name: 'scatterpolar',
  aliases: ['scatterpolargl'],
  coordinates: 'polar',
  level: LEVEL.scatter,
  attributes: {
    ...placedPointAttributes,
    ...bearingAttributes,
    line: { ...pointAttributes.line, ...notDrawn('backoff', 0) },
    cliponaxis: boolean(false),
  },
  defaults: (trace, context) => pointDefaults(trace, countOf(trace), context),
  calc: bearingsOf,
  categoryValues,
  extents: ({ trace, calc, units }, { data }) => ({
    r: columnExtent(columnOf(calc.r, data), units.r, {
      pad: modeHas(trace, 'markers') ? markerPads(trace.marker, data) : 0,
    }),
  }),
  ...hooks,
  hover: (series, query, context) => hooks.hover(series, { ...query, mode: 'closest' }, context),
  editor: {
    charts: [{ label: msg('Polar'), icon: 'M12 3a9 9 0 1 0 .01 0M12 7l5 5-4 4-5-3z', group: 'round' }],
    roles: { where: 'theta', amount: 'r' },
    rules: POINT_RULES,
  },
});

export const bundling = 'script';
