import {
  amountsOf,
  anything,
  type Arrangement,
  at,
  colorAt,
  colorsOf,
  cornersAround,
  DARK,
  defineTrace,
  type DrawContext,
  extentOf,
  groupBy,
  LEVEL,
  listOf,
  type Mark,
  markerColor,
  markerColorUses,
  msg,
  type Numbers,
  own,
  patternPaint,
  perPoint,
  type PointRecord,
  RADIANS,
  reachAt,
  type ResolvedPlot,
  type ResolvedSeries,
  ringPath,
  selectionAttributes,
  selectionOf,
  type Series,
  spacingOf,
  spotAt,
  tabulate,
  toNumber,
  type TraceOf,
  withSelection,
} from '../../../entries/plugin.js';
import type { PolarSettings } from '../../coordinates/polar/attributes.js';
import { bearingOf, inSector, type PolarFrame, shows } from '../../coordinates/polar/frame.js';
import { barSwatch } from '../bar/hooks.js';
import { barMarker, placeAttributes } from '../bar/model.js';
import {
  bearingAttributes,
  type Bearings,
  bearingsOf,
  categoryValues,
  countOf,
  describe,
  thetaScale,
} from '../scatterpolar/bearings.js';

const attributes = {
  ...bearingAttributes,
  ...placeAttributes,
  ...selectionAttributes,
  base: perPoint(anything()),
  marker: barMarker,
};

/** The positions of each bar's four sides. */
type Wedges = Bearings & Record<'feet' | 'tops' | 'starts' | 'ends', Numbers>;
type BarPolarTrace = TraceOf<typeof attributes>;
type BarPolar = Series<BarPolarTrace, Wedges, PolarFrame>;

const settingsOf = (plot: ResolvedPlot, id: string): Partial<PolarSettings> => own(plot.layout, id) ?? {};

const stacking: Arrangement<BarPolarTrace, Bearings, Wedges> = {
  inputs: (plot) =>
    plot.series.flatMap(({ subplot }) => [settingsOf(plot, subplot).barmode, settingsOf(plot, subplot).bargap]),
  run(family, { data }, plot) {
    // A trace with a base of its own stands alone.
    const stackOf = ({ trace, subplot, index }: ResolvedSeries<BarPolarTrace>): unknown =>
      settingsOf(plot, subplot).barmode === 'stack' && trace.base === undefined ? subplot : index;
    const stacks = new Map(
      [...groupBy(family, stackOf)].map(([key, members]) => {
        const lists = members.map(({ calc }) => calc.theta);
        const lone =
          members[0].units.theta.type === 'linear' && new Set(lists.flatMap((list) => Array.from(list))).size < 2;
        return [
          key,
          { step: lone ? 1 / RADIANS : spacingOf(lists, false, data).step, heights: new Map<number, number>() },
        ];
      }),
    );
    return family.map((series) => {
      const { trace, calc, units, subplot } = series;
      const { step, heights } = stacks.get(stackOf(series)) as { step: number; heights: Map<number, number> };
      const scale = thetaScale(trace, units.theta);
      const each = (numberAt: (index: number) => number): Numbers => tabulate(calc.r.length, numberAt);
      const given = (name: 'width' | 'offset', i: number, fallback: number): number => {
        const value = scale * toNumber(at(trace[name], i));
        return isNaN(value) ? fallback : value;
      };
      const widths = each((i) => given('width', i, step * (1 - (settingsOf(plot, subplot).bargap as number))));
      const starts = each((i) => calc.theta[i] + given('offset', i, -widths[i] / 2));
      const feet = each((i) => {
        if (stackOf(series) !== subplot) return units.r.position(at(trace.base, i)) || 0;
        const place = Math.round((1e3 * calc.theta[i]) / step);
        const foot = heights.get(place) ?? 0;
        heights.set(place, foot + (calc.r[i] || 0));
        return foot;
      });
      return {
        ...calc,
        starts,
        feet,
        ends: each((i) => starts[i] + widths[i]),
        tops: each((i) => feet[i] + calc.r[i]),
      };
    });
  },
};

