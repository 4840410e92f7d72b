// How a point is described to hover, events, the keyboard and the data table.
import type { Attributes } from '../core/figure/types.js';
import type { Box } from '../core/scene/marks.js';
import type { Series } from './series.js';

export interface HoverQuery {
  x: number;
  y: number;
  /** `x` and `y` look along that axis alone. */
  mode: 'closest' | 'x' | 'y';
  /** How far to look, in pixels. */
  reach: number;
  /** What the drawing surface of the layer with this key finds at the place. */
  pick(layer: string): unknown;
}

/** A point as hover, events, the keyboard and the data table describe it. */
export interface PointRecord {
  /** Its `pointNumber`, which also picks its item of `text`, `customdata` and the like. `[row, column]` in a grid. */
  index: number | [number, number];
  /** Which of its trace's kinds of thing it is, such as `node` or `link`. Each kind counts its own `index`. */
  kind?: string;
  /** The attributes that hold its `customdata`, `hovertemplate` and the like, where they are not the trace's own. */
  settings?: Attributes;
  /** What the label points at. */
  box: Box;
  color: string;
  /** For events and templates, in data units: `x`, `y`, `value`, `pointNumbers` … */
  fields: Attributes;
  /** The fields as text, for templates and for the default label, which reads `x`, `y` and `z`. */
  labels: Record<string, string | undefined>;
  /** In place of the point's `hovertext` or `text`. */
  text?: string;
  /** Lines after the default label's. */
  extra?: string;
  /** In place of the default label. `shows` tests a `hoverinfo` flag; `shared` is the letter that is labelled apart. */
  body?(shows: (flag: string) => boolean, shared?: 'x' | 'y'): string;
  /** In place of the trace's name. An empty one is left out. */
  name?: string;
  /** Stands beside the label where the name would, but always and in full, as the value of a flow does. */
  aside?: string;
  /** True for a label that ignores `hovertemplate`. */
  plain?: boolean;
}

export interface Hit extends PointRecord {
  /** From the pointer, in pixels. The nearest hit wins; inside an area, say nearly `reach`, so that markers on it win. */
  distance: number;
}

export interface FoundPoint {
  series: Series;
  point: PointRecord;
}

/** The points under the pointer, or under the keyboard's cursor. */
export interface Hovered {
  /** The nearest comes first. */
  found: FoundPoint[];
  /** The direction that the points were compared along. */
  along?: 'x' | 'y';
  pointer: { x: number; y: number };
}
