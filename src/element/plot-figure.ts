import type { CSSResultGroup } from '@lit/reactive-element';
import type { Trace } from '../core/figure/attribute-types.js';
import { withFrame } from '../core/figure/frames.js';
import { getAt } from '../core/figure/path.js';
import type { Change, Figure, Source } from '../core/figure/types.js';
import type { ChartAccess } from '../engine/gestures.js';
import { preparedLike, surroundingsOf } from '../engine/pipeline.js';
import type { Plot } from '../engine/plot.js';
import { readResolved } from '../engine/read-resolved.js';
import type { DataPlace, PointName } from '../input/hover/asked.js';
import type { ImageFormat } from '../render/export.js';
import { type FrameChoice, Player, type PlayOptions } from './animation/player.js';
import { createChartAccess } from './chart-access.js';
import { axisIdOf, convert, type Coordinates } from './coordinates.js';
import { describeChart } from './description.js';
import { FigureElement } from './figure-element.js';
import { InteractionController } from './interaction.js';
import { SelectionEvents } from './selection-events.js';
import { takeOver } from './served-picture.js';
import { ShadowLayout } from './shadow-layout.js';
import { styles } from './styles.js';
import { themeStyles } from './theme.js';
import { outsideZones } from './zone-js.js';
import * as traces from '../core/figure/trace-edits.js';
import * as updates from '../core/figure/updates.js';

export interface ImageOptions {
  format?: ImageFormat;
  width?: number;
  height?: number;
  scale?: number;
  /** `figure` leaves the page's CSS variables out, and `page` lets them win over the template. Else it is as on show. */
  theme?: 'figure' | 'page';
}

/**
 * Draws a Plotly figure. Each method that edits does so at once, fires its events before it returns, and returns
 * `updateComplete`. One that cannot be carried out throws, and changes nothing.
 */
export class PlotFigureElement extends FigureElement {
  static override styles: CSSResultGroup = [styles, themeStyles];

