// A linear axis with a line, ticks and a grid, as ternary plots and Smith charts have.
import {
  accepted,
  boolean,
  choice,
  color,
  continuousUnits,
  DARK,
  dash,
  derived,
  format,
  mix,
  number,
  over,
  type Resolved,
  type ResolvedPlot,
  tickAttributes,
  tickDefaults,
  type TickScale,
  type TickSettings,
} from '../../../entries/plugin.js';

export const plainAxisAttributes = {
  ...tickAttributes,
  ...accepted('uirevision'),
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
export type PlainAxis = Resolved<typeof plainAxisAttributes>;

/** How far from the axis's colour towards the background a grid line is. */
const GRID_FADE = 0.6;

export function plainAxisDefaults({ layout }: ResolvedPlot, settings: PlainAxis, background: string): void {
  tickDefaults(settings, {}, layout.font, settings.color);
  settings.color ??= DARK;
  settings.linecolor ??= settings.color;
  settings.gridcolor ??= mix(settings.color, over(background, layout.paper_bgcolor), GRID_FADE);
}

/** `name` is the axis's path under the layout. */
export const linearScale = (
  { locale, report }: ResolvedPlot,
  name: string,
  settings: TickSettings,
  range: [number, number],
  length: number,
): TickScale => ({
  settings,
  units: continuousUnits('linear', name),
  range,
  length,
  locale,
  report: (path, ...rest) => report(`layout.${name}.${path}`, ...rest),
});
