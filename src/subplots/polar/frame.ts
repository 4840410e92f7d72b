// A polar subplot with its place, its ranges and its ticks.
import { makeAxis } from '../../axes/axis.js';
import type { Tick } from '../../axes/labels.js';
import { rangeOf, SPARE_SHARE } from '../../axes/range.js';
import { cornersAround, reachAt, ringPath, type Spot, spotAt } from '../../axes/round.js';
import type { Ruler } from '../../axes/ruler.js';
import { roundUp } from '../../axes/steps.js';
import { ticksOf } from '../../axes/ticks.js';
import type { Axis, Units } from '../../axes/types.js';
import { formatAlone } from '../../axes/format-number.js';
import { modulo, RADIANS, toNumber } from '../../data/number.js';
import type { Frame, SubplotKind } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { boxBetween } from '../../scene/geometry.js';
import { BAND } from '../../scene/marks.js';
import { reference } from '../../schema/attribute.js';
import { boxOfDomain } from '../domain.js';
import type { PolarSettings } from './attributes.js';

export interface PolarFrame extends Frame {
  centre: Spot;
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

export interface Polar {
  id: string;
  settings: PolarSettings;
  /** What the figure asks of the radial range. */
  asked?: unknown[];
  frame: PolarFrame;
  radialTicks: Tick[];
  /** Their values are angles in the picture. */
  angularTicks: Tick[];
  /** The direction in which the radial axis is drawn. */
  angle: number;
}

export const polarsOf = new WeakMap<Plot, Polar[]>();

const idOf = (trace: object): string => (trace as { subplot: string }).subplot;

export const polar: SubplotKind<PolarFrame> = {
  attributes: { subplot: reference('polar', 'polar') },
  idOf,
  axesOf: (trace) => ({ r: `${idOf(trace)}.radialaxis`, theta: `${idOf(trace)}.angularaxis` }),
  frameOf: ({ subplot }, plot) => (polarsOf.get(plot)?.find(({ id }) => id === subplot) as Polar).frame,
};

/** Rounding does not take a point on an edge out of the subplot. */
const SLACK = 1e-6;

export const inSector = ([from, to]: number[], angle: number): boolean =>
  modulo(angle - from + SLACK, 360) <= to - from + 2 * SLACK;

/** The distance from the centre and the angle of a pixel. */
export function bearingOf({ centre }: PolarFrame, { x, y }: Spot): number[] {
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

function rulerOf(
  plot: Plot,
  id: string,
  name: 'radialaxis' | 'angularaxis',
): Pick<Ruler, 'units' | 'locale' | 'report'> {
  return {
    units: plot.units.get(`${id}.${name}`) as Units,
    locale: plot.locale,
    report: (path, ...rest) => plot.report(`layout.${id}.${name}.${path}`, ...rest),
  };
}

function angularAxis(plot: Plot, { id, settings: { angularaxis } }: Polar, sector: number[]): [Axis, Tick[]] {
  const { rotation, period, tickprefix, ticksuffix } = angularaxis;
  const basis = rulerOf(plot, id, 'angularaxis');
  const sign = angularaxis.direction === 'clockwise' ? -1 : 1;
  const linear = angularaxis.type === 'linear';
  const radians = linear && angularaxis.thetaunit === 'radians';
  const whole = sector[1] - sector[0] === 360;
  const turn = linear ? 360 : Math.max(period, basis.units.categories.length, 1);
  const range = (linear ? sector.map((end) => (whole ? end : sign * (end - rotation))) : [0, turn]) as [number, number];
  const [dtick, tick0] = [angularaxis.dtick, angularaxis.tick0].map((given) =>
    radians ? toNumber(given) / RADIANS : given,
  );
  const ruler: Ruler = {
    ...basis,
    settings: { ...angularaxis, dtick, tick0 },
    range,
    length: Math.PI * plot.area.width,
    roundStep: (rough) => roundUp(rough, ANGLE_STEPS),
  };
  const [from, to] = range.map((end) => rotation + (sign * end * 360) / turn);
  const axis = makeAxis('x', ruler, from, to);
  const { label } = axis;
  if (radians) axis.label = (degrees) => label(degrees * RADIANS);
  axis.key += radians;
  const listed = angularaxis.tickmode === 'array' && angularaxis.ticktext;
  const ticks = ticksOf(ruler).major.map(({ value, text }) => ({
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
export function placePolar(plot: Plot, subplot: Polar, rank: number): void {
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
  const basis = rulerOf(plot, id, 'radialaxis');
  const extents = plot.series.flatMap((series) => (series.subplot === id && series.extents.r) || []);
  const asked = { ...radialaxis, range: subplot.asked as unknown[] };
  const range = rangeOf(asked, basis.units, [{ extents, length, spare: SPARE_SHARE * length }], [0, 6]);
  const ruler = { ...basis, settings: radialaxis, range, length, density: 2 };
  const r = makeAxis('x', ruler, radius * hole, radius);
  radialaxis.range = range.map(r.linearToRange);

  const [theta, ticks] = angularAxis(plot, subplot, sector);
  const angles = ticks.map(({ value }) => modulo(value, 360)).sort((a, b) => a - b);
  const polygon = settings.gridshape === 'linear' && theta.units.type === 'category' && angles.length > 2;
  const corners = polygon ? angles : undefined;
  const [before, after] = corners ? cornersAround(corners, radialaxis.angle) : [radialaxis.angle];
  subplot.angle = after - radialaxis.angle < radialaxis.angle - before ? after : before;
  subplot.radialTicks = ticksOf(ruler).major;
  subplot.angularTicks = ticks.filter(({ value }) => inSector(sector, value));
  subplot.frame = {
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
}
