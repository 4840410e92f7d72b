// Which points are under the pointer.
import type { Attributes } from '../../core/figure/types.js';
import { centreOf, contains, grow, sameBox } from '../../core/scene/geometry.js';
import type { Mark } from '../../core/scene/marks.js';
import type { ResolvedTrace } from '../../core/schema/trace.js';
import { drawContext } from '../../engine/context.js';
import type { ChartAccess } from '../../engine/gestures.js';
import { guarded } from '../../engine/guard.js';
import { askCoordinates } from '../../engine/parts.js';
import type { Plot } from '../../engine/plot.js';
import { itemOf } from '../../engine/point-template.js';
import type { FoundPoint, Hit, Hovered, HoverQuery } from '../../engine/points.js';
import type { Series } from '../../engine/series.js';
import { compareOrder, seriesOrder } from '../../engine/trace-layers.js';

/** The id of the axis that a series is compared along in a direction, if its coordinate system has one. */
export const hoverAxisOf = (plot: Plot, { type, frame }: Series, along: 'x' | 'y' = 'x'): string | undefined =>
  plot.plugins.coordinatesOf(type).hoverAxis?.(frame, along);

/** The attributes that say how a point is labelled. */
export const hoverSettingsOf = ({ series, point }: FoundPoint): ResolvedTrace =>
  point.settings ? { ...series.trace, ...point.settings } : series.trace;

/** What events say of a place beside its points. It is undefined outside the subplots that have something to say. */
export const placeDetail = (plot: Plot, place: { x: number; y: number }): Attributes | undefined =>
  askCoordinates<Attributes>(plot, (coordinates, placed) => coordinates.describePlace?.(plot, place, placed))[0];

/** The traces of the uppermost subplot at a place, and of those that the layout lets answer with it. */
function seriesAt(plot: Plot, x: number, y: number, along?: 'x' | 'y'): Series[] {
  const hoverable = plot.series.filter(({ type, trace }) => type.hover && trace.hoverinfo !== 'skip');
  const under = hoverable
    // What has no clip may reach out of its box, as a path bar does.
    .filter(({ frame }) => !frame.clip || contains(grow(frame.box, 1), x, y))
    .sort((a, b) => compareOrder(seriesOrder(b), seriesOrder(a)));
  const top = under.find((series) => hoverAxisOf(plot, series));
  const { hoversubplots } = plot.layout;
  if (!top) return under;
  const layered = under.filter((series) => sameBox(series.frame.box, top.frame.box));
  const here =
    hoversubplots === 'single'
      ? layered.filter(({ subplot }) => subplot === layered[layered.length - 1].subplot)
      : layered;
  const sharing =
    hoversubplots === 'axis' && along
      ? hoverable.filter((series) => hoverAxisOf(plot, series, along) === hoverAxisOf(plot, top, along))
      : [];
  return [...new Set([...under.filter((series) => !hoverAxisOf(plot, series)), ...here, ...sharing])];
}

/** A point further than this from the place that is compared is at another place. */
const SAME_PLACE = 0.5;

export function hoverAt(
  plot: Plot,
  pointer: { x: number; y: number },
  pick?: ChartAccess['pick'],
): Hovered | undefined {
  const { hovermode } = plot.layout;
  if (!hovermode) return undefined;
  const along = hovermode === 'closest' ? undefined : (hovermode[0] as 'x' | 'y');
  return hoverAmong(plot, seriesAt(plot, pointer.x, pointer.y, along), pointer, along, pick);
}

/** The points of these series that answer for a place. With `along`, they are compared in that direction alone. */
export function hoverAmong(
  plot: Plot,
  candidates: readonly Series[],
  pointer: { x: number; y: number },
  along?: 'x' | 'y',
  pick?: ChartAccess['pick'],
): Hovered | undefined {
  const { hovermode, hoverdistance } = plot.layout;
  const reach = hoverdistance < 0 ? plot.width + plot.height : hoverdistance;
  const ask = (series: Series, place: { x: number; y: number }): { series: Series; point: Hit }[] => {
    const query: HoverQuery = {
      x: place.x,
      y: place.y,
      reach,
      mode: (hoverAxisOf(plot, series) && along) || 'closest',
      pick: (layer) => pick?.(layer, place.x, place.y),
    };
    const hits =
      guarded(plot, `data[${series.index}]`, () => series.type.hover?.(series, query, drawContext(plot, series))) ?? [];
    return hits
      .filter((point) => itemOf(hoverSettingsOf({ series, point }).hoverinfo, point.index) !== 'skip')
      .map((point) => ({ series, point }));
  };
  const all = candidates.flatMap((series) => ask(series, pointer));
  if (!all.length) return undefined;
  const nearest = all.reduce((best, hit) => (hit.point.distance < best.point.distance ? hit : best));
  const own = [nearest, ...all.filter((hit) => hit.series === nearest.series && hit !== nearest)];
  if (!along || !hoverAxisOf(plot, nearest.series)) return { found: own, pointer };

  const place = { ...pointer, [along]: centreOf(nearest.point.box)[along] };
  const isThere = ({ point }: FoundPoint): boolean => {
    const size = point.box[along === 'x' ? 'width' : 'height'];
    const wide = size > 2 * reach ? size / 2 : 0;
    return (
      point.fields[along] === nearest.point.fields[along] ||
      Math.abs(centreOf(point.box)[along] - place[along]) <= SAME_PLACE + wide
    );
  };
  const others = candidates
    .filter((series) => series !== nearest.series && hoverAxisOf(plot, series))
    .flatMap((series) => ask(series, place));
  // One heading stands over a unified label, so it lists nothing from a neighbouring place.
  return { found: [...own, ...(`${hovermode}`.endsWith('unified') ? others.filter(isThere) : others)], along, pointer };
}

/** What is drawn over the picture for the hovered points: spike lines, and a trace's own highlight. */
export function hoverMarksOf(plot: Plot, hovered: Hovered): Mark[] {
  const { coordinates } = hovered.found[0].series.type;
  return [
    ...askCoordinates(plot, (each, placed) =>
      each.name === coordinates ? each.hoverMarks?.(plot, hovered, placed) : [],
    ),
    ...hovered.found.flatMap(
      ({ series, point }) =>
        guarded(plot, `data[${series.index}]`, () =>
          series.type.highlight?.(series, point, drawContext(plot, series)),
        ) ?? [],
    ),
  ];
}
