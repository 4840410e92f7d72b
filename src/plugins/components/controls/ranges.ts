import { type Change, set, unset } from '../../../entries/plugin.js';
import type { PlacedAxis } from '../../coordinates/cartesian/model.js';

/** The changes that give an axis, and those that match it, a linear range; with none, an automatic one. */
export function linkedRangeChanges({ linked, axis }: PlacedAxis, range?: readonly number[]): Change[] {
  const ends = range?.map((end) => axis.linearToRange(end));
  const automatic = axis.range[0] > axis.range[1] ? 'reversed' : true;
  return linked.flatMap(({ name }) => [
    ends ? set(`layout.${name}.range`, ends) : unset(`layout.${name}.range`),
    set(`layout.${name}.autorange`, ends ? false : automatic),
  ]);
}
