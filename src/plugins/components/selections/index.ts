import {
  type Attributes,
  BAND,
  boxBetween,
  contrast,
  defineComponent,
  liesOn,
  type PathMark,
  pointsIn,
  polylinePath,
} from '../../../entries/plugin.js';
import { attributes, regionsOf } from './regions.js';

export const selections = defineComponent({
  name: 'selections',
  attributes,

  /** A trace that lists no `selectedpoints` takes those inside the selections on its subplot. */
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
      const mine = regions.filter(({ subplot }) => liesOn(series, subplot));
      if (!mine.length || series.trace.selectedpoints || !series.type.select) return [];
      const selectedpoints = plot.memo(
        `selected ${series.index}`,
        [series.calc, JSON.stringify(plot.layout.selections)],
        () => pointsIn(series, mine),
      );
      return [[series.index, { selectedpoints }]];
    });
  },

  draw: (plot) =>
    plot.layout.selections.flatMap((selection, i) => {
      const { xref, yref, line, opacity } = selection;
      const [x, y] = [plot.axes.get(xref), plot.axes.get(yref)];
      const stroke = line.color ?? contrast(plot.layout.plot_bgcolor);
      const marks = regionsOf(plot, selection).map((region): PathMark => ({
        kind: 'path',
        d: polylinePath(region.x, region.y, true),
        stroke,
        width: line.width,
        dash: line.dash,
      }));
      return x && y
        ? {
            key: `selection ${i}`,
            order: [BAND.above, 9],
            marks,
            opacity,
            clip: boxBetween(x.from, y.from, x.to, y.to),
          }
        : [];
    }),
});

export const bundling = 'script';
