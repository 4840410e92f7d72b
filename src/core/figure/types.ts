import type { Config, Frame, Layout, Trace } from './attribute-types.js';

/** An object as an app wrote it: nothing about its values is known yet. */
export type Attributes = Record<string, unknown>;

/** Plotly's figure JSON. Nothing in the package writes to one. */
export interface Figure {
  data?: readonly Trace[];
  layout?: Layout;
  frames?: readonly Frame[];
  config?: Config;
}

/** One step of an edit. A splice replaces the items `previous` at `index` with the items `value`. */
export type Change =
  | { op: 'set'; path: string; value: unknown; previous?: unknown }
  | { op: 'unset'; path: string; previous: unknown }
  | { op: 'splice'; path: string; index: number; value: ArrayLike<unknown>; previous: ArrayLike<unknown> };

/** What caused an edit. */
export type Source =
  | 'zoom'
  | 'pan'
  | 'reset'
  | 'legend'
  | 'select'
  | 'tool'
  | 'shape'
  | 'annotation'
  | 'text'
  | 'control'
  | 'frame'
  | 'binding'
  | 'editor'
  | 'link'
  | 'api';

/** Something in a figure that is wrong, or that cannot be shown. */
export interface Problem {
  path: string;
  message: string;
  severity: 'error' | 'warning';
}

export type Report = (path: string, message: string, severity?: Problem['severity']) => void;

/** How data arrays are compared. */
export type Compare = 'reference' | 'deep' | 'never';
