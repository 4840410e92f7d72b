// The room that boxes, violins and candles have at their positions.
import {
  type Arrangement,
  type Axis,
  type CalculatedSeries,
  type CartesianTrace,
  choice,
  columnOf,
  type Extent,
  extentOf,
  fraction,
  fromLinear,
  groupBy,
  hasCategories,
  joinExtents,
  lettersOf,
  type Numbers,
  offsetGroupsOf,
  type ResolvedSeries,
  slotInputs,
  slotOf,
  spacingOf,
  toLinear,
  type TraceType,
} from '../../../entries/plugin.js';

/** Lengths are in linear units. */
export interface Slots {
  /** Between neighbouring positions. */
  step: number;
  /** From a position to the middle of its box. */
  offset: number;
  /** Half of a box's width, and of what answers hover. */
  half: number;
  reach: number;
}

export interface Slotted extends Slots {
  positions: Numbers;
}

export type SlotTrace = CartesianTrace & { orientation?: string; width?: number; side?: string };
type Member = CalculatedSeries<SlotTrace, Slotted>;

/** Traces stand side by side under `<family>mode: 'group'`. */
export function slotArrangement(
  name: string,
): Arrangement<SlotTrace, Pick<Slotted, 'positions'>, Slotted, Record<string, unknown>> {
  return {
    inputs: slotInputs,
    run(family, { layout, data }, plot) {
      const groups = offsetGroupsOf(plot);
      const keyOf = ({ subplot, trace }: ResolvedSeries<SlotTrace>): string => subplot + lettersOf(trace);
      const steps = new Map<string, number>();
      for (const [key, members] of groupBy(family, keyOf)) {
        const units = members[0].units[lettersOf(members[0].trace)[0]];
        const lists = members.map(({ calc: { positions } }) =>
          units.type === 'log' ? Array.from(positions, Math.log10) : positions,
        );
        steps.set(key, hasCategories(units) ? 1 : spacingOf(lists, units.type === 'date', data).step);
      }
      const [filled, ofSlot] = ['gap', 'groupgap'].map((gap) => 1 - ((layout[name + gap] as number) ?? 0));
      const grouped = layout[`${name}mode`] === 'group' && family.length > 1;
      return family.map((member, place) => {
        const { trace, calc } = member;
        const step = steps.get(keyOf(member)) as number;
        if (trace.width) return { ...calc, step, offset: 0, half: trace.width / 2, reach: trace.width / 2 };
        const { middle, width } = grouped ? slotOf(trace, place, family.length, plot, groups) : { middle: 0, width: 1 };
        const room = (step * filled * width) / 2;
        return { ...calc, step, offset: step * filled * middle, half: room * ofSlot, reach: grouped ? room : step / 2 };
      });
    },
  };
}

export const slotFamily = (
  name: string,
): Required<Pick<TraceType, 'family' | 'coordinates' | 'layoutAttributes' | 'arrangements'>> => ({
  family: name,
  coordinates: 'cartesian',
  layoutAttributes: {
    [`${name}mode`]: choice('overlay|group'),
    [`${name}gap`]: fraction(0.3),
    [`${name}groupgap`]: fraction(0.3),
  },
  arrangements: [slotArrangement(name)],
});

export const boxFamily = slotFamily('box');

/** The pixel that lies `by` linear units from the middle of the box at a position. */
export const slotPixel = (axis: Axis, { offset }: Slotted, position: number, by = 0): number =>
  axis.edgeToPixel(toLinear(axis.units, position) + offset + by);

/** The item whose slot holds a pixel, with the nearest middle, among those that pass the test. Else −1. */
export function slotAt(axis: Axis, slots: Slotted, pixel: number, passes: (index: number) => boolean): number {
  const wanted = axis.pixelToLinear(pixel) - slots.offset;
  let [best, least] = [-1, slots.reach];
  for (let i = 0; i < slots.positions.length; i++) {
    const away = Math.abs(toLinear(axis.units, slots.positions[i]) - wanted);
    if (away <= least && passes(i)) [best, least] = [i, away];
  }
  return best;
}

/** What the positions ask of their axis. `points` tells where points stand beside a box, if any do. */
export function slotExtent(
  { trace, calc, units }: Member,
  data: Parameters<typeof columnOf>[1],
  points?: { pointpos: number; jitter: number; marker: { size: number } },
): Extent {
  const { width, side = 'both' } = trace;
  const axis = units[lettersOf(trace)[0]];
  const { min, max } = columnOf(calc.positions, data);
  const edge = calc.offset + calc.half;
  let spare = !!width;
  const ends = [-1, 1].map((sign) => {
    const bare = side === (sign < 0 ? 'positive' : 'negative');
    const room = bare ? calc.offset : width ? width / 2 : calc.step / (side === 'both' ? 2 : 4);
    const spread = points ? sign * points.pointpos + points.jitter : -1;
    const out = spread < 0 ? -Infinity : edge * spread;
    spare ||= out > room;
    const pad = points && out > Math.min(room, bare ? room : edge) ? points.marker.size / 2 : 0;
    return { at: fromLinear(axis, toLinear(axis, sign < 0 ? min : max) + sign * Math.max(room, out)), pad };
  });
  return {
    ...joinExtents(...ends.map(({ at, pad }) => extentOf([at], { pad, spare }))),
    spacing: { size: calc.step, first: min },
  };
}
