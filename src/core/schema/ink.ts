// Default colours that can be seen on what they are drawn on.
import { contrast, DARK, isDark, isLegible, LIGHT, over, TRANSPARENT } from '../data/color.js';
import { remembering } from '../data/each.js';

interface Colors {
  font: { color: string };
  paper_bgcolor: string;
  plot_bgcolor?: string;
}

export const NIGHT = '#111';

/** The opaque colour of the paper, or of a background on it. Behind clear paper is whatever suits the text. */
export const backdropOf = ({ font, paper_bgcolor }: Colors, background: unknown = TRANSPARENT): string =>
  over(background, over(paper_bgcolor, isDark(font.color) ? LIGHT : NIGHT));

/** Each of a figure's shapes and annotations asks the same. */
const knownInk = remembering((colors): string => {
  const [usual, color, paper_bgcolor, background] = colors.split('|');
  const backdrop = backdropOf({ font: { color }, paper_bgcolor }, background);
  return [usual, color].find((each) => isLegible(each, backdrop)) ?? contrast(backdrop);
});

/** The usual colour if that can be seen on a background, which is the plot's unless given; else the text's, or one that can. */
export function inkOn(layout: Colors, usual = DARK, background: unknown = layout.plot_bgcolor): string {
  return knownInk([usual, layout.font.color, layout.paper_bgcolor, background].join('|'));
}
