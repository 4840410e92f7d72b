import { defineTrace } from '../../pipeline/trace-type.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { type Grid, gridAttributes, type GridTrace, readGrid } from '../heatmap/grid.js';
import { gridAxisData, gridDefaults } from '../heatmap/tiles.js';
import { contoured, levelDefaults } from './hooks.js';
import { type ContourTrace, levelAttributes } from './levels.js';

export const contour = defineTrace<ContourTrace & GridTrace, Grid, CartesianFrame>({
  ...contoured,
  name: 'contour',
  attributes: { ...gridAttributes, ...levelAttributes },
  defaults(trace, context) {
    gridDefaults(trace, true, context);
    levelDefaults(trace, context);
  },
  axisData: gridAxisData,
  axisDefaults: () => ({ ticks: 'outside' }),
  calc: ({ trace, units }, context) => readGrid(trace, units, context, true),
});
