// Moving a range slider's window, or one of its ends. All of it works in the slider's pixels.
import { type Axis, type Behaviour, type Change, clamp, type Pointer, previewedDrag } from '../../../entries/plugin.js';
import type { PlacedAxis } from '../../coordinates/cartesian/model.js';
import { linkedRangeChanges } from '../controls/ranges.js';

/** An end of the window, all of it, or the track outside it. */
export type Grip = 0 | 1 | 'window' | 'track';

/** The window keeps at least this many pixels. */
const NARROWEST = 1;
/** How far each key moves a grip, as a share of the slider. */
const KEY_MOVES = new Map(
  Object.entries({
    ArrowRight: 0.01,
    ArrowUp: 0.01,
    ArrowLeft: -0.01,
    ArrowDown: -0.01,
    PageUp: 0.1,
    PageDown: -0.1,
    Home: -1,
    End: 1,
  }),
);

export const windowOf = ({ range }: PlacedAxis, whole: Axis): number[] =>
  range.map((end) => clamp(whole.linearToPixel(end), whole.from, whole.to));

export function gripBehaviour(model: PlacedAxis, whole: Axis, grip: Grip): Behaviour {
  const [start, end] = windowOf(model, whole);

  function between(a: number, b: number): Change[] {
    const [left, right] = [Math.min(a, b), Math.max(a, b)].map((pixel) => clamp(pixel, whole.from, whole.to));
    const ends = right - left < NARROWEST ? [left, left + NARROWEST] : [left, right];
    // An end that has not moved keeps its exact value.
    return linkedRangeChanges(
      model,
      ends.map((pixel, i) => (pixel === [start, end][i] ? model.range[i] : whole.pixelToLinear(pixel))),
    );
  }

  function movedBy(pixels: number): Change[] {
    if (typeof grip === 'number') return grip ? between(start, end + pixels) : between(start + pixels, end);
    const shift = clamp(pixels, whole.from - start, whole.to - end);
    return between(start + shift, end + shift);
  }

  return {
    press(host, pointer) {
      if (grip === 'track' && pointer) host.apply(movedBy(pointer.x - (start + end) / 2), 'control');
    },
    drag(host, from) {
      const changes = ({ x }: Pointer): Change[] => (grip === 'track' ? between(from.x, x) : movedBy(x - from.x));
      return previewedDrag(host, 'control', changes);
    },
    key(host, key) {
      const pixels = (KEY_MOVES.get(key) ?? 0) * (whole.to - whole.from);
      // By key, an end stops short of the other.
      const room = end - start - NARROWEST;
      if (pixels)
        host.apply(
          movedBy(grip === 0 ? Math.min(pixels, room) : grip === 1 ? Math.max(pixels, -room) : pixels),
          'control',
        );
      return pixels !== 0;
    },
  };
}
