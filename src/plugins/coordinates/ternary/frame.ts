// A ternary subplot in its place. Amounts are listed as a, b, c, whose corners are at the top, the left and the right.
import {
  type Axis,
  BAND,
  boxOfDomain,
  type FramingPlot,
  makeAxis,
  pathThrough,
  type PixelPoint,
  type SubplotFrame,
  type Tick,
  ticksOf,
} from '../../../entries/plugin.js';
import { PARTS, type TernarySettings, titleOf } from './attributes.js';
import { linearScale } from './plain-axis.js';

export interface TernaryFrame extends SubplotFrame {
  sum: number;
  mins: number[];
  /** What the sum leaves over the three least amounts. */
  span: number;
  axes: Axis[];
  titles: string[];
  clip: string;
}

export interface ResolvedTernary {
  id: string;
  settings: TernarySettings;
}

export interface Ternary extends ResolvedTernary {
  frame: TernaryFrame;
  ticks: Tick[][];
}

const HEIGHT_PER_SIDE = Math.sqrt(3) / 2;

/** The pixel of three amounts that add up to the frame's sum. */
export function pixelOf(
  { box, mins, span }: Pick<TernaryFrame, 'box' | 'mins' | 'span'>,
  [a, , c]: number[],
): PixelPoint {
  const [up, right] = [(a - mins[0]) / span, (c - mins[2]) / span];
  return { x: box.x + box.width * (right + up / 2), y: box.y + box.height * (1 - up) };
}

export function amountsAt({ box, mins, span }: TernaryFrame, { x, y }: PixelPoint): number[] {
  const up = 1 - (y - box.y) / box.height;
  const right = (x - box.x) / box.width - up / 2;
  return [up, 1 - up - right, right].map((share, i) => mins[i] + share * span);
}

/** Rounding does not take a point on an edge out of the triangle. */
export const shows = (frame: TernaryFrame, pixel: PixelPoint): boolean =>
  amountsAt(frame, pixel).every((amount, i) => amount >= frame.mins[i] - 1e-9 * frame.span);

/** The outline of the triangle in which no amount is under its item of `least`. */
export function trianglePath(frame: Pick<TernaryFrame, 'box' | 'mins' | 'span' | 'sum'>, least: number[]): string {
  const rest = frame.sum - least[0] - least[1] - least[2];
  const corners = least.map((_, corner) => least.map((amount, i) => amount + (i === corner ? rest : 0)));
  return pathThrough(
    corners.map((corner) => pixelOf(frame, corner)),
    true,
  );
}

export function placeTernary(plot: FramingPlot, subplot: ResolvedTernary, rank: number): Ternary {
  const { id, settings } = subplot;
  const room = boxOfDomain(plot, settings.domain);
  const width = Math.min(room.width, room.height / HEIGHT_PER_SIDE);
  const height = width * HEIGHT_PER_SIDE;
  const box = { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
  const all = PARTS.map((part) => settings[`${part}axis`]);
  const mins = all.map(({ min }) => min);
  const { sum } = settings;
  const span = sum - mins[0] - mins[1] - mins[2];
  const scales = all.map((axis, i) =>
    linearScale(plot, `${id}.${PARTS[i]}axis`, axis, [mins[i], mins[i] + span], width),
  );
  const axes = scales.map((scale) => makeAxis('x', scale, 0, width));
  // As in Plotly, hover names a part by its letter where the axis has a title of its own.
  const titles = all.map(({ title }, i) =>
    title.text === titleOf(PARTS[i], plot.locale) ? title.text : PARTS[i].toUpperCase(),
  );
  const frame: TernaryFrame = {
    id,
    box,
    sum,
    mins,
    span,
    axes,
    titles,
    order: [BAND.polar, rank, 1],
    key: `${[Object.values(box), sum, axes.map(({ key }) => key), titles]}`,
    clip: trianglePath({ box, mins, span, sum }, mins),
  };
  return { ...subplot, frame, ticks: scales.map((scale) => ticksOf(scale).major) };
}
