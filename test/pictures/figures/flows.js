// What the gallery does not show of flows, matrices and the other coordinates.
const cycle = { source: [0, 1, 2, 1], target: [1, 2, 0, 3], value: [8, 5, 3, 3] };
const grid = { a: [0, 1, 3], b: [0, 1] };

export default {
  'sankey with a cycle and arrows': {
    data: [{ type: 'sankey', node: { label: ['A', 'B', 'C', 'D'] }, link: { ...cycle, arrowlen: 12 } }],
  },
  'upright sankey with a group': {
    data: [{ type: 'sankey', orientation: 'v', node: { groups: [[0, 1]] }, link: { ...cycle, target: [2, 2, 3, 3] } }],
  },
  'lower half of a scatter matrix': {
    data: [
      {
        type: 'splom',
        showupperhalf: false,
        diagonal: { visible: false },
        selectedpoints: [1],
        dimensions: [{ values: [1, 3, 2] }, { values: ['a', 'b', 'a'] }, { values: [9, 4, 6] }],
      },
    ],
  },
  'zoomed ternary fill': {
    data: [{ type: 'scatterternary', a: [5, 2, 2], b: [2, 5, 3], c: [3, 3, 5], fill: 'toself' }],
    layout: { template: 'plotly_dark', ternary: { aaxis: { min: 0.1 }, baxis: { min: 0.2 } } },
  },
  'constraint on a carpet': {
    data: [
      {
        type: 'carpet',
        ...grid,
        x: [
          [1, 3, 5],
          [2, 4, 6],
        ],
        y: [
          [1, 3, 2],
          [6, 8, 7],
        ],
        aaxis: { tickmode: 'linear', dtick: 0.5, showticklabels: 'both' },
      },
      {
        type: 'contourcarpet',
        a: [0, 1, 3, 0, 1, 3],
        b: [0, 0, 0, 1, 1, 1],
        z: [0, 1, 2, 1, 2, 4],
        contours: { type: 'constraint', operation: '<', value: 1.5, showlabels: true },
      },
    ],
  },
};
