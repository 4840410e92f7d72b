import { type CartesianFrame, defineTrace, msg } from '../../../entries/plugin.js';
import { type Grid, gridAttributes, type GridTrace, readGrid } from '../heatmap/grid.js';
import { gridAxisData, gridDefaults } from '../heatmap/tiles.js';
import { CONTOUR_RULES, contoured, levelDefaults } from './hooks.js';
import { type ContourTrace, levelAttributes } from './levels.js';

export const contour = defineTrace<ContourTrace & GridTrace, Grid, CartesianFrame>({
  ...contoured,
  name: 'contour',
  requires: ['colorbar'],
  attributes: { ...gridAttributes, ...levelAttributes },
  defaults(trace, context) {
    gridDefaults(trace, true, context);
    levelDefaults(trace, context);
  },
  axisData: gridAxisData,
  axisDefaults: () => ({ ticks: 'outside' }),
  calc: ({ trace, units }, context) => readGrid(trace, units, context, true),
  editor: {
    charts: [
      {
        label: msg('Contour'),
        icon: 'M4 14c0-6 6-10 11-10s7 6 3 11-14 7-14-1M9 13c0-3 6-6 7-3s-7 7-7 3',
        group: 'grids',
      },
    ],
    rules: CONTOUR_RULES,
    roles: { where: 'x', across: 'y', amount: 'z' },
    repeats: 'summed',
    fillsSubplot: true,
    staysWhole: true,
  },
});

export const bundling = 'script';
