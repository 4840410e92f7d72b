import { type CartesianFrame, defineTrace, msg } from '../../../entries/plugin.js';
import { GRID_RULES } from './cells.js';
import { type Grid, gridAttributes, type GridTrace, readGrid } from './grid.js';
import { gridAxisData, gridDefaults, tileAttributes, tiles, type TileTrace } from './tiles.js';

export const heatmap = defineTrace<TileTrace & GridTrace, Grid, CartesianFrame>({
  ...tiles,
  name: 'heatmap',
  requires: ['colorbar'],
  aliases: ['heatmapgl'],
  attributes: { ...gridAttributes, ...tileAttributes },
  defaults(trace, context) {
    gridDefaults(trace, !!trace.zsmooth, context);
    trace.showlegend ??= false;
  },
  axisData: gridAxisData,
  axisDefaults: () => ({ ticks: 'outside' }),
  calc: ({ trace, units }, context) => readGrid(trace, units, context, false),
  editor: {
    charts: [{ label: msg('Heatmap'), icon: 'M4 4h16v16H4zM4 9.3h16M4 14.7h16M9.3 4v16M14.7 4v16', group: 'grids' }],
    rules: GRID_RULES,
    roles: { where: 'x', across: 'y', amount: 'z' },
    repeats: 'summed',
    fillsSubplot: true,
    staysWhole: true,
  },
});

export const bundling = 'script';
