// The third stage: margins wide enough for all that hangs outside the plot area, and everything placed within them.
import type { Box } from '../scene/marks.js';
import { eachSeries } from './calculate.js';
import type { MarginRequest } from './component.js';
import { drawContext } from './context.js';
import { guarded } from './guard.js';
import { runHooks } from './hooks.js';
import type { Plot } from './plot.js';

const USUAL_PAD = 12;
/** Labels and margins depend on each other. After this many passes margins only grow, so that they settle. */
const FREE_PASSES = 4;
const MOST_PASSES = 8;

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
function marginsFor(plot: Plot, requests: MarginRequest[]): number[] {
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

function areaWithin({ width, height }: Plot, [left, right, bottom, top]: number[]): Box {
  return { x: left, y: top, width: Math.max(1, width - left - right), height: Math.max(1, height - top - bottom) };
}

function requestsOf(plot: Plot): MarginRequest[] {
  return [
    ...runHooks(plot, 'margins'),
    ...plot.series.flatMap((series) => {
      const { type, index } = series;
      return guarded(plot, `data[${index}]`, () => type.margins?.(series, drawContext(plot, series), plot)) ?? [];
    }),
  ];
}

export function place(plot: Plot): void {
  let margins = marginsFor(plot, []);
  for (let pass = 1; ; pass++) {
    plot.area = areaWithin(plot, margins);
    runHooks(plot, 'place');
    eachSeries(plot, (series) => (series.frame = series.type.subplot.frameOf(series, plot)));
    if (!plot.layout.margin.autoexpand || pass === MOST_PASSES) return;
    const next = marginsFor(plot, requestsOf(plot)).map((margin, i) =>
      pass < FREE_PASSES ? margin : Math.max(margin, margins[i]),
    );
    if (next.every((margin, i) => margin === margins[i])) return;
    margins = next;
  }
}
