// Undo and redo, over the changes that a chart reports.
import { isDataArray } from '../../data/values.js';
import { applyChanges, invertChanges } from '../../figure/changes.js';
import { equal, own } from '../../figure/equal.js';
import { getAt, parsePath } from '../../figure/path.js';
import type { Change, Figure } from '../../figure/types.js';

interface Step {
  /** What takes the figure across this step. */
  changes: Change[];
  gesture?: unknown;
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

export class History {
  #steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  /** Edits in a row with the same `gesture` are one step. */
  record(changes: readonly Change[], gesture?: unknown): void {
    const { undo, redo } = this.#steps;
    const earlier = gesture && undo.at(-1)?.gesture === gesture ? undo.pop() : undefined;
    if (undo.push({ changes: [...invertChanges(changes), ...(earlier?.changes ?? [])], gesture }) > MOST_STEPS)
      undo.shift();
    redo.length = 0;
  }

  /** The changes of the next step. Steps that the app has overwritten since are passed over. */
  next(direction: Direction, figure: Figure): Change[] | undefined {
    return this.#steps[direction].findLast((step) => canCross(step, figure))?.changes;
  }

  /** Notes that the result of `next` was applied, which came to the changes `made`. */
  crossed(direction: Direction, taken: Change[], made: readonly Change[]): void {
    const steps = this.#steps[direction];
    steps.length = Math.max(
      0,
      steps.findIndex(({ changes }) => changes === taken),
    );
    if (made.length) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ changes: invertChanges(made) });
  }

  clear(): void {
    this.#steps = { undo: [], redo: [] };
  }
}
