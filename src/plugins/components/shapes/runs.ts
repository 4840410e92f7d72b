// A long run of shapes or annotations on the same axes is one layer, which a slow drag moves as it does the traces.
import { type DrawingPlot, type Layer, type Mark, type Plot, sameBox } from '../../../entries/plugin.js';
import { stretchBetween } from '../../coordinates/cartesian/stretch.js';
import type { Referring } from './references.js';

/** A shorter run is drawn again on each step. */
const LONG_RUN = 50;

export interface Runs<T> {
  /** Equal for items whose layers lie in the same place among the others. Undefined for one that must stay apart. */
  kindOf(item: T): string | undefined;
  layersOf(item: T, index: number): Layer[];
}

function movedLayer(plot: DrawingPlot, key: string, { xref, yref }: Referring): Layer | undefined {
  const { earlier } = plot;
  const from = earlier?.scene.layers.find((layer) => layer.key === key);
  if (!earlier || !from || !sameBox(earlier.plot.area, plot.area)) return undefined;
  const axesIn = ({ axes }: Plot) => ({ x: axes.get(xref as string), y: axes.get(yref as string) });
  return { ...from, moved: { from, box: plot.area, by: stretchBetween(axesIn(earlier.plot), axesIn(plot)) } };
}

/** The layers of the list at `path`. */
export function layersInRuns<T extends Referring>(plot: DrawingPlot, path: string, items: T[], runs: Runs<T>): Layer[] {
  const kinds = items.map(
    (item) => typeof item.xref === 'string' && typeof item.yref === 'string' && runs.kindOf(item),
  );
  const layers: Layer[][] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    const { xref, yref } = items[start];
    while (kinds[start] && kinds[end] === kinds[start] && items[end].xref === xref && items[end].yref === yref) end++;
    const key = `${path}[${start}]`;
    const moved = end - start >= LONG_RUN && movedLayer(plot, key, items[start]);
    const own = moved ? [moved] : items.slice(start, end).flatMap((item, i) => runs.layersOf(item, start + i));
    if (moved || end - start < LONG_RUN || !own.length) layers.push(own);
    else {
      const marks = own.map(({ marks, opacity }): Mark => ({ kind: 'group', marks, opacity }));
      layers.push([{ ...own[0], key, marks, opacity: undefined }]);
    }
  }
  return layers.flat();
}
