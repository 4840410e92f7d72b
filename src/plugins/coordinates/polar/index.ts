// The polar subplots of a figure.
import {
  type AxisUser,
  contains,
  defineCoordinates,
  type LayoutDefaults,
  modulo,
  numbered,
  rangeDefaults,
  reference,
  reorderedUnits,
  resetButton,
  resetView,
  type ResolvedPlot,
  set,
  subplotIdsOf,
  unitDefaults,
  type Units,
  unitsFor,
  zoomToolButton,
} from '../../../entries/plugin.js';
import { polarAttributes, polarDefaults, type PolarSettings } from './attributes.js';
import { drawPolar } from './draw.js';
import { placePolar, type Polar, type ResolvedPolar } from './frame.js';
import { scaleChanges, zoom } from './gestures.js';

interface PolarAxis {
  /** Its path under the layout. */
  name: string;
  settings: PolarSettings['radialaxis' | 'angularaxis'];
  users: AxisUser[];
}

interface ResolvedPolars {
  subplots: ResolvedPolar[];
  axes: PolarAxis[];
  units: Map<string, Units>;
}

const POLAR = 'polar';
/** The degrees that a pan by the whole width of the plot turns by. */
const TURN_ACROSS = 150;

function axesOf(plot: ResolvedPlot, { id, settings }: ResolvedPolar): PolarAxis[] {
  const listed = plot.listed.filter(({ subplot }) => subplot === id);
  const usersOf = (letter: string): AxisUser[] => listed.map((series) => ({ series, letter }));
  return [
    { name: `${id}.radialaxis`, settings: settings.radialaxis, users: usersOf('r') },
    { name: `${id}.angularaxis`, settings: settings.angularaxis, users: usersOf('theta') },
  ];
}

function resolvePolars(plot: ResolvedPlot, context: LayoutDefaults): ResolvedPolars {
  const subplots = subplotIdsOf(plot, POLAR).map((id) => ({ id, settings: context.numbered<PolarSettings>(id) }));
  const axes = subplots.flatMap((subplot) => axesOf(plot, subplot));
  for (const { settings, users } of axes) unitDefaults(plot, settings, users);
  subplots.forEach(({ settings }, i) => {
    const { domain, angularaxis } = settings;
    // Dates have no place around a circle, so each is a category.
    if (angularaxis.type !== 'linear') angularaxis.type = 'category';
    if (!plot.grid || domain.column === undefined) domain.x ??= [i / subplots.length, (i + 1) / subplots.length];
    polarDefaults(plot, settings);
  });
  const units = new Map(axes.map(({ name, settings, users }) => [name, unitsFor(plot, name, settings, users)]));
  for (const { id, settings } of subplots) rangeDefaults(settings.radialaxis, units.get(`${id}.radialaxis`) as Units);
  return { subplots, axes, units };
}

export const polar = defineCoordinates({
  name: POLAR,
  attributes: { polar: numbered(polarAttributes) },
  traceAttributes: { subplot: reference(POLAR, POLAR) },
  view: { 'polar.radialaxis': ['range', 'autorange', 'angle'], 'polar.angularaxis': ['rotation'] },
  subplotOf: ({ subplot }) => subplot,
  axesOf: ({ subplot }) => ({ r: `${subplot}.radialaxis`, theta: `${subplot}.angularaxis` }),

  resolve: resolvePolars,
  units: ({ units }) => units,
  reorder: (plot, { axes }) =>
    axes.flatMap(({ name, settings, users }): [string, Units][] => {
      const units = reorderedUnits(plot, name, settings, users);
      return units ? [[name, units]] : [];
    }),
  place: (plot, { subplots }: ResolvedPolars) => subplots.map((subplot, rank) => placePolar(plot, subplot, rank)),
  frameOf: ({ subplot }, placed) => (placed.find(({ id }) => id === subplot) as Polar).frame,
  finish(_plot, placed) {
    for (const { settings, frame } of placed) settings.radialaxis.range = frame.r.range.map(frame.r.linearToRange);
  },
  draw: (plot, placed) => placed.flatMap((subplot, rank) => drawPolar(plot, subplot, rank)),

  zoneAt({ layout, config }, { x, y }, placed) {
    const frame = placed.findLast(({ frame }) => contains(frame.box, x, y))?.frame;
    const zooms = layout.dragmode === 'zoom' || layout.dragmode === 'pan';
    return (
      frame && {
        frame,
        scrolls: true,
        magnify: ({ factor }) => scaleChanges(frame, factor),
        scrollZoom: { flags: ['cartesian'] },
        ...(config.doubleClick && { doublePress: resetView }),
        ...(zooms && zoom(frame)),
      }
    );
  },
  /** Left and right turn the subplot, and up and down do nothing. */
  navigate: ({ area }, { factor, by }, placed) =>
    placed.flatMap(({ id, frame, settings }) => {
      if (factor !== 1) return scaleChanges(frame, factor);
      const turned = settings.angularaxis.rotation + (TURN_ACROSS * by.x) / area.width;
      return by.x ? set(`layout.${id}.angularaxis.rotation`, modulo(turned + 180, 360) - 180) : [];
    }),
  buttons: (plot, host, placed) =>
    placed.length ? [zoomToolButton(plot, host, true), resetButton(plot, host, true)] : [],
});

export const bundling = 'script';
