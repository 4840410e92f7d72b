import {
  labelPlaceAttributes,
  markAttributes,
  rangeAttributes,
  tickAttributes,
  unitAttributes,
} from '../../axes/attributes.js';
import {
  accepted,
  angle,
  anything,
  boolean,
  choice,
  color,
  data,
  derived,
  flags,
  format,
  fraction,
  integer,
  list,
  notDrawn,
  number,
  numbered,
  oneOf,
  or,
  reference,
  type Resolved,
  string,
  tuple,
} from '../../schema/attribute.js';
import { font } from '../../schema/font.js';

const grid = {
  showgrid: boolean(derived),
  gridcolor: color(derived),
  gridwidth: number(derived as number, 0),
  griddash: string(derived),
};
const pixels = number(0, 0);

const axisAttributes = {
  visible: boolean(true),
  color: color(derived),
  title: { text: string(''), font, standoff: number(undefined, 0) },
  ...unitAttributes,
  timezone: string(),
  ...rangeAttributes,
  insiderange: tuple(anything()),
  fixedrange: boolean(derived),
  modebardisable: flags('autoscale|zoominout', 'none', 'none'),
  rangebreaks: list({
    enabled: boolean(true),
    bounds: tuple(anything()),
    pattern: choice('day of week|hour|', undefined),
    values: data(),
    dvalue: number(86_400_000, 0),
  }),

  matches: reference('x|y'),
  scaleanchor: or(reference('x|y'), [false]),
  scaleratio: number(1, 0),
  constrain: choice('range|domain'),
  constraintoward: choice('center|left|right|top|middle|bottom'),

  anchor: or(reference('x|y', derived), ['free']),
  side: choice('top|bottom|left|right', derived),
  overlaying: or(reference('x|y'), ['free', false]),
  position: number(derived as number, 0, 1),
  domain: tuple(fraction(derived), derived as number[]),
  domainpad: { left: pixels, right: pixels, top: pixels, bottom: pixels },
  autoshift: boolean(false),
  shift: number(),
  layer: choice('above traces|below traces'),
  automargin: or(flags('height|width|left|right|top|bottom', derived), [true, false]),

  ...tickAttributes,
  ...labelPlaceAttributes,
  tickson: choice('labels|boundaries', derived),
  ticklabelmode: choice('instant|period'),
  ticklabelshift: integer(0),
  ticklabelstandoff: integer(0),
  ticklabelindex: anything(),
  autotickangles: tuple(angle(0), derived as number[]),
  minorloglabels: choice('small digits|complete|none'),
  minor: { ...markAttributes, ...grid },
  mirror: oneOf([true, 'ticks', false, 'all', 'allticks'], false),

  showline: boolean(derived),
  linecolor: color(derived),
  linewidth: number(1, 0),
  ...grid,
  zeroline: boolean(derived),
  zerolinecolor: color(derived),
  zerolinewidth: number(1, 0),
  zerolinelayer: choice('below traces|above traces'),
  showdividers: boolean(true),
  dividercolor: color(derived),
  dividerwidth: number(1, 0),

  hoverformat: format(),
  unifiedhovertitle: { text: string('') },
  showspikes: boolean(derived),
  spikecolor: color(),
  spikethickness: number(derived as number, 0),
  spikedash: string(derived),
  spikemode: flags('toaxis|across|marker', derived),
  spikesnap: choice('hovered data|data|cursor'),

  /** Resolved by their own components. */
  rangeslider: anything(),
  rangeselector: anything(),
  ...accepted('uirevision'),
  ...notDrawn('calendar', 'gregorian'),
};

export type AxisSettings = Resolved<typeof axisAttributes>;

export const cartesianLayout = { xaxis: numbered(axisAttributes), yaxis: numbered(axisAttributes) };
