// Moves from one picture to the next.
import { MAX_TIMER } from '../../core/data/limits.js';
import { clamp } from '../../core/data/number.js';
import { overlay } from '../../core/figure/overlay.js';
import { blendLayers } from '../../core/scene/blend.js';
import { easing } from '../../core/scene/easing.js';
import type { Scene } from '../../core/scene/marks.js';
import { type Pipeline, preparedLike, surroundingsOf } from '../../engine/pipeline.js';
import type { Plot } from '../../engine/plot.js';
import type { Motion } from './player.js';

/** Linear ranges by axis id. */
type Ranges = Map<string, readonly number[]>;

interface Picture {
  plot: Plot;
  scene: Scene;
  /** Where an interrupted transition had got to. */
  ranges?: Ranges;
}

const DEFAULT_DURATION = 500;
/** A hidden tab gets no frames, so a timer ends the transition this much after its time. */
const GRACE = 100;

/** The range at which each value's pixel is `share` of the way along, as the marks are. */
function rangeBetween([a0, a1]: readonly number[], [b0, b1]: readonly number[], share: number): number[] {
  const [from, to] = [(1 - share) / (a1 - a0), share / (b1 - b0)];
  const start = (a0 * from + b0 * to) / (from + to);
  return [start, start + 1 / (from + to)];
}

export class Transition {
  /** Resolves when the last picture is painted, or another takes over. */
  readonly finished: Promise<void>;
  running = false;

  #end = (): void => {};
  #ranges?: Ranges;

  constructor(
    from: Picture,
    to: Picture,
    motion: Motion,
    pipeline: Pipeline,
    show: (scene: Scene) => void,
    finish: () => void,
  ) {
    const duration = Math.min(Number(motion.duration ?? DEFAULT_DURATION), MAX_TIMER - GRACE);
    const isResized = from.scene.width !== to.scene.width || from.scene.height !== to.scene.height;
    if (!(duration > 0) || isResized || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches) {
      this.finished = Promise.resolve();
      finish();
      return;
    }
    const ease = easing(motion.easing);
    const started = performance.now();
    let frame = 0;
    const end = (): void => (this.stop(), finish());
    const step = (): void => {
      const time = (performance.now() - started) / duration;
      if (time >= 1) return end();
      show(this.#sceneAt(from, to, ease(time), pipeline));
      frame = requestAnimationFrame(step);
    };
    const timer = setTimeout(end, duration + GRACE);
    this.running = true;
    this.finished = new Promise((resolve) => {
      this.#end = () => (cancelAnimationFrame(frame), clearTimeout(timer), resolve());
    });
    step();
  }

  /** Gives the ranges that are on show, if it was still moving. */
  stop(): Ranges | undefined {
    const ranges = this.running ? this.#ranges : undefined;
    this.running = false;
    this.#end();
    this.#end = () => {};
    return ranges;
  }

  #sceneAt(from: Picture, to: Picture, share: number, pipeline: Pipeline): Scene {
    const ranges: Ranges = (this.#ranges = new Map());
    const layout: Record<string, unknown> = {};
    for (const [id, axis] of to.plot.axes) {
      const before = from.plot.axes.get(id);
      if (before?.units.type !== axis.units.type) continue;
      const [a, b] = [from.ranges?.get(id) ?? before.range, axis.range];
      if (`${a}` === `${b}` || a[0] < a[1] !== b[0] < b[1]) continue;
      const range = rangeBetween(a, b, clamp(share, 0, 1));
      ranges.set(id, range);
      layout[axis.name] = { range: range.map((end) => axis.linearToRange(end)), autorange: false };
    }
    const figure = overlay(to.plot.figure, { layout });
    const { scene } = ranges.size
      ? pipeline.draw(pipeline.layOut(preparedLike(to.plot, figure), surroundingsOf(to.plot)))
      : to;
    return { ...scene, layers: blendLayers(from.scene.layers, to.scene.layers, scene.layers, share) };
  }
}
