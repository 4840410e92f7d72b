import {
  type CartesianFrame,
  centreOf,
  contrast,
  hasFlag,
  type Hovered,
  type Mark,
  over,
  type Plot,
  polylinePath,
  type Series,
} from '../../../entries/plugin.js';
import { settingsOf } from './range-changes.js';

/** A series' x and y axes, where it has them. */
const axesOf = ({ frame }: Series): Partial<CartesianFrame> => frame;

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
