// What the parts of one editor share: its chart, its history, its columns and its language.
import { applyChanges } from '../../core/figure/changes.js';
import { diffFigures } from '../../core/figure/diff.js';
import { equal } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Change, Figure, Problem, Source } from '../../core/figure/types.js';
import type { Locale } from '../../core/i18n/locale.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import { localeOf, type PlotFigureElement, pluginsOf } from '../../entries/index.js';
import type { PlotPanel } from '../containers/panel.js';
import { Columns, type Supply } from './columns.js';
import { withFollowers } from './following.js';
import { changesAcross, type Direction, History } from './history.js';
import type { OwnTable } from './own-table.js';
import { completeIn, renewal, renewals } from './renewal.js';
import type { Shelf } from './retyping.js';

/** Edits that no person made. */
const NOT_UNDONE: Source[] = ['api', 'binding', 'frame'];

export interface EditOptions {
  /** Edits in a row with the same token are one step of undo. */
  gesture?: unknown;
}

export class Session {
  chart?: PlotFigureElement;
  readonly editor: HTMLElement;
  readonly columns: Columns;
  readonly panels = new Set<PlotPanel>();
  /** The words that are being searched for, in lower case. */
  query: string[] = [];

  readonly #history = new History();
  readonly #listeners = new Set<() => void>();
  readonly #shelves = new Map<number, Shelf>();
  /** The figure after the last edit. Another one means that the app has assigned since. */
  #after?: Figure;
  #panel?: PlotPanel;
  #stop?: AbortController;
  #isFilling = false;
  /** The figure before the last edit. */
  #before: Figure = {};
  #dragged: readonly Change[] = [];
  #known: { figure?: Figure; resolved?: Figure; problems?: Problem[]; locale?: Locale; plugins?: PluginSet } = {};
  /** Takes the next edit of the editor's own, in the place of the history. */
  #receiver?: (changes: readonly Change[]) => void;

  constructor(editor: HTMLElement & Supply) {
    this.editor = editor;
    this.columns = new Columns(editor);
  }

