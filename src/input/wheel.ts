import { clamp } from '../core/data/number.js';
import type { Change } from '../core/figure/types.js';
import { hasFlag } from '../core/schema/common.js';
import type { GestureContext, Magnification, Pointer, Zone } from '../engine/gestures.js';
import type { Plot } from '../engine/plot.js';

/** A pause this long ends a turn of the wheel. */
const REST = 150;
/** The pixels of one notch at most, and the pixels that scale by e. */
const NOTCH = 30;
const SENSITIVITY = 200;

/** A pinch on a touchpad comes as the wheel with Control, and zooms unless the figure says otherwise. */
function wheelZooms(
  { config, figure }: Plot,
  { scrollZoom: { flags, usual } = { flags: [] } }: Zone,
  { ctrl }: Pointer,
): boolean {
  if (figure.config?.scrollZoom === undefined) return ctrl || !!usual;
  return config.scrollZoom === true || flags.some((flag) => hasFlag(config.scrollZoom, flag));
}

/** Zooms about the pointer. However many notches a turn has, it is one edit. */
export class WheelZoom {
  /** The zone is the one that the turn began in, and `by` is all that has been turned since. */
  #turn?: { zone: Zone; by: Magnification; changes: Change[] };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: GestureContext) {}

  /** True when it has used the wheel. */
  turn(plot: Plot, zone: Zone, pixels: number, pointer: Pointer): boolean {
    if (!zone.magnify || !wheelZooms(plot, zone, pointer)) return false;
    const turn = (this.#turn ??= { zone, by: { factor: 1, x: 0, y: 0 }, changes: [] });
    const notch = Math.exp(clamp(pixels, -NOTCH, NOTCH) / SENSITIVITY);
    const { factor, x, y } = turn.by;
    const moved = factor * (1 - notch);
    turn.by = { factor: factor * notch, x: x + moved * pointer.x, y: y + moved * pointer.y };
    turn.changes = turn.zone.magnify?.(turn.by) ?? [];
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
