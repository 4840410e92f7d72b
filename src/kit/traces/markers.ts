// Markers at pixel coordinates, for every type that has them.
import type { DataCache } from '../../core/data/cache.js';
import { DARK, LIGHT, opacityOf } from '../../core/data/color.js';
import { numbersOf, tabulate } from '../../core/data/column.js';
import { at, type Each, isList, listOf } from '../../core/data/each.js';
import { RADIANS, toNumber } from '../../core/data/number.js';
import type { Values } from '../../core/data/values.js';
import type { Gradient, Paint, SymbolsMark } from '../../core/scene/marks.js';
import { SYMBOL_KEYS } from '../../core/scene/symbols.js';
import {
  angle,
  choice,
  color,
  derived,
  fraction,
  number,
  oneOf,
  perPoint,
  type Resolved,
  string,
  style,
} from '../../core/schema/attribute.js';
import { cColorScale } from '../../core/schema/common.js';
import type { Series } from '../../engine/series.js';
import { amountsOf, colorAt, colorsOf, type Selectable, selectionOf, withSelection } from './colors.js';
import type { Numbers } from './positions.js';

export const markerAttributes = {
  size: perPoint(number(6, 0)),
  sizeref: number(1),
  sizemin: number(0, 0),
  sizemode: choice('diameter|area'),
  ...style({
    symbol: perPoint(oneOf(SYMBOL_KEYS, 'circle')),
    opacity: perPoint(fraction(derived)),
    angle: perPoint(angle(0)),
    angleref: choice('up|previous'),
    standoff: perPoint(number(0, 0)),
    maxdisplayed: number(0, 0),
    color: perPoint(color(derived)),
    ...cColorScale,
    line: {
      width: perPoint(number(derived as number, 0)),
      dash: perPoint(string('solid')),
      color: perPoint(color(derived)),
      ...cColorScale,
    },
    gradient: { type: perPoint(choice('none|radial|horizontal|vertical')), color: perPoint(color(DARK)) },
  }),
};
export type Marker = Resolved<typeof markerAttributes>;

/** What drawing needs of a marker. Types with fewer attributes than scatter's can leave out the rest. */
export type MarkerStyle = Partial<Omit<Marker, 'line'>> &
  Pick<Marker, 'size' | 'color' | 'opacity'> & {
    line: Pick<Marker['line'], 'color' | 'width'> & Partial<Marker['line']>;
  };

export interface WithMarkers {
  trace: Selectable & { marker: MarkerStyle; ids?: Values };
  colors: Series['colors'];
}

const BUBBLE_OPACITY = 0.7;

/** `lineColor` is the colour of the trace's line, if the figure sets one. */
export function markerDefaults(marker: Marker, traceColor: string, lineColor?: string): void {
  const bubbles = isList(marker.size);
  marker.color ??= lineColor ?? traceColor;
  marker.opacity ??= bubbles ? BUBBLE_OPACITY : 1;
  marker.line.color ??= lineColor && lineColor !== marker.color ? lineColor : bubbles ? LIGHT : DARK;
  marker.line.width ??= +bubbles;
}

/** Gives `convert` of each size in units of `sizeref`, worked out once for each array. */
function scaleSizes(
  marker: MarkerStyle,
  divisor: number,
  convert: (radius: number) => number,
  data: DataCache,
): Each<number> {
  const { size, sizeref, sizemode, sizemin } = marker;
  if (!isList(size)) return convert(size / divisor);
  const last = data.memo(size, divisor, () => ({ key: '', sizes: [] as Numbers }));
  const key = `${sizeref} ${sizemode} ${sizemin}`;
  if (last.key !== key) {
    const numbers = numbersOf(size, data);
    const unit = divisor * (sizeref || 1);
    last.key = key;
    last.sizes = tabulate(size.length, (i) =>
      convert(sizemode === 'area' ? Math.sqrt(numbers[i] / unit) : numbers[i] / unit),
    );
  }
  return last.sizes;
}

/** A larger marker looks the same in any plot, and the numbers of its outline could overflow. */
const MAX_RADIUS = 1e9;

/** In pixels. A list may be shorter than the points. */
export function markerDiameters(marker: MarkerStyle, data: DataCache): Each<number> {
  const least = isList(marker.size) ? (marker.sizemin ?? 0) : 0;
  const diameter = (radius: number): number =>
    radius > 0 && radius < Infinity ? 2 * Math.min(Math.max(radius, least), MAX_RADIUS) : 0;
  return scaleSizes(marker, 2, diameter, data);
}

