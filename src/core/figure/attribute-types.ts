// The parts of a figure, as an app's editor sees them. In here nothing is known of their values, which the schema
// checks. The build replaces this file's declarations with ones from the schema: see tools/figure-types.mjs.

/** Any object. */
export type Open = Record<string, unknown>;

export type Trace = Open;
export type Layout = Open;
export type Frame = Open;
export type Config = Open;

export type StrictFigure = Open;
export type StrictPatch = Open;
export type StrictLayoutUpdate = Open;
export type StrictTraceUpdate = Open;
export type TraceTypes = Record<string, Open>;
