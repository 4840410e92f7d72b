// 3D scenes. All data is made up.
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const around = (make) => times(13, (j) => times(21, (i) => make((i * Math.PI) / 10, (j * Math.PI) / 6)));

export default {
  'scene with axes of every type, text, error bars and a note': {
    data: [
      {
        type: 'scatter3d',
        mode: 'lines+markers+text',
        x: ['2024-01-01', '2024-03-01', '2024-06-01'],
        y: ['low', 'middle', 'high'],
        z: [1, 300, 20],
        text: ['a', 'b', 'c'],
        error_z: { type: 'percent', value: 50 },
        line: { dash: 'dash', width: 5 },
        marker: { symbol: ['square', 'x', 'circle-open'] },
        projection: { z: { show: true } },
      },
    ],
    layout: {
      scene: {
        zaxis: { type: 'log', title: { text: 'Concentration' } },
        annotations: [{ x: '2024-03-01', y: 'middle', z: Math.log10(300), text: 'Peak', ax: 50 }],
      },
    },
  },
  'scenes beside a plain subplot': {
    data: [
      {
        type: 'surface',
        x: around((u, v) => (2 + Math.cos(v)) * Math.cos(u)),
        y: around((u, v) => (2 + Math.cos(v)) * Math.sin(u)),
        z: around((_, v) => Math.sin(v)),
        surfacecolor: around((u) => u),
        opacityscale: 'max',
        showscale: false,
      },
      {
        type: 'mesh3d',
        scene: 'scene2',
        x: [0, 1, 0, 0],
        y: [0, 0, 1, 0],
        z: [0, 0, 0, 1],
        i: [0, 0, 0, 1],
        j: [1, 1, 2, 2],
        k: [2, 3, 3, 9],
        facecolor: ['red', 'green', 'blue', 'black'],
      },
      { y: [1, 3, 2] },
    ],
    layout: {
      width: 900,
      showlegend: false,
      scene: { domain: { x: [0, 0.4] }, aspectmode: 'data', camera: { eye: { x: 2, y: 2, z: 2 } } },
      scene2: { domain: { x: [0.4, 0.75] }, camera: { projection: { type: 'orthographic' } } },
      xaxis: { domain: [0.8, 1] },
    },
  },
};
