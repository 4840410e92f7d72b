// The properties of <plot-figure>, and its life on the page. The methods are in plot-figure.ts.
import { ReactiveElement } from '@lit/reactive-element';
import { sameItems } from '../core/data/each.js';
import { FIGURE_PARTS } from '../core/figure/draft.js';
import { checkPart, readFigure, readJson } from '../core/figure/json.js';
import type { Compare, Figure, Problem } from '../core/figure/types.js';
import { canonicalTag } from '../core/i18n/registry.js';
import type { Engine } from '../engine/engine.js';
import type { Plot } from '../engine/plot.js';
import type { ChartPlugin } from '../engine/plugin.js';
import { type ResolvedFigure, resolvedOf } from '../engine/read-resolved.js';
import type { DataPlace } from '../input/hover/asked.js';
import { textMeasure } from '../render/fonts.js';
import type { Player } from './animation/player.js';
import { FigureController, type PageSurroundings } from './figure-controller.js';
import { Membership } from './link/membership.js';
import { NearnessController } from './nearness.js';
import { pageEngine } from './page-engine.js';
import { chartLocaleOf, notATag, PageController } from './page.js';
import { RenderScheduler } from './render-scheduler.js';
import { SizeController } from './size.js';
import { SourceController } from './source.js';
import { ChartStatus } from './status.js';
import { ThemeController } from './theme.js';
import type { ViewState } from './view-state/format.js';
import { ViewKeeper } from './view-state/keeper.js';

/** A figure, its JSON as text or bytes, or a bare list of traces. */
export type FigureInput = Figure | Figure['data'] | string | ArrayBuffer | Uint8Array | null | undefined;

const INPUTS: readonly string[] = [
  'compare',
  'revision',
  'group',
  'link',
  'theme',
  'loading',
  'src',
  'figure',
  ...FIGURE_PARTS,
];
/** The properties that have no attribute. */
const PROPERTIES = ['value', 'plugins', 'viewState'];
const sizeIn = (value: unknown): number => (Number(value) > 0 && Number(value) < Infinity ? Number(value) : 0);

