import { contrast } from '../core/data/color.js';
import { set, unset } from '../core/figure/changes.js';
import { own } from '../core/figure/equal.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes, Change } from '../core/figure/types.js';
import { polylinePath, sameBox } from '../core/scene/geometry.js';
import { backdropOf } from '../core/schema/ink.js';
import type { Region } from '../engine/coordinates.js';
import type { Drag, GestureContext, Pointer } from '../engine/gestures.js';
import { askCoordinates } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import { pointsIn, selectionDetail } from '../engine/selected-points.js';
import { liesOn, type Series, type SubplotFrame } from '../engine/series.js';
import { directionsOf, spanning, within } from '../kit/layout/drag-box.js';

/** A lasso takes a new corner after this many pixels. */
const LASSO_STEP = 3;

const selectedIn = ({ trace }: Series): number[] => Array.from(trace.selectedpoints ?? [], Number);
const union = (a: number[], b: number[]): number[] => (a.length ? [...new Set([...a, ...b])].sort((i, j) => i - j) : b);

export function deselection({ figure }: GestureContext): Change[] {
  const paths = [...(figure.data ?? []).map((_, i) => `data[${i}].selectedpoints`), 'layout.selections'];
  return paths.filter((path) => getAt(figure, path)).map(unset);
}

/** Makes the edit, and has it told which points are now selected. Traces that are not in `chosen` lose their selection. */
function commit(
  host: GestureContext,
  chosen: Map<Series, number[]>,
  selections: unknown[],
  detail: Attributes = {},
): void {
  const sets = [...chosen].map(([{ index }, points]) => set(`data[${index}].selectedpoints`, points));
  if (selections.length) sets.push(set('layout.selections', selections));
  const paths = new Set(sets.map(({ path }) => path));
  const cleared = deselection(host).filter(({ path }) => !paths.has(path));
  if (host.apply([...cleared, ...sets], 'select')) host.reportSelection(detail);
}

export const clearSelection = (host: GestureContext): void => commit(host, new Map(), []);

/** A click under `clickmode: 'select'`. Clicking the only selected point again selects nothing. */
export function selectPoint(host: GestureContext, series: Series, indices: number[], adding: boolean): void {
  const selectable = (host.plot as Plot).series.filter(({ type }) => type.select);
  const chosen = new Map(selectable.map((other) => [other, adding ? selectedIn(other) : []]));
  const old = selectedIn(series);
  const had = indices.every((index) => old.includes(index)) && (adding || old.length === indices.length);
  chosen.set(series, had ? old.filter((index) => !indices.includes(index)) : union(chosen.get(series) ?? [], indices));
  commit(host, [...chosen.values()].some(({ length }) => length) ? chosen : new Map(), []);
}

/** Box and lasso selection. With Shift, it adds to what is selected. */
export function select(host: GestureContext, frame: SubplotFrame, start: Pointer, isBox: boolean): Drag {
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
    const [described] = askCoordinates(plot, (coordinates, placed) =>
      coordinates.describeRegion?.(plot, region, isBox, placed),
    );
    if (!described?.item) return { selections: [], detail: described?.detail };
    const earlier = own(host.figure.layout, 'selections');
    const line = getAt(host.figure, 'layout.newselection.line');
    const item = { ...described.item, ...(!!line && { line }) };
    return { selections: [...(start.shift && Array.isArray(earlier) ? earlier : []), item], detail: described.detail };
  }

  function chosenIn(plot: Plot): Map<Series, number[]> {
    const chosen = new Map<Series, number[]>();
    for (const series of plot.series.filter(({ type }) => type.select)) {
      const here = liesOn(series, frame.id) || sameBox(series.frame.box, frame.box);
      const kept = start.shift ? selectedIn(series) : [];
      if (here || kept.length) chosen.set(series, union(kept, here ? pointsIn(series, [region]) : []));
    }
    return chosen;
  }

  return {
    move(pointer) {
      const plot = host.plot as Plot;
      extend(pointer);
      const { selections, detail } = outcome(plot);
      const outline = {
        d: polylinePath(region.x, region.y, true),
        stroke: contrast(backdropOf(plot.layout, plot.layout.plot_bgcolor)),
        dash: 'dot',
        fill: 'rgba(128,128,128,0.1)',
      };
      host.show([{ kind: 'path', ...outline }], [set('layout.selections', selections)], 'select');
      if (region.x.length < 3) return;
      let points: Attributes[] | undefined;
      const describe = (): Attributes[] => {
        const all = [...chosenIn(plot)].map(([series, selectedpoints]) => ({
          ...series,
          trace: { ...series.trace, selectedpoints },
        }));
        return selectionDetail(plot, all).points;
      };
      // The points are looked for only if a listener reads them.
      host.emit('plot-selecting', {
        ...detail,
        get points() {
          return (points ??= describe());
        },
      });
    },
    end(pointer) {
      const plot = host.plot as Plot;
      extend(pointer);
      if (region.x.length < 3) return;
      const { selections, detail } = outcome(plot);
      commit(host, chosenIn(plot), selections, { ...detail, event: pointer.event });
    },
  };
}
