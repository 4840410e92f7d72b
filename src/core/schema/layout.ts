import { MAX_SIDE } from '../data/limits.js';
import {
  accepted,
  anything,
  boolean,
  choice,
  color,
  colors,
  colorscale,
  type ColorStops,
  derived,
  flags,
  integer,
  notDrawn,
  number,
  numbered,
  or,
  type Resolved,
  string,
} from './attribute.js';
import { readColorStops } from './color-stops.js';
import { cColorScale } from './common.js';
import { font } from './font.js';
import { gridAttributes } from './grid.js';

const scale = (name: string): ColorStops => readColorStops(name) as ColorStops;

/** The part of the layout that traces may read. Components and trace types declare the rest. */
export const layoutAttributes = {
  font,
  paper_bgcolor: color('#fff'),
  plot_bgcolor: color('#fff'),
  colorway: colors('#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #7f7f7f #bcbd22 #17becf'.split(' ')),
  colorscale: {
    sequential: colorscale(scale('Reds')),
    sequentialminus: colorscale(scale('Blues')),
    diverging: colorscale(scale('RdBu')),
  },
  coloraxis: numbered(cColorScale),
  separators: string(),
  autotypenumbers: choice('convert types|strict'),
  uniformtext: { mode: or(choice('hide|show'), [false], 'default'), minsize: number(0, 0) },
  meta: anything(),
  template: anything(),
};

/** The size of the picture, and how it answers the pointer. */
export const pageAttributes = {
  width: number(derived as number, 10, MAX_SIDE),
  height: number(derived as number, 10, MAX_SIDE),
  autosize: boolean(derived),
  minreducedwidth: number(64, 2),
  minreducedheight: number(64, 2),
  margin: {
    l: number(80, 0),
    r: number(80, 0),
    t: number(100, 0),
    b: number(80, 0),
    pad: number(0, 0),
    autoexpand: boolean(true),
  },
  grid: gridAttributes,
  dragmode: or(
    choice('zoom|pan|select|lasso|ruler|drawline|drawrect|drawcircle|drawopenpath|drawclosedpath|orbit|turntable'),
    [false],
  ),
  clickmode: flags('event|select', 'event', 'none'),
  clickanywhere: boolean(false),
  hoveranywhere: boolean(false),
  selectdirection: choice('any|h|v|d'),
  hovermode: or(choice('closest|x|y|x unified|y unified'), [false]),
  hoversort: choice('trace|value descending|value ascending'),
  hoversubplots: choice('overlaying|single|axis'),
  hoverdistance: integer(20, -1),
  spikedistance: integer(-1, -1),
  hoverlabel: {
    bgcolor: color(),
    bordercolor: color(),
    font,
    grouptitlefont: font,
    align: choice('auto|left|right'),
    namelength: integer(15, -1),
    showarrow: boolean(true),
  },
  modebar: {
    orientation: choice('h|v'),
    bgcolor: color(),
    color: color(),
    activecolor: color(),
    add: anything(),
    remove: anything(),
    ...accepted('uirevision'),
  },
  ...accepted(
    'uirevision|datarevision|editrevision|selectionrevision|computed|hidesources|frame|overframe|bindings|transition',
  ),
  ...notDrawn('calendar', 'gregorian'),
};

export type TraceLayout = Resolved<typeof layoutAttributes>;
export type ResolvedLayout = TraceLayout & Resolved<typeof pageAttributes>;

/** The size of a figure that neither the page nor its layout gives one. */
export const [DEFAULT_WIDTH, DEFAULT_HEIGHT] = [700, 450];
