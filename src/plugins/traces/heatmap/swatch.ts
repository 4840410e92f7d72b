import { boxMark, type ColorScale, type LegendItem } from '../../../entries/plugin.js';

/** How a trace that is coloured by a scale looks in a legend. */
export const scaleSwatch = ({ stops }: ColorScale): LegendItem => ({
  swatch: [
    boxMark({ x: -15, y: -6, width: 30, height: 12 }, { fill: { kind: 'gradient', direction: 'horizontal', stops } }),
  ],
});
