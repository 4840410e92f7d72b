// The keys of the chart itself: walking through points, zooming, panning and resetting.
import { clamp, modulo } from '../core/data/number.js';
import { equal } from '../core/figure/equal.js';
import type { Locate } from '../core/figure/items.js';
import { parsePath } from '../core/figure/path.js';
import type { Change } from '../core/figure/types.js';
import { centreOf } from '../core/scene/geometry.js';
import { drawContext } from '../engine/context.js';
import type { ViewStep } from '../engine/coordinates.js';
import { ARROWS, type GestureContext, type Modifiers } from '../engine/gestures.js';
import { askCoordinates } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import type { Hovered, HoverQuery, PointRecord } from '../engine/points.js';
import type { Series } from '../engine/series.js';
import { within } from '../kit/layout/drag-box.js';
import { resetView } from '../kit/layout/tool-buttons.js';
import { clickOn } from './click.js';
import type { Hover } from './hover/hover.js';

const ZOOMS = new Map([
  ['+', 0.5],
  ['=', 0.5],
  ['-', 2],
]);
/** Of the plot area for a pan, and of a trace's points for Page Up and Page Down. */
const STRIDE = 0.1;

const walkable = (plot: Plot): Series[] =>
  plot.series.filter((series) => series.type.count?.(series) && series.trace.hoverinfo !== 'skip');
const pointAt = (plot: Plot, series: Series, index: number): PointRecord | undefined =>
  series.type.point?.(series, index, drawContext(plot, series));

/** The first point in view, which after a zoom is not the trace's first. */
function firstInView(plot: Plot, series: Series): number {
  const { x, y, width } = series.frame.box;
  if (!((pointAt(plot, series, 0)?.box.x ?? x) < x - 1)) return 0;
  const query: HoverQuery = { x, y, mode: 'x', reach: width, pick: () => undefined };
  const index = series.type.hover?.(series, query, drawContext(plot, series))[0]?.index;
  return typeof index === 'number' ? index : 0;
}

export class KeyboardInput {
  #cursor?: { trace: number; index: number; locate: Locate };

  constructor(
    private readonly host: GestureContext,
    private readonly hover: Hover,
  ) {}

  /** The point that the keys have reached, in the trace where that now is. */
  get #place(): { trace: number; index: number } | undefined {
    const cursor = this.#cursor;
    const path = cursor?.locate(`data[${cursor.trace}]`);
    return cursor && path ? { trace: parsePath(path)[1] as number, index: cursor.index } : undefined;
  }

  readonly #find = (plot: Plot): Hovered | undefined => {
    const series = plot.series.find(({ index }) => index === this.#place?.trace);
    const point = series && this.#place && pointAt(plot, series, this.#place.index);
    if (!point) return undefined;
    // The label of a point that is out of view stands at the nearest edge of its subplot.
    const centre = centreOf(point.box);
    const pointer = series.frame.clip ? within(series.frame.box, centre) : centre;
    const box = equal(pointer, centre) ? point.box : { ...pointer, width: 0, height: 0 };
    return { found: [{ series, point: { ...point, box } }], pointer };
  };

  /** True when it has used the key. */
  key(plot: Plot, key: string, { shift, ctrl, alt }: Modifiers): boolean {
    const { host } = this;
    const [arrow, zoom] = [ARROWS.get(key), ZOOMS.get(key)];
    const changesFor = (step: ViewStep): Change[] =>
      askCoordinates(plot, (coordinates, placed) => coordinates.navigate?.(plot, step, placed));
    const hovered = this.#find(plot);
    if (ctrl || alt) return false;
    if (zoom) host.apply(changesFor({ factor: zoom, by: { x: 0, y: 0 } }), 'zoom');
    else if (key === '0') resetView(host);
    else if (arrow && shift) {
      const by = { x: -arrow[0] * STRIDE * plot.area.width, y: -arrow[1] * STRIDE * plot.area.height };
      host.apply(changesFor({ factor: 1, by }), 'pan');
    } else if (hovered && (key === 'Enter' || key === ' ')) clickOn(host, plot, hovered, shift);
    else if (hovered && key === 'Escape') this.forget();
    else return this.#walk(plot, key, arrow);
    return true;
  }

  #walk(plot: Plot, key: string, [across, down]: number[] = [0, 0]): boolean {
    const all = walkable(plot);
    const current = all.findIndex(({ index }) => index === this.#place?.trace);
    const rowStep = down && current >= 0 ? this.#rowStep(plot, all[current], down) : 0;
    const series = all[current < 0 ? 0 : modulo(current + (rowStep ? 0 : down), all.length)];
    if (!series) return false;
    const count = series.type.count?.(series) as number;
    const page = Math.ceil(count * STRIDE);
    const step =
      across ||
      rowStep ||
      new Map([
        ['Home', -count],
        ['End', count],
        ['PageUp', -page],
        ['PageDown', page],
      ]).get(key) ||
      0;
    if (!step && !down) return false;
    const from = current < 0 || !this.#place ? firstInView(plot, series) - across : this.#place.index;
    const wanted = clamp(from + step, 0, count - 1);
    // Missing points are passed over: onwards, or inwards from an end.
    const direction = wanted === 0 ? 1 : wanted === count - 1 ? -1 : Math.sign(step) || 1;
    let index = wanted;
    while (index >= 0 && index < count && !pointAt(plot, series, index)) index += direction;
    this.#cursor = {
      trace: series.index,
      index: index < 0 || index >= count ? from : index,
      locate: this.host.locator(),
    };
    this.hover.follow(this.#find);
    return true;
  }

  /** The step to the cell above or below in a grid. It is 0 at the grid's edge, where the keys go on to the next trace. */
  #rowStep(plot: Plot, series: Series, down: number): number {
    const [length, index] = [series.type.rowLength?.(series) ?? 0, this.#place?.index ?? 0];
    const count = series.type.count?.(series) ?? 0;
    const heightOf = (cell: number): number =>
      cell >= 0 && cell < count ? (pointAt(plot, series, cell)?.box.y ?? NaN) : NaN;
    return [length, -length].find((step) => (heightOf(index + step) - heightOf(index)) * down > 0) ?? 0;
  }

  forget(): void {
    if (this.#cursor) this.hover.follow();
    this.#cursor = undefined;
  }
}
