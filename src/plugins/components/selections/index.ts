import {
  type Attributes,
  backdropOf,
  BAND,
  boxBetween,
  contrast,
  defineComponent,
  getAt,
  liesOn,
  type PathMark,
  pointsIn,
  polylinePath,
} from '../../../entries/plugin.js';
import { selectionHandles } from './handles.js';
import { attributes, regionsFor, regionsOf } from './regions.js';

export const selections = defineComponent({
  name: 'selections',
  attributes,

  /** The selected points of a trace are those inside the outlines on its subplot, whatever its `selectedpoints` say. */
  traceValues(plot) {
    const regions = plot.layout.selections.flatMap((selection, i) => {
      const found = regionsOf(plot, selection);
      if (!found.length)
        plot.report(
          `layout.selections[${i}]`,
          'This needs axes that exist, and either x0, x1, y0 and y1, or a path of M, L and Z.',
        );
      return found;
    });
    return plot.series.flatMap((series): [number, Attributes][] => {
      const mine = regionsFor(plot, series, regions);
      if (!mine.length) return [];
      const over = mine.filter(({ subplot }) => !liesOn(series, subplot));
      const selectedpoints = plot.memo(
        `selected ${series.index}`,
        [
          series.calc,
          JSON.stringify(plot.layout.selections),
          over.length && JSON.stringify([over, series.frame.key]),
          getAt(series.trace, 'mode'),
        ],
        () => pointsIn(series, mine),
      );
      return [[series.index, { selectedpoints }]];
    });
  },

  draw: (plot) =>
    plot.layout.selections.flatMap((selection, i) => {
      const { xref, yref, line, opacity } = selection;
      const [x, y] = [plot.axes.get(xref), plot.axes.get(yref)];
      const stroke = line.color ?? contrast(backdropOf(plot.layout, plot.layout.plot_bgcolor));
      const marks = regionsOf(plot, selection).map((region): PathMark => ({
        kind: 'path',
        d: polylinePath(region.x, region.y, true),
        stroke,
        width: line.width,
        dash: line.dash,
      }));
      if (!x || !y || !marks.length) return [];
      const clip = boxBetween(x.from, y.from, x.to, y.to);
      return [
        { key: `selection ${i}`, order: [BAND.above, 9], marks, opacity, clip },
        ...selectionHandles(plot, selection, i),
      ];
    }),
});

export const bundling = 'script';
