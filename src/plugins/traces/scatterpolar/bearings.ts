// Where the points of a trace with `r` and `theta` lie, and what hover says of them.
import {
  anything,
  choice,
  data,
  givenValueAt,
  hoverinfo,
  itemOf,
  number,
  type Numbers,
  placeCut,
  pointCount,
  type PointRecord,
  RADIANS,
  type ScaledSeries,
  type Series,
  tabulate,
  type TraceContext,
  type TraceOf,
  type Units,
} from '../../../entries/plugin.js';
import type { PolarFrame } from '../../coordinates/polar/frame.js';

export const bearingAttributes = {
  r: data(),
  r0: anything(0),
  dr: number(1),
  theta: data(),
  theta0: anything(0),
  dtheta: number(),
  thetaunit: choice('degrees|radians|gradians'),
  hoverinfo: hoverinfo('r|theta'),
};
export type BearingTrace = TraceOf<typeof bearingAttributes>;

/** Positions. Those of `theta` are degrees or categories. */
export type Bearings = Record<'r' | 'theta', Numbers>;

const DEGREES = { degrees: 1, radians: 1 / RADIANS, gradians: 0.9 };

/** The positions in one of a trace's units of angle. */
export const thetaScale = ({ thetaunit }: BearingTrace, { type }: Units): number =>
  type === 'linear' ? DEGREES[thetaunit] : 1;

export const countOf = ({ r, theta }: BearingTrace): number => pointCount({ x: r, y: theta });

export function bearingsOf({ trace, units }: ScaledSeries<BearingTrace>, context: TraceContext): Bearings {
  const count = countOf(trace);
  const scale = thetaScale(trace, units.theta);
  const [r, theta] = (['r', 'theta'] as const).map((letter) => {
    const values = trace[letter];
    const start = units[letter].position(trace[`${letter}0`]) || 0;
    const step = trace[`d${letter}`] ?? 360 / scale / count;
    return values ? placeCut(units[letter], values, letter, count, context) : tabulate(count, (i) => start + i * step);
  });
  return { r, theta: scale === 1 ? theta : tabulate(count, (i) => scale * theta[i]) };
}

export const categoryValues = (
  { calc }: { calc: Bearings },
  letter: string,
): { positions: Numbers; values: Numbers } =>
  letter === 'r' ? { positions: calc.r, values: calc.theta } : { positions: calc.theta, values: calc.r };

export function describe(
  { trace, units, calc, frame }: Series<BearingTrace, Bearings, PolarFrame>,
  index: number,
  { locale }: TraceContext,
): Omit<PointRecord, 'box' | 'color'> {
  const labels = { r: frame.r.label(calc.r[index]), theta: frame.theta.label(calc.theta[index]) };
  return {
    index,
    labels,
    fields: {
      r: givenValueAt(trace.r, index, units.r, calc.r[index]),
      theta: givenValueAt(trace.theta, index, units.theta, calc.theta[index] / thetaScale(trace, units.theta)),
    },
    body: (shows) =>
      [
        shows('r') && locale.t('r: {value}', { value: labels.r }),
        shows('theta') && locale.t('θ: {value}', { value: labels.theta }),
        shows('text') && itemOf(trace.hovertext || trace.text, index),
      ]
        .filter(Boolean)
        .join('<br>'),
  };
}
