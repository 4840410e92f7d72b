// The step that finds a trace's regions. It is an arrangement because it reads the trace's map and the config.
import {
  type Arrangement,
  type ArrangingPlot,
  type CalculatedSeries,
  own,
  type Report,
} from '../../../entries/plugin.js';

/** `locate` gives the next `calc` of one trace. Its `report` takes a path under that trace. */
export function locating<T, C>(
  locate: (plot: ArrangingPlot, series: CalculatedSeries<T, C>, report: Report) => C,
): Arrangement<T, C> {
  const bordersUsed = (plot: ArrangingPlot, id: string): string =>
    `${['scope', 'resolution'].map((name) => own(own(plot.layout, id), name))}`;
  return {
    inputs: (plot) => [
      plot.config.loadImages,
      own(plot.config, 'topojsonURL'),
      `${plot.series.map(({ index, subplot }) => `${index} ${subplot} ${bordersUsed(plot, subplot)}`)}`,
    ],
    run: (family, _context, plot) =>
      family.map((series) =>
        locate(plot, series, (path, ...rest) => plot.report(`data[${series.index}].${path}`, ...rest)),
      ),
  };
}
