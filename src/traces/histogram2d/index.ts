import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { tileAttributes, tiles, type TileTrace } from '../heatmap/tiles.js';
import { type Binned, sampleAttributes, sampled, type SampleTrace } from './binning.js';

export const histogram2d = defineTrace<TileTrace & SampleTrace, Binned, CartesianFrame>({
  ...tiles,
  ...sampled,
  name: 'histogram2d',
  attributes: { ...sampleAttributes, ...tileAttributes },
  defaults(trace) {
    if (!trace.x?.length || !trace.y?.length) trace.visible = false;
    trace.showlegend ??= false;
  },
});
