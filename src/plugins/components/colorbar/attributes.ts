import {
  type Attributes,
  choice,
  color,
  contrast,
  DARK,
  derived,
  font,
  inheritFont,
  labelPlaceAttributes,
  number,
  type Resolved,
  type ResolvedLayout,
  string,
  tickAttributes,
  tickDefaults,
  TRANSPARENT,
} from '../../../entries/plugin.js';

export const colorbarAttributes = {
  orientation: choice('v|h'),
  thicknessmode: choice('pixels|fraction'),
  thickness: number(derived as number, 0),
  lenmode: choice('fraction|pixels'),
  len: number(derived as number, 0),
  x: number(derived as number, -2, 3),
  y: number(derived as number, -2, 3),
  xref: choice('paper|container'),
  yref: choice('paper|container'),
  xanchor: choice('left|center|right', derived),
  yanchor: choice('top|middle|bottom', derived),
  xpad: number(10, 0),
  ypad: number(10, 0),
  outlinecolor: color(DARK),
  outlinewidth: number(1, 0),
  bordercolor: color(DARK),
  borderwidth: number(0, 0),
  bgcolor: color(TRANSPARENT),
  ...tickAttributes,
  ...labelPlaceAttributes,
  title: { text: string(''), font, side: choice('right|top|bottom', derived) },
};

export type ColorbarSettings = Resolved<typeof colorbarAttributes>;

const THICKNESS = 30;
/** Just outside the plot area. */
const BESIDE = 1.02;

export function colorbarDefaults(settings: ColorbarSettings, given: Attributes, layout: ResolvedLayout): void {
  const { margin, width, height } = layout;
  const { title, tickfont } = settings;
  const upright = settings.orientation === 'v';
  const room = [width - margin.l - margin.r, height - margin.t - margin.b];
  settings.thickness ??= settings.thicknessmode === 'pixels' ? THICKNESS : THICKNESS / room[+!upright];
  settings.len ??= settings.lenmode === 'fraction' ? 1 : room[+upright];
  const contained = (upright ? settings.xref : settings.yref) === 'container';
  const outside = contained ? 1 : BESIDE;
  settings.x ??= upright ? outside : 0.5;
  settings.y ??= upright ? 0.5 : outside;
  settings.xanchor ??= !upright ? 'center' : contained ? 'right' : 'left';
  settings.yanchor ??= upright ? 'middle' : contained ? 'top' : 'bottom';
  if ((upright ? / (left|right)/ : / (top|bottom)/).test(settings.ticklabelposition))
    settings.ticklabelposition = 'outside';
  settings.ticklabeloverflow ??= settings.ticklabelposition.includes('inside') ? 'hide past domain' : 'hide past div';
  if (settings.ticklabelposition.includes('inside')) tickfont.color ??= contrast(layout.font.color);
  tickDefaults(settings, given, layout.font);
  inheritFont(title.font, layout.font, { family: tickfont.family, size: Math.round(1.2 * tickfont.size) });
  title.side ??= upright ? 'top' : 'right';
}
