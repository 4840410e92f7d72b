import { pointsIn, type Region, selectionOf, valueAtPixel } from '../components/selections/regions.js';
import { contrast } from '../data/color.js';
import { set, unset } from '../figure/changes.js';
import { own } from '../figure/equal.js';
import { getAt } from '../figure/path.js';
import type { Attributes, Change } from '../figure/types.js';
import type { Frame } from '../pipeline/component.js';
import { drawContext } from '../pipeline/context.js';
import type { Drag, Host, Pointer } from '../pipeline/host.js';
import type { Plot, Series } from '../pipeline/plot.js';
import { polylinePath } from '../scene/geometry.js';
import type { CartesianFrame } from '../subplots/cartesian/frame.js';
import { eventPoint, sameBox } from './hover/hits.js';
import type { Surface } from './surface.js';
import { directionsOf, spanning, within } from './zoom.js';

/** A lasso takes a new corner after this many pixels. */
const LASSO_STEP = 3;
/** More than this many points are described only if a listener asks for them. */
const MOST_POINTS_AT_ONCE = 1000;

const selectedIn = ({ trace }: Series): number[] => Array.from(trace.selectedpoints ?? [], Number);
const union = (a: number[], b: number[]): number[] => (a.length ? [...new Set([...a, ...b])].sort((i, j) => i - j) : b);

export function deselection({ figure }: Host): Change[] {
  const paths = [...(figure.data ?? []).map((_, i) => `data[${i}].selectedpoints`), 'layout.selections'];
  return paths.filter((path) => getAt(figure, path)).map(unset);
}

/** Makes the edit, and tells which points are now selected. Traces that are not in `chosen` lose their selection. */
function commit(host: Host, chosen: Map<Series, number[]>, selections: unknown[], detail?: Attributes): void {
  const plot = host.plot as Plot;
  const sets = [...chosen].map(([{ index }, points]) => set(`data[${index}].selectedpoints`, points));
  if (selections.length) sets.push(set('layout.selections', selections));
  const paths = new Set(sets.map(({ path }) => path));
  if (!host.apply([...deselection(host).filter(({ path }) => !paths.has(path)), ...sets], 'select')) return;
  let points: Attributes[] | undefined;
  const describe = (): Attributes[] =>
    (points ??= [...chosen].flatMap(([series, indices]) => {
      const context = drawContext(plot, series);
      return indices.map((index) =>
        eventPoint(series, series.type.point?.(series, index, context) ?? { index, fields: {} }),
      );
    }));
  const count = [...chosen.values()].reduce((total, { length }) => total + length, 0);
  const lazy = {
    ...detail,
    get points() {
      return describe();
    },
  };
  host.emit('plot-select', count > MOST_POINTS_AT_ONCE ? lazy : { ...lazy });
}

export const clearSelection = (host: Host): void => commit(host, new Map(), []);

/** A click under `clickmode: 'select'`. Clicking the only selected point again selects nothing. */
export function selectPoint(host: Host, series: Series, indices: number[], adding: boolean): void {
  const selectable = (host.plot as Plot).series.filter(({ type }) => type.select);
  const chosen = new Map(selectable.map((other) => [other, adding ? selectedIn(other) : []]));
  const old = selectedIn(series);
  const had = indices.every((index) => old.includes(index)) && (adding || old.length === indices.length);
  chosen.set(series, had ? old.filter((index) => !indices.includes(index)) : union(chosen.get(series) ?? [], indices));
  commit(host, [...chosen.values()].some(({ length }) => length) ? chosen : new Map(), []);
}

/** Box and lasso selection. With Shift, it adds to what is selected. */
export function select({ host, show }: Surface, frame: Frame, start: Pointer, isBox: boolean): Drag {
  let region: Region = { subplot: frame.id, x: [start.x], y: [start.y] };

  function extend(pointer: Pointer): void {
    const end = within(frame.box, pointer);
    if (isBox) {
      const { selectdirection } = (host.plot as Plot).layout;
      const letters = { h: 'x', v: 'y', d: 'xy', any: directionsOf(end.x - start.x, end.y - start.y) || 'xy' }[
        selectdirection
      ];
      const { x, y, width, height } = spanning(frame.box, start, end, letters);
      region = { ...region, x: [x, x, x + width, x + width], y: [y + height, y, y, y + height] };
    } else if (Math.hypot(end.x - region.x[region.x.length - 1], end.y - region.y[region.y.length - 1]) >= LASSO_STEP) {
      region.x.push(end.x);
      region.y.push(end.y);
    }
  }

  function outcome(plot: Plot): { selections: unknown[]; detail?: Attributes } {
    const [x, y] = [(frame as CartesianFrame).x, (frame as CartesianFrame).y].map((axis) => plot.axes.get(axis?.id));
    if (!x || !y) return { selections: [] };
    const earlier = own(host.figure.layout, 'selections');
    const line = getAt(host.figure, 'layout.newselection.line');
    const ends = (pixels: number[]): number[] => (isBox ? [pixels[0], pixels[2]] : pixels);
    const corners = {
      [x.id]: ends(region.x).map((pixel) => valueAtPixel(x, pixel)),
      [y.id]: ends(region.y).map((pixel) => valueAtPixel(y, pixel)),
    };
    return {
      selections: [
        ...(start.shift && Array.isArray(earlier) ? earlier : []),
        { ...selectionOf(region, x, y, isBox), ...(!!line && { line }) },
      ],
      detail: { [isBox ? 'range' : 'lassoPoints']: corners },
    };
  }

  return {
    move(pointer) {
      const plot = host.plot as Plot;
      extend(pointer);
      const { selections } = outcome(plot);
      const outline = {
        d: polylinePath(region.x, region.y, true),
        stroke: contrast(plot.layout.plot_bgcolor),
        dash: 'dot',
        fill: 'rgba(128,128,128,0.1)',
      };
      show([{ kind: 'path', ...outline }], [set('layout.selections', selections)], 'select');
    },
    end(pointer) {
      const plot = host.plot as Plot;
      extend(pointer);
      if (region.x.length < 3) return;
      const chosen = new Map<Series, number[]>();
      for (const series of plot.series.filter(({ type }) => type.select)) {
        const here = series.subplot === frame.id || sameBox(series.frame.box, frame.box);
        const kept = start.shift ? selectedIn(series) : [];
        if (here || kept.length) chosen.set(series, union(kept, here ? pointsIn(series, [region]) : []));
      }
      const { selections, detail } = outcome(plot);
      commit(host, chosen, selections, detail);
    },
  };
}
