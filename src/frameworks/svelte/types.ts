// The types of `plot-figure/svelte`. The component is PlotFigure.svelte, which the app's own compiler builds.
import type { Component } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import type { Figure } from '../../core/figure/types.js';
import type { HandlerAttributes } from '../handlers.js';
import type { PlotInputs, TagSettings } from '../inputs.js';

type TagProps = PlotInputs & TagSettings & HandlerAttributes & HTMLAttributes<PlotFigureElement>;

export interface PlotFigureProps extends Omit<TagProps, 'figure'> {
  figure?: Figure | null;
  /** Bind it for the `<plot-figure>` and its methods. */
  element?: PlotFigureElement;
}

export declare const PlotFigure: Component<
  PlotFigureProps,
  Record<never, never>,
  'figure' | 'data' | 'layout' | 'element'
>;
export default PlotFigure;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'plot-figure': TagProps;
  }
}
