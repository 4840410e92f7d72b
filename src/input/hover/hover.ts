import { render } from 'lit';
import { equal } from '../../core/figure/equal.js';
import type { Attributes } from '../../core/figure/types.js';
import type { Mark } from '../../core/scene/marks.js';
import type { GestureContext } from '../../engine/gestures.js';
import type { Plot } from '../../engine/plot.js';
import type { Hovered } from '../../engine/points.js';
import { screenBox, zoomOf } from '../screen-box.js';
import { eventPoint, hoverMarksOf } from './hits.js';
import { labelsOf } from './labels.js';
import { placeLabels } from './placement.js';

/** Finds what is hovered in a plot. It is asked again after each paint, so that a label never outlives its point. */
export type Finder = (plot: Plot) => Hovered | undefined;

/** Shows hover labels and tells of them. They lie in the top layer, where no ancestor can cut them off. */
export class Hover {
  readonly #layer = Object.assign(document.createElement('div'), {
    className: 'hover',
    popover: 'manual',
    ariaHidden: 'true',
  });
  #finder?: Finder;
  #points: Attributes[] = [];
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
  follow(finder?: Finder): void {
    if (!finder && !this.#finder) return;
    this.#finder = finder;
    this.refresh();
  }

  refresh(): void {
    const { plot } = this.host;
    const hovered = plot && this.#finder?.(plot);
    const [before, points] = [this.#points, hovered?.found.map(({ series, point }) => eventPoint(series, point)) ?? []];
    if (!before.length && !points.length) return;
    this.#points = points;
    // Listeners come first, so that they can fill a slotted tooltip before it is measured.
    if (!equal(before, points)) {
      if (before.length) this.host.emit('plot-unhover', { points: before });
      if (points.length) this.host.emit('plot-hover', { points });
    }
    this.showMarks(hovered ? hoverMarksOf(plot, hovered) : []);
    this.#show(plot, hovered);
  }

  readonly #hideOnScroll = (): void => this.follow();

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
      window[open ? 'addEventListener' : 'removeEventListener']('scroll', this.#hideOnScroll, true);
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
