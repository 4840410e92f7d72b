import type { Values } from '../data/values.js';
import { applyChanges, set } from './changes.js';
import { diffFigures } from './diff.js';
import { extendDraft, type Draft } from './draft.js';
import { isPlainObject } from './equal.js';
import { ArrayTracker } from './array-tracker.js';
import { ViewBaseline, type ViewPart } from './view-baseline.js';
import { followItems, inheritIdentity, isItemList, mayRearrange, pairAssigned } from './items.js';
import { mergeEdits } from './merge.js';
import { getAt, parsePath } from './path.js';
import { reportTo } from './report.js';
import { copyStructure, openSnapshot, sameSnapshots, takeSnapshot } from './snapshot.js';
import type { Change, Compare, Figure, Problem, Source } from './types.js';

interface Emitted {
  figure: Figure;
  snapshot: Figure;
  /** How many values of data it alone keeps alive. */
  weight: number;
}

/** How far behind an echo may be and still be known for one. */
const MAX_EMITTED = 200;
const MAX_EMITTED_VALUES = 500_000;

/** About how many values the changes have brought or copied. Appending to a typed array copies none. */
function weightOf(figure: Figure, changes: readonly Change[]): number {
  let weight = 0;
  const weigh = (array: object): number =>
    (weight += ((array as Values).length ?? 0) * ((array as Values[])[0]?.length ?? 1));
  for (const change of changes) {
    const keys = parsePath(change.path);
    const target = getAt(figure, keys);
    const isCopied = change.op !== 'splice' || (Array.isArray(target) && !isPlainObject(target[0]));
    takeSnapshot(isCopied ? target : change.value, keys, weigh);
  }
  return weight;
}

/** The state of one chart: the last assigned figure, and the edits made since. */
export class FigureStore {
  /** The figure as it now stands. With no edits, it is the object that was assigned. */
  figure: Figure = {};
  /** The same figure to draw from. It is private, and a branch that has not changed keeps its identity. */
  shown: Figure = {};
  /** What could not be taken from the last assignment. */
  problems: Problem[] = [];

  #assigned: Figure = this.figure;
  #base: Figure = {};
  #current: Figure = this.#base;
  /** Figures that edits gave since the last assignment, oldest first. */
  #emitted: Emitted[] = [];
  readonly #arrays = new ArrayTracker();
  readonly baseline = new ViewBaseline();

  /** Raised whenever an array that was drawn has changed in place. */
  get dataVersion(): number {
    return this.#arrays.dataVersion;
  }

  /** Whether this very object was given out by an edit, and has not come back yet. */
  awaits(figure: unknown): boolean {
    return this.#emitted.some((emitted) => emitted.figure === figure);
  }

