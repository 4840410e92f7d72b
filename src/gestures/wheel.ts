import type { Axis } from '../axes/types.js';
import { clamp } from '../data/number.js';
import type { Change } from '../figure/types.js';
import type { Host, Pointer } from '../pipeline/host.js';
import type { Plot } from '../pipeline/plot.js';
import { hasFlag } from '../schema/common.js';
import { rangeChanges, scaled } from './ranges.js';

/** A pause this long ends a turn of the wheel. */
const REST = 150;
/** The pixels of one notch at most, and the pixels that scale by e. */
const NOTCH = 30;
const SENSITIVITY = 200;

/** Zooms about the pointer. However many notches a turn has, it is one edit. */
export class WheelZoom {
  #turn?: { plot: Plot; axes: Axis[]; windows: Map<Axis, [number, number]>; changes: Change[] };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: Host) {}

  /** True when it has used the wheel. A pinch on a touchpad comes as the wheel with Control. */
  turn(plot: Plot, axes: Axis[], pixels: number, pointer: Pointer): boolean {
    const { scrollZoom } = plot.config;
    const wanted =
      scrollZoom === true ||
      hasFlag(scrollZoom, 'cartesian') ||
      (pointer.ctrl && plot.figure.config?.scrollZoom === undefined);
    if (!wanted || !axes.length) return false;
    const turn = (this.#turn ??= { plot, axes, windows: new Map(), changes: [] });
    const factor = Math.exp(clamp(pixels, -NOTCH, NOTCH) / SENSITIVITY);
    turn.changes = rangeChanges(turn.plot, turn.axes, (axis) => {
      const [from, to] = turn.windows.get(axis) ?? [axis.from, axis.to];
      const centre = from + ((to - from) * (pointer[axis.letter] - axis.from)) / (axis.to - axis.from);
      const window = scaled(factor, { x: centre, y: centre })({ ...axis, from, to });
      turn.windows.set(axis, window);
      return window;
    });
    this.host.preview(turn.changes, 'zoom');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finish(), REST);
    return turn.changes.length > 0;
  }

  finish(): void {
    const turn = this.#turn;
    this.#turn = undefined;
    clearTimeout(this.#timer);
    if (turn) this.host.apply(turn.changes, 'zoom');
  }
}