const LEAST_PAD = 3;
const SIZE_PER_PAD = 1.6;

/** The room in pixels that an automatic range leaves around each marker. */
export function markerPads(marker: MarkerStyle, data: DataCache): Each<number> {
  return scaleSizes(marker, SIZE_PER_PAD, (pad) => (pad > LEAST_PAD && pad < Infinity ? pad : LEAST_PAD), data);
}

/** A marker's fill, which runs to `gradient.color` if it has a gradient. */
export function markerPaint({ gradient }: MarkerStyle, index: number, fill: string): Paint {
  const direction = at(gradient?.type, index) as Gradient['direction'];
  if (!/^(radial|horizontal|vertical)$/.test(direction)) return fill;
  const other = colorAt(gradient?.color, index);
  const [from, to] = direction === 'horizontal' ? [fill, other] : [other, fill];
  return {
    kind: 'gradient',
    direction,
    stops: [
      [0, from],
      [1, to],
    ],
  };
}

/** Turns markers to follow the line and moves them back by `standoff`. One with no heading is left out. */
function aim(mark: SymbolsMark, { angleref, standoff = 0 }: MarkerStyle): void {
  const { x, y, angle } = mark;
  let previous = -1;
  const angles = tabulate(x.length, (i) => {
    const own = toNumber(at(angle, i)) || 0;
    if (angleref !== 'previous') return own;
    const heading = Math.atan2(x[i] - x[previous], y[previous] - y[i]) / RADIANS;
    if (Number.isFinite(x[i] + y[i])) previous = i;
    return own + heading;
  });
  const back = (i: number): number => toNumber(at(standoff, i)) || 0;
  mark.angle = angles;
  mark.x = tabulate(x.length, (i) => x[i] - back(i) * Math.sin(angles[i] * RADIANS));
  mark.y = tabulate(x.length, (i) => y[i] + back(i) * Math.cos(angles[i] * RADIANS));
}

/** The markers of a trace's points, in the order of its data. Give NaN for a point that is not to be drawn. */
export function markersMark({ trace, colors }: WithMarkers, x: Numbers, y: Numbers, data: DataCache): SymbolsMark {
  const { marker, ids } = trace;
  const { line, gradient, symbol, angle } = marker;
  const count = x.length;
  const chosen = selectionOf(trace, count);
  const fill = withSelection(trace, chosen, 'color', colorsOf(marker.color, count, colors.marker, data));
  const paintAt = (i: number): Paint => markerPaint(marker, i, at(fill, i));
  const shaded = gradient && gradient.type !== 'none';
  const mark: SymbolsMark = {
    kind: 'symbols',
    x,
    y,
    ids,
    symbol,
    angle: isList(angle) ? numbersOf(angle, data) : angle,
    size: withSelection(trace, chosen, 'size', amountsOf(markerDiameters(marker, data), count, 0, data)),
    fill: !shaded ? fill : [fill, gradient.type, gradient.color].some(isList) ? listOf(count, paintAt) : paintAt(0),
    opacity: withSelection(trace, chosen, 'opacity', amountsOf(marker.opacity, count, 1, data)),
    stroke: colorsOf(line.color, count, colors['marker.line'], data),
    width: amountsOf(line.width, count, 0, data),
    dash: line.dash === 'solid' ? undefined : line.dash,
  };
  if (marker.angleref === 'previous' || marker.standoff) aim(mark, marker);
  return mark;
}

/** The colour that stands for a point in its hover label: its fill, else its outline. Undefined if neither shows. */
export function markerColor(
  { trace: { marker }, colors }: { trace: { marker: Pick<MarkerStyle, 'color' | 'line'> }; colors: Series['colors'] },
  index: number,
): string | undefined {
  const fill = colorAt(marker.color, index, colors.marker);
  const outline = at(marker.line.width, index) && colorAt(marker.line.color, index, colors['marker.line']);
  return [fill, outline].find(opacityOf) as string | undefined;
}

/** The mean of a numeric attribute. */
export function meanOf(amounts: Each<unknown>, data: DataCache): number {
  if (!isList(amounts)) return toNumber(amounts) || 0;
  return data.memo(amounts, meanOf, () => {
    const numbers = numbersOf(amounts, data);
    let [sum, count] = [0, 0];
    for (let i = 0; i < numbers.length; i++) {
      if (!Number.isFinite(numbers[i])) continue;
      sum += numbers[i];
      count++;
    }
    return sum / count || 0;
  });
}
