import { quote, type ResolvedPlot, type Units, zonedUnits, zoneNamed } from '../../../entries/plugin.js';
import type { ResolvedAxis } from './model.js';

/** The units of a date axis that has a `timezone`. */
export function unitsInZone(plot: ResolvedPlot, { name, settings }: ResolvedAxis): Units | undefined {
  const zone = settings.timezone;
  if (!zone || settings.type !== 'date') return undefined;
  try {
    return plot.memo(`zone ${name}`, [zone], () => zonedUnits(name, zoneNamed(zone)));
  } catch {
    const expected = "Expected the name of a time zone, such as 'Europe/Paris', 'UTC' or 'local'";
    plot.report(`layout.${name}.timezone`, `${expected}, but got ${quote(zone)}.`, 'error');
    return undefined;
  }
}
