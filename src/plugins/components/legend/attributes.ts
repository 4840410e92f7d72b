import {
  accepted,
  boolean,
  choice,
  color,
  derived,
  flags,
  font,
  notDrawn,
  number,
  numbered,
  or,
  type Resolved,
  string,
} from '../../../entries/plugin.js';

const legend = {
  visible: boolean(true),
  bgcolor: color(derived),
  bordercolor: color('#444'),
  borderwidth: number(0, 0),
  maxheight: number(undefined, 0),
  font,
  grouptitlefont: font,
  orientation: choice('v|h'),
  traceorder: flags('reversed|grouped', derived, 'normal'),
  tracegroupgap: number(10, 0),
  entrywidth: number(undefined, 0),
  entrywidthmode: choice('pixels|fraction'),
  indentation: number(0, -15),
  itemsizing: choice('trace|constant'),
  itemwidth: number(30, 30),
  itemclick: or(choice('toggle|toggleothers'), [false]),
  itemdoubleclick: or(choice('toggleothers|toggle'), [false]),
  groupclick: choice('togglegroup|toggleitem'),
  groupdoubleclick: choice('togglegroup|toggleitem', derived),
  titleclick: or(choice('toggle|toggleothers', derived), [false]),
  titledoubleclick: or(choice('toggle|toggleothers', derived), [false]),
  x: number(derived as number, -2, 3),
  y: number(derived as number, -2, 3),
  xref: choice('paper|container'),
  yref: choice('paper|container'),
  xanchor: choice('auto|left|center|right', derived),
  yanchor: choice('auto|top|middle|bottom', derived),
  valign: choice('middle|top|bottom'),
  title: { text: string(''), font, side: choice('top|left|top left|top center|top right', derived) },
  ...accepted('uirevision'),
  ...notDrawn('itemheight', 6),
};

export const attributes = { showlegend: boolean(derived), legend: numbered(legend) };

export type LegendSettings = Resolved<typeof legend>;
export type LegendLayout = Resolved<typeof attributes> & { hiddenlabels?: ArrayLike<unknown> };
