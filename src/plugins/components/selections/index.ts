import {
  type Attributes,
  BAND,
  type Box,
  boxBetween,
  contrast,
  defineComponent,
  getAt,
  liesOn,
  type PathMark,
  pointsIn,
  polylinePath,
  sameBox,
} from '../../../entries/plugin.js';
import { frameOfSubplot, placedAxesOf } from '../../coordinates/cartesian/model.js';
import { attributes, regionsOf } from './regions.js';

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
    const { subplots } = placedAxesOf(plot);
    const boxOf = (id: string): Box => {
      const subplot = subplots.get(id);
      return subplot ? frameOfSubplot(subplot).box : { x: 0, y: 0, width: 0, height: 0 };
    };
    return plot.series.flatMap((series): [number, Attributes][] => {
      const own = regions.filter(({ subplot }) => liesOn(series, subplot));
      // A selection also holds the points of a subplot that lies exactly over its own, wherever they now are.
      const over = regions.filter(
        ({ subplot }) => !liesOn(series, subplot) && sameBox(boxOf(subplot), series.frame.box),
      );
      const mine = [...own, ...over];
      if (!mine.length || !series.type.select) return [];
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
