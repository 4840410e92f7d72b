// Default colours that can be seen on what they are drawn on.
import { contrast, DARK, isDark, isLegible, LIGHT, over, TRANSPARENT } from '../data/color.js';
import type { TraceLayout } from './layout.js';

type Colors = Pick<TraceLayout, 'font' | 'paper_bgcolor' | 'plot_bgcolor'>;

export const NIGHT = '#111';

/** The opaque colour of the paper, or of a background on it. Behind clear paper is whatever suits the text. */
export const backdropOf = ({ font, paper_bgcolor }: Colors, background: unknown = TRANSPARENT): string =>
  over(background, over(paper_bgcolor, isDark(font.color) ? LIGHT : NIGHT));

/** The usual colour if that can be seen on a background, which is the plot's unless given; else the text's, or one that can. */
export function inkOn(layout: Colors, usual = DARK, background: unknown = layout.plot_bgcolor): string {
  const backdrop = backdropOf(layout, background);
  return [usual, layout.font.color].find((color) => isLegible(color, backdrop)) ?? contrast(backdrop);
}

/** The same on the paper. */
export const inkOnPaper = (layout: Colors, usual = DARK): string => inkOn(layout, usual, TRANSPARENT);
