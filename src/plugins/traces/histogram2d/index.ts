import { type CartesianFrame, defineTrace, msg } from '../../../entries/plugin.js';
import { GRID_RULES } from '../heatmap/cells.js';
import { tileAttributes, tiles, type TileTrace } from '../heatmap/tiles.js';
import { type Binned, SAMPLE_RULES, sampleAttributes, sampled, type SampleTrace } from './binning.js';

export const histogram2d = defineTrace<TileTrace & SampleTrace, Binned, CartesianFrame>({
  ...tiles,
  ...sampled,
  name: 'histogram2d',
  requires: ['colorbar'],
  attributes: { ...sampleAttributes, ...tileAttributes },
  defaults(trace) {
    if (!trace.x?.length || !trace.y?.length) trace.visible = false;
    trace.showlegend ??= false;
  },
  editor: {
    charts: [
      {
        label: msg('2D histogram'),
        icon: 'M4 4h16v16H4zM4 12h16M12 4v16M8 16h.1M15 7h.1M17 9h.1',
        group: 'statistics',
      },
    ],
    rules: [...GRID_RULES, ...SAMPLE_RULES],
    repeats: 'kept',
    fillsSubplot: true,
    staysWhole: true,
  },
});

export const bundling = 'script';
