import type { Column } from '../../data/column.js';
import { single } from '../../data/each.js';
import type { Series } from '../../pipeline/plot.js';
import type { TraceDefaults, TraceOf } from '../../pipeline/trace-type.js';
import { choice, number, type Resolved, string } from '../../schema/attribute.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import type { Errors } from '../shared/error-bars.js';
import { errorAttributes, errorDefaults } from '../shared/error-attributes.js';
import { draws, pointAttributes, pointDefaults } from '../shared/points.js';
import {
  type Cartesian,
  type Letter,
  type Numbers,
  type Pair,
  pointCount,
  slotAttributes,
  xyAttributes,
} from '../shared/positions.js';

export const attributes = {
  ...xyAttributes,
  ...pointAttributes,
  ...errorAttributes,
  ...slotAttributes,
  stackgroup: string(''),
  // The first trace of a stack that sets one of these sets it for all.
  orientation: choice('v|h', undefined),
  groupnorm: choice('|fraction|percent', undefined),
  stackgaps: choice('infer zero|interpolate', undefined),
};

export const layoutAttributes = { scattermode: choice('overlay|group'), scattergap: number(undefined, 0, 1) };

export type ScatterTrace = TraceOf<typeof attributes> & Cartesian;
export type ScatterLayout = Resolved<typeof layoutAttributes>;

export interface ScatterCalc {
  count: number;
  /** Where each point is drawn. A stack may add points of its own after the first `count`. */
  points: Pair<Column>;
  /** What the line goes through. */
  line: Pair<Column>;
  /** What hover says of each point. */
  own: Pair<Numbers>;
  errors: Errors;
  /** The span that it shares with the traces beside it. */
  group?: { along: Letter; from: number; to: number };
  /** The axis that its stack grows along. */
  stacksIn?: Letter;
  /** The indices of the trace that it fills to, and of the one that fills to it. */
  fillsTo?: number;
  filledBy?: number;
}

export type Scatter<F = CartesianFrame> = Series<ScatterTrace, ScatterCalc, F>;

/** In a stack, any of its traces may have set the direction. */
export const fillOf = ({ trace: { fill }, calc }: Scatter<unknown>): string =>
  calc.stacksIn && /^tonext./.test(fill) ? `tonext${calc.stacksIn}` : fill;

/** An area that reaches to another trace is drawn with that one. */
export const fillsOwnArea = ({ trace, calc }: Scatter): boolean => trace.fill !== 'none' && calc.fillsTo === undefined;

export const stackOf = (trace: ScatterTrace): string => `${trace.xaxis}${trace.yaxis} ${trace.stackgroup}`;

export function defaults(trace: ScatterTrace, context: TraceDefaults): void {
  if (trace.stackgroup) {
    const first = (context.earlier as ScatterTrace[]).find(
      (other) => other.stackgroup === trace.stackgroup && stackOf(other) === stackOf(trace),
    );
    trace.orientation = trace.orientation ?? first?.orientation ?? (trace.x && !trace.y ? 'h' : 'v');
    trace.fill ??= trace.orientation === 'h' ? 'tonextx' : 'tonexty';
    trace.mode ??= 'lines';
  }
  pointDefaults(trace, pointCount(trace), context);
  const ofMarkers = draws(trace, 'markers') ? single(trace.marker.color, context.color) : context.color;
  errorDefaults(trace, draws(trace, 'lines') ? trace.line.color : ofMarkers, context);
}
