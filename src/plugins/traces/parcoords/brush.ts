// Brushing an axis. It is an edit of the dimension's `constraintrange`.
import {
  ARROWS,
  type Attributes,
  type Behaviour,
  type Change,
  clamp,
  decimalsFor,
  type GestureContext,
  set,
  unset,
} from '../../../entries/plugin.js';
import { brushedRows, type Interval, merged, type ParallelAxis, snapped } from './axes.js';
import type { Parcoords } from './model.js';
import { fieldsByRow } from './points.js';

/** A press this many pixels from the end of a brushed range takes hold of that end. */
const GRIP = 5;
/** Of the axis's length: how far a key moves a range, and how long the range is that a key makes. */
const [KEY_STEP, KEY_RANGE] = [0.05, 0.25];

export function brushing(series: Parcoords, axes: ParallelAxis[], axis: ParallelAxis): Behaviour {
  const { index, brushed, stops, settings, range, toPixel, toValue } = axis;
  const [bottom, top] = axis.ends;
  const path = `data[${series.index}].dimensions[${index}].constraintrange`;
  const pixelsOf = (interval: Interval): number[] => interval.map(toPixel).sort((a, b) => a - b);
  const heldAt = (y: number): Interval | undefined =>
    brushed.find((interval) => y >= pixelsOf(interval)[0] - GRIP && y <= pixelsOf(interval)[1] + GRIP);

  /** At an end of the axis it is exactly that end's value, so that the rows there are inside. */
  function valueAt(pixel: number): number {
    if (pixel >= bottom || pixel <= top) return range[+(pixel <= top)];
    return +toValue(pixel).toFixed(clamp(decimalsFor(Math.abs(range[1] - range[0]) / 100), 0, 100));
  }

  /** The brushed ranges, with the one between two pixels in place of `held`. */
  function replacing(held: Interval | undefined, pixels: number[]): Interval[] {
    const others = settings.multiselect ? brushed.filter((interval) => interval !== held) : [];
    return merged([...others, ...snapped(stops, pixels.map(valueAt).sort((a, b) => a - b) as Interval)]);
  }

  function shifted(held: Interval, by: number): Interval[] {
    const [from, to] = pixelsOf(held).map((pixel) => clamp(pixel, top, bottom));
    const step = clamp(by, top - from, bottom - to);
    return replacing(held, [from + step, to + step]);
  }

  const changesTo = (intervals: Interval[]): Change[] => [
    intervals.length ? set(path, intervals.length > 1 ? intervals : intervals[0]) : unset(path),
  ];

  function commit(host: GestureContext, intervals: Interval[]): void {
    if (!host.apply(changesTo(intervals), 'select')) return;
    const now = axes.map((each) => (each === axis ? { ...each, brushed: intervals } : each));
    const fieldsOf = fieldsByRow(series);
    let points: Attributes[] | undefined;
    const describe = (): Attributes[] =>
      Array.from(brushedRows(now, series.calc.rows) ?? []).flatMap((isKept, row) => {
        const own = { customdata: series.trace.customdata?.[row], id: series.trace.ids?.[row] };
        const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
        return isKept
          ? { curveNumber: series.index, pointNumber: row, pointIndex: row, ...given, ...fieldsOf(row) }
          : [];
      });
    host.emit('plot-select', {
      constraints: Object.fromEntries(now.flatMap((each) => (each.brushed.length ? [[each.index, each.brushed]] : []))),
      // There may be very many rows, so they are described only for a listener that asks for them.
      get points() {
        return (points ??= describe());
      },
    });
  }

  return {
    drag(host, start) {
      const held = heldAt(start.y);
      const [from, to] = held ? pixelsOf(held) : [];
      const fixed = !held ? start.y : start.y < from + GRIP ? to : start.y > to - GRIP ? from : undefined;
      const intervalsAt = (y: number): Interval[] =>
        fixed === undefined ? shifted(held as Interval, y - start.y) : replacing(held, [fixed, y]);
      return {
        move: ({ y }) => host.preview(changesTo(intervalsAt(y)), 'select'),
        end: ({ y }) => commit(host, intervalsAt(y)),
      };
    },
    /** A press on a range removes it. Elsewhere it picks the listed tick there, or else clears the axis. */
    press(host, pointer) {
      const held = pointer && heldAt(pointer.y);
      const stop = pointer && stops?.find((value) => Math.abs(toPixel(value) - pointer.y) <= 2 * GRIP);
      if (held)
        commit(
          host,
          brushed.filter((interval) => interval !== held),
        );
      else if (stop === undefined) commit(host, []);
      else commit(host, merged([...(settings.multiselect ? brushed : []), ...snapped(stops, [stop, stop])]));
    },
    key(host, key, { shift }) {
      const sign = ARROWS.get(key)?.[1];
      const held = brushed.at(-1);
      const length = bottom - top;
      const step = (sign ?? 0) * (stops ? length / Math.max(1, stops.length - 1) : KEY_STEP * length);
      if (key === 'Delete' || key === 'Backspace') commit(host, []);
      else if (!sign) return false;
      else if (!held)
        commit(
          host,
          replacing(held, sign > 0 ? [top, top + KEY_RANGE * length] : [bottom - KEY_RANGE * length, bottom]),
        );
      else commit(host, shift ? replacing(held, [pixelsOf(held)[0] + step, pixelsOf(held)[1]]) : shifted(held, step));
      return true;
    },
  };
}