export abstract class FigureElement extends ReactiveElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...INPUTS, 'lang'];
  }

  protected readonly chart: FigureController = new FigureController({
    element: this,
    engine: () => this.engine,
    surroundings: (shown) => this.#surroundings(shown),
    requestPaint: () => this.screen.request(),
    settled: () => {
      this.#view.restore();
      this.linked.join();
    },
    edited: (changes, source) => this.linked.active?.edited(changes, source),
  });
  protected readonly screen: RenderScheduler = new RenderScheduler(this.chart, {
    element: this,
    container: () => this.#container(),
    surroundings: () => this.#surroundings(this.chart.store.shown),
    isFar: () => this.#isFar(),
    loadCode: () => this.linked.loadCode() ?? this.#view.loadCode(),
    painted: () => this.painted(),
  });
  protected readonly linked: Membership = new Membership({
    element: this,
    chart: this.chart,
    screen: this.screen,
    showCursor: (place) => this.showCursor(place),
  });
  readonly #view = new ViewKeeper(this.chart, () => !!this.#source.loading);
  /** Made when frames are first played. */
  protected player?: Player;
  protected readonly nearness = new NearnessController(this, () => (this.screen.request(), this.screen.complete));
  protected readonly box = new SizeController(this, (isObserved) =>
    isObserved ? this.nearness.resized() : this.screen.request(),
  );
  protected readonly pageTheme = new ThemeController(this, () => this.picture.parentElement ?? undefined);
  protected readonly status = new ChartStatus(this);
  readonly #source = new SourceController(
    this,
    (read, origin) => this.#take(() => ({ ...read(), ...this.#parts }), origin),
    this.status,
  );
  /** The parts that have been set by themselves since the last whole figure. They go over one from `src` or a script. */
  #parts: Figure = {};
  #src = '';
  #theme: 'figure' | 'page' = 'figure';
  #revision: unknown;
  #plugins: readonly ChartPlugin[] = [];
  /** The page's engine as it last was, and that engine with this element's own plugins. */
  #engines?: { page: Engine; own: Engine };
  /** Properties that were set before the element was defined. They go after its attributes. */
  #early: [string, unknown][] = [];

  constructor() {
    super();
    for (const controller of [
      this.box,
      this.nearness,
      this.pageTheme,
      this.#source,
      new PageController(this, () => this.screen.request()),
    ]) {
      this.addController(controller);
    }
    for (const name of Object.keys(this).filter((key) => PROPERTIES.includes(key) || INPUTS.includes(key))) {
      this.#early.push([name, Reflect.get(this, name)]);
      Reflect.deleteProperty(this, name);
    }
    Object.assign(this, Object.fromEntries(this.#early));
    if (this.#early.length) queueMicrotask(() => (this.#early = []));
  }

  /** The box that the picture is painted in. */
  protected abstract get picture(): HTMLElement;
  /** Called after each update, whether or not it changed the picture. */
  protected abstract painted(): void;
  /** Shows the cursor of the chart's group, or with no place hides it. */
  protected abstract showCursor(place?: DataPlace): void;

  /** The figure as it now stands, edits included. With no edits, it is the object that was set. */
  get figure(): Figure {
    return this.chart.figure;
  }
  set figure(figure: FigureInput) {
    this.#parts = {};
    this.#take(() => readFigure(figure), 'figure');
  }

  /** The same as `figure`, for `v-model` and `ngModel`. */
  get value(): Figure {
    return this.figure;
  }
  set value(figure: FigureInput) {
    this.figure = figure;
  }

  get data(): Figure['data'] {
    return this.figure.data;
  }
  set data(data: Figure['data'] | string | null) {
    this.#takePart('data', data);
  }

  get layout(): Figure['layout'] {
    return this.figure.layout;
  }
  set layout(layout: Figure['layout'] | string | null) {
    this.#takePart('layout', layout);
  }

  get frames(): Figure['frames'] {
    return this.figure.frames;
  }
  set frames(frames: Figure['frames'] | string | null) {
    this.#takePart('frames', frames);
  }

  get config(): Figure['config'] {
    return this.figure.config;
  }
  set config(config: Figure['config'] | string | null) {
    this.#takePart('config', config);
  }

  /** A URL to load the figure from. */
  get src(): string {
    return this.#src;
  }
  set src(url: string | null | undefined) {
    this.#src = url ? `${url}` : '';
    if (url) this.#source.load(this.#src);
    else if (this.#source.isPending) this.#source.supersede();
    this.screen.request();
  }

  /** How data arrays are compared. */
  get compare(): Compare {
    return this.chart.compare;
  }
  set compare(mode: Compare | null | undefined) {
    this.chart.compare = mode === 'deep' || mode === 'never' ? mode : 'reference';
  }

  /** Change it after editing data arrays in place. */
  get revision(): unknown {
    return this.#revision;
  }
  set revision(revision: unknown) {
    if (!Object.is(revision, this.#revision)) this.chart.assign(this.chart.assigned, true);
    this.#revision = revision;
  }

  /** Charts of one group share what both list in `link`. */
  get group(): string {
    return this.linked.group;
  }
  set group(name: string | null | undefined) {
    this.linked.set(`${name ?? ''}`, this.linked.link);
  }

  /** Any of `x`, `y`, `hover`, `selection` and `legend`, with spaces between them. It is `x hover` unless set. */
  get link(): string {
    return this.linked.words;
  }
  set link(words: string | null | undefined) {
    this.linked.set(this.linked.group, words == null ? undefined : `${words}`);
  }

  /** What people have done to the view, as small JSON. Setting it is one edit, and `{}` resets. */
  get viewState(): ViewState {
    return this.#view.state;
  }
  set viewState(state: ViewState | string | null | undefined) {
    this.#view.state = state;
    if (this.#view.isWaiting) this.screen.settleAgain();
  }

  /** With `page`, the page's CSS variables win over the figure's template. */
  get theme(): 'figure' | 'page' {
    return this.#theme;
  }
  set theme(winner: 'figure' | 'page' | null | undefined) {
    this.#theme = winner === 'page' ? winner : 'figure';
    this.screen.request();
  }

  /** With `lazy`, a chart that is far from the viewport has no picture. */
  get loading(): 'eager' | 'lazy' {
    return this.nearness.isLazy ? 'lazy' : 'eager';
  }
  set loading(mode: 'eager' | 'lazy' | null | undefined) {
    this.nearness.isLazy = mode === 'lazy';
  }

  /** Plugins for this element alone, beside those that `use` has added. Setting what is no plugin throws. */
  get plugins(): readonly ChartPlugin[] {
    return this.#plugins;
  }
  set plugins(given: readonly ChartPlugin[] | null | undefined) {
    const plugins = [given ?? []].flat(2);
    if (sameItems(plugins, this.#plugins)) return;
    this.#engines = { page: pageEngine(), own: pageEngine().with(plugins) };
    this.#plugins = plugins;
    this.screen.request();
  }

  /** The engine that this element draws with. */
  get engine(): Engine {
    const page = pageEngine();
    if (this.#engines?.page !== page) this.#engines = { page, own: page.with(this.#plugins) };
    return this.#engines.own;
  }

  /** The figure with every default and automatic value filled in. */
  get resolved(): ResolvedFigure {
    return resolvedOf(this.currentPlot());
  }

  get problems(): Problem[] {
    this.chart.reconcile();
    const tags = { lang: this.getAttribute('lang'), 'config.locale': this.config?.locale };
    const bad = Object.entries(tags).filter(([, tag]) => tag && !canonicalTag(`${tag}`));
    return [
      ...this.screen.problems,
      ...this.status.problems,
      ...(this.linked.active?.problems ?? []),
      ...bad.map(([path, tag]): Problem => ({ path, message: notATag(`${tag}`), severity: 'warning' })),
    ];
  }

  /** Resolves when the current figure is painted. It never rejects. */
  override get updateComplete(): Promise<boolean> {
    void this.nearness.catchUp();
    return this.#source.loading?.then(() => this.screen.complete) ?? this.screen.complete;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang') this.screen.request();
    else if (INPUTS.includes(name)) Reflect.set(this, name, value);
  }

  override connectedCallback(): void {
    Object.assign(this, Object.fromEntries(this.#early.splice(0)));
    super.connectedCallback();
    this.screen.request();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.player?.pause();
      this.linked.leave();
      this.screen.free();
    });
  }

  /** The plot of the figure as it now stands, whether or not that has been painted yet. */
  protected currentPlot(): Plot {
    this.chart.reconcile();
    return this.screen.current;
  }

  #take(read: () => Figure, origin: string): void {
    this.#source.supersede();
    this.#assign(read, origin);
  }

  #assign(read: () => Figure, origin: string): void {
    try {
      const figure = read();
      this.screen.failure = undefined;
      this.chart.assign(figure);
    } catch (error) {
      this.screen.failure = { path: origin, message: (error as Error).message, severity: 'error' };
      this.screen.request();
    }
  }

  #takePart(part: (typeof FIGURE_PARTS)[number], value: unknown): void {
    this.#assign(() => {
      const { [part]: _replaced, ...rest } = this.chart.assigned;
      const given = readJson(value);
      checkPart(part, given);
      const { [part]: _dropped, ...others } = this.#parts;
      this.#parts = given == null ? others : { ...others, [part]: given };
      return given == null ? rest : { ...rest, [part]: given };
    }, part);
  }

  /** A figure that has a size of its own gives it to the element also while it is far away. */
  #isFar(): boolean {
    if (!this.isConnected || !this.nearness.isFar) return false;
    const { layout } = this.chart.assigned;
    this.box.setNatural(sizeIn(layout?.width), sizeIn(layout?.height));
    return true;
  }

  #container(): HTMLElement | undefined {
    if (!this.isConnected || (this.#source.loading && !this.screen.plot)) return undefined;
    const { layout } = this.chart.store.shown;
    SizeController.readAll();
    this.box.setNatural(sizeIn(layout?.width), sizeIn(layout?.height));
    if (!this.nearness.isFar) return this.picture;
    if (this.screen.plot) this.screen.free();
    return undefined;
  }

  #surroundings({ config }: Figure): PageSurroundings {
    SizeController.readAll();
    return {
      width: this.box.width,
      height: this.box.height,
      pixelRatio: devicePixelRatio,
      locale: chartLocaleOf(this, config),
      measure: textMeasure(),
      theme: this.pageTheme.theme,
      themeWins: this.#theme === 'page',
      view: this.screen.view,
    };
  }
}
