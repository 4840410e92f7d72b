// The defaults of x and y axes that depend on other attributes, and on the traces.
import {
  type Attributes,
  contrast,
  inheritFont,
  inkOn,
  type LayoutDefaults,
  markDefaults,
  mix,
  objectOr,
  over,
  own,
  type ResolvedPlot,
  tickDefaults,
  unitDefaults,
} from '../../../entries/plugin.js';
import type { AxesWith, ResolvedAxis, ResolvedFields } from './model.js';
import { linkAxes } from './structure.js';

/** How far from the axis's colour towards the background a grid line is, and a minor one from there. */
const GRID_FADE = 10 / 11;
const MINOR_GRID_FADE = 0.67;
const MINOR_TICK_SHARE = 0.6;
const AUTOSHIFT_GAP = 3;

/** What axes that match have in common. */
const SHARED = [
  'range',
  'autorange',
  'rangemode',
  'rangebreaks',
  'constrain',
  'categoryorder',
  'categoryarray',
  'timezone',
];

function applyTraceDefaults({ users, settings, name }: ResolvedAxis, context: LayoutDefaults): void {
  const each = users.map(({ series, letter }) => series.type.axisDefaults?.(series.trace, letter));
  const wishes: Attributes = each.reduce<Attributes>((first, next) => ({ ...next, ...first }), {});
  // An axis is hidden or reversed only when all its traces want that, or when one also sets its scale.
  if (each.some((wish) => wish?.visible !== false)) delete wishes.visible;
  if (!wishes.scaleanchor && each.some((wish) => !wish?.autorange)) delete wishes.autorange;
  if (wishes.showgrid === false) wishes.zeroline ??= false;
  const { gridcolor, gridwidth, zerolinecolor, zerolinewidth } = objectOr(context.given[name]);
  if (gridcolor || gridwidth) delete wishes.showgrid;
  if (zerolinecolor || zerolinewidth) delete wishes.zeroline;
  // A range of the figure's own ends an automatic one, such as an image's reversed y.
  if (settings.range) delete wishes.autorange;
  for (const [path, value] of Object.entries(wishes)) {
    const [key, inner] = path.split('.');
    if (!context.isSet(`${name}.${path}`))
      Object.assign(inner ? (own(settings, key) as object) : settings, { [inner ?? key]: value });
  }
}

function styleDefaults({ layout }: ResolvedPlot, axis: ResolvedAxis, background: string): void {
  const { settings, given, main } = axis;
  const { minor, type, title } = settings;
  const ownColor = settings.color;
  const color = (settings.color ??= inkOn(layout));
  const categories = type.endsWith('category');
  if (main !== axis && !categories && !settings.tickvals && !settings.dtick) settings.tickmode ??= 'sync';
  if (settings.tickmode === 'sync' && main === axis) settings.tickmode = 'auto';
  if (settings.ticklabelposition.includes('inside')) settings.tickfont.color ??= contrast(background);
  tickDefaults(settings, given, layout.font, ownColor);
  inheritFont(title.font, layout.font, { color: ownColor, size: Math.round(1.2 * layout.font.size) });
  settings.showline ??= !!(given.linecolor || given.linewidth);
  settings.linecolor ??= color;
  settings.zerolinecolor ??= color;
  settings.dividercolor ??= color;
  settings.zeroline ??= true;
  settings.showgrid ??= true;
  settings.gridcolor ??= mix(color, background, GRID_FADE);
  settings.gridwidth ??= 1;
  settings.griddash ??= 'solid';

  const givenMinor = objectOr(given.minor);
  markDefaults(minor, givenMinor, settings.tickcolor, MINOR_TICK_SHARE * settings.ticklen, settings.tickwidth);
  minor.showgrid ??= !!(givenMinor.gridcolor || givenMinor.gridwidth || givenMinor.griddash);
  if (minor.showgrid) minor.gridcolor ??= mix(settings.gridcolor, background, MINOR_GRID_FADE);
  minor.gridwidth ??= settings.gridwidth;
  minor.griddash ??= settings.griddash;

  if (!categories || !(settings.ticks || settings.showgrid)) settings.tickson = 'labels';
  settings.tickson ??= type === 'multicategory' ? 'boundaries' : 'labels';
  // A label can move only along its axis, and the label of a period cannot move at all.
  const wrongWay = settings.ticklabelmode === 'period' ? / / : axis.letter === 'x' ? / (top|bottom)/ : / (left|right)/;
  if (type === 'multicategory' || wrongWay.test(settings.ticklabelposition)) settings.ticklabelposition = 'outside';
  settings.ticklabeloverflow ??= settings.ticklabelposition.includes('inside')
    ? 'hide past domain'
    : categories
      ? 'allow'
      : 'hide past div';
  settings.autotickangles ??= [0, 30, 90];

  const unified = `${layout.hovermode}` === `${axis.letter} unified`;
  const { spikecolor, spikethickness, spikedash, spikemode, spikesnap } = given;
  settings.showspikes ??= unified || !!(spikecolor || spikethickness || spikedash || spikemode || spikesnap);
  settings.spikethickness ??= unified ? 1.5 : 3;
  settings.spikedash ??= unified ? 'dot' : 'dash';
  settings.spikemode ??= unified ? 'across' : 'toaxis';

  settings.automargin ??= settings.autoshift;
  if (settings.autoshift) {
    const left = settings.side === 'left';
    settings.position ??= main.anchor?.settings.domain[+!left] ?? +!left;
    settings.shift ??= left ? -AUTOSHIFT_GAP : AUTOSHIFT_GAP;
  }
}

/** The first axis of the group decides. Where it says nothing, the first that does. */
function share(group: ResolvedAxis[]): void {
  const all = group.map(({ settings }) => settings as Attributes);
  const ranged = group.find(({ given }) => given.range || given.autorange !== undefined);
  for (const key of SHARED) {
    const source =
      (/^(auto)?range$/.test(key) ? ranged : group.find(({ given }) => given[key] !== undefined)) ?? group[0];
    const value = (source.settings as Attributes)[key];
    for (const settings of all) settings[key] = value;
  }
  if (all.some(({ fixedrange }) => fixedrange)) for (const settings of all) settings.fixedrange = true;
}

export function axisDefaults(plot: ResolvedPlot, model: AxesWith<ResolvedFields>, context: LayoutDefaults): void {
  const axes = [...model.axes.values()];
  if (!axes.length) return;
  const background = over(plot.layout.plot_bgcolor, plot.layout.paper_bgcolor);
  for (const axis of axes) applyTraceDefaults(axis, context);
  for (const axis of axes) if (axis.users.length) unitDefaults(plot, axis.settings, axis.users);
  for (const axis of axes) {
    // With no trace of its own, it takes its type from an axis that it is tied to.
    const tied =
      axis.settings.type === '-' &&
      axes.find(
        ({ id, users, settings }) => users.length && (settings.matches === axis.id || id === axis.settings.matches),
      );
    if (tied) axis.settings.type = tied.settings.type;
    unitDefaults(plot, axis.settings, []);
    styleDefaults(plot, axis, background);
  }
  linkAxes(plot, model);
  for (const axis of axes) if (axis.linked[0] === axis && axis.linked[1]) share(axis.linked);
}
