// A polar subplot with its place, its ranges and its ticks.
import {
  type Axis,
  BAND,
  boxBetween,
  boxOfDomain,
  cornersAround,
  formatAlone,
  type FramingPlot,
  makeAxis,
  modulo,
  type PixelPoint,
  RADIANS,
  rangeOf,
  reachAt,
  ringPath,
  roundUp,
  SPARE_SHARE,
  spotAt,
  type SubplotFrame,
  type Tick,
  type TickScale,
  ticksOf,
  toNumber,
  type Units,
} from '../../../entries/plugin.js';
import type { PolarSettings } from './attributes.js';

export interface PolarFrame extends SubplotFrame {
  centre: PixelPoint;
  /** Its pixels are distances from the centre. */
  r: Axis;
  /** Its positions are degrees or categories, and its pixels are angles in the picture. */
  theta: Axis;
  /** Rising, and a turn at most. */
  sector: number[];
  /** The angles of the grid's corners, when it is a polygon. */
  corners?: number[];
  /** Its outline. */
  clip: string;
}

export interface ResolvedPolar {
  id: string;
  settings: PolarSettings;
}

export interface Polar extends ResolvedPolar {
  frame: PolarFrame;
  radialTicks: Tick[];
  /** Their values are angles in the picture. */
  angularTicks: Tick[];
  /** The direction in which the radial axis is drawn. */
  angle: number;
}

/** Rounding does not take a point on an edge out of the subplot. */
const SLACK = 1e-6;

export const inSector = ([from, to]: number[], angle: number): boolean =>
  modulo(angle - from + SLACK, 360) <= to - from + 2 * SLACK;

/** The distance from the centre and the angle of a pixel. */
export function bearingOf({ centre }: PolarFrame, { x, y }: PixelPoint): number[] {
  return [Math.hypot(x - centre.x, y - centre.y), Math.atan2(centre.y - y, x - centre.x) / RADIANS];
}

export function shows({ r, sector, corners }: PolarFrame, radius: number, angle: number): boolean {
  const level = radius / reachAt(corners, angle);
  return level >= r.from - SLACK && level <= r.to + SLACK && inSector(sector, angle);
}

const ANGLE_STEPS = [15, 30, 45, 90, 180];
const LARGEST_DENOMINATOR = 99;

/** An angle as a fraction of π, if it is a simple one. */
function inPis(degrees: number): string | undefined {
  for (let below = 1; below <= LARGEST_DENOMINATOR; below++) {
    const exact = Math.abs(degrees / 180) * below;
    const above = Math.round(exact);
    if (Math.abs(exact - above) > SLACK) continue;
    const factor = below > 1 ? `<sup>${above}</sup>⁄<sub>${below}</sub>` : above > 1 ? above : '';
    return above ? `${degrees < 0 ? '−' : ''}${factor}π` : '0';
  }
}

function scaleBasis(
  plot: FramingPlot,
  id: string,
  name: 'radialaxis' | 'angularaxis',
): Pick<TickScale, 'units' | 'locale' | 'report'> {
  return {
    units: plot.units.get(`${id}.${name}`) as Units,
    locale: plot.locale,
    report: (path, ...rest) => plot.report(`layout.${id}.${name}.${path}`, ...rest),
  };
}

