import {
  accepted,
  angle,
  boolean,
  choice,
  color,
  DARK,
  dash,
  derived,
  domainAttributes,
  font,
  format,
  fraction,
  inheritFont,
  inkOn,
  mix,
  notDrawn,
  number,
  over,
  rangeAttributes,
  type Resolved,
  type ResolvedPlot,
  string,
  tickAttributes,
  tickDefaults,
  tuple,
  unitAttributes,
} from '../../../entries/plugin.js';

const axis = {
  ...unitAttributes,
  ...tickAttributes,
  ...accepted('uirevision'),
  ticks: choice('outside|inside|'),
  ticksuffix: string(derived),
  minorloglabels: choice('small digits|complete|none'),
  visible: boolean(true),
  color: color(derived),
  showline: boolean(true),
  linecolor: color(derived),
  linewidth: number(1, 0),
  showgrid: boolean(true),
  gridcolor: color(derived),
  gridwidth: number(1, 0),
  griddash: dash(),
  hoverformat: format(),
  layer: choice('above traces|below traces'),
};

export const polarAttributes = {
  ...accepted('uirevision'),
  domain: domainAttributes,
  sector: tuple(number(0), [0, 360]),
  hole: fraction(0),
  bgcolor: color('#fff'),
  gridshape: choice('circular|linear'),
  barmode: choice('stack|overlay'),
  bargap: fraction(0.1),
  radialaxis: {
    ...axis,
    ...rangeAttributes,
    ...notDrawn('calendar', 'gregorian'),
    type: choice('-|linear|log|date|category'),
    rangemode: choice('tozero|nonnegative|normal'),
    angle: angle(derived),
    autotickangles: tuple(angle(0)),
    side: choice('clockwise|counterclockwise'),
    title: { text: string(''), font },
  },
  angularaxis: {
    ...axis,
    type: choice('-|linear|category'),
    thetaunit: choice('degrees|radians'),
    period: number(0, 0),
    direction: choice('counterclockwise|clockwise'),
    rotation: angle(derived),
  },
};
export type PolarSettings = Resolved<typeof polarAttributes>;

/** How far from the axis's colour towards the background a grid line is. */
const GRID_FADE = 0.6;

/** The axes have their types by now. */
export function polarDefaults(
  { layout }: ResolvedPlot,
  { radialaxis, angularaxis, sector, bgcolor }: PolarSettings,
): void {
  radialaxis.angle ??= sector[0];
  angularaxis.rotation ??= angularaxis.direction === 'clockwise' ? 90 : 0;
  if (angularaxis.type === 'linear' && angularaxis.thetaunit === 'degrees') angularaxis.ticksuffix ??= '°';
  inheritFont(radialaxis.title.font, layout.font, {
    color: radialaxis.color,
    size: Math.round(1.2 * layout.font.size),
  });
  for (const settings of [radialaxis, angularaxis]) {
    tickDefaults(settings, {}, layout.font, settings.color);
    settings.ticksuffix ??= '';
    settings.color ??= inkOn(layout, DARK, bgcolor);
    settings.linecolor ??= settings.color;
    settings.gridcolor ??= mix(settings.color, over(bgcolor, layout.paper_bgcolor), GRID_FADE);
  }
}
