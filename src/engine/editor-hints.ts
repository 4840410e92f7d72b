// What a trace type tells the editor about itself.
import type { Attributes } from '../core/figure/types.js';

/** The groups of the editor's gallery of charts, in order. */
export const CHART_GROUPS = [
  'basic',
  'statistics',
  'grids',
  'business',
  'parts',
  'round',
  'maps',
  '3d',
  'other',
] as const;

/** An entry in the gallery of charts. A trace type may have several, as scatter has for lines and areas. */
export interface ChartKind {
  /** The trace type's name unless given. */
  id?: string;
  /** In English. The editor translates it. */
  label: string;
  /** A path that is stroked in a box of 24 by 24. */
  icon: string;
  /** `other` unless given. */
  group?: (typeof CHART_GROUPS)[number];
  /** What choosing it sets in the trace. Null removes an attribute. */
  preset?: Attributes;
}

/** What a rule may ask about the object that its attribute is in. */
export interface FieldFacts {
  /** The resolved value beside the attribute. */
  get(name: string): unknown;
  /** The same value as the figure gives it. */
  given(name: string): unknown;
  /** What the rule's expression captured. */
  match: string[];
}

/** The expression is tried on every step of a field's path, with the rest of the path after it. The field shows if the test holds. */
export type FieldRule = [path: RegExp, applies: (facts: FieldFacts) => unknown];

/** A field that the default editor shows for traces of one type. */
export interface FieldHint {
  /** A path under the trace. */
  attr: string;
  /** In English. The editor translates it. */
  label: string;
  /** As the attribute of `<plot-field>`. Without it, the schema picks the control. */
  control?: string;
}

export interface EditorHints {
  charts?: ChartKind[];
  /** The `id` of the entry of `charts` that a resolved trace is, where there are several. */
  chartOf?(trace: Attributes): string;
  /** The arrays that say where and how much, so that a change of type keeps the columns. They are `x` and `y` unless given. */
  roles?: {
    where?: string;
    amount?: string;
    /** The second array that says where, for a grid. Its amounts may also be a matrix. */
    across?: string;
  };
  /** Whether x and y change roles. Unless this is given, they do under `orientation: 'h'`. */
  horizontal?: 'never' | 'byDefault';
  /**
   * What becomes of rows in the same place. The editor adds up their amounts (`summed`), the type counts them by its
   * `histfunc` (`counted`), or it needs each row as it is (`kept`). Unless this is given, a summary is only offered.
   */
  repeats?: 'summed' | 'counted' | 'kept';
  /** Whether it would hide another such trace on its x and y axes. */
  fillsSubplot?: boolean;
  /** Whether several of its traces in one place cannot be told apart, so that a split into groups is not offered. */
  staysWhole?: boolean;
  /** Whether it is bars that take `offsetgroup`, so that those on a left and a right axis can stand side by side. */
  hasBars?: boolean;
  /** When its attributes have no effect. */
  rules?: FieldRule[];
  /** The attributes of other plugins' layout objects, such as `polar.barmode`, that only this type gives an effect. */
  layoutPaths?: string[];
  /** Fields beside the usual ones: for the panel that chooses data, and for the one that styles traces. */
  dataFields?: FieldHint[];
  styleFields?: FieldHint[];
}
