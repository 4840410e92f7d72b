import type { HTMLAttributes } from 'react';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import type { Frame, Layout, Trace } from '../../core/figure/attribute-types.js';
import type { Figure } from '../../core/figure/types.js';
import type { Listener } from '../../plotly/emitter.js';
import type { HandlerProps } from '../handlers.js';
import { INPUTS, type PlotInputs, type TagSettings } from '../inputs.js';

/** react-plotly.js's event props. `onRelayout` hears `plotly_relayout`. */
export const PLOTLY_HANDLERS = [
  'onAfterPlot',
  'onAnimated',
  'onAnimating',
  'onAnimatingFrame',
  'onAutoSize',
  'onBeforeHover',
  'onButtonClicked',
  'onClick',
  'onClickAnnotation',
  'onDeselect',
  'onDoubleClick',
  'onHover',
  'onIcicleClick',
  'onLegendClick',
  'onLegendDoubleClick',
  'onRedraw',
  'onRelayout',
  'onRelayouting',
  'onRestyle',
  'onSelected',
  'onSelecting',
  'onSliderChange',
  'onSunburstClick',
  'onTreemapClick',
  'onUnhover',
] as const;

/** The element's own events. `onPlotClick` hears `plot-click`. */
export const ELEMENT_HANDLERS = Object.keys({
  onBindingChange: 0,
  onPlotAnnotationClick: 0,
  onPlotBeforeChange: 0,
  onPlotChange: 0,
  onPlotChangeCancel: 0,
  onPlotChanging: 0,
  onPlotClick: 0,
  onPlotCommand: 0,
  onPlotError: 0,
  onPlotHover: 0,
  onPlotLegendClick: 0,
  onPlotLegendDoubleClick: 0,
  onPlotMeasure: 0,
  onPlotRender: 0,
  onPlotSelect: 0,
  onPlotSelecting: 0,
  onPlotUnhover: 0,
} satisfies Record<keyof HandlerProps, 0>) as (keyof HandlerProps)[];

/** Props of react-plotly.js that have no effect here. */
const IGNORED = [
  'debug',
  'useResizeHandler',
  'onAfterExport',
  'onAnimationInterrupted',
  'onBeforeExport',
  'onBeforePlot',
  'onFramework',
  'onLegendTitleClick',
  'onLegendTitleDoubleClick',
  'onSliderEnd',
  'onSliderStart',
  'onTransitioned',
  'onTransitioning',
  'onTransitionInterrupted',
  'onWebGlContextLost',
] as const;

/** The figure as react-plotly.js hands it out: `layout` has each axis's current range. */
export interface PlotlyFigure {
  data: Trace[];
  layout: Layout;
  frames: Frame[] | null;
}

type FigureHandler = (figure: PlotlyFigure, chart: PlotFigureElement) => void;

interface OwnProps
  extends
    PlotInputs,
    TagSettings,
    HandlerProps,
    Partial<Record<(typeof PLOTLY_HANDLERS)[number], Listener>>,
    Partial<Record<(typeof IGNORED)[number], unknown>> {
  /** Gets the figure after each edit. With `figure`, it binds both ways. */
  onFigureChange?: (figure: Figure) => void;
  /** After the first paint. */
  onInitialized?: FigureHandler;
  /** After each later paint of a changed figure, whether the props or an edit changed it. */
  onUpdate?: FigureHandler;
  /** When the component is unmounted, if it was initialized. */
  onPurge?: FigureHandler;
  /** When a figure has problems of severity `error`. */
  onError?: (error: Error) => void;
  /** The same as `id`. */
  divId?: string;
}

export interface PlotFigureProps extends OwnProps, Omit<HTMLAttributes<PlotFigureElement>, keyof OwnProps> {}

const NOT_FOR_THE_TAG = new Set<string>([
  ...INPUTS,
  ...PLOTLY_HANDLERS,
  ...ELEMENT_HANDLERS,
  ...IGNORED,
  ...['onFigureChange', 'onInitialized', 'onUpdate', 'onPurge', 'onError', 'divId', 'className', 'viewState'],
]);

/** React 18 would write `false` for these, and any value turns them on. */
const SWITCHES = new Set(['hidden', 'inert', 'autoFocus']);

/** What React itself puts on the tag. React 18 knows `className` only on built-in elements. */
export function tagProps(props: PlotFigureProps): Record<string, unknown> {
  const passed = Object.entries(props).filter(([name]) => !NOT_FOR_THE_TAG.has(name));
  const all = [['id', props.divId], ['class', props.className], ...passed] as [string, unknown][];
  return Object.fromEntries(all.filter(([name, value]) => value != null && (value || !SWITCHES.has(name))));
}
