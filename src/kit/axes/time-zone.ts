// Date axes whose positions are true instants, read and written by the clocks of one place.
import { DAY, EARLIEST, formatDate, HOUR, LATEST, MINUTE, offsetOf, parseDate, SECOND } from '../../core/data/dates.js';
import { clamp, toNumber } from '../../core/data/number.js';
import type { Units, TimeZone } from '../../engine/axis-types.js';
import { continuousUnits } from './units.js';

const MOST_DAYS_KEPT = 100_000;

/** `name` is an IANA name, `UTC` or `local`. Throws for any other. */
export function zoneNamed(name: string): TimeZone {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone: name === 'local' ? undefined : name,
    timeZoneName: 'longOffset',
  });
  function ask(instant: number): number {
    const text = format.format(clamp(instant, EARLIEST, LATEST));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d+):(\d+):?(\d+)?$/.exec(text) ?? [];
    return (sign && sign !== '+' ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
  }

  /** `Intl` is slow, so it is asked by the day: for the offsets at both ends, and the instant of any change. */
  const days = new Map<number, number[]>();
  function dayAt(start: number): number[] {
    const [before, after] = [days.get(start - DAY)?.[1] ?? ask(start), ask(start + DAY)];
    let [low, high] = [start, start + DAY];
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (ask(middle) === before) low = middle;
      else high = middle;
    }
    if (days.size > MOST_DAYS_KEPT) days.clear();
    days.set(start, [before, after, high]);
    return [before, after, high];
  }

  function offsetAt(instant: number): number {
    if (!Number.isFinite(instant)) return 0;
    const start = Math.floor(instant / DAY) * DAY;
    const day = days.get(start) ?? dayAt(start);
    return day[+(instant >= day[2])];
  }

  return {
    offsetAt,
    instantOf(clock) {
      const [before, after] = [offsetAt(clock - DAY), offsetAt(clock + DAY)];
      return clock - (offsetAt(clock - before) === before || offsetAt(clock - after) !== after ? before : after);
    },
  };
}

/** A `Date`, a count of milliseconds and a text with an offset are instants. Any other date is the zone's clock time. */
export function zonedUnits(name: string, zone: TimeZone): Units {
  return continuousUnits('date', name, {
    zone,
    position(value) {
      if (value instanceof Date) return +value;
      const [clock, offset] = [parseDate(value), offsetOf(value)];
      return isNaN(clock) ? toNumber(value) : offset === undefined ? zone.instantOf(clock) : clock - offset;
    },
    value(instant) {
      if (!Number.isFinite(instant)) return null;
      const offset = zone.offsetAt(instant);
      const text = formatDate(instant + offset);
      if (Math.abs(zone.instantOf(instant + offset) - instant) < 1) return text;
      // The second time that the clocks show it, only the offset tells it from the first.
      const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
      return `${text}${text.includes(' ') ? '' : ' 00:00'}${offset < 0 ? '-' : '+'}${size}`;
    },
  });
}
