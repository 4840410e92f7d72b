import { render } from 'lit/html.js';
import { equal } from '../../core/figure/equal.js';
import type { Attributes } from '../../core/figure/types.js';
import { centreOf, contains } from '../../core/scene/geometry.js';
import type { Mark } from '../../core/scene/marks.js';
import { eventPoint } from '../../engine/event-point.js';
import type { GestureContext, Pointer } from '../../engine/gestures.js';
import type { Plot } from '../../engine/plot.js';
import type { Hovered } from '../../engine/points.js';
import { screenBox, zoomOf } from '../screen-box.js';
import { cursorAt, type DataPlace, hoverAtValues, hoverOnPoints, type PointName } from './asked.js';
import { hoverMarksOf, placeDetail } from './hits.js';
import { labelsOf } from './labels.js';
import { placeLabels } from './placement.js';

/** Finds what is hovered in a plot. It is asked again after each paint, so that a label never outlives its point. */
export type Finder = (plot: Plot) => Hovered | undefined;

/** A point that has only moved on the screen is the same point. */
const withoutBox = ({ bbox: _bbox, ...values }: Attributes): Attributes => values;

/** Shows hover labels and tells of them. They lie in the top layer, where no ancestor can cut them off. */
export class Hover {
  readonly #layer = Object.assign(document.createElement('div'), {
    className: 'hover',
    popover: 'manual',
    ariaHidden: 'true',
  });
  #finder?: Finder;
  #pointer?: Pointer;
  /** What shows while neither the pointer nor the keyboard is on a point. It fires no event. */
  #asked?: Finder;
  /** Where the group's cursor stands. */
  #cursor?: DataPlace;
  #points: Attributes[] = [];
  #isReported = false;
  #isShown = false;
  #open = false;
  /** The labels' words, for a screen reader. */
  spoken = '';

  constructor(
    private readonly element: HTMLElement,
    private readonly stage: HTMLElement,
    private readonly host: GestureContext,
    private readonly showMarks: (marks: Mark[]) => void,
  ) {
    stage.append(this.#layer);
  }

  /** With no finder, hides the labels. */
  follow(finder?: Finder, pointer?: Pointer): void {
    if (!finder && !this.#finder) return;
    this.#finder = finder;
    this.#pointer = pointer;
    this.refresh(true);
  }

  /** Shows the labels of a place or of points, as if the pointer were there; with nothing, hides all labels. */
  ask(wish?: DataPlace | readonly PointName[], { cursor = false } = {}): void {
    const place = Array.isArray(wish) ? undefined : (wish as DataPlace | undefined);
    this.#asked =
      wish &&
      ((plot) => (place ? hoverAtValues(plot, place, this.host.pick) : hoverOnPoints(plot, wish as PointName[])));
    this.#cursor = cursor ? place : undefined;
    if (!cursor) this.#finder = undefined;
    this.refresh(false, cursor);
  }

  refresh(hasMoved = false, mayReport = true): void {
    const { plot } = this.host;
    const own = plot && this.#finder?.(plot);
    if (plot && mayReport) this.#report(plot, own, hasMoved);
    else [this.#points, this.#isReported] = [[], false];
    const hovered = own ?? (plot && this.#asked?.(plot));
    const cursor = plot && this.#cursor ? cursorAt(plot, this.#cursor) : [];
    const wasShown = this.#isShown;
    this.#isShown = !!hovered || cursor.length > 0;
    if (!wasShown && !this.#isShown) return;
    this.showMarks([...cursor, ...(plot && hovered ? hoverMarksOf(plot, hovered) : [])]);
    this.#show(plot, hovered);
  }

  /** Listeners are told before the labels show, so that they can fill a slotted tooltip before it is measured. */
  #report(plot: Plot, hovered: Hovered | undefined, hasMoved: boolean): void {
    const [before, wasReported] = [this.#points, this.#isReported];
    const points = hovered?.found.map(({ series, point }) => eventPoint(series, point)) ?? [];
    const { hoveranywhere } = plot.layout;
    const at = this.#pointer ?? hovered?.pointer;
    const place = at && (hovered || hoveranywhere) ? placeDetail(plot, at) : undefined;
    const event = this.#pointer?.event;
    this.#points = points;
    this.#isReported = points.length > 0 || !!place;
    const isOther = !equal(before.map(withoutBox), points.map(withoutBox));
    if (before.length ? isOther : wasReported && !this.#isReported)
      this.host.emit('plot-unhover', { points: before, event });
    if (this.#isReported && (isOther || (hoveranywhere && hasMoved)))
      this.host.emit('plot-hover', { points, event, ...place });
  }

  /** The pointer is no longer over its point after a scroll. A label that was asked for moves with its chart. */
  readonly #onScroll = (): void => (this.#finder ? this.follow() : this.refresh());

  #show(plot?: Plot, hovered?: Hovered): void {
    const layer = this.#layer;
    const labels =
      plot && hovered ? labelsOf(plot, hovered, !!this.element.querySelector(':scope > [slot=tooltip]')) : [];
    const open = labels.length > 0 && layer.isConnected;
    this.spoken = labels.map(({ spoken }) => spoken).join('; ');
    render(
      labels.map(({ template }) => template),
      layer,
    );
    if (open !== this.#open) {
      if (layer.isConnected) layer.togglePopover?.(open);
      window[open ? 'addEventListener' : 'removeEventListener']('scroll', this.#onScroll, true);
      this.#open = open;
    }
    if (!plot || !open) return;

    // The top layer escapes its ancestors' transforms but not their zoom, so both are measured.
    const stage = screenBox(this.stage);
    const scale = stage.width / this.stage.offsetWidth;
    const zoom = zoomOf(layer);
    if ('togglePopover' in layer)
      layer.style.transform = `translate(${stage.x / zoom}px,${stage.y / zoom}px) scale(${scale / zoom})`;
    layer.lang = plot.locale.name;
    layer.dir = plot.locale.rtl ? 'rtl' : 'ltr';
    const { clientWidth } = document.documentElement;
    const view = { x: -stage.x / scale, y: -stage.y / scale, width: clientWidth / scale, height: innerHeight / scale };
    // A label is kept inside the window, where that of a chart out of sight would lie over something else.
    const { x, y } = centreOf(labels[0].target);
    layer.style.visibility = this.#finder || contains(view, x, y) ? '' : 'hidden';
    const elements = [...layer.children] as HTMLElement[];
    const sizes = elements.map(({ offsetWidth: width, offsetHeight: height }) => ({ width, height }));
    const picture = { x: 0, y: 0, width: plot.width, height: plot.height };
    placeLabels(labels, sizes, picture, view, hovered?.along === 'y' && labels.length > 2).forEach(
      ({ x, y, side, arrow }, i) => {
        const { style, dataset } = elements[i];
        style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
        style.setProperty('--arrow', `${arrow}px`);
        dataset.side = side;
      },
    );
  }
}
