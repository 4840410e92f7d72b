// Undo and redo, over the changes that a chart reports.
import { isDataArray } from '../../core/data/values.js';
import { applyChanges, invertChanges, set, unset } from '../../core/figure/changes.js';
import { equal, own } from '../../core/figure/equal.js';
import { formatPath, getAt, parsePath } from '../../core/figure/path.js';
import type { Change, Figure } from '../../core/figure/types.js';
import type { OwnTable } from './own-table.js';

export interface Step {
  /** What takes the figure across this step. */
  changes: Change[];
  /** The lists that came to be with the edit. They go with it, unless something else has been put in them. */
  lists: string[];
  /** The objects that were empty before the edit, and that `unset` would take away. `rangeslider: {}` means something. */
  empties: string[];
  gesture?: unknown;
  /** For a step that loads a table: the one that is in use once it is crossed. */
  swap?: Swap;
}

export interface Swap {
  table?: OwnTable;
}

export type Direction = 'undo' | 'redo';

const MOST_STEPS = 200;

const isSameItem = (a: unknown, b: unknown): boolean =>
  a !== undefined && ['uid', 'name', 'type'].every((key) => own(a, key) === own(b, key));

/** Whether the figure still holds what a change expects to replace. Columns may have been renewed since. */
function fits(figure: Figure, change: Change): boolean {
  const keys = parsePath(change.path);
  const present = getAt(figure, keys);
  if (change.op === 'splice') {
    return Array.from(change.previous).every((item, i) => isSameItem(own(present, change.index + i), item));
  }
  const item = keys.slice(0, keys.slice(0, -1).findLastIndex((key) => typeof key === 'number') + 1);
  if (getAt(figure, item) === undefined) return false;
  const { previous } = change;
  return typeof previous === 'object' || isDataArray(present) || equal(present, previous);
}

function canCross({ changes }: Step, figure: Figure): boolean {
  try {
    return changes.every((change) => fits(figure, change) && (figure = applyChanges(figure, [change])));
  } catch {
    return false;
  }
}

/** The step that takes an edit back. A splice makes a list where there is none, so the loss of an empty one is no part. */
function stepBack(made: readonly Change[], before: Figure): Step {
  const isTidying = (change: Change): boolean =>
    change.op === 'unset' && made.some(({ op, path }) => op === 'splice' && path === change.path);
  return {
    changes: invertChanges(made.filter((change) => !isTidying(change))),
    lists: made.flatMap(({ op, path }) => (op === 'splice' && getAt(before, path) === undefined ? path : [])),
    empties: made.flatMap(({ path }) =>
      parsePath(path)
        .map((_, depth, keys) => formatPath(keys.slice(0, depth)))
        .filter((above) => above && equal(getAt(before, above), {})),
    ),
  };
}

export function changesAcross({ changes, lists, empties }: Step, figure: Figure): Change[] {
  const after = applyChanges(figure, changes);
  const tidied = lists.filter((path) => equal(getAt(after, path), [])).map(unset);
  const bare = applyChanges(after, tidied);
  return [...changes, ...tidied, ...empties.flatMap((path) => (getAt(bare, path) ? [] : set(path, {})))];
}

export class History {
  #steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  /** Edits in a row with the same `gesture` are one step. */
  record(made: readonly Change[], before: Figure, gesture?: unknown, swap?: Swap): void {
    const { undo, redo } = this.#steps;
    const earlier = gesture && undo.at(-1)?.gesture === gesture ? undo.pop() : undefined;
    const step = { ...stepBack(made, before), gesture, swap };
    step.changes.push(...(earlier?.changes ?? []));
    step.empties.push(...(earlier?.empties ?? []));
    if (undo.push(step) > MOST_STEPS) undo.shift();
    redo.length = 0;
  }

  /** Steps that the app has overwritten since are passed over. */
  next(direction: Direction, figure: Figure): Step | undefined {
    return this.#steps[direction].findLast((step) => canCross(step, figure));
  }

  /** Notes that the result of `next` was applied, which came to the changes `made`. */
  crossed(direction: Direction, taken: Step, made: readonly Change[], before: Figure, swap?: Swap): void {
    const steps = this.#steps[direction];
    steps.length = Math.max(0, steps.indexOf(taken));
    if (made.length || swap)
      this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...stepBack(made, before), swap });
  }

  clear(): void {
    this.#steps = { undo: [], redo: [] };
  }
}
