import { bisectLeft, bisectRight } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Axis } from '../../engine/axis-types.js';
import { hoverLabel, lengthLabel } from './labels.js';
import type { Step } from './steps.js';
import { stepOf, type TickScale } from './tick-scale.js';
import { fromLinear, linearToRange, rangeToLinear, toLinear } from './units.js';

/** How many ranges below the low end a log axis puts what has no place on it. */
const CLIP_DEPTH = 10;

type Mapping = (value: number) => number;

/** A scale on which an axis's breaks have no length. */
interface Closing {
  close: Mapping;
  /** The place of a gap maps back to the gap's end. */
  open: Mapping;
  /** How far into a gap a value lies, from its nearer end. */
  overhang: Mapping;
}

const NO_GAPS: Closing = { close: (linear) => linear, open: (closed) => closed, overhang: () => 0 };

function closing(gaps: [number, number][]): Closing {
  const removed = [0];
  for (const [i, [from, to]] of gaps.entries()) removed.push(removed[i] + to - from);
  const starts = gaps.map(([from]) => from);
  const closedStarts = starts.map((from, i) => from - removed[i]);
  return {
    close(linear) {
      if (Number.isNaN(linear)) return NaN;
      const count = bisectLeft(starts, linear);
      return (count ? Math.max(linear, gaps[count - 1][1]) : linear) - removed[count];
    },
    open: (closed) => closed + removed[bisectRight(closedStarts, closed)],
    overhang(linear) {
      const [from, to] = gaps[bisectLeft(starts, linear) - 1] ?? [];
      return linear < to ? linear - (linear - from < to - linear ? from : to) : 0;
    },
  };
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

/** An axis that shows the scale's range between two pixels. */
export function makeAxis(id: string, tickScale: TickScale, from: number, to: number): Axis {
  const { units, range, breaks, settings } = tickScale;
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const { close, open, overhang } = breaks ? closing(breaks.within(low, high)) : NO_GAPS;
  const origin = close(range[0]);
  // The scale works on halves, so that the span of the widest range does not overflow.
  const halves = [origin / 2, close(range[1]) / 2];
  const scale = scaleLinear(halves, [from, to]).unknown(NaN);
  const slope = (to - from) / 2 / (halves[1] - halves[0] || 1);
  const linearToPixel: Mapping = (linear) => scale(close(linear) / 2);
  const pixelToLinear: Mapping = (pixel) => open(2 * scale.invert(pixel));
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
    label: (position, format) => hoverLabel(tickScale, (step ??= stepOf(tickScale)), position, format),
    lengthLabel: (length, format) => lengthLabel(tickScale, (step ??= stepOf(tickScale)), length, format),
  };
}
