// Groups of attributes that several trace types and components share.
import {
  anything,
  type Attribute,
  boolean,
  choice,
  color,
  colorscale,
  derived,
  fraction,
  integer,
  number,
  perPoint,
  reference,
  type Resolved,
  string,
  style,
  tuple,
} from './attribute.js';

/** `solid`, `dot`, `dash`, `longdash`, `dashdot`, `longdashdot`, or lengths such as `5px,10px`. */
export const dash = (fallback = 'solid'): Attribute<string> => style(string(fallback));

/** A share of the plot area, or a cell of `layout.grid`. */
export const domainAttributes = {
  x: tuple(fraction(derived), derived as number[]),
  y: tuple(fraction(derived), derived as number[]),
  row: integer(undefined, 0),
  column: integer(undefined, 0),
};
export type Domain = Resolved<typeof domainAttributes>;

const colorScale = {
  colorscale: colorscale(derived),
  autocolorscale: boolean(derived),
  reversescale: boolean(false),
  showscale: boolean(derived),
  /** Resolved by the colour bar component. */
  colorbar: anything(),
  coloraxis: reference('coloraxis'),
};

/** Spread into the group whose numbers are colours. The pipeline fills in what is automatic: see `TraceType.colors`. */
export const cColorScale = style({
  ...colorScale,
  cauto: boolean(derived),
  cmin: number(),
  cmax: number(),
  cmid: number(),
});
export const zColorScale = style({
  ...colorScale,
  zauto: boolean(derived),
  zmin: number(),
  zmax: number(),
  zmid: number(),
});
export type ColorScaleSettings = Resolved<typeof colorScale> &
  Partial<Resolved<typeof cColorScale & typeof zColorScale>>;

export const pattern = style({
  shape: perPoint(string('')),
  path: perPoint(string()),
  fillmode: choice('replace|overlay'),
  bgcolor: perPoint(color()),
  fgcolor: perPoint(color()),
  fgopacity: number(undefined, 0, 1),
  size: perPoint(number(8, 0)),
  solidity: perPoint(fraction(0.3)),
});
export type PatternSettings = Resolved<typeof pattern>;

export const hasFlag = (list: unknown, flag: string): boolean =>
  typeof list === 'string' && list.split('+').includes(flag);
