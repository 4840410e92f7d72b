import type { Axis } from '../../axes/types.js';
import type { SubplotKind } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { boxBetween } from '../../scene/geometry.js';
import { BAND } from '../../scene/marks.js';
import { cartesianAttributes, type CartesianFrame } from './frame.js';
import { modelOf, STAGE, type Subplot } from './model.js';

/** `xaxis2` for `x2`. */
export const axisName = (id: string): string => `${id[0]}axis${id.slice(1)}`;

const idsOf = (trace: object): { xaxis: string; yaxis: string } => trace as { xaxis: string; yaxis: string };

/** The place between two axes. */
export function frameBetween(x: Axis, y: Axis, order: readonly number[] = [BAND.cartesian]): CartesianFrame {
  const box = boxBetween(x.from, y.from, x.to, y.to);
  return { id: x.id + y.id, box, clip: box, order, key: `${x.key} ${y.key}`, x, y };
}

/** The frame of every subplot, those with no trace included, in painting order. */
export function subplotsOf(plot: Plot): CartesianFrame[] {
  return [...modelOf(plot).subplots.values()].map(({ x, y, rank, overlay }) =>
    frameBetween(x.axis, y.axis, [BAND.cartesian, rank, STAGE.traces, 0, overlay]),
  );
}

export const cartesian: SubplotKind<CartesianFrame> = {
  attributes: cartesianAttributes,
  idOf: (trace) => idsOf(trace).xaxis + idsOf(trace).yaxis,
  axesOf: (trace) => ({ x: axisName(idsOf(trace).xaxis), y: axisName(idsOf(trace).yaxis) }),
  frameOf({ trace, subplot: id }, plot) {
    const { x, y, rank, overlay } = modelOf(plot).subplots.get(id) as Subplot;
    // `zorder` counts across the subplots that overlay each other.
    const { zorder } = trace as { zorder?: number };
    return frameBetween(x.axis, y.axis, [BAND.cartesian, rank, STAGE.traces, zorder ?? 0, overlay]);
  },
};
