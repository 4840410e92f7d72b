import { boxMark, type ColorScale, type LegendItem } from '../../../entries/plugin.js';

/** How a trace that is coloured by a scale looks in a legend. */
export const scaleSwatch = ({ stops }: ColorScale, width = 30): LegendItem => ({
  swatch: [
    boxMark(
      { x: -width / 2, y: -6, width, height: 12 },
      { fill: { kind: 'gradient', direction: 'horizontal', stops } },
    ),
  ],
});
