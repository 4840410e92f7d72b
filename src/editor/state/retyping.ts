// Changes a trace's type so that going there and back loses nothing.
import { applyChanges, invertChanges, set } from '../../core/figure/changes.js';
import { diffFigures } from '../../core/figure/diff.js';
import { equal } from '../../core/figure/equal.js';
import type { Attributes, Change, Figure } from '../../core/figure/types.js';
import { tracesOf, withFollowers } from './following.js';
import { coordinatesOf, placementChanges, placementOf } from './placement.js';
import type { Session } from './session.js';
import { rolesOf } from './shaping.js';
import { movedRoles, type OfferedChart, retyped } from './trace-types.js';

/** What the editor remembers of a trace beyond what its present type can hold. */
export interface Shelf {
  /** All that it has had, in any type. */
  attributes: Attributes;
  /** How the subplots were before it left its coordinate system, and the grid that leaving made. */
  home?: { coordinates: string; back: Change[]; grid: unknown };
}

/** The changes that take the layout and the other traces from one figure back to another. */
function wayBack(from: Figure, to: Figure, index: number): Change[] {
  return invertChanges(diffFigures(to, from)).filter(({ path }) => !path.startsWith(`data[${index}]`));
}

export function retype(session: Session, index: number, chart: OfferedChart): void {
  const { plugins, figure, resolved, columns, shelves } = session;
  const trace = tracesOf(figure)[index];
  const shelf = shelves.get(index);
  const { result, remembered } = retyped(plugins, trace, chart, shelf?.attributes);
  const changes = [set(`data[${index}]`, result)];
  const [from, to] = [trace, result].map((each) => coordinatesOf(plugins, each));
  let home = shelf?.home;
  if (home?.coordinates === to && equal(home.grid, figure.layout?.grid)) {
    changes.push(...home.back);
    home = undefined;
  } else if (from !== to && (tracesOf(figure).length > 1 || figure.layout?.grid)) {
    const changed = applyChanges(figure, changes);
    changes.push(...placementChanges(plugins, changed, placementOf(plugins, figure, resolved), index));
    const placed = applyChanges(figure, changes);
    const back = [...wayBack(placed, changed, index), ...(home?.back ?? [])];
    home = { coordinates: home?.coordinates ?? from, back, grid: placed.layout?.grid };
  }
  const names = movedRoles(rolesOf(plugins, trace), rolesOf(plugins, result));
  const claims = columns.claimsUnder(`data[${index}].`);
  if (session.apply(withFollowers(session, figure, changes))) shelves.set(index, { attributes: remembered, home });
  // A column that is still on its way goes to where its role now is.
  for (const [attribute, claim] of claims) columns.claim(`data[${index}].${names.get(attribute) ?? attribute}`, claim);
}
