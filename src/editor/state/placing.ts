// The edits that say where traces go.
import { applyChanges } from '../../core/figure/changes.js';
import type { Change } from '../../core/figure/types.js';
import { followingTexts } from './following.js';
import { type Place, type Placement, placementChanges, placementOf } from './placement.js';
import type { Session } from './session.js';

export const presentPlacement = ({ plugins, figure, resolved }: Session): Placement =>
  placementOf(plugins, figure, resolved);

function changesTo(session: Session, wanted: Placement, moved?: number): Change[] {
  const { plugins, figure } = session;
  const changes = placementChanges(plugins, figure, wanted, moved);
  return [...changes, ...followingTexts(session, figure, applyChanges(figure, changes))];
}

export const resizing = (session: Session, size: Partial<Pick<Placement, 'rows' | 'columns'>>): Change[] =>
  changesTo(session, { ...presentPlacement(session), ...size });

/** A place past the last row or column makes the grid larger. */
export function moving(session: Session, index: number, to: Partial<Place>): Change[] {
  const { rows, columns, places } = presentPlacement(session);
  const place = { ...places[index], ...to };
  const size = { rows: Math.max(rows, place.row + 1), columns: Math.max(columns, place.column + 1) };
  return changesTo(session, { ...size, places: places.with(index, place) }, index);
}
