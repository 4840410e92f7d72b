// Works out margins that are wide enough for all that hangs outside the plot area.
import type { Box } from '../core/scene/marks.js';
import type { MarginRequest } from './component.js';
import type { ResolvedPlot } from './plot.js';

const USUAL_PAD = 12;

/** `pixels` of room are needed beyond the point at `share` of the plot area. */
interface Need {
  share: number;
  pixels: number;
}

interface Direction {
  size: number;
  /** The least that the plot area may shrink to. */
  least: number;
  margins: [number, number];
  sides: ['left', 'right'] | ['bottom', 'top'];
  letter: 'x' | 'y';
}

/** The two margins in one direction: the smallest pair that gives each need at one end, with each at the other, its room. */
function solve(
  { size, least, margins, sides, letter }: Direction,
  requests: MarginRequest[],
  usualPad: number,
): number[] {
  const most = Math.max(0, size - least);
  const needs: Need[][] = margins.map((pixels, share) => [{ share, pixels }]);
  const reserved = [0, 0];
  for (const request of requests) {
    const [before = 0, after = 0] = sides.map((side) => request[side]);
    const squeeze = most && before + after > most ? most / (before + after) : 1;
    const place = request[letter];
    [before, after].forEach((pixels, end) => {
      if (request.reserve) reserved[end] = Math.max(reserved[end], pixels);
      else if (place !== undefined) {
        needs[end].push({
          share: Array.isArray(place) ? place[end] : place,
          pixels: pixels * squeeze + (request.pad ?? usualPad),
        });
      }
    });
  }
  for (const end of [0, 1]) {
    // The part of a margin that nothing asks for already serves as the reserve.
    const asked = needs[end].slice(1).reduce((pixels, need) => Math.max(pixels, need.pixels), 0);
    reserved[end] = Math.max(0, reserved[end] - Math.max(0, margins[end] - asked));
  }
  const room = size - reserved[0] - reserved[1];
  let [first, second] = margins;
  for (const low of needs[0]) {
    for (const high of needs[1]) {
      const length = (room - low.pixels - high.pixels) / (high.share - low.share);
      if (high.share <= low.share || room - length <= first + second) continue;
      first = low.pixels - low.share * length;
      second = room - length - first;
    }
  }
  const squeeze = most && first + second > most ? most / (first + second) : 1;
  return [first, second].map((margin, end) => Math.round(margin * squeeze) + reserved[end]);
}

/** Left, right, bottom and top. */
export function marginsFor(plot: ResolvedPlot, requests: MarginRequest[]): number[] {
  const { width, height, layout } = plot;
  const { l, r, b, t } = layout.margin;
  const fit = (size: number, pair: [number, number]): [number, number] => {
    const squeeze = pair[0] + pair[1] > size - 1 ? (size - 1) / (pair[0] + pair[1]) : 1;
    return [Math.floor(pair[0] * squeeze), Math.floor(pair[1] * squeeze)];
  };
  const directions: Direction[] = [
    { size: width, least: layout.minreducedwidth, margins: fit(width, [l, r]), sides: ['left', 'right'], letter: 'x' },
    {
      size: height,
      least: layout.minreducedheight,
      margins: fit(height, [b, t]),
      sides: ['bottom', 'top'],
      letter: 'y',
    },
  ];
  return directions.flatMap((direction) => solve(direction, requests, Math.min(USUAL_PAD, l, r, b, t)));
}

export function areaWithin({ width, height }: ResolvedPlot, [left, right, bottom, top]: number[]): Box {
  return { x: left, y: top, width: Math.max(1, width - left - right), height: Math.max(1, height - top - bottom) };
}
