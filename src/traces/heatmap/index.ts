import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { type Grid, gridAttributes, type GridTrace, readGrid } from './grid.js';
import { gridAxisData, gridDefaults, tileAttributes, tiles, type TileTrace } from './tiles.js';

export const heatmap = defineTrace<TileTrace & GridTrace, Grid, CartesianFrame>({
  ...tiles,
  name: 'heatmap',
  aliases: ['heatmapgl'],
  attributes: { ...gridAttributes, ...tileAttributes },
  defaults(trace, context) {
    gridDefaults(trace, !!trace.zsmooth, context);
    trace.showlegend ??= false;
  },
  axisData: gridAxisData,
  axisDefaults: () => ({ ticks: 'outside' }),
  calc: ({ trace, units }, context) => readGrid(trace, units, context, false),
});
