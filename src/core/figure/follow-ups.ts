// What must change along with an edit or an assignment, so that state stays with its thing and not with its index.
import { sameItems } from '../data/each.js';
import { isDataArray, readValues } from '../data/values.js';
import { set, unset } from './changes.js';
import { own } from './equal.js';
import { frameNames, OVER_FRAME, withFrame } from './frames.js';
import { changesForNextFrame, changesToWin, hasFrames, pathsUnderFrame } from './over-frame.js';
import { getAt, isWithin, parsePath } from './path.js';
import type { Change, Figure } from './types.js';
import type { ViewAttributes } from './view-baseline.js';

const tracesOf = ({ data }: Figure): readonly unknown[] => (Array.isArray(data) ? data : []);
const selectionOf = (trace: unknown): number[] | undefined => {
  const points = own(trace, 'selectedpoints');
  return isDataArray(points) ? Array.from(readValues(points), Number) : undefined;
};

/** The places of the same `ids` in another version of a trace. Undefined unless both have ids, and other ones. */
function sameIdsIn(before: unknown, after: unknown, selected: number[]): number[] | undefined {
  const [old, next] = [before, after].map((trace) => own(trace, 'ids'));
  if (old === next || !isDataArray(old) || !isDataArray(next)) return undefined;
  const [oldIds, newIds] = [old, next].map(readValues);
  const wanted = new Set(selected.map((index) => `${oldIds[index]}`));
  return Array.from(newIds, (_, i) => i).filter((i) => wanted.has(`${newIds[i]}`));
}

/** Where selected points are after the splices of one of their trace's arrays. Those that were dropped are left out. */
function throughSplices(selected: number[], changes: readonly Change[], trace: string): number[] {
  const splices = changes.filter((change) => change.op === 'splice').filter(({ path }) => path.startsWith(`${trace}.`));
  return splices
    .filter(({ path }) => path === splices[0].path)
    .reduce(
      (points, { index, value, previous }) =>
        points.flatMap((point) => {
          if (point < index + Math.min(value.length, previous.length)) return point;
          return point < index + previous.length ? [] : point + value.length - previous.length;
        }),
      selected,
    );
}

function selectionChange(path: string, selected: number[], moved: number[]): Change[] {
  return sameItems(selected, moved) ? [] : [set(`${path}.selectedpoints`, moved)];
}

/**
 * The changes that belong to an edit which took a figure from `before` to `after`. `asked` are its changes as they were
 * asked for, and `done` those that changed something.
 */
export function followEdit(
  before: Figure,
  after: Figure,
  asked: readonly Change[],
  done: readonly Change[],
  view: ViewAttributes,
): Change[] {
  const touches = (path: string): boolean =>
    asked.some((change) => isWithin(path, change.path) || isWithin(change.path, path));
  const hasSelection = tracesOf(after).some((trace) => own(trace, 'selectedpoints'));
  const [framedBefore, framedAfter] = hasSelection ? [before, after].map((figure) => withFrame(figure)) : [];
  const selections = (hasSelection ? tracesOf(after) : []).flatMap((trace, index) => {
    const path = `data[${index}]`;
    const selected = touches(`${path}.selectedpoints`) ? undefined : selectionOf(trace);
    if (!selected) return [];
    const byIds = sameIdsIn(framedBefore.data?.[index], framedAfter.data?.[index], selected);
    return selectionChange(path, selected, byIds ?? throughSplices(selected, done, path));
  });
  // An undo, a reset and a return to the assigned figure say themselves what wins over the frame.
  if (!hasFrames(after) || asked.some(({ path }) => path.endsWith(`.${OVER_FRAME}`))) return selections;
  const isNextFrame = asked.some(({ path }) => path === 'layout.frame');
  return [
    ...selections,
    ...(isNextFrame
      ? changesForNextFrame(after, view)
      : changesToWin(
          after,
          asked.map(({ path }) => path),
          view,
        )),
  ];
}

/** An assignment, with the edits that it left standing merged in. */
export interface Assignment {
  before: Figure;
  after: Figure;
  /** Where the place at a path of `after` was in `before`. */
  origin(path: string): string | undefined;
  isChanged(pathBefore: string, pathAfter: string): boolean;
  isEdited(path: string): boolean;
  view: ViewAttributes;
}

function frameChanges({ before, after, origin, isChanged, isEdited, view }: Assignment): Change[] {
  const frame = after.layout?.frame;
  if (frame === undefined || frame === null) return [];
  // The frame that was playing is not the new figure's.
  if (!frameNames(after).includes(`${frame}`) && isEdited('layout.frame'))
    return [unset('layout.frame'), ...changesForNextFrame(after, view)];
  if (before.layout?.frame !== frame || isChanged('frames', 'frames')) {
    return changesForNextFrame(after, view).filter(({ path }) => isEdited(path));
  }
  const renewed = pathsUnderFrame(after).filter(
    (path) => isChanged(origin(path) ?? path, path) && getAt(after, path) !== undefined,
  );
  // The data arrays of a trace count as one, or new values would be drawn against the frame's positions.
  const arrays = pathsUnderFrame(after).filter(
    (path) =>
      isDataArray(getAt(after, path)) &&
      renewed.some(
        (other) =>
          isDataArray(getAt(after, other)) && other.startsWith('data') && parsePath(other)[1] === parsePath(path)[1],
      ),
  );
  return changesToWin(after, [...renewed, ...arrays], view);
}

/** The changes that belong to an assignment. A selection that the app gives itself is left as it is. */
export function followAssignment(assignment: Assignment): Change[] {
  const { before, after, origin, isChanged, isEdited } = assignment;
  const selections = tracesOf(after).flatMap((trace, index) => {
    const path = `data[${index}]`;
    const selected = selectionOf(trace);
    const from = selected && origin(path);
    if (!from || !isEdited(`${path}.selectedpoints`) || isChanged(`${from}.selectedpoints`, `${path}.selectedpoints`))
      return [];
    return selectionChange(
      path,
      selected,
      sameIdsIn(getAt(withFrame(before), from), withFrame(after).data?.[index], selected) ?? selected,
    );
  });
  return [...selections, ...frameChanges(assignment)];
}