  readonly #selections = new SelectionEvents(this, () => this.linked.active?.selected());
  protected readonly host: ChartAccess = createChartAccess(
    this,
    this.chart,
    this.screen,
    this.#selections,
    this.linked,
    (...request) => this.#play(...request),
  );
  /** While the figure's code is on its way, an edit must not store a guess at what it resolves to. */
  readonly #read: updates.ReadResolved = (path) =>
    this.chart.isReady() ? readResolved(this.currentPlot(), path) : getAt(this.figure, path);
  readonly #interaction = new InteractionController(this, this.host);
  readonly #stage = outsideZones(
    () =>
      new ShadowLayout(() => {
        this.pageTheme.invalidate();
        this.screen.request();
      }),
  );

  constructor() {
    super();
    this.addController(this.#interaction);
  }

  /** Applies changes. Every other edit goes through this. */
  apply(changes: readonly Change[], { source = 'api' }: { source?: Source } = {}): Promise<boolean> {
    this.chart.edit(changes, source);
    return this.updateComplete;
  }

  /** Deep-merges a partial figure; traces by position. */
  patch(partial: Figure): Promise<boolean> {
    return this.apply(updates.patch(this.figure, partial, this.#read));
  }

  restyle(update: updates.Update, indices?: traces.TraceIndices): Promise<boolean>;
  restyle(path: string, value: unknown, indices?: traces.TraceIndices): Promise<boolean>;
  restyle(update: updates.Update | string, second?: unknown, third?: traces.TraceIndices): Promise<boolean> {
    if (typeof update === 'string') return this.restyle({ [update]: second }, third);
    return this.apply(updates.restyle(this.figure, update, second as traces.TraceIndices));
  }

  relayout(update: updates.Update): Promise<boolean>;
  relayout(path: string, value: unknown): Promise<boolean>;
  relayout(update: updates.Update | string, value?: unknown): Promise<boolean> {
    return this.apply(
      updates.relayout(this.figure, typeof update === 'string' ? { [update]: value } : update, this.#read),
    );
  }

  addTraces(added: Trace | readonly Trace[], at?: traces.TraceIndices): Promise<boolean> {
    return this.apply(traces.addTraces(this.figure, added, at));
  }

  deleteTraces(indices: traces.TraceIndices): Promise<boolean> {
    return this.apply(traces.deleteTraces(this.figure, indices));
  }

  moveTraces(from: traces.TraceIndices, to?: traces.TraceIndices): Promise<boolean> {
    return this.apply(traces.moveTraces(this.figure, from, to));
  }

  extendTraces(points: traces.NewPoints, indices: traces.TraceIndices, maxPoints?: traces.MaxPoints): Promise<boolean> {
    return this.apply(traces.addPoints(withFrame(this.figure), 'end', points, indices, maxPoints));
  }

  prependTraces(
    points: traces.NewPoints,
    indices: traces.TraceIndices,
    maxPoints?: traces.MaxPoints,
  ): Promise<boolean> {
    return this.apply(traces.addPoints(withFrame(this.figure), 'start', points, indices, maxPoints));
  }

  /** Takes zoom, pan, selection and legend back to where they were before the user's gestures. */
  resetView(): Promise<boolean> {
    this.chart.reconcile();
    return this.apply(this.chart.store.changesToHome());
  }

  /** Takes everything back to the last assigned figure. */
  revert(): Promise<boolean> {
    this.chart.reconcile();
    return this.apply(this.chart.store.changesToAssigned());
  }

  /** Runs frames, in the place of any that are running. Each is one `plot-change`. */
  play(frames?: FrameChoice, options?: PlayOptions): Promise<boolean> {
    void this.#play(frames, { mode: 'immediate', ...options });
    return this.updateComplete;
  }

  /** As `play`, but after the frames that are running unless `mode` says otherwise. Resolves when they have all run. */
  playThrough(frames?: FrameChoice, options?: PlayOptions): Promise<boolean> {
    return this.#play(frames, options).then(() => this.updateComplete);
  }

  pause(): Promise<boolean> {
    this.player?.pause();
    return this.updateComplete;
  }

  get playing(): boolean {
    return this.player?.playing ?? false;
  }

  #play(...request: Parameters<Player['play']>): Promise<void> {
    return (this.player ??= new Player(this.chart)).play(...request);
  }

  /** From data values to CSS pixels from the element's top left corner. */
  toPixel(point: Coordinates<unknown>): { x: number; y: number } {
    return convert(
      this.currentPlot(),
      point,
      (axis, value) => axis.toPixel(axis.units.position(value)) + this.#inset(axis),
    );
  }

  toData(point: Coordinates<number>): { x: unknown; y: unknown } {
    return convert(this.currentPlot(), point, (axis, pixel) =>
      axis.units.value(axis.toPosition(pixel - this.#inset(axis))),
    );
  }

  #inset({ letter }: { letter: string }): number {
    return letter === 'x' ? this.box.left : this.box.top;
  }

  /** Shows the hover label of a place or of points, as if the pointer were there. It fires nothing. */
  showHover(where: Coordinates<unknown> | readonly PointName[]): Promise<boolean> {
    if (typeof where !== 'object' || !where)
      throw new Error('showHover takes {x, y}, or a list of {curveNumber, pointNumber}.');
    let wish: DataPlace | PointName[];
    if (Array.isArray(where)) wish = where.map((point) => ({ ...point }));
    else {
      const place = where as Coordinates<unknown>;
      // This throws for an axis that the figure lacks.
      if (this.chart.isReady()) this.toPixel(place);
      wish = { x: place.x, y: place.y, xaxis: axisIdOf(place.xaxis ?? 'x'), yaxis: axisIdOf(place.yaxis ?? 'y') };
    }
    this.#interaction.withHover((hover) => hover.ask(wish));
    return this.updateComplete;
  }

  hideHover(): Promise<boolean> {
    this.#interaction.withHover((hover) => hover.ask());
    return this.updateComplete;
  }

  /** Resolves when the current figure is painted, with any tool bar or hover label that was asked for. It never rejects. */
  override get updateComplete(): Promise<boolean> {
    return super.updateComplete.then(() => this.#interaction.loading).then(() => true);
  }

  /** A data URL of the figure as it now stands, at its present size unless another is given. */
  async toImage({ format = 'png', width, height, scale = 1, theme }: ImageOptions = {}): Promise<string> {
    if (!['svg', 'png', 'jpeg', 'webp'].includes(format)) throw new Error(`'${format}' is not svg, png, jpeg or webp.`);
    if (![width ?? 1, height ?? 1, scale].every((size) => size > 0 && size < Infinity)) {
      throw new Error('The width, height and scale of an image are positive numbers.');
    }
    const [{ exportScene, withSnapshots }, plot] = await Promise.all([
      import('../render/export.js'),
      this.#loadedPlot(),
    ]);
    const pipeline = this.chart.pipeline.fork();
    const { figure } = plot;
    const layout = { ...figure.layout, width: width ?? plot.width, height: height ?? plot.height };
    const surroundings = {
      ...surroundingsOf(plot),
      pixelRatio: Math.max(scale, format === 'svg' ? 2 : 0),
      view: new Map(),
      isStill: true,
      ...(theme === 'figure' && { theme: undefined }),
      ...(theme === 'page' && { themeWins: true }),
    };
    const { scene } = pipeline.draw(pipeline.layOut(preparedLike(plot, { ...figure, layout }), surroundings));
    return exportScene(await withSnapshots(scene, plot.plugins.surfaces, surroundings.pixelRatio), format, scale);
  }

  /** All the data that is drawn, as the data table's download has it. */
  async toCsv(): Promise<string> {
    const [{ csvOf }, plot] = await Promise.all([import('../engine/table.js'), this.#loadedPlot()]);
    return csvOf(plot);
  }

  /** The plot with all its code and assets, also of a lazy chart that is far away. */
  #loadedPlot(): Promise<Plot> {
    return this.nearness.during(() => this.updateComplete.then(() => this.currentPlot()));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#stage.element, this.#stage.overlay);
    return root;
  }

  protected override get picture(): HTMLElement {
    return this.#stage.picture;
  }

  protected override showCursor(place?: DataPlace): void {
    this.#interaction.withHover((hover) => hover.ask(place, { cursor: true }));
  }

  protected override painted(): void {
    const { failure, plot } = this.screen;
    const cause = failure?.message;
    this.#stage.tell(cause && (plot?.locale.t('The figure could not be shown. {cause}', { cause }) ?? cause));
    if (!this.isConnected) return;
    takeOver(this.#stage.element, this.screen, this.chart.assignments);
    if (plot) describeChart(this.#stage.element, plot, this.ariaLabel);
    this.#interaction.painted(this.#stage.element);
    if (plot && !this.screen.isPreviewing) this.#selections.check(plot);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'plot-figure': PlotFigureElement;
  }
}
