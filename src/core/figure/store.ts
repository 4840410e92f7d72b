import { ArrayTracker } from './array-tracker.js';
import { applyChanges, set } from './changes.js';
import { ControlTrail } from './control-trail.js';
import { diffFigures } from './diff.js';
import { type Draft, extendDraft } from './draft.js';
import { echoAmong, Echoes, withDataOf } from './echoes.js';
import { type Assignment, followAssignment, followEdit } from './follow-ups.js';
import { followAssigned, followItems, type Locate, mayRearrange, relocate } from './items.js';
import { mergeEdits } from './merge.js';
import { arraysFromFrame, viewBackToFrame } from './over-frame.js';
import { getAt, parsePath } from './path.js';
import { reportTo } from './report.js';
import { copyStructure, openSnapshot, sameSnapshots, takeSnapshot } from './snapshot.js';
import type { Change, Compare, Figure, Problem, Source } from './types.js';
import { type Setting, ViewBaseline, type ViewPart } from './view-baseline.js';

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
  readonly #echoes = new Echoes();
  readonly #arrays = new ArrayTracker();
  readonly baseline = new ViewBaseline();
  readonly controls = new ControlTrail();
  /** The steps that the next edit counts as, for where the view's home is. Each draft goes on from the one before. */
  steps?: [Draft, Source][];

  /** Raised whenever an array that was drawn has changed in place. */
  get dataVersion(): number {
    return this.#arrays.dataVersion;
  }

  get hasEdits(): boolean {
    return this.figure !== this.#assigned;
  }

  /** Whether this very object was given out by an edit, and has not come back yet. */
  awaits(figure: Figure): boolean {
    return this.#echoes.placeOf(figure) >= 0;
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
    if (wasRead && !this.awaits(figure)) this.#echoes.add(figure, before, []);
    this.#assigned = figure;

    let echo = this.#echoes.placeOf(figure);
    const isRepeat = echo < 0 && sameSnapshots(this.#base, theirs);
    if (echo < 0 && !isRepeat) echo = echoAmong(this.#echoes.snapshots, theirs);
    if (echo >= 0) this.#base = withDataOf(this.#echoes.settle(echo + 1), theirs) as Figure;
    if (echo < 0 || !sameSnapshots(this.#base, theirs)) {
      const shownBefore = this.shown;
      this.#merge(theirs, isRepeat || echo >= 0);
      if (!isRepeat) this.#amend(followAssignment(this.#assignment(before, shownBefore)));
    }
    this.#publish(theirs);

    this.baseline.noteAssignment(before, this.#current);
    return dataVersion !== this.dataVersion || !sameSnapshots(before, this.#current);
  }

  #merge(theirs: Figure, keepEmitted: boolean): void {
    followAssigned(this.#base, theirs);
    const { merged, echoed } = mergeEdits(this.#base, this.#current, theirs, this.#echoes.snapshots);
    if (!keepEmitted) this.#echoes.settle(echoed || Infinity);
    this.#base = theirs;
    this.#show(merged as Figure);
  }

  #assignment(snapshotBefore: Figure, before: Figure): Assignment {
    const [earlier, later] = [snapshotBefore, this.#current];
    return {
      before,
      after: this.shown,
      origin: (path) => relocate(path, later, earlier),
      isChanged: (from, to) => !sameSnapshots(getAt(earlier, from), getAt(later, to)),
      isEdited: (path) => this.isEdited(path),
      view: this.baseline.attributes,
    };
  }

  /** Whether an edit stands at a path. */
  isEdited(path: string): boolean {
    const assigned = relocate(path, this.#current, this.#base);
    return !assigned || !sameSnapshots(getAt(this.#base, assigned), getAt(this.#current, path));
  }

  /** Gives a function that says where the place that a path names now will be when it is called. */
  locator(): Locate {
    const then = this.#current;
    return (path) => relocate(path, then, this.#current);
  }

  #amend(changes: readonly Change[]): void {
    if (!changes.length) return;
    const before = this.#current;
    const after = applyChanges(before, changes);
    followItems(before, after, false);
    this.#show(after);
  }

  /** Sets or unsets values that are no data arrays, as part of an assignment. */
  amend(changes: readonly Change[]): void {
    this.#amend(changes);
    if (changes.length) this.#publish(this.#base);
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

  /** The same for an edit, with the changes that belong to it: a selection follows its points, and a frame gives way. */
  draftEdit(changes: readonly Change[]): Draft {
    const { shown } = this;
    const draft = this.draft(Array.isArray(changes) ? [...arraysFromFrame(shown, changes), ...changes] : changes);
    return this.draft(followEdit(shown, this.preview(draft), changes, draft.changes, this.baseline.attributes), draft);
  }

  /** What `shown` would be if the draft were kept. */
  preview(draft: Draft): Figure {
    return openSnapshot(draft.snapshot, this.shown) as Figure;
  }

  /** Keeps a draft that was made from the present state. */
  commit({ figure, snapshot, changes }: Draft, source: Source): void {
    followItems(this.#current, snapshot, changes.some(mayRearrange));
    // A return to the assigned traces is written place by place, although they may have been moved.
    const isReturn =
      changes.some(({ op, path }) => op !== 'splice' && /^data\[\d+\]\.(?!selectedpoints)/.test(path)) &&
      sameSnapshots(snapshot.data, this.#base.data);
    if (isReturn) followItems(this.#base.data, snapshot.data, false);
    const { steps = [[{ figure, snapshot, changes }, source]] } = this;
    this.steps = undefined;
    let earlier: Pick<Draft, 'snapshot' | 'changes'> = { snapshot: this.#current, changes: [] };
    for (const [step, cause] of changes.some(({ op }) => op !== 'splice') ? steps : []) {
      if (step.snapshot !== snapshot) followItems(earlier.snapshot, step.snapshot, false);
      this.baseline.noteEdit(earlier.snapshot, step.snapshot, cause);
      if (cause === 'control') {
        if (steps.length > 1) this.controls.clear();
        this.controls.note(step.changes.slice(earlier.changes.length), (path) =>
          relocate(path, snapshot, this.#current),
        );
      }
      earlier = step;
    }
    if (!sameSnapshots(snapshot.layout?.datarevision, this.#current.layout?.datarevision)) this.#arrays.dataVersion++;
    this.#show(snapshot);
    this.figure = figure;
    this.#echoes.add(figure, snapshot, changes);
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

  /** The parts of the view that are not where they were before the user's gestures. */
  get departed(): Setting[] {
    return this.baseline.departedIn(this.#current);
  }

  /** The changes that take the view back to where it was before the user's gestures. */
  changesToHome(parts?: readonly ViewPart[]): Change[] {
    return [
      ...this.baseline.changesFrom(this.#current, parts),
      ...viewBackToFrame(this.shown, this.baseline.attributes, parts),
    ];
  }

  /** The changes that take everything back to the last assigned figure. */
  changesToAssigned(): Change[] {
    return diffFigures(this.shown, openSnapshot(this.#base, this.shown) as Figure);
  }
}
