// Dials and bullets.
import {
  autoAngle,
  type Box,
  boxBetween,
  boxPath,
  clamp,
  continuousUnits,
  type DrawContext,
  makeAxis,
  type Mark,
  type PixelPoint,
  placeTickLabels,
  ringPath,
  roundTicks,
  tickMarks,
  type TickScale,
  type TickSettings,
  ticksOf,
} from '../../../entries/plugin.js';
import type { Indicator } from './attributes.js';

/** The share of a dial's radius that is open. */
export const HOLLOW = 0.75;

export function dialOf({ x, y, width, height }: Box): PixelPoint & { radius: number } {
  const radius = Math.min(width / 2, height);
  return { x: x + width / 2, y: y + (height + radius) / 2, radius };
}

export function rulerOf(
  { trace, frame }: Indicator,
  settings: TickSettings,
  context: DrawContext,
  length = frame.span,
): TickScale {
  return {
    settings,
    length,
    units: continuousUnits('linear', ''),
    range: trace.gauge.axis.range as [number, number],
    locale: context.locale,
    report: (path, ...rest) => context.report(`gauge.axis.${path}`, ...rest),
  };
}

/** `length` is that of a bullet. */
export function gaugeMarks(series: Indicator, length: number, context: DrawContext): Mark[] {
  const { gauge, value } = series.trace;
  const { axis: settings, bar, threshold } = gauge;
  const { box } = series.frame;
  const bullet = gauge.shape === 'bullet';
  const dial = dialOf(box);
  const ruler = rulerOf(series, settings, context, bullet ? length : undefined);
  // The pixels of a dial's axis are angles.
  const axis = bullet ? makeAxis('x', ruler, box.x, box.x + length) : makeAxis('x', ruler, 180, 0);
  const { range } = ruler;
  const band = (
    ends: readonly unknown[] = [],
    thickness: number,
    fill: string | undefined,
    line: { color?: string; width: number },
  ): Mark | [] => {
    if (typeof ends[1] !== 'number') return [];
    const [from, to] = [(ends[0] as number) ?? range[0], ends[1]]
      .map((end) => axis.toPixel(clamp(end, Math.min(...range), Math.max(...range))))
      .sort((a, b) => a - b);
    const sides = [(1 - thickness) / 2, (1 + thickness) / 2];
    const d = bullet
      ? boxPath(boxBetween(from, box.y + sides[0] * box.height, to, box.y + sides[1] * box.height))
      : ringPath(
          dial,
          sides.map((side) => dial.radius * (HOLLOW + (1 - HOLLOW) * side)),
          [from, to],
        );
    return { kind: 'path', d, fill, stroke: line.width ? line.color : undefined, width: line.width };
  };
  const bands = [
    band(range, 1, gauge.bgcolor, { width: 0 }),
    ...gauge.steps.map((step) => band(step.range, step.thickness, step.color, step.line)),
    band([range[0], value], bar.thickness, bar.color, bar.line),
    band([threshold.value, threshold.value], threshold.thickness, undefined, threshold.line),
    band(range, 1, undefined, { color: gauge.bordercolor, width: gauge.borderwidth }),
  ].flat();
  if (!settings.visible) return bands;
  const { major } = ticksOf(ruler);
  const placed = major.map((tick) => ({ ...tick, value: axis.toPixel(tick.value) }));
  if (!bullet) return [...bands, ...roundTicks(dial, dial.radius, settings, placed, 0, context.measure)];
  const edge = { axis, at: box.y + box.height, outward: 1 };
  const angle = settings.tickangle === 'auto' ? autoAngle(edge, settings, major, context.measure) : settings.tickangle;
  return [
    ...bands,
    ...tickMarks(
      edge,
      settings,
      placed.map((tick) => tick.value),
    ),
    ...placeTickLabels(edge, settings, settings.showticklabels ? major : [], angle, context.measure).map(
      ({ mark }) => mark,
    ),
  ];
}
