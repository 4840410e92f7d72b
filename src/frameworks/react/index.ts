// `plot-figure/react`: a component that also takes react-plotly.js's props, and a hook.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import '../../entries/index.js';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import type { HandlerAttributes } from '../handlers.js';
import type { PlotInputs, TagSettings } from '../inputs.js';

export { PlotFigure, PlotFigure as default } from './component.js';
export type { PlotFigureProps, PlotlyFigure } from './props.js';
export { type PlotState, usePlot } from './use-plot.js';

type TagProps = DetailedHTMLProps<HTMLAttributes<PlotFigureElement>, PlotFigureElement> &
  PlotInputs &
  TagSettings &
  HandlerAttributes;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'plot-figure': TagProps;
    }
  }
}
