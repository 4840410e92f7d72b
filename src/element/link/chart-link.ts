// Charts of one `group` share their view. A follower's edit has the source `link`, and is never passed on.
import { applyChanges } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Change, Problem, Source } from '../../core/figure/types.js';
import { viewPlaceOf } from '../../core/figure/view-baseline.js';
import { quote } from '../../core/schema/spelling.js';
import type { Plot } from '../../engine/plot.js';
import type { DataPlace } from '../../input/hover/asked.js';
import type { PointsDetail } from '../events.js';
import { FigureController } from '../figure-controller.js';
import { RenderScheduler } from '../render-scheduler.js';
import {
  counterpartOf,
  hiddenByName,
  hoverPlace,
  legendChanges,
  selectedIds,
  selectionChanges,
  type Side,
  viewChanges,
  wordFor,
} from './translate.js';

export interface LinkOwner {
  element: HTMLElement;
  chart: FigureController;
  screen: RenderScheduler;
  showCursor(place?: DataPlace): void;
}

const WORDS = ['x', 'y', 'hover', 'selection', 'legend'];
const SELECTS = /^(layout\.selections|data\[\d+\]\.selectedpoints)/;

/** The charts that are in a group and have a picture, in the order that they came. */
const joined = new Set<ChartLink>();

export class ChartLink {
  readonly #owner: LinkOwner;
  readonly #group: string;
  readonly #words: string[];
  /** Whether the group's selection was made here, so that it follows this chart's outline as the data changes. */
  #ownsSelection = false;
  #hasCursor = false;
  #isDragged = false;

  constructor(owner: LinkOwner, group: string, words: string) {
    this.#owner = owner;
    this.#group = group;
    this.#words = words.split(/[\s,]+/).filter(Boolean);
  }

  /** The other charts of the group; with a word, those that share it with this one. */
  #others(word?: string): ChartLink[] {
    if (word && !this.#words.includes(word)) return [];
    const { ownerDocument } = this.#owner.element;
    return [...joined].filter(
      (other) =>
        other !== this &&
        other.#group === this.#group &&
        other.#owner.element.ownerDocument === ownerDocument &&
        (!word || other.#words.includes(word)),
    );
  }

  /** The picture on show knows the axes well enough for a step of a drag, and costs nothing. */
  #side(isExact = true): Side {
    const { chart, screen } = this.#owner;
    chart.reconcile();
    const isKnown = screen.plot && (!isExact || screen.isPreviewing || !chart.isReady());
    return { store: chart.store, plot: isKnown ? (screen.plot as Plot) : screen.current };
  }

