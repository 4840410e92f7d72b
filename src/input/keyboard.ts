// The keys of the chart itself: walking through points, zooming, panning and resetting.
import { clamp, modulo } from '../core/data/number.js';
import type { Change } from '../core/figure/types.js';
import { centreOf } from '../core/scene/geometry.js';
import { drawContext } from '../engine/context.js';
import type { ViewStep } from '../engine/coordinates.js';
import { ARROWS, type GestureContext, type Modifiers } from '../engine/gestures.js';
import { askCoordinates } from '../engine/parts.js';
import type { Plot } from '../engine/plot.js';
import type { Hovered, HoverQuery, PointRecord } from '../engine/points.js';
import type { Series } from '../engine/series.js';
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
  #place?: { trace: number; index: number };

  constructor(
    private readonly host: GestureContext,
    private readonly hover: Hover,
  ) {}

  readonly #find = (plot: Plot): Hovered | undefined => {
    const series = plot.series.find(({ index }) => index === this.#place?.trace);
    const point = series && this.#place && pointAt(plot, series, this.#place.index);
    return point && { found: [{ series, point }], pointer: centreOf(point.box) };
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
    const series = all[current < 0 ? 0 : modulo(current + down, all.length)];
    if (!series) return false;
    const count = series.type.count?.(series) as number;
    const page = Math.ceil(count * STRIDE);
    const step =
      across ||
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
    this.#place = { trace: series.index, index: index < 0 || index >= count ? from : index };
    this.hover.follow(this.#find);
    return true;
  }

  forget(): void {
    if (this.#place) this.hover.follow();
    this.#place = undefined;
  }
}
