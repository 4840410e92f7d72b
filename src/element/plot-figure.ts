import type { CSSResultGroup } from '@lit/reactive-element';
import { loadAllCode } from '../data/lazy-code.js';
import type { Trace } from '../figure/attribute-types.js';
import * as traces from '../figure/trace-edits.js';
import type { Change, Figure, Source } from '../figure/types.js';
import * as updates from '../figure/updates.js';
import type { ImageFormat } from '../paint/export.js';
import type { Host } from '../pipeline/host.js';
import { surroundingsOf } from '../pipeline/pipeline.js';
import { readResolved } from '../pipeline/read-resolved.js';
import { convert, type Coordinates } from './coordinates.js';
import { describe } from './description.js';
import { extras, loadExtras } from './extras.js';
import { FigureElement } from './figure-element.js';
import { createHost } from './host.js';
import { InteractionController } from './interaction.js';
import type { FrameChoice, Player, PlayOptions } from './player.js';
import { Stage } from './stage.js';
import { styles } from './styles.js';
import { themeStyles } from './theme.js';
import { outsideZones } from './zones.js';

export interface ImageOptions {
  format?: ImageFormat;
  width?: number;
  height?: number;
  scale?: number;
}

/**
 * Draws a Plotly figure. Each method that edits does so at once, fires its events before it returns, and returns
 * `updateComplete`. One that cannot be carried out throws, and changes nothing.
 */
export class PlotFigureElement extends FigureElement {
  static override styles: CSSResultGroup = [styles, themeStyles];

  protected readonly host: Host = createHost(this, this.chart, this.screen, (...request) => this.#play(...request));
  readonly #read: updates.ReadResolved = (path) => readResolved(this.currentPlot(), path);
  readonly #interaction = new InteractionController(this, this.host);
  readonly #stage = outsideZones(
    () =>
      new Stage(() => {
        this.theme.invalidate();
        this.screen.request();
      }),
  );
  #pauses = 0;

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
    return this.apply(traces.addPoints(this.figure, 'end', points, indices, maxPoints));
  }

  prependTraces(
    points: traces.NewPoints,
    indices: traces.TraceIndices,
    maxPoints?: traces.MaxPoints,
  ): Promise<boolean> {
    return this.apply(traces.addPoints(this.figure, 'start', points, indices, maxPoints));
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
    this.#pauses++;
    this.player?.pause();
    return this.updateComplete;
  }

  get playing(): boolean {
    return this.player?.playing ?? false;
  }

  /** The player comes with a figure that has frames, so only a call before its first paint has to wait for it. */
  #play(...request: Parameters<Player['play']>): Promise<void> {
    if (extras.Player) return (this.player ??= new extras.Player(this.chart)).play(...request);
    const pauses = this.#pauses;
    return loadExtras().then(() => (pauses === this.#pauses ? this.#play(...request) : undefined));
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

  /** A data URL of the figure as it now stands, at its present size unless another is given. */
  async toImage({ format = 'png', width, height, scale = 1 }: ImageOptions = {}): Promise<string> {
    if (!['svg', 'png', 'jpeg', 'webp'].includes(format)) throw new Error(`'${format}' is not svg, png, jpeg or webp.`);
    if (![width ?? 1, height ?? 1, scale].every((size) => size > 0 && size < Infinity)) {
      throw new Error('The width, height and scale of an image are positive numbers.');
    }
    const [{ exportScene }] = await Promise.all([import('../paint/export.js'), loadAllCode(), this.updateComplete]);
    const plot = this.currentPlot();
    const pipeline = this.chart.pipeline.fork();
    const { figure } = plot;
    const layout = { ...figure.layout, width: width ?? plot.width, height: height ?? plot.height };
    const surroundings = {
      ...surroundingsOf(plot),
      pixelRatio: Math.max(scale, format === 'svg' ? 2 : 0),
      view: new Map(),
    };
    return exportScene(pipeline.draw(pipeline.layOut({ ...figure, layout }, surroundings)), format, scale);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#stage.element);
    return root;
  }

  protected override get picture(): HTMLElement {
    return this.#stage.picture;
  }

  protected override painted(): void {
    const { failure, plot } = this.screen;
    const cause = failure?.message;
    this.#stage.tell(cause && (plot?.locale.t('The figure could not be shown. {cause}', { cause }) ?? cause));
    if (!this.isConnected) return;
    if (plot) describe(this.#stage.element, plot, this.ariaLabel);
    this.#interaction.painted(this.#stage.element);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'plot-figure': PlotFigureElement;
  }
}
