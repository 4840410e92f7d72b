import {
  BAND,
  boxMark,
  clamp,
  contrast,
  type Font,
  grow,
  inheritFont,
  type Layer,
  placeText,
  type Plot,
} from '../../../entries/plugin.js';
import type { Both } from './references.js';

const PADDING = 4;
const GAP = 16;

/** A label beside a point, on its other side where there is no room. `towards` is −1, 0 or 1 for each direction. */
export function callout(
  plot: Plot,
  key: string,
  text: string,
  point: Both,
  towards: Both,
  look: { bgcolor: string; bordercolor?: string; font?: Font },
): Layer {
  const color = contrast(look.bgcolor);
  const font = inheritFont({ ...look.font } as Font, plot.layout.font, { color });
  const { width, height } = plot.measure(text, font);
  const [x, y] = [
    [width, plot.width],
    [height, plot.height],
  ].map(([size, room], way) => {
    const fitted = (start: number): number => clamp(start, PADDING, room - size - PADDING);
    const [wanted, opposite] = [1, -1].map((side) => point[way] + side * towards[way] * (GAP + size / 2) - size / 2);
    return fitted(wanted) === wanted ? wanted : fitted(opposite);
  });
  const marks = [
    boxMark(grow({ x, y, width, height }, PADDING), { fill: look.bgcolor, stroke: look.bordercolor ?? color }, PADDING),
    placeText(plot.measure, { text, font, x, y, align: 'start' }, 0, 0),
  ];
  return { key, order: [BAND.controls], marks };
}