/** A bar's distances from the centre, its rising angles, and the corners that its ends follow on a polygon. */
function wedgeOf({ calc, frame }: BarPolar, i: number): [number[], number[], number[] | undefined] {
  const radii = [calc.feet[i], calc.tops[i]].map((end) => Math.max(frame.r.from, frame.r.toPixel(end, true)));
  const [from, to] = [calc.starts[i], calc.ends[i]].map((side) => frame.theta.toPixel(side)).sort((a, b) => a - b);
  const { corners } = frame;
  return [
    radii,
    [from, to],
    corners && [cornersAround(corners, from)[0], (from + to) / 2, cornersAround(corners, to)[1]],
  ];
}

function point(series: BarPolar, index: number, context: DrawContext): PointRecord | undefined {
  const [[, top], [from, to]] = wedgeOf(series, index);
  if (isNaN(top + from)) return undefined;
  const tip = spotAt(series.frame.centre, Math.min(top, series.frame.r.to), (from + to) / 2);
  return {
    ...describe(series, index, context),
    box: { ...tip, width: 0, height: 0 },
    color: markerColor(series, index) ?? DARK,
  };
}

export const barpolar = defineTrace<BarPolarTrace, Wedges, PolarFrame, unknown, Bearings>({
  name: 'barpolar',
  coordinates: 'polar',
  level: LEVEL.bar,
  attributes,
  defaults(trace, { color }) {
    if (!countOf(trace)) trace.visible = false;
    trace.marker.color ??= color;
  },
  calc: bearingsOf,
  arrangements: [stacking],
  categoryValues,
  extents: ({ trace, calc, units }) => ({
    r: extentOf([...(trace.base === undefined ? [] : Array.from(calc.feet)), ...Array.from(calc.tops)], {
      spare: true,
      toZero: units.r.type === 'linear',
      log: units.r.type === 'log',
    }),
  }),
  colors: markerColorUses,
  marks(series, { data }) {
    const { trace, calc, colors, frame } = series;
    const { color, opacity, line, pattern } = trace.marker;
    const count = calc.r.length;
    const chosen = selectionOf(trace, count);
    const fills = withSelection(trace, chosen, 'color', colorsOf(color, count, colors.marker, data));
    const opacities = withSelection(trace, chosen, 'opacity', amountsOf(opacity, count, 1, data));
    return listOf(count, (i): Mark | [] => {
      const width = toNumber(at(line.width, i)) || 0;
      const wedge = wedgeOf(series, i);
      if (!(Math.abs(wedge[0][1] - wedge[0][0]) * (wedge[1][1] - wedge[1][0]) > 0)) return [];
      return {
        kind: 'path',
        d: ringPath(frame.centre, ...wedge),
        fill: patternPaint(pattern, i, at(fills, i), frame.box),
        opacity: at(opacities, i),
        stroke: width ? colorAt(line.color, i, colors['marker.line']) : undefined,
        width,
      };
    }).flat();
  },
  hover(series, query, context) {
    const [radius, angle] = bearingOf(series.frame, query);
    for (let i = shows(series.frame, radius, angle) ? series.calc.r.length : 0; i--;) {
      const [[foot, top], sides, corners] = wedgeOf(series, i);
      const level = radius / reachAt(corners, angle);
      if (inSector(sides, angle) && (level - foot) * (level - top) <= 0)
        // Of bars that overlap, the narrowest wins.
        return [
          { ...(point(series, i, context) as PointRecord), distance: query.reach - 1 / (1 + (sides[1] - sides[0])) },
        ];
    }
    return [];
  },
  count: ({ calc }) => calc.r.length,
  point,
  select: (series, inside) =>
    listOf(series.calc.r.length, (i) => i).filter((i) => {
      const [[, top], [from, to]] = wedgeOf(series, i);
      const { x, y } = spotAt(series.frame.centre, top, (from + to) / 2);
      return inside(x, y);
    }),
  legend: ({ trace, colors }, _, context) => barSwatch(trace.marker, colors, context),
  editor: {
    charts: [
      {
        label: msg('Polar bar'),
        icon: 'M12 12V3a9 9 0 0 1 8 4.5zl5 3a6 6 0 0 1-5 3zl-7 4a8 8 0 0 1 0-8z',
        group: 'round',
      },
    ],
    roles: { where: 'theta', amount: 'r' },
    layoutPaths: ['polar.barmode', 'polar.bargap'],
    repeats: 'summed',
  },
});

export const bundling = 'script';
