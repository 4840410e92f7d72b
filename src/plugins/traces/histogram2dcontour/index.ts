import { type CartesianFrame, defineTrace, msg } from '../../../entries/plugin.js';
import { CONTOUR_RULES, contoured, levelDefaults } from '../contour/hooks.js';
import { type ContourTrace, levelAttributes } from '../contour/levels.js';
import { type Binned, SAMPLE_RULES, sampleAttributes, sampled, type SampleTrace } from '../histogram2d/binning.js';

export const histogram2dcontour = defineTrace<ContourTrace & SampleTrace, Binned, CartesianFrame>({
  ...contoured,
  ...sampled,
  name: 'histogram2dcontour',
  requires: ['colorbar'],
  attributes: { ...sampleAttributes, ...levelAttributes },
  defaults(trace, context) {
    if (!trace.x?.length || !trace.y?.length) trace.visible = false;
    levelDefaults(trace, context);
  },
  automatic: (series) => ({ ...sampled.automatic(series), ...contoured.automatic(series) }),
  colors: (series) => contoured.colors(series).map((use) => ({ ...use, autocolorscale: true })),
  editor: {
    charts: [
      {
        label: msg('2D contour'),
        icon: 'M4 14c0-6 6-10 11-10s7 6 3 11-14 7-14-1M9 13c0-3 6-6 7-3s-7 7-7 3M3 4h.1M21 20h.1',
        group: 'statistics',
      },
    ],
    rules: [...CONTOUR_RULES, ...SAMPLE_RULES],
    repeats: 'kept',
    fillsSubplot: true,
  },
});

export const bundling = 'script';
