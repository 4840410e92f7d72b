// The polar subplots of a figure.
import { rangeDefaults } from '../../axes/range.js';
import type { Units } from '../../axes/types.js';
import { defineComponent } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { numbered } from '../../schema/attribute.js';
import { gridSpans } from '../domain.js';
import { type AxisUser, reorderedUnits, unitDefaults, unitsFor } from '../units.js';
import { polarAttributes, polarDefaults, type PolarSettings } from './attributes.js';
import { drawPolar } from './draw.js';
import { placePolar, polar, type Polar, type PolarFrame, polarsOf } from './frame.js';
import { zoom } from './gestures.js';

const subplotsOf = (plot: Plot): Polar[] => polarsOf.get(plot) ?? [];

/** The path, the settings and the traces of every axis. */
function axesOf(plot: Plot): [string, PolarSettings['radialaxis' | 'angularaxis'], AxisUser[]][] {
  return subplotsOf(plot).flatMap(({ id, settings }) =>
    (['radialaxis', 'angularaxis'] as const).map((name, i): ReturnType<typeof axesOf>[0] => [
      `${id}.${name}`,
      settings[name],
      plot.listed.filter(({ subplot }) => subplot === id).map((series) => ({ series, letter: i ? 'theta' : 'r' })),
    ]),
  );
}

export const polarSubplots = defineComponent({
  name: 'polar',
  rank: -5,
  attributes: { polar: numbered(polarAttributes) },
  defaults(plot, context) {
    const ids = [...new Set(plot.listed.flatMap(({ type, subplot }) => (type.subplot === polar ? subplot : [])))];
    ids.sort((a, b) => +a.slice('polar'.length) - +b.slice('polar'.length));
    polarsOf.set(
      plot,
      ids.map((id) => ({ id, settings: context.numbered(id) }) as Polar),
    );
    for (const [, settings, users] of axesOf(plot)) unitDefaults(plot, settings, users);
    subplotsOf(plot).forEach(({ settings }, i) => {
      const { domain, angularaxis } = settings;
      // Dates have no place around a circle, so each is a category.
      if (angularaxis.type !== 'linear') angularaxis.type = 'category';
      if (!gridSpans.has(plot) || domain.column === undefined) domain.x ??= [i / ids.length, (i + 1) / ids.length];
      polarDefaults(plot, settings);
    });
  },
  units(plot) {
    for (const [name, settings, users] of axesOf(plot)) plot.units.set(name, unitsFor(plot, name, settings, users));
    for (const subplot of subplotsOf(plot)) {
      rangeDefaults(subplot.settings.radialaxis, plot.units.get(`${subplot.id}.radialaxis`) as Units);
      subplot.asked = subplot.settings.radialaxis.range;
    }
  },
  reorder: (plot) =>
    axesOf(plot).filter((axis) => {
      const units = reorderedUnits(plot, ...axis);
      return units && plot.units.set(axis[0], units);
    }).length > 0,
  place: (plot) => subplotsOf(plot).forEach((subplot, rank) => placePolar(plot, subplot, rank)),
  draw: (plot) => subplotsOf(plot).flatMap((subplot, rank) => drawPolar(plot, subplot, rank)),
  tool: (_, dragmode, frame) => ('theta' in frame && /zoom|pan/.test(dragmode) ? zoom(frame as PolarFrame) : undefined),
});
