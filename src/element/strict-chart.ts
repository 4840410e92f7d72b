import type {
  StrictFigure,
  StrictLayoutUpdate,
  StrictPatch,
  StrictTraceUpdate,
} from '../core/figure/attribute-types.js';
import type { TraceIndices } from '../core/figure/trace-edits.js';
import type { Figure } from '../core/figure/types.js';
import type { PlotFigureElement } from './plot-figure.js';

/** The element, for a caller who wants a misspelt name or a wrong value in an edit to be a compile error. */
export interface StrictChart extends Omit<PlotFigureElement, 'figure' | 'patch' | 'relayout' | 'restyle'> {
  get figure(): Figure;
  set figure(figure: StrictFigure | null | undefined);
  patch(partial: StrictPatch): Promise<boolean>;
  relayout(update: StrictLayoutUpdate): Promise<boolean>;
  relayout<Path extends keyof StrictLayoutUpdate & string>(
    path: Path,
    value: StrictLayoutUpdate[Path],
  ): Promise<boolean>;
  restyle(update: StrictTraceUpdate, indices?: TraceIndices): Promise<boolean>;
}
