import { zonedUnits, zoneNamed } from '../../axes/time-zone.js';
import { defineComponent } from '../../pipeline/component.js';
import { quote } from '../../schema/spelling.js';
import { modelOf } from './model.js';

/** Gives date axes with a `timezone` their units, before the other axes get theirs. */
export const timezone = defineComponent({
  name: 'timezone',
  rank: -11,
  units(plot) {
    for (const axis of modelOf(plot).axes.values()) {
      const { name, settings } = axis;
      const zone = settings.timezone;
      if (!zone || settings.type !== 'date') continue;
      try {
        axis.units = plot.memo(`zone ${name}`, [zone], () => zonedUnits(name, zoneNamed(zone)));
      } catch {
        const expected = "Expected the name of a time zone, such as 'Europe/Paris', 'UTC' or 'local'";
        plot.report(`layout.${name}.timezone`, `${expected}, but got ${quote(zone)}.`, 'error');
      }
    }
  },
});
