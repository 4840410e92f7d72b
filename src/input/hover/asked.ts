// The hover that an app or a linked chart asks for, with no pointer.
import { contrast, withOpacity } from '../../core/data/color.js';
import { centreOf, contains, grow } from '../../core/scene/geometry.js';
import type { Mark } from '../../core/scene/marks.js';
import { backdropOf } from '../../core/schema/ink.js';
import type { Axis } from '../../engine/axis-types.js';
import { drawContext } from '../../engine/context.js';
import type { ChartAccess } from '../../engine/gestures.js';
import type { Plot } from '../../engine/plot.js';
import type { FoundPoint, Hovered } from '../../engine/points.js';
import type { Series } from '../../engine/series.js';
import { within } from '../../kit/layout/drag-box.js';
import { hoverAmong, hoverAt, hoverAxisOf } from './hits.js';

/** A point by its trace's index and its own. */
export interface PointName {
  curveNumber: number;
  pointNumber: number | [number, number];
}

/** A place in data units, on the axes with these ids. */
export interface DataPlace {
  x?: unknown;
  y?: unknown;
  xaxis: string;
  yaxis: string;
}

function pixelOn(axis: Axis | undefined, value: unknown): number | undefined {
  if (!axis || value === undefined) return undefined;
  const pixel = axis.toPixel(axis.units.position(value));
  return (pixel - axis.from) * (pixel - axis.to) <= 0 ? pixel : NaN;
}

/** With only `x` or only `y`, every series on that axis answers along it. */
export function hoverAtValues(plot: Plot, place: DataPlace, pick: ChartAccess['pick']): Hovered | undefined {
  const [x, y] = [pixelOn(plot.axes.get(place.xaxis), place.x), pixelOn(plot.axes.get(place.yaxis), place.y)];
  if (Number.isNaN(x) || Number.isNaN(y) || !plot.layout.hovermode) return undefined;
  if (x !== undefined && y !== undefined) return hoverAt(plot, { x, y }, pick);
  const along = x === undefined ? 'y' : 'x';
  const pixel = x ?? y;
  const onAxis = plot.series.filter(
    (series) => series.trace.hoverinfo !== 'skip' && hoverAxisOf(plot, series, along) === place[`${along}axis`],
  );
  if (pixel === undefined || !onAxis.length) return undefined;
  return hoverAmong(plot, onAxis, { ...centreOf(onAxis[0].frame.box), [along]: pixel }, along, pick);
}

function findPoint(plot: Plot, { curveNumber, pointNumber }: PointName): FoundPoint[] {
  const isHere = ({ index, origin }: Series): boolean =>
    origin
      ? origin.index === curveNumber && origin.pointAt(pointNumber as number) !== undefined
      : index === curveNumber;
  const series = plot.series.find(isHere);
  if (!series) return [];
  const { type } = series;
  const index = Array.isArray(pointNumber)
    ? pointNumber[0] * (type.rowLength?.(series) ?? NaN) + pointNumber[1]
    : (series.origin?.pointAt(pointNumber) ?? pointNumber);
  const exists = Number.isInteger(index) && index >= 0 && index < (type.count?.(series) ?? 0);
  const point = exists ? type.point?.(series, index, drawContext(plot, series)) : undefined;
  return point && isInView({ series, point }) ? [{ series, point }] : [];
}

function isInView({ series: { frame }, point }: FoundPoint): boolean {
  const nearest = within(point.box, centreOf(frame.box));
  return !frame.clip || contains(grow(frame.box, 1), nearest.x, nearest.y);
}

export function hoverOnPoints(plot: Plot, names: readonly PointName[]): Hovered | undefined {
  const found = names.flatMap((name) => findPoint(plot, name));
  if (!found.length) return undefined;
  const { hovermode } = plot.layout;
  const isCompared = hovermode && hovermode !== 'closest' && hoverAxisOf(plot, found[0].series);
  return { found, along: isCompared ? (hovermode[0] as 'x' | 'y') : undefined, pointer: centreOf(found[0].point.box) };
}

/** A line across each subplot of an x axis, at a value. */
export function cursorAt(plot: Plot, { x: value, xaxis }: DataPlace): Mark[] {
  const x = pixelOn(plot.axes.get(xaxis), value);
  if (x === undefined || Number.isNaN(x)) return [];
  const boxes = new Set(
    plot.series.filter((series) => hoverAxisOf(plot, series) === xaxis).map(({ frame }) => frame.box),
  );
  const d = [...boxes].map(({ y, height }) => `M${x},${y}v${height}`).join('');
  return [
    {
      kind: 'path',
      d,
      stroke: withOpacity(contrast(backdropOf(plot.layout, plot.layout.plot_bgcolor)), 0.6),
      dash: 'dot',
    },
  ];
}
