import { hoverLabel } from './labels.js';
import { type TickScale, stepOf } from './tick-scale.js';
import type { Step } from './steps.js';
import type { Axis } from '../../engine/axis-types.js';
import { fromLinear, linearToRange, rangeToLinear, toLinear } from './units.js';

/** How many ranges below the low end a log axis puts what has no place on it. */
const CLIP_DEPTH = 10;

type Mapping = (value: number) => number;

/** To and from a scale on which the gaps have no length. The start of a gap maps back to its end.
 * The third gives how far into a gap a value lies, from its nearer end. */
function closing(gaps: [number, number][]): Mapping[] {
  const removed = [0];
  for (const [i, [from, to]] of gaps.entries()) removed.push(removed[i] + to - from);
  const countWhile = (before: (i: number) => boolean): number => {
    let [low, high] = [0, gaps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (before(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [
    (linear) => {
      const count = countWhile((i) => gaps[i][0] < linear);
      return (count ? Math.max(linear, gaps[count - 1][1]) : linear) - removed[count];
    },
    (closed) => closed + removed[countWhile((i) => gaps[i][0] - removed[i] <= closed)],
    (linear) => {
      const [from, to] = gaps[countWhile((i) => gaps[i][0] < linear) - 1] ?? [];
      return linear < to ? linear - (linear - from < to - linear ? from : to) : 0;
    },
  ];
}

/** The settings that a hover label depends on. */
const WORDING = (
  'hoverformat tickformat tickprefix showtickprefix ticksuffix showticksuffix exponentformat ' +
  'minexponent separatethousands tickmode dtick tick0 nticks tickvals ticktext labelalias'
).split(' ') as (keyof TickScale['settings'])[];

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

/** Equal for equal settings. Objects and functions count as equal only to themselves. */
function describe(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (!identities.has(value as object)) identities.set(value as object, nextIdentity++);
  return `#${identities.get(value as object)}`;
}

const same: Mapping = (value) => value;

/** An axis that shows the ruler's range between two pixels. */
export function makeAxis(id: string, ruler: TickScale, from: number, to: number): Axis {
  const { units, range, breaks, settings } = ruler;
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const [close, open, overhang] = breaks ? closing(breaks.within(low, high)) : [same, same, () => 0];
  const origin = close(range[0]);
  // Halved, so that the widest range does not overflow.
  const slope = (to - from) / 2 / (close(range[1]) / 2 - origin / 2 || 1);
  const linearToPixel: Mapping = (linear) => from + 2 * slope * (close(linear) / 2 - origin / 2);
  const pixelToLinear: Mapping = (pixel) => open(origin + (pixel - from) / slope);
  const stops = settings.tickformatstops.map(({ enabled, dtickrange = [], value }) => [
    enabled,
    dtickrange.map(describe),
    value,
  ]);
  let step: Step | undefined;
  return {
    id,
    name: `${id[0]}axis${id.slice(1)}`,
    letter: id[0] as 'x' | 'y',
    units,
    range,
    from,
    to,
    affine: breaks || units.type === 'log' ? undefined : { origin, offset: from, slope },
    key: `${[range, from, to, breaks?.key, WORDING.map((name) => describe(settings[name])), stops]}`,
    toPixel(position, clip) {
      return linearToPixel(
        clip && position <= 0 && units.type === 'log' ? low - CLIP_DEPTH * (high - low) : toLinear(units, position),
      );
    },
    toPosition: (pixel) => fromLinear(units, pixelToLinear(pixel)),
    linearToPixel,
    edgeToPixel: (linear) => linearToPixel(linear) + slope * overhang(linear),
    pixelToLinear,
    rangeToLinear: (value) => rangeToLinear(units, value),
    linearToRange: (linear) => linearToRange(units, linear),
    label: (position, format) => hoverLabel(ruler, (step ??= stepOf(ruler)), position, format),
  };
}
