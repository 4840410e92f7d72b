// Which points are under the pointer.
import { isList } from '../../data/each.js';
import { own } from '../../figure/equal.js';
import type { Attributes } from '../../figure/types.js';
import { drawContext } from '../../pipeline/context.js';
import { compareOrder, orderOf } from '../../pipeline/draw.js';
import { guarded } from '../../pipeline/guard.js';
import type { Plot, Series } from '../../pipeline/plot.js';
import { itemOf } from '../../pipeline/point-template.js';
import type { Hit, HoverQuery, Point } from '../../pipeline/trace-type.js';
import { contains, grow } from '../../scene/geometry.js';
import type { Box } from '../../scene/marks.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';

export interface Found {
  series: Series;
  point: Point;
}

export interface Hovered {
  /** The nearest comes first. */
  found: Found[];
  /** The axis that the points were compared along. */
  along?: 'x' | 'y';
  pointer: { x: number; y: number };
}

export const sameBox = (a: Box, b: Box): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

export const centreOf = ({ x, y, width, height }: Box): { x: number; y: number } => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** A series' x and y axes, where it has them. */
export const axesOf = ({ frame }: Series): Partial<CartesianFrame> => frame;

const PER_POINT = { customdata: 'customdata', text: 'text', hovertext: 'hovertext', ids: 'id' };

/** A point as events carry it. */
export function eventPoint(
  { index: curveNumber, trace }: Series,
  { index, fields }: Pick<Point, 'index' | 'fields'>,
): Attributes {
  const point: Attributes = { curveNumber, pointNumber: index, pointIndex: index };
  for (const [attribute, name] of Object.entries(PER_POINT)) {
    const values = own(trace, attribute);
    if (isList(values)) point[name] = itemOf(values, index);
  }
  return Object.assign(point, fields);
}

/** The traces of the uppermost subplot at a place, and of those that the layout lets answer with it. */
function seriesAt(plot: Plot, x: number, y: number, along?: 'x' | 'y'): Series[] {
  const hoverable = plot.series.filter(({ type, trace }) => type.hover && trace.hoverinfo !== 'skip');
  const under = hoverable
    // What has no clip may reach out of its box, as a path bar does.
    .filter(({ frame }) => !frame.clip || contains(grow(frame.box, 1), x, y))
    .sort((a, b) => compareOrder(orderOf(b), orderOf(a)));
  const top = under.find((series) => axesOf(series).x);
  const { hoversubplots } = plot.layout;
  if (!top) return under;
  const layered = under.filter((series) => sameBox(series.frame.box, top.frame.box));
  const here =
    hoversubplots === 'single'
      ? layered.filter(({ subplot }) => subplot === layered[layered.length - 1].subplot)
      : layered;
  const sharing =
    hoversubplots === 'axis' && along ? hoverable.filter((series) => axesOf(series)[along] === axesOf(top)[along]) : [];
  return [...new Set([...under.filter((series) => !axesOf(series).x), ...here, ...sharing])];
}

/** A point further than this from the place that is compared is at another place. */
const SAME_PLACE = 0.5;

export function hoverAt(plot: Plot, pointer: { x: number; y: number }): Hovered | undefined {
  const { hovermode, hoverdistance } = plot.layout;
  if (!hovermode) return undefined;
  const along = hovermode === 'closest' ? undefined : (hovermode[0] as 'x' | 'y');
  const candidates = seriesAt(plot, pointer.x, pointer.y, along);
  const reach = hoverdistance < 0 ? plot.width + plot.height : hoverdistance;
  const ask = (series: Series, place: { x: number; y: number }): { series: Series; point: Hit }[] => {
    const query: HoverQuery = { x: place.x, y: place.y, reach, mode: (axesOf(series).x && along) || 'closest' };
    const hits =
      guarded(plot, `data[${series.index}]`, () => series.type.hover?.(series, query, drawContext(plot, series))) ?? [];
    return hits
      .filter(({ index }) => itemOf(series.trace.hoverinfo, index) !== 'skip')
      .map((point) => ({ series, point }));
  };
  const all = candidates.flatMap((series) => ask(series, pointer));
  if (!all.length) return undefined;
  const nearest = all.reduce((best, hit) => (hit.point.distance < best.point.distance ? hit : best));
  const own = [nearest, ...all.filter((hit) => hit.series === nearest.series && hit !== nearest)];
  if (!along || !axesOf(nearest.series).x) return { found: own, pointer };

  const place = { ...pointer, [along]: centreOf(nearest.point.box)[along] };
  const isThere = ({ point }: Found): boolean => {
    const size = point.box[along === 'x' ? 'width' : 'height'];
    const wide = size > 2 * reach ? size / 2 : 0;
    return (
      point.fields[along] === nearest.point.fields[along] ||
      Math.abs(centreOf(point.box)[along] - place[along]) <= SAME_PLACE + wide
    );
  };
  const others = candidates
    .filter((series) => series !== nearest.series && axesOf(series).x)
    .flatMap((series) => ask(series, place));
  // One heading stands over a unified label, so it lists nothing from a neighbouring place.
  return { found: [...own, ...(hovermode.endsWith('unified') ? others.filter(isThere) : others)], along, pointer };
}
