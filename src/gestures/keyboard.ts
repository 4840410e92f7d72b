// The keys of the chart itself: walking through points, zooming, panning and resetting.
import { clamp, modulo } from '../data/number.js';
import { drawContext } from '../pipeline/context.js';
import type { Host, Modifiers } from '../pipeline/host.js';
import { ARROWS } from '../pipeline/host.js';
import type { Plot, Series } from '../pipeline/plot.js';
import type { Point } from '../pipeline/trace-type.js';
import { clickOn } from './click.js';
import type { Hovered } from './hover/hits.js';
import { centreOf } from './hover/hits.js';
import type { Hover } from './hover/hover.js';
import { rangeChanges, scaled, shifted } from './ranges.js';
import { resetAxes } from './zones.js';

const ZOOMS = new Map([
  ['+', 0.5],
  ['=', 0.5],
  ['-', 2],
]);
/** Of the plot area for a pan, and of a trace's points for Page Up and Page Down. */
const STRIDE = 0.1;

const walkable = (plot: Plot): Series[] =>
  plot.series.filter((series) => series.type.count?.(series) && series.trace.hoverinfo !== 'skip');
const pointAt = (plot: Plot, series: Series, index: number): Point | undefined =>
  series.type.point?.(series, index, drawContext(plot, series));

/** The first point in view, which after a zoom is not the trace's first. */
function firstInView(plot: Plot, series: Series): number {
  const { x, y, width } = series.frame.box;
  if (!((pointAt(plot, series, 0)?.box.x ?? x) < x - 1)) return 0;
  const index = series.type.hover?.(series, { x, y, mode: 'x', reach: width }, drawContext(plot, series))[0]?.index;
  return typeof index === 'number' ? index : 0;
}

export class KeyboardInput {
  #place?: { trace: number; index: number };

  constructor(
    private readonly host: Host,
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
    const [arrow, zoom, axes] = [ARROWS.get(key), ZOOMS.get(key), [...plot.axes.values()]];
    const hovered = this.#find(plot);
    if (ctrl || alt) return false;
    if (zoom) host.apply(rangeChanges(plot, axes, scaled(zoom)), 'zoom');
    else if (key === '0') resetAxes(host);
    else if (arrow && shift) {
      const by = { x: -arrow[0] * STRIDE * plot.area.width, y: -arrow[1] * STRIDE * plot.area.height };
      host.apply(rangeChanges(plot, axes, shifted(by)), 'pan');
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
