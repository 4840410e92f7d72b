import {
  accepted,
  anything,
  boolean,
  choice,
  color,
  dash,
  data,
  derived,
  font,
  inheritFont,
  integer,
  number,
  type Resolved,
  string,
  style,
  tickAttributes,
  type TraceDefaults,
  type TraceOf,
  withOpacity,
} from '../../../entries/plugin.js';

export const PARAMETERS = ['a', 'b'] as const;
export type Parameter = (typeof PARAMETERS)[number];

const axis = {
  ...style({
    ...tickAttributes,
    ...accepted('autorange|rangemode|range|fixedrange|showline|linecolor|linewidth|autotypenumbers'),
    color: color(derived),
    title: { text: string(''), font, offset: number(10) },
    tickmode: choice('array|linear'),
    arraytick0: integer(0, 0),
    arraydtick: integer(1, 1),
    showticklabels: choice('start|end|both|none'),
    labelpadding: number(10),
    labelprefix: string(''),
    labelsuffix: string(''),
    showgrid: boolean(true),
    gridcolor: color(derived),
    gridwidth: number(1, 0),
    griddash: dash(),
    minorgridcount: integer(0, 0, 100),
    minorgridcolor: color(derived),
    minorgridwidth: number(1, 0),
    minorgriddash: dash(),
    startline: boolean(derived),
    startlinecolor: color(derived),
    startlinewidth: number(derived as number, 0),
    endline: boolean(derived),
    endlinecolor: color(derived),
    endlinewidth: number(derived as number, 0),
  }),
  type: choice('-|linear|date|category'),
  categoryorder: choice('trace|category ascending|category descending|array', derived),
  categoryarray: data(),
  smoothing: number(1, 0, 1.3),
  cheatertype: choice('value|index'),
};
export type CarpetAxis = Resolved<typeof axis>;

/** The values of a and b along a grid's columns and rows, or beside each item of a flat list. */
export const parameterAttributes = {
  carpet: string(),
  a: data(),
  a0: anything(0),
  da: number(1),
  b: data(),
  b0: anything(0),
  db: number(1),
};
export type Parameters = Resolved<typeof parameterAttributes>;

export const attributes = {
  ...parameterAttributes,
  x: data(),
  y: data(),
  cheaterslope: number(1),
  aaxis: axis,
  baxis: axis,
  color: color('#444'),
  font: style(font),
};
export type CarpetTrace = TraceOf<typeof attributes>;

const GRID_OPACITY = 0.3;
const MINOR_GRID_OPACITY = 0.06;

export function defaults(trace: CarpetTrace, { layout, isSet }: TraceDefaults): void {
  if (!trace.y?.length) trace.visible = false;
  trace.showlegend = false;
  inheritFont(trace.font, layout.font);
  for (const settings of [trace.aaxis, trace.baxis]) {
    const own = settings.color ?? (isSet('color') ? trace.color : undefined);
    settings.color ??= trace.color;
    settings.categoryorder ??= settings.categoryarray?.length ? 'array' : 'trace';
    settings.gridcolor ??= withOpacity(settings.color, GRID_OPACITY);
    settings.minorgridcolor ??= withOpacity(settings.gridcolor, MINOR_GRID_OPACITY);
    for (const end of ['start', 'end'] as const) {
      settings[`${end}line`] ??= settings.showgrid || !!(settings[`${end}linecolor`] || settings[`${end}linewidth`]);
      settings[`${end}linecolor`] ??= settings.color;
      settings[`${end}linewidth`] ??= settings.gridwidth;
    }
    inheritFont(settings.tickfont, trace.font, { color: own });
    inheritFont(settings.title.font, trace.font, { color: own, size: Math.round(1.2 * trace.font.size) });
  }
}
