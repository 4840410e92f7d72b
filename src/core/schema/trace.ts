import {
  accepted,
  anything,
  type Attribute,
  boolean,
  choice,
  color,
  data,
  derived,
  flags,
  integer,
  notDrawn,
  number,
  oneOf,
  opacity,
  perPoint,
  reference,
  type Resolved,
  string,
  style,
} from './attribute.js';
import type { Each } from '../data/each.js';
import { font, pointFont } from './font.js';

/** What a trace or a shape needs to have an entry in a legend. */
export const legendEntry = style({
  showlegend: boolean(derived),
  legend: reference('legend', 'legend'),
  legendgroup: string(''),
  legendgrouptitle: { text: string(''), font },
  legendrank: number(1000),
  legendwidth: number(undefined, 0),
});

/** `hoverinfo` with these flags beside `text` and `name`. */
export const hoverinfo = (words: string): Attribute<Each<string>> =>
  style(perPoint(flags(`${words}|text|name`, 'all', 'all|none|skip')));

/** Every trace has these. A type may declare one again to change it. */
export const traceAttributes = {
  type: string('scatter'),
  visible: oneOf([true, false, 'legendonly'], true),
  name: string(derived),
  ids: data(),
  text: perPoint(string('')),
  ...legendEntry,
  ...style({
    uid: string(),
    opacity: opacity(),
    customdata: data(),
    meta: anything(),
    selectedpoints: data(),
    hoverinfo: hoverinfo('x|y|z'),
    hovertext: perPoint(string('')),
    hovertemplate: perPoint(string('')),
    hovertemplatefallback: anything('-'),
    hoverlabel: {
      bgcolor: perPoint(color()),
      bordercolor: perPoint(color()),
      font: pointFont,
      align: perPoint(choice('auto|left|right', derived)),
      namelength: perPoint(integer(undefined, -1)),
      showarrow: boolean(),
    },
  }),
  ...accepted('uirevision|overframe|transforms'),

  ...notDrawn('stream'),
};

export type ResolvedTrace = Resolved<typeof traceAttributes>;