  #follow(changes: Change[]): void {
    if (!changes.length) return;
    const { chart, screen } = this.#owner;
    screen.preview([], 'link');
    const hasEdited = chart.edit(changes, 'link');
    screen.dragEvents.end(hasEdited);
  }

  /** A chart that comes late takes the group's view, or gives its own to a group with none. */
  join(): void {
    joined.add(this);
    const leaders = this.#others().filter((other) => other.#owner.chart.store.departed.length);
    const share = (leader: ChartLink): Change[] => leader.#changesFor(this, leader.#owner.chart.store.changesToHome());
    if (leaders.length) this.#follow(leaders.flatMap(share));
    else this.edited(this.#owner.chart.store.changesToHome(), 'api');
    if (getAt(this.#owner.chart.store.shown, 'layout.selections[0]')) this.#takeSelection();
  }

  leave(): void {
    this.hovered();
    this.endDrag();
    if (this.#hasCursor) this.#owner.showCursor();
    joined.delete(this);
  }

  #placesIn(changes: readonly Change[], follower: ChartLink, plot: Plot): string[] {
    const places = new Set(
      changes.flatMap((change) => viewPlaceOf(change, this.#owner.chart.store.baseline.attributes)),
    );
    return [...places].filter((place) => this.#shares(wordFor(plot, place), follower));
  }

  #shares(word: string, other: ChartLink): boolean {
    return this.#words.includes(word) && other.#words.includes(word);
  }

  /** What a follower does about the parts of this chart's view that these changes touch. */
  #changesFor(other: ChartLink, changes: readonly Change[]): Change[] {
    const shown = this.#side(false);
    const places = this.#placesIn(changes, other, shown.plot);
    const hidden = hiddenByName(shown, this.#shares('legend', other) ? changes : []);
    const selects = this.#shares('selection', other) && changes.some(({ path }) => SELECTS.test(path));
    if (!places.length && !hidden.size && !selects) return [];
    const [leader, follower] = [selects ? this.#side() : shown, other.#side()];
    const away = new Set(leader.store.departed.map(({ path }) => path));
    const atHome = new Set(places.filter((place) => !away.has(`layout.${place}`)));
    return [
      ...viewChanges(leader, leader.store.shown, places, atHome, follower),
      ...(hidden.size ? legendChanges(hidden, follower) : []),
      ...(selects ? selectionChanges(selectedIds(leader.plot), follower) : []),
    ];
  }

  /** To be called after each edit. */
  edited(changes: readonly Change[], source: Source): void {
    if (source === 'link') return;
    const selects = changes.some(({ path }) => SELECTS.test(path));
    // Appending to a follower moves its selected indices, which is no new selection.
    const isCarried =
      selects && !this.#ownsSelection && source !== 'select' && changes.some(({ path }) => /\.ids$/.test(path));
    const shared = isCarried ? changes.filter(({ path }) => !SELECTS.test(path)) : changes;
    if (selects && !isCarried) this.#takeSelection();
    for (const other of this.#others()) other.#follow(this.#changesFor(other, shared));
  }

  #takeSelection(): void {
    for (const each of [this, ...this.#others('selection')]) each.#ownsSelection = each === this;
  }

  /** To be called when the selected points have become others. */
  selected(): void {
    if (!this.#ownsSelection) return;
    for (const other of this.#others('selection'))
      other.#follow(selectionChanges(selectedIds(this.#side().plot), other.#side()));
  }

  /** To be called with each step of a drag. */
  previewed(changes: readonly Change[]): void {
    const others = this.#others();
    if (!others.length) return;
    const leader = this.#side(false);
    const { attributes } = leader.store.baseline;
    const figure = applyChanges(
      leader.store.shown,
      changes.filter((change) => viewPlaceOf(change, attributes).length),
    );
    this.#isDragged = true;
    for (const other of others) {
      const places = this.#placesIn(changes, other, leader.plot);
      other.#owner.screen.preview(viewChanges(leader, figure, places, new Set(), other.#side(false)), 'link');
    }
  }

  endDrag(): void {
    for (const other of this.#isDragged ? this.#others() : []) {
      other.#owner.screen.preview([], 'link');
      other.#owner.screen.dragEvents.end(false);
    }
    this.#isDragged = false;
  }

  /** To be called with the `detail` of each `plot-hover`, and with none when the hover ends. */
  hovered(detail?: PointsDetail): void {
    const others = this.#others('hover');
    for (const each of others.length ? [this, ...others] : []) {
      const [from, to] = [this, each].map((link) => link.#owner.screen.plot);
      const place = detail && from && to ? hoverPlace(from, detail, to) : undefined;
      if (place || each.#hasCursor) each.#owner.showCursor(place);
      each.#hasCursor = !!place;
    }
  }

  get problems(): Problem[] {
    const unknown = this.#words.filter((word) => !WORDS.includes(word));
    const problems = unknown.map((word): [string, string] => [
      'link',
      `${quote(word)} is none of ${WORDS.join(', ')}.`,
    ]);
    for (const axis of this.#side(false).plot.axes.values()) {
      const types = this.#others(axis.letter).flatMap(
        (other) => counterpartOf(axis, other.#side(false).plot)?.units.type ?? [],
      );
      const other = types.find((type) => type !== axis.units.type);
      const group = quote(this.#group);
      if (other)
        problems.push([
          `layout.${axis.name}`,
          `This ${axis.units.type} axis is not linked to the ${other} axis of another chart in the group ${group}.`,
        ]);
    }
    return problems.map(([path, message]) => ({ path, message, severity: 'warning' }));
  }
}
