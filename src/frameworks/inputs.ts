// What every wrapper takes from its app, and how that reaches the element.
import type { FigureInput } from '../element/figure-element.js';
import type { PlotEventDetails } from '../element/events.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import { FIGURE_PARTS } from '../core/figure/draft.js';
import { isWithin } from '../core/figure/path.js';
import type { Compare, Figure } from '../core/figure/types.js';

/** The element's properties of these names. One that is undefined is not given. */
export interface PlotInputs {
  figure?: FigureInput;
  /** Each part takes the place of the one in `figure`. */
  data?: Figure['data'] | null;
  layout?: Figure['layout'] | null;
  frames?: Figure['frames'] | null;
  config?: Figure['config'] | null;
  /** A URL to load the figure from. */
  src?: string | null;
  /** How data arrays are compared. */
  compare?: Compare;
  /** Change it after editing data arrays in place. */
  revision?: unknown;
}

/** The element's other properties, which a framework sets on the tag by itself. */
export type TagSettings = Partial<Pick<PlotFigureElement, 'group' | 'link' | 'theme' | 'loading' | 'viewState'>>;

export const FIGURE_INPUTS = ['figure', ...FIGURE_PARTS] as const;
export const INPUTS = [...FIGURE_INPUTS, 'src', 'compare', 'revision'] as const;

const lastInputs = new WeakMap<PlotFigureElement, PlotInputs>();
const hasFigure = (inputs: PlotInputs): boolean => FIGURE_INPUTS.some((name) => inputs[name] != null);

/** With no figure among the inputs, now or last time, the chart keeps the one that `src`, a child or a ref gave it. */
export function assignInputs(chart: PlotFigureElement, inputs: PlotInputs): void {
  const last = lastInputs.get(chart) ?? {};
  lastInputs.set(chart, inputs);
  chart.compare = inputs.compare;
  chart.revision = inputs.revision;
  if (hasFigure(inputs) || hasFigure(last)) {
    chart.figure = inputs.figure;
    for (const part of FIGURE_PARTS) if (inputs[part] !== undefined) Reflect.set(chart, part, inputs[part]);
  }
  if (inputs.src !== last.src) chart.src = inputs.src;
}

/** Which of the two parts that can be bound alone an edit has changed. */
export const editedParts = ({ changes }: PlotEventDetails['plot-change']): ('data' | 'layout')[] =>
  (['data', 'layout'] as const).filter((part) => changes.some(({ path }) => isWithin(path, part)));
