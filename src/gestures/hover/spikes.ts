import { contrast, over } from '../../data/color.js';
import type { Plot } from '../../pipeline/plot.js';
import { polylinePath } from '../../scene/geometry.js';
import type { Mark } from '../../scene/marks.js';
import { hasFlag } from '../../schema/common.js';
import { settingsOf } from '../ranges.js';
import { axesOf, centreOf, type Hovered } from './hits.js';

/** The lines from a hovered point to its axes. */
export function spikesOf(plot: Plot, { found: [{ series, point }], pointer, along }: Hovered): Mark[] {
  const { layout } = plot;
  const { x, y } = axesOf(series);
  if (!x || !y || !layout.spikedistance) return [];
  return [x, y].flatMap((axis): Mark[] => {
    const settings = settingsOf(plot, axis);
    const given = (plot.figure.layout?.[axis.name] ?? {}) as Partial<typeof settings>;
    const unified = along === axis.letter && `${layout.hovermode}`.endsWith('unified');
    const usual = {
      showspikes: true,
      spikemode: 'across',
      spikedash: 'dot',
      spikethickness: 1.5,
      spikecolor: contrast(over(layout.plot_bgcolor, layout.paper_bgcolor)),
    };
    const { showspikes, spikemode, spikedash, spikethickness, spikecolor, spikesnap, side } = unified
      ? { ...settings, ...usual, ...given }
      : settings;
    if (!showspikes) return [];
    const other = axis === x ? y : x;
    const place = spikesnap === 'cursor' ? pointer : centreOf(point.box);
    const edge = (side === 'bottom' || side === 'right' ? Math.max : Math.min)(other.from, other.to);
    const crossing = plot.series
      .flatMap((each) => (axesOf(each)[axis.letter] === axis && axesOf(each)[other.letter]) || [])
      .flatMap(({ from, to }) => [from, to]);
    const ends = hasFlag(spikemode, 'across')
      ? [Math.min(...new Set(crossing)), Math.max(...new Set(crossing))]
      : hasFlag(spikemode, 'toaxis')
        ? [edge, place[other.letter]]
        : [];
    const level = ends.map(() => place[axis.letter]);
    const color = spikecolor ?? point.color;
    const marks: Mark[] = [
      {
        kind: 'path',
        d: axis === x ? polylinePath(level, ends) : polylinePath(ends, level),
        stroke: color,
        width: spikethickness,
        dash: spikedash,
        crisp: true,
      },
    ];
    const foot = { ...place, [other.letter]: edge };
    if (hasFlag(spikemode, 'marker'))
      marks.push({ kind: 'symbols', x: [foot.x], y: [foot.y], size: 2 * spikethickness, fill: color });
    return marks;
  });
}