function angularAxis(
  plot: FramingPlot,
  { id, settings: { angularaxis } }: ResolvedPolar,
  sector: number[],
): [Axis, Tick[]] {
  const { rotation, period, tickprefix, ticksuffix } = angularaxis;
  const basis = scaleBasis(plot, id, 'angularaxis');
  const sign = angularaxis.direction === 'clockwise' ? -1 : 1;
  const linear = angularaxis.type === 'linear';
  const radians = linear && angularaxis.thetaunit === 'radians';
  const whole = sector[1] - sector[0] === 360;
  const turn = linear ? 360 : Math.max(period, basis.units.categories.length, 1);
  const range = (linear ? sector.map((end) => (whole ? end : sign * (end - rotation))) : [0, turn]) as [number, number];
  const [dtick, tick0] = [angularaxis.dtick, angularaxis.tick0].map((given) =>
    radians ? toNumber(given) / RADIANS : given,
  );
  const tickScale: TickScale = {
    ...basis,
    settings: { ...angularaxis, dtick, tick0 },
    range,
    length: Math.PI * plot.area.width,
    roundStep: (rough) => roundUp(rough, ANGLE_STEPS),
  };
  const [from, to] = range.map((end) => rotation + (sign * end * 360) / turn);
  const axis = makeAxis('x', tickScale, from, to);
  const { label } = axis;
  if (radians) axis.label = (degrees) => label(degrees * RADIANS);
  axis.key += radians;
  const listed = angularaxis.tickmode === 'array' && angularaxis.ticktext;
  const ticks = ticksOf(tickScale).major.map(({ value, text }) => ({
    value: axis.linearToPixel(value),
    text:
      radians && text && !listed
        ? tickprefix + (inPis(value) ?? formatAlone(value * RADIANS, plot.locale.formats)) + ticksuffix
        : text,
  }));
  // The tick at the end of a whole turn would cover the first.
  const repeats = (angle: number, i: number): boolean =>
    i > 0 && Math.abs(Math.abs(angle - ticks[0].value) - 360) < SLACK;
  return [axis, linear ? ticks.filter(({ value }, i) => !repeats(value, i)) : ticks];
}

/** Fits the subplot into its domain, as large as it can be. */
export function placePolar(plot: FramingPlot, subplot: ResolvedPolar, rank: number): Polar {
  const { id, settings } = subplot;
  const { radialaxis, hole } = settings;
  const [first, last] = [Math.min(...settings.sector), Math.max(...settings.sector)];
  const sector = [first, last > first ? Math.min(last, first + 360) : first + 360];
  const origin = { x: 0, y: 0 };
  const farthest = [...sector, ...[0, 90, 180, 270].filter((angle) => inSector(sector, angle))];
  const spots = [origin, ...farthest.map((angle) => spotAt(origin, 1, angle))];
  const [xs, ys] = [spots.map(({ x }) => x), spots.map(({ y }) => y)];
  const unit = boxBetween(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  const box = boxOfDomain(plot, settings.domain);
  const radius = Math.min(box.width / unit.width, box.height / unit.height);
  const centre = {
    x: box.x + box.width / 2 - radius * (unit.x + unit.width / 2),
    y: box.y + box.height / 2 - radius * (unit.y + unit.height / 2),
  };

  const length = radius * (1 - hole) || 1;
  const basis = scaleBasis(plot, id, 'radialaxis');
  const extents = plot.series.flatMap((series) => (series.subplot === id && series.extents.r) || []);
  const range = rangeOf(radialaxis, basis.units, [{ extents, length, spare: SPARE_SHARE * length }], [0, 6]);
  const tickScale = { ...basis, settings: radialaxis, range, length, density: 2 };
  const r = makeAxis('x', tickScale, radius * hole, radius);

  const [theta, ticks] = angularAxis(plot, subplot, sector);
  const angles = ticks.map(({ value }) => modulo(value, 360)).sort((a, b) => a - b);
  const polygon = settings.gridshape === 'linear' && theta.units.type === 'category' && angles.length > 2;
  const corners = polygon ? angles : undefined;
  const [before, after] = corners ? cornersAround(corners, radialaxis.angle) : [radialaxis.angle];
  const frame: PolarFrame = {
    id,
    box: {
      x: centre.x + radius * unit.x,
      y: centre.y + radius * unit.y,
      width: radius * unit.width,
      height: radius * unit.height,
    },
    order: [BAND.polar, rank, 1],
    key: `${[r.key, theta.key, centre.x, centre.y, sector, corners]}`,
    clip: ringPath(centre, [r.from, r.to], sector, corners),
    centre,
    r,
    theta,
    sector,
    corners,
  };
  return {
    ...subplot,
    frame,
    angle: after - radialaxis.angle < radialaxis.angle - before ? after : before,
    radialTicks: ticksOf(tickScale).major,
    angularTicks: ticks.filter(({ value }) => inSector(sector, value)),
  };
}
