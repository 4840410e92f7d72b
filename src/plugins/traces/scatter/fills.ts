import { type Arrangement, groupBy } from '../../../entries/plugin.js';
import { type ScatterCalc, type ScatterTrace, stackOf } from './attributes.js';

/** Ties each trace that fills to the next to the one before it in its subplot and stack. */
export const fillLinks: Arrangement<ScatterTrace, ScatterCalc> = {
  run(family) {
    const members = family.map((series) => ({ ...series }));
    for (const group of groupBy(members, ({ trace }) => stackOf(trace)).values()) {
      group.forEach((member, i) => {
        const before = group[i - 1];
        if (!before || !member.trace.fill.startsWith('tonext')) return;
        member.calc = { ...member.calc, fillsTo: before.index };
        before.calc = { ...before.calc, filledBy: member.index };
      });
    }
    return members.map(({ calc }) => calc);
  },
};