  /** Takes a figure from the app, keeping the edits that it leaves standing. Tells whether the picture changes. */
  assign(figure: Figure, compare: Compare = 'reference', revised = false): boolean {
    const { dataVersion } = this;
    const before = this.#current;
    const redraw =
      revised || compare === 'never' || !sameSnapshots(figure.layout?.datarevision, this.#base.layout?.datarevision);
    const hold = this.#arrays.assignment(redraw || compare === 'deep', compare === 'deep' ? Infinity : undefined);
    const problems: Problem[] = [];
    const theirs = takeSnapshot(figure, [], hold, reportTo(problems)) as Figure;
    if (redraw) this.#arrays.dataVersion++;
    this.problems = problems;
    // The figure that was read from the element holds all its edits, as the last emitted one does.
    const wasRead = figure === this.figure && figure !== this.#assigned;
    if (wasRead && !this.awaits(figure)) this.#emitted.push({ figure, snapshot: before, weight: 0 });
    this.#assigned = figure;

    let echo = this.#emitted.findIndex((emitted) => emitted.figure === figure);
    const isRepeat = echo < 0 && sameSnapshots(this.#base, theirs);
    if (echo < 0 && !isRepeat) echo = this.#emitted.findIndex(({ snapshot }) => sameSnapshots(snapshot, theirs));
    if (echo >= 0) this.#base = this.#emitted.splice(0, echo + 1)[echo].snapshot;
    if (echo < 0 || !sameSnapshots(this.#base, theirs)) this.#merge(theirs, isRepeat || echo >= 0);
    this.#publish(theirs);

    this.baseline.noteAssignment(before, this.#current);
    return dataVersion !== this.dataVersion || !sameSnapshots(before, this.#current);
  }

  #merge(theirs: Figure, keepEmitted: boolean): void {
    const { data } = this.#base;
    if (isItemList(data) && isItemList(theirs.data)) {
      pairAssigned(data, theirs.data).forEach((partner, i) => inheritIdentity(theirs.data?.[i], data[partner]));
    }
    const emitted = this.#emitted.map(({ snapshot }) => snapshot);
    const { merged, echoed } = mergeEdits(this.#base, this.#current, theirs, emitted);
    if (!keepEmitted) this.#emitted.splice(0, echoed || Infinity);
    this.#base = theirs;
    this.#show(merged as Figure);
  }

  #show(snapshot: Figure): void {
    this.#current = snapshot;
    this.shown = openSnapshot(snapshot, this.shown) as Figure;
  }

  /** Lays the edits over the app's own object, so that the two share every other branch. */
  #publish(assigned: Figure): void {
    this.figure = this.#assigned;
    if (sameSnapshots(assigned, this.#current)) return;
    const edits = diffFigures(openSnapshot(assigned, this.shown) as Figure, copyStructure(this.shown, []));
    this.figure = applyChanges(this.#assigned, edits);
  }

  /** Tries changes out on the present state, or on an earlier draft. Throws if one cannot be carried out. */
  draft(changes: readonly Change[], from?: Draft): Draft {
    return extendDraft(from ?? { figure: this.figure, snapshot: this.#current, changes: [] }, changes, this.#arrays);
  }

  /** What `shown` would be if the draft were kept. */
  preview(draft: Draft): Figure {
    return openSnapshot(draft.snapshot, this.shown) as Figure;
  }

  /** Keeps a draft that was made from the present state. */
  commit({ figure, snapshot, changes }: Draft, source: Source): void {
    followItems(this.#current, snapshot, changes.some(mayRearrange));
    if (changes.some(({ op }) => op !== 'splice')) this.baseline.noteEdit(this.#current, snapshot, source);
    if (!sameSnapshots(snapshot.layout?.datarevision, this.#current.layout?.datarevision)) this.#arrays.dataVersion++;
    this.#show(snapshot);
    this.figure = figure;

    const emitted = this.#emitted;
    emitted.push({ figure, snapshot, weight: weightOf(figure, changes) });
    let total = emitted.reduce((sum, each) => sum + each.weight, 0);
    while (emitted.length > MAX_EMITTED || (total > MAX_EMITTED_VALUES && emitted.length > 2)) {
      total -= emitted.shift()!.weight;
    }
  }

  /** Forgets the edits under a path, as part of an assignment. Tells whether there were any. */
  dropEdits(path: string): boolean {
    const before = this.#current;
    const assigned = getAt(this.#base, parsePath(path));
    if (sameSnapshots(assigned, getAt(before, path))) return false;
    this.#show(applyChanges(before, [set(path, assigned)]));
    this.#publish(this.#base);
    this.baseline.noteAssignment(before, this.#current);
    return true;
  }

  /** The changes that take the view back to where it was before the user's gestures. */
  changesToHome(parts?: readonly ViewPart[]): Change[] {
    return this.baseline.changesFrom(this.#current, parts);
  }

  /** The changes that take everything back to the last assigned figure. */
  changesToAssigned(): Change[] {
    return diffFigures(this.shown, openSnapshot(this.#base, this.shown) as Figure);
  }
}
