// Where each entry goes inside a legend's box.
import { anchorOf, hasFlag, LINE_HEIGHT, type Plot } from '../../../entries/plugin.js';
import type { LegendSettings } from './attributes.js';
import type { Entry } from './entries.js';

export const GAP = 5;
export const TITLE_PAD = 2;
const LEAST_LINE = 16;
const LINE_PAD = 3;
const LEAST_HEIGHT = 30;

/** An entry's box, from the legend's top left corner. */
export interface Slot {
  entry: Entry;
  x: number;
  y: number;
  width: number;
  height: number;
  lines: number;
}

export interface Arranged {
  slots: Slot[];
  width: number;
  /** Of the box, and of all that scrolls in it. */
  height: number;
  fullHeight: number;
  titleWidth: number;
}

/** From the start of an entry to its text. */
export const textStart = ({ indentation, itemwidth }: LegendSettings): number => indentation + itemwidth + 2 * GAP;

const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** Stacks slots from the top, and gives the height that they take. */
function stack(slots: Slot[], x: number, y: number): number {
  return slots.reduce((height, slot) => (Object.assign(slot, { x, y: y + height }), height + slot.height), 0);
}

function asColumn(groups: Slot[][], { tracegroupgap, borderwidth }: LegendSettings): [number, number] {
  const height = groups.reduce((y, group) => y + stack(group, borderwidth, y) + tracegroupgap, 0) - tracegroupgap;
  const width = largest(groups.flat().map((slot) => slot.width));
  for (const slot of groups.flat()) slot.width = width;
  return [width + GAP + 2 * borderwidth, height];
}

/** Breaks a column that is higher than `room` into several of about equal height. */
function asColumns(slots: Slot[], [width, height]: [number, number], room: number): [number, number] {
  const tallest = largest(slots.map((slot) => slot.height));
  const share = Math.min(room, height / Math.ceil(height / Math.max(1, room - tallest)) + tallest - 1);
  let [column, top, highest] = [0, 0, 0];
  for (const slot of slots) {
    if (slot.y > top && slot.y + slot.height - top > share) [column, top] = [column + 1, slot.y];
    [slot.x, slot.y] = [slot.x + column * width, slot.y - top];
    highest = Math.max(highest, slot.y + slot.height);
  }
  return [(column + 1) * width, highest];
}

function asGroupRows(groups: Slot[][], { tracegroupgap, borderwidth }: LegendSettings, room: number): [number, number] {
  let [x, y, width, rowHeight] = [0, 0, 0, 0];
  for (const group of groups) {
    const step = largest(group.map((slot) => slot.width)) + GAP;
    if (x > 0 && x + step + borderwidth > room) [x, y, rowHeight] = [0, y + rowHeight + tracegroupgap, 0];
    rowHeight = Math.max(rowHeight, stack(group, x, y));
    width = Math.max(width, (x += step));
  }
  return [width + borderwidth, y + rowHeight];
}

/** One row if all fit; else columns of equal width. */
function asRows(slots: Slot[], { borderwidth, entrywidthmode }: LegendSettings, room: number): [number, number] {
  const oneRow = slots.reduce((total, slot) => total + slot.width + GAP, 2 * borderwidth - GAP) < room;
  const widest = largest(slots.map((slot) => slot.width));
  let [x, y, width, rowHeight] = [0, 0, 0, 0];
  for (const slot of slots) {
    const step = (oneRow ? slot.width : widest) + (entrywidthmode === 'fraction' ? 0 : GAP);
    if (x + step + borderwidth - GAP >= room) [x, y, rowHeight] = [0, y + rowHeight, 0];
    rowHeight = Math.max(rowHeight, stack([slot], x + borderwidth, y));
    width = Math.max(width, x + (oneRow ? step : slot.width + GAP));
    x += step;
  }
  return [width + 2 * borderwidth, y + rowHeight];
}

/** How wide and how high the legend may be, which depends on the side of the plot that it hangs from. */
function roomFor({ area, width, height }: Plot, legend: LegendSettings): [number, number] {
  const { x, y, maxheight } = legend;
  const [across, down] = anchorOf(legend);
  const beyond = y > 1 || y < 0 || (y === 1 && down === 1) || (y === 0 && down === 0);
  let wide = area.width;
  if (x < 0 || (x === 0 && across === 1)) wide = beyond && across === 0 ? area.x + area.width : width / 2;
  if (x > 1 || (x === 1 && across === 0)) wide = beyond && across === 1 ? width - area.x : width / 2;
  const beside = !beyond && legend.orientation === 'v' && legend.yref === 'paper';
  const share = maxheight || (beside ? 1 : 0.5);
  return [
    Math.max(wide, 2 * textStart(legend)),
    Math.max(LEAST_HEIGHT, share > 1 ? share : share * (beside ? area.height : height)),
  ];
}

export function arrange(plot: Plot, legend: LegendSettings, entries: Entry[][], title: string): Arranged {
  const {
    borderwidth,
    orientation,
    title: { side, font },
  } = legend;
  const [roomAcross, roomDown] = roomFor(plot, legend);
  const groups = entries.map((group) =>
    group.map((entry): Slot => {
      const { width, lines } = plot.measure(entry.text, entry.font);
      const natural = width + (entry.swatch ? textStart(legend) : 2 * GAP);
      const fixed = orientation === 'h' && (entry.owner.settings.legendwidth || legend.entrywidth);
      return {
        entry,
        x: 0,
        y: 0,
        lines,
        width: !fixed ? natural : legend.entrywidthmode === 'fraction' ? fixed * roomAcross : fixed + textStart(legend),
        height: Math.max(lines * LINE_HEIGHT * entry.font.size, LEAST_LINE) + LINE_PAD,
      };
    }),
  );
  const slots = groups.flat();
  const natural =
    orientation === 'v'
      ? asColumn(groups, legend)
      : hasFlag(legend.traceorder, 'grouped')
        ? asGroupRows(groups, legend, roomAcross)
        : asRows(slots, legend, roomAcross);

  const size = plot.measure(title, font);
  const [titleWidth, titleHeight] = title
    ? [size.width + (side === 'left' ? 2 * GAP : 0), size.lines * LINE_HEIGHT * font.size]
    : [0, 0];
  const [left, top] = [side.includes('left') ? titleWidth : 0, side.includes('top') ? titleHeight : 0];
  const inset = borderwidth + GAP;
  // A file cannot be scrolled, so its legend has room for every entry.
  const room = roomDown - top - 2 * inset;
  const [width, height] =
    plot.isStill && orientation === 'v' && natural[1] > room ? asColumns(slots, natural, room) : natural;
  for (const slot of slots) [slot.x, slot.y] = [slot.x + left, slot.y + top + inset];
  const fullHeight = Math.ceil(Math.max(height + top, titleHeight) + 2 * inset);
  return {
    slots,
    width: Math.ceil(Math.max(width + left, titleWidth + 2 * (borderwidth + TITLE_PAD))),
    height: plot.isStill ? fullHeight : Math.min(fullHeight, roomDown),
    fullHeight,
    titleWidth,
  };
}
