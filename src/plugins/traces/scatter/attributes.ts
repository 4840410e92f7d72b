import {
  type CalculatedSeries,
  type CartesianFrame,
  type CartesianTrace,
  choice,
  type Column,
  errorAttributes,
  errorDefaults,
  type Errors,
  type Letter,
  modeHas,
  number,
  type Numbers,
  type Pair,
  pointAttributes,
  pointCount,
  pointDefaults,
  type Resolved,
  type Series,
  single,
  slotAttributes,
  string,
  type TraceDefaults,
  type TraceOf,
  xyAttributes,
} from '../../../entries/plugin.js';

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

export type ScatterTrace = TraceOf<typeof attributes> & CartesianTrace;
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

export type Scatter = Series<ScatterTrace, ScatterCalc, CartesianFrame>;
export type CalculatedScatter = CalculatedSeries<ScatterTrace, ScatterCalc>;

/** In a stack, any of its traces may have set the direction. */
export const fillOf = ({ trace: { fill }, calc }: CalculatedScatter): string =>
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
  const ofMarkers = modeHas(trace, 'markers') ? single(trace.marker.color, context.color) : context.color;
  errorDefaults(trace, modeHas(trace, 'lines') ? trace.line.color : ofMarkers, context);
}
