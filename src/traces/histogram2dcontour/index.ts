import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { contoured, levelDefaults } from '../contour/hooks.js';
import { type ContourTrace, levelAttributes } from '../contour/levels.js';
import { type Binned, sampleAttributes, sampled, type SampleTrace } from '../histogram2d/binning.js';

export const histogram2dcontour = defineTrace<ContourTrace & SampleTrace, Binned, CartesianFrame>({
  ...contoured,
  ...sampled,
  name: 'histogram2dcontour',
  attributes: { ...sampleAttributes, ...levelAttributes },
  defaults(trace, context) {
    if (!trace.x?.length || !trace.y?.length) trace.visible = false;
    levelDefaults(trace, context);
  },
  automatic: (series) => ({ ...sampled.automatic(series), ...contoured.automatic(series) }),
  colors: (series) => contoured.colors(series).map((use) => ({ ...use, autocolorscale: true })),
});
