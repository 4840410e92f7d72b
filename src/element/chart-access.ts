import type { Change, Source } from '../core/figure/types.js';
import type { Component } from '../engine/component.js';
import type { ChartAccess } from '../engine/gestures.js';
import type { Plot } from '../engine/plot.js';
import type { FrameChoice, PlayOptions } from './animation/player.js';
import { emit, type PointsDetail } from './events.js';
import type { FigureController } from './figure-controller.js';
import { Membership } from './link/membership.js';
import type { RenderScheduler } from './render-scheduler.js';
import type { SelectionEvents } from './selection-events.js';

type Play = (frames: FrameChoice, options: PlayOptions, pressed: Change[]) => unknown;

/** The element as gestures and controls see it. */
export function createChartAccess(
  element: HTMLElement,
  chart: FigureController,
  screen: RenderScheduler,
  selections: SelectionEvents,
  linked: Membership,
  play: Play,
): ChartAccess {
  const endPreview = (): void => screen.preview([], 'api');
  function inFigure(changes: readonly Change[], source: Source): readonly Change[] {
    const { plot } = screen;
    const translate = (all: readonly Change[], { figureChanges }: Component): readonly Change[] =>
      figureChanges?.(plot as Plot, all, source) ?? all;
    return plot?.plugins.components.reduce(translate, changes) ?? changes;
  }
  /** What a person does never throws: the figure may have lost the trace or the frame that it was meant for. */
  function attempt(action: () => unknown): boolean {
    endPreview();
    try {
      const hasEdited = Boolean(action());
      screen.dragEvents.end(hasEdited);
      return hasEdited;
    } catch (error) {
      const problems = [{ path: '', message: (error as Error).message, severity: 'error' }];
      emit(element, 'plot-error', { problems });
      return false;
    } finally {
      linked.active?.endDrag();
    }
  }
  return {
    get figure() {
      return chart.figure;
    },
    get plot() {
      return screen.plot;
    },
    get behaviours() {
      return screen.behaviours;
    },
    pick: (layer, x, y) => screen.pick(layer, x, y),
    apply: (changes, source) => attempt(() => chart.edit(inFigure(changes, source), source)),
    animate: (frames, options, changes = []) =>
      attempt(() => play(frames as FrameChoice, options as PlayOptions, changes)),
    preview(changes, source) {
      screen.preview(inFigure(changes, source), source);
      linked.active?.previewed(changes);
    },
    announce: (changes, source) => screen.announce(changes, source),
    endDrag() {
      endPreview();
      screen.dragEvents.end(false);
      linked.active?.endDrag();
    },
    locator: () => chart.store.locator(),
    reportSelection: (detail) => selections.check(screen.current, detail),
    emit(type, detail, cancelable) {
      if (type === 'plot-hover') linked.active?.hovered(detail as PointsDetail);
      else if (type === 'plot-unhover') linked.active?.hovered();
      return emit(element, type, detail, cancelable);
    },
    setView: (key, value) => screen.setView(key, value),
    focusControl(id) {
      void screen.complete.then(() => {
        const control = element.shadowRoot?.querySelector<SVGElement>(`[data-control="${CSS.escape(id)}"]`);
        (control ?? element.shadowRoot?.querySelector<HTMLElement>('.stage'))?.focus({ preventScroll: true });
      });
    },
    viewResets() {
      chart.reconcile();
      return [...chart.store.draft(chart.store.changesToHome(['axes', 'trace'])).changes];
    },
  };
}
