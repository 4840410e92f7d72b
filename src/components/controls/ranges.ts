import { set, unset } from '../../figure/changes.js';
import type { Change } from '../../figure/types.js';
import type { AxisModel } from '../../subplots/cartesian/model.js';

/** The changes that give an axis, and those that match it, a linear range; with none, an automatic one. */
export function rangeChanges({ linked, axis }: AxisModel, range?: readonly number[]): Change[] {
  const ends = range?.map((end) => axis.linearToRange(end));
  const automatic = axis.range[0] > axis.range[1] ? 'reversed' : true;
  return linked.flatMap(({ name }) => [
    ends ? set(`layout.${name}.range`, ends) : unset(`layout.${name}.range`),
    set(`layout.${name}.autorange`, ends ? false : automatic),
  ]);
}