  /** The figure as it now stands, with any drag that is under way. */
  get figure(): Figure {
    return (this.#known.figure ??= this.#withDrag(this.chart?.figure));
  }

  get resolved(): Figure {
    return (this.#known.resolved ??= this.#withDrag(this.chart?.resolved));
  }

  /** Every plugin that the chart knows, as far as it is loaded. */
  get plugins(): PluginSet {
    return (this.#known.plugins ??= pluginsOf(this.chart));
  }

  get problems(): Problem[] {
    return (this.#known.problems ??= this.chart?.problems ?? []);
  }

  get locale(): Locale {
    return (this.#known.locale ??= localeOf(this.editor));
  }

  get t(): Locale['t'] {
    return this.locale.t;
  }

  /** By the index of each trace whose type has been changed. They are forgotten when the app assigns other traces. */
  get shelves(): Map<number, Shelf> {
    if (this.#hasOtherTraces(this.chart?.figure)) this.#shelves.clear();
    return this.#shelves;
  }

  #hasOtherTraces({ data }: Figure = {}): boolean {
    return this.#shelves.size > 0 && diffFigures({ data: this.#after?.data }, { data }).length > 0;
  }

  /** In the order of the page. */
  get orderedPanels(): PlotPanel[] {
    return [...this.panels].sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  }

  /** The open panel. */
  get panel(): PlotPanel | undefined {
    if (this.#panel && this.panels.has(this.#panel)) return this.#panel;
    const panels = this.orderedPanels;
    return panels.find((panel) => panel.hasAttribute('open')) ?? panels[0];
  }

  open(panel: PlotPanel | undefined): void {
    this.#panel = panel;
    this.search('');
  }

  search(text: string): void {
    this.query = text.toLowerCase().split(/\s+/).filter(Boolean);
    this.refresh();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  readonly refresh = (): void => {
    this.#known = {};
    for (const listener of this.#listeners) listener();
  };

  /** Follows a chart until `release`. Another chart starts another history. */
  follow(chart: PlotFigureElement): void {
    this.release();
    if (chart !== this.chart) this.#history.clear();
    this.chart = chart;
    const options = { signal: (this.#stop = new AbortController()).signal };
    const show = (dragged: readonly Change[]): void => ((this.#dragged = dragged), this.refresh());
    let isDragging = false;
    chart.addEventListener('plot-changing', ({ detail }) => ((isDragging = true), show(detail.changes)), options);
    const endDrag = (): void => void (isDragging && ((isDragging = false), show([])));
    // A drag that is cancelled or refused ends with no event of the chart's.
    for (const type of ['pointerup', 'pointercancel', 'keyup']) addEventListener(type, endDrag, options);
    chart.addEventListener(
      'plot-change',
      ({ detail }) => (this.#heard(detail.changes, detail.source), show([])),
      options,
    );
    chart.addEventListener('plot-before-change', () => (this.#before = chart.figure), options);
    chart.addEventListener('plot-error', this.refresh, options);
    chart.addEventListener('plot-render', () => (this.refresh(), this.fillColumns()), options);
    this.refresh();
  }

  release(): void {
    this.#stop?.abort();
  }

  /** Makes one edit. False if it changed nothing or the app refused it; throws if it cannot be carried out. */
  apply(changes: readonly Change[], { gesture }: EditOptions = {}): boolean {
    return this.#edit(changes, (made) => this.#history.record(made, this.#before, gesture));
  }

  can(direction: Direction): boolean {
    return !!this.#history.next(direction, this.chart?.figure ?? {});
  }

  /** Takes another table into use, as one step with the changes that `changesFor` then gives. */
  useTable(
    table: OwnTable | undefined,
    changesFor = (): Change[] => withFollowers(this, this.figure, renewals(this.columns, this.figure)),
  ): void {
    const { columns, figure } = this;
    const swap = { table: columns.table };
    columns.table = table;
    this.#shelves.clear();
    const record = (made: readonly Change[]): void => this.#history.record(made, figure, undefined, swap);
    const changes = changesFor();
    if (!changes.length || equal(applyChanges(figure, changes), figure)) record([]);
    else if (!this.#edit(changes, record)) columns.table = swap.table;
    this.refresh();
  }

  travel(direction: Direction): void {
    const { columns } = this;
    const figure = this.chart?.figure ?? {};
    const step = this.#history.next(direction, figure);
    if (!step) return;
    const changes = changesAcross(step, figure);
    const cross = (made: readonly Change[]): void => {
      this.#history.crossed(direction, step, made, figure, step.swap && { table: columns.table });
      if (step.swap) columns.table = step.swap.table;
    };
    if (equal(applyChanges(figure, changes), figure)) cross([]);
    // A step may bring back a column that the app has renewed since. Values from anywhere else stay as they are.
    else if (this.#edit(changes, cross)) this.#fill((present) => columns.wasSupplied(present));
    this.refresh();
  }

  /** Gives their columns to attributes that name one: to all with `renew`, else to those that have no values. */
  fillColumns(renew = false): void {
    this.#fill(() => renew);
  }

  #fill(isStale: (present: unknown) => boolean): void {
    const { columns } = this;
    const figure = this.chart?.figure;
    const changes = completeIn(columns, figure).flatMap((reference) => {
      const { path, names } = reference;
      const present = getAt(figure, path);
      if (present && !isStale(present)) return [];
      const isAsked = [names].flat().every((name) => columns.isWaiting(name) || columns.get(name));
      const loading = columns.load(names);
      if (loading && !isAsked) void loading.then(() => this.fillColumns(true));
      return renewal(columns, figure, reference);
    });
    this.#isFilling = true;
    if (changes.length) this.#edit(changes, () => {});
    this.#isFilling = false;
    this.refresh();
  }

  #edit(changes: readonly Change[], receiver: (made: readonly Change[]) => void): boolean {
    let isMade = false;
    this.#receiver = (made) => ((isMade = true), receiver(made));
    try {
      void this.chart?.apply(changes, { source: 'editor' }).then(this.refresh);
    } finally {
      this.#receiver = undefined;
      this.refresh();
    }
    return isMade;
  }

  #heard(changes: readonly Change[], source: Source): void {
    if (!this.#isFilling) this.columns.overtake(changes);
    if (this.#hasOtherTraces(this.#before) || this.#isFilling || changes.some(({ path }) => path === 'data'))
      this.#shelves.clear();
    this.#after = this.chart?.figure;
    const receiver = source === 'editor' && this.#receiver;
    if (receiver) {
      this.#receiver = undefined;
      receiver(changes);
    } else if (!NOT_UNDONE.includes(source)) this.#history.record(changes, this.#before);
  }

  #withDrag(figure: Figure = {}): Figure {
    try {
      return applyChanges(figure, this.#dragged);
    } catch {
      // An assignment has taken away what is being dragged.
      return figure;
    }
  }
}
