import { contrast } from '../../data/color.js';
import { defineComponent } from '../../pipeline/component.js';
import { boxBetween, polylinePath } from '../../scene/geometry.js';
import { BAND, type PathMark } from '../../scene/marks.js';
import { attributes, pointsIn, regionsOf } from './regions.js';

export const selections = defineComponent({
  name: 'selections',
  attributes,

  /** A trace that lists no `selectedpoints` takes those inside the selections on its subplot. */
  settle(plot) {
    const regions = plot.layout.selections.flatMap((selection, i) => {
      const found = regionsOf(plot, selection);
      if (!found.length)
        plot.report(
          `layout.selections[${i}]`,
          'This needs axes that exist, and either x0, x1, y0 and y1, or a path of M, L and Z.',
        );
      return found;
    });
    for (const series of regions.length ? plot.series : []) {
      const mine = regions.filter(({ subplot }) => subplot === series.subplot);
      if (!mine.length || series.trace.selectedpoints || !series.type.select) continue;
      const selectedpoints = plot.memo(
        `selected ${series.index}`,
        [series.calc, JSON.stringify(plot.layout.selections)],
        () => pointsIn(series, mine),
      );
      plot.traces[series.index] = series.trace = { ...series.trace, selectedpoints };
    }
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
