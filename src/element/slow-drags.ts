// Where a step of a drag would miss its frame, what is drawn already is moved, and drawn again when there is time.
import { sameItems } from '../core/data/each.js';
import type { Mark, Scene } from '../core/scene/marks.js';
import { draw } from '../engine/draw.js';
import { type FullPicture, movedLayers } from '../engine/moved-layers.js';
import type { Drawing, Plot } from '../engine/plot.js';
import { hasMark, itemsIn } from '../render/density.js';

/** The milliseconds that drawing and painting may take in one step. */
const BUDGET = 12;
/** A drag is drawn in full once it has rested for the first of these, and twice what drawing takes, or for the second. */
const REST = [150, 600];
/** A picture with fewer items than this is drawn in full, however slow the machine. A label counts as several. */
const LEAST_ITEMS = 500;
const ITEMS_PER_LABEL = 5;

const labelsIn = (marks: Mark[]): number =>
  marks.reduce((count, mark) => count + (mark.kind === 'group' ? labelsIn(mark.marks) : +(mark.kind === 'text')), 0);

function isHeavy({ layers }: Scene): boolean {
  const labels = layers.reduce((count, { marks }) => count + labelsIn(marks), 0);
  return itemsIn(layers) + ITEMS_PER_LABEL * labels >= LEAST_ITEMS || layers.some((layer) => hasMark(layer, 'raster'));
}

export class SlowDrags {
  readonly #redraw: () => void;
  #last?: { picture: FullPicture; inputs: unknown[]; cost: number };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Notes a picture that has just been painted in full, from these inputs. A browser fills its pixels with the next frame. */
  painted(picture: FullPicture, inputs: unknown[], started: number): void {
    this.forget();
    if (!isHeavy(picture.scene)) return;
    const last = (this.#last = { picture, inputs, cost: performance.now() - started });
    requestAnimationFrame(() => {
      const frame = performance.now();
      setTimeout(() => (last.cost += performance.now() - frame));
    });
  }

  /** A quick drawing of a step that changes only the view, if a full one would be slow. */
  drawingOf(plot: Plot, inputs: unknown[]): Drawing | undefined {
    const last = this.#last;
    const layers = last && last.cost > BUDGET && sameItems(inputs, last.inputs) && movedLayers(last.picture, plot);
    if (!layers) return undefined;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.forget(), this.#redraw()), Math.min(REST[0] + 2 * last.cost, REST[1]));
    const { scene, behaviours } = draw(plot, layers, last.picture);
    return { scene, behaviours: new Map([...last.picture.behaviours, ...behaviours]) };
  }

  forget(): void {
    clearTimeout(this.#timer);
    this.#last = undefined;
  }
}
