// The attributes that x and y axes, polar axes, colour bars and gauges share.
import { DARK, isDark } from '../../core/data/color.js';
import type { Attributes } from '../../core/figure/types.js';
import {
  angle,
  anything,
  boolean,
  choice,
  color,
  data,
  derived,
  format,
  type Formatter,
  integer,
  list,
  number,
  or,
  type Resolved,
  string,
  tuple,
} from '../../core/schema/attribute.js';
import { font, type Font, inheritFont } from '../../core/schema/font.js';

const whichLabels = choice('all|first|last|none');

/** Where ticks are, and how their marks look. */
export const markAttributes = {
  tickmode: choice('auto|linear|array|sync', derived),
  nticks: integer(0, 0),
  tick0: anything(),
  dtick: anything(),
  tickvals: data(),
  ticks: choice('outside|inside|', derived),
  ticklen: number(derived as number, 0),
  tickwidth: number(derived as number, 0),
  tickcolor: color(derived),
};

export const tickAttributes = {
  ...markAttributes,
  ticktext: data(),
  showticklabels: boolean(true),
  ticklabelstep: integer(1, 1),
  labelalias: anything(),
  tickfont: font,
  tickangle: or(angle(derived), ['auto'], 'default'),
  tickprefix: string(''),
  showtickprefix: whichLabels,
  ticksuffix: string(''),
  showticksuffix: whichLabels,
  showexponent: whichLabels,
  exponentformat: choice('B|none|e|E|power|SI|SI extended'),
  minexponent: number(3, 0),
  separatethousands: boolean(false),
  tickformat: format(),
  tickformatstops: list({ enabled: boolean(true), dtickrange: tuple(anything()), value: string('') }),
};

/** Where labels stand beside a straight axis. */
export const labelPlaceAttributes = {
  ticklabelposition: choice(
    'outside|inside|outside top|inside top|outside left|inside left|outside right|inside right|outside bottom|inside bottom',
  ),
  ticklabeloverflow: choice('allow|hide past div|hide past domain', derived),
};

const ORDERS = 'category|total|min|max|sum|mean|geometric mean|median'.replace(/[^|]+/g, '$& ascending|$& descending');

/** What decides an axis's units. */
export const unitAttributes = {
  type: choice('-|linear|log|date|category|multicategory'),
  autotypenumbers: choice('convert types|strict', derived),
  categoryorder: choice<string>(`trace|array|${ORDERS}`, derived),
  categoryarray: data(),
};

export const rangeAttributes = {
  range: tuple(anything(), derived as unknown[]),
  autorange: or(choice('reversed|min reversed|max reversed|min|max|visible', derived), [true, false]),
  autorangeoptions: {
    minallowed: anything(),
    maxallowed: anything(),
    clipmin: anything(),
    clipmax: anything(),
    include: anything(),
  },
  rangemode: choice('normal|tozero|nonnegative'),
  minallowed: anything(),
  maxallowed: anything(),
};

export type MarkSettings = Resolved<typeof markAttributes>;
export type UnitSettings = Resolved<typeof unitAttributes>;
export type RangeSettings = Resolved<typeof rangeAttributes>;
export type TickSettings = Resolved<typeof tickAttributes> & {
  hoverformat?: string | Formatter;
  ticklabelmode?: string;
  ticklabelposition?: string;
  ticklabelindex?: unknown;
  minorloglabels?: string;
  side?: string;
  minor?: MarkSettings & { showgrid: boolean };
};

/** Styling the marks in the figure itself, `given`, turns them on. */
export function markDefaults(settings: MarkSettings, given: Attributes, color: string, length = 5, width = 1): void {
  settings.tickmode ??= settings.tickvals ? 'array' : settings.dtick ? 'linear' : 'auto';
  if (settings.tickmode === 'array' && !settings.tickvals) settings.tickmode = 'auto';
  settings.ticks ??= given.ticklen || given.tickwidth || given.tickcolor ? 'outside' : '';
  settings.ticklen ??= length;
  settings.tickwidth ??= width;
  settings.tickcolor ??= color;
}

/** `color` is the axis's own, if it has one. */
export function tickDefaults(settings: TickSettings, given: Attributes, parent: Font, color?: string): void {
  markDefaults(settings, given, color ?? (isDark(parent.color) ? DARK : parent.color));
  inheritFont(settings.tickfont, parent, { color });
}
