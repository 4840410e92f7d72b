import {
  angle,
  anything,
  boolean,
  choice,
  color,
  derived,
  flags,
  font,
  inheritFont,
  inkOn,
  integer,
  list,
  number,
  oneOf,
  opacity,
  opacityOf,
  own,
  type Resolved,
  type ResolvedPlot,
  string,
  TRANSPARENT,
} from '../../../entries/plugin.js';

const value = anything();
const head = integer(1, 0, 8);
const headSize = number(1, 0.3);

/** What every annotation has, wherever it is. */
export const noteAttributes = {
  visible: boolean(true),
  text: string(derived),
  textangle: angle(0),
  font,
  width: number(undefined, 1),
  height: number(undefined, 1),
  opacity: opacity(),
  align: choice('center|left|right'),
  valign: choice('middle|top|bottom'),
  bgcolor: color(TRANSPARENT),
  bordercolor: color(TRANSPARENT),
  borderpad: number(1, 0),
  borderwidth: number(1, 0),
  showarrow: boolean(true),
  arrowcolor: color(derived),
  arrowwidth: number(derived as number, 0.1),
  arrowside: flags('end|start', 'end', 'none'),
  arrowhead: head,
  startarrowhead: integer(derived as number, 0, 8),
  arrowsize: headSize,
  startarrowsize: number(derived as number, 0.3),
  standoff: number(0, 0),
  startstandoff: number(0, 0),
  x: value,
  y: value,
  ax: value,
  ay: value,
  xanchor: choice('auto|left|center|right'),
  yanchor: choice('auto|top|middle|bottom'),
  xshift: number(0),
  yshift: number(0),
  hovertext: string(),
  hoverlabel: { bgcolor: color(), bordercolor: color(), font },
  captureevents: boolean(derived),
};
export type Note = Resolved<typeof noteAttributes>;

export const attributes = {
  annotations: list({
    ...noteAttributes,
    xref: string(derived),
    yref: string(derived),
    axref: string('pixel'),
    ayref: string('pixel'),
    clicktoshow: oneOf([false, 'onoff', 'onout'], false),
    xclick: value,
    yclick: value,
  }),
};

export type AnnotationsLayout = Resolved<typeof attributes>;
export type Annotation = AnnotationsLayout['annotations'][number];

/** From the head of an arrow to its tail, in pixels. */
export const TAIL = { x: -10, y: -30 };

export function noteDefaults(plot: ResolvedPlot, note: Note): void {
  const bordered = opacityOf(note.bordercolor);
  const { layout } = plot;
  const isOnPlot = own(note, 'yref') !== 'paper' && !`${own(note, 'yref')}`.endsWith('domain');
  // Only a background that the annotation has, or that it is sure to lie on, can change its text's colour.
  const background = opacityOf(note.bgcolor) > 0.5 ? note.bgcolor : isOnPlot && layout.plot_bgcolor;
  if (background) note.font.color ??= inkOn(layout, layout.font.color, background);
  inheritFont(note.font, layout.font);
  note.text ??= note.showarrow ? ' ' : plot.locale.t('new text');
  note.arrowcolor ??= bordered ? note.bordercolor : inkOn(plot.layout);
  note.arrowwidth ??= 2 * ((bordered && note.borderwidth) || 1);
  note.startarrowhead ??= note.arrowhead;
  note.startarrowsize ??= note.arrowsize;
  note.captureevents ??= !!note.hovertext;
}
