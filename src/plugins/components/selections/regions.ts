// The items of `layout.selections`, and their regions in pixels.
import {
  anything,
  choice,
  color,
  dash,
  derived,
  liesOn,
  list,
  longString,
  number,
  opacity,
  type Plot,
  readPath,
  reference,
  type Region,
  type Resolved,
  sameBox,
  type Series,
} from '../../../entries/plugin.js';
import { frameOfSubplot, placedAxesOf } from '../../coordinates/cartesian/model.js';
import { scaleOf } from '../shapes/references.js';

const line = { color: color(), width: number(1, 1), dash: dash('dot') };

export const attributes = {
  selections: list({
    type: choice('rect|path', derived),
    xref: reference('x', 'x'),
    yref: reference('y', 'y'),
    x0: anything(),
    x1: anything(),
    y0: anything(),
    y1: anything(),
    path: longString(),
    opacity: opacity(0.7),
    line,
  }),
  newselection: { mode: choice('immediate|gradual'), line },
  activeselection: { fillcolor: color(), opacity: opacity(0.5) },
};

export type Selection = Resolved<typeof attributes>['selections'][number];

export function regionsOf(plot: Plot, selection: Partial<Selection>): Region[] {
  const { xref = 'x', yref = 'y', x0, x1, y0, y1, path } = selection;
  const [x, y] = [xref, yref].map((ref, way) => scaleOf(plot, way, ref));
  if (!x.axis || !y.axis) return [];
  try {
    const polygons =
      path && selection.type !== 'rect'
        ? path.split(/(?=M)/).map((piece) => readPath(piece).values)
        : [
            [
              [x0, y0],
              [x1, y0],
              [x1, y1],
              [x0, y1],
            ],
          ];
    return polygons
      .map((corners) => ({
        subplot: xref + yref,
        x: corners.map(([value]) => x.toPixel(value)),
        y: corners.map(([, value]) => y.toPixel(value)),
      }))
      .filter((region) => region.x.length > 2 && [...region.x, ...region.y].every(Number.isFinite));
  } catch {
    // The component reports a selection with no region, which is what a broken path gives.
    return [];
  }
}

/** The regions that select a series' points: those on its subplot, and on one that lies exactly over it. */
export function regionsFor(plot: Plot, series: Series, regions: Region[]): Region[] {
  const { subplots } = placedAxesOf(plot);
  return regions.filter(({ subplot: id }) => {
    const subplot = subplots.get(id);
    return (
      series.type.select && (liesOn(series, id) || (subplot && sameBox(frameOfSubplot(subplot).box, series.frame.box)))
    );
  });
}
