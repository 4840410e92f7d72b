// The gallery's 3D scenes. All of their data is made up.
let seed = 23;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const near = (middle) => middle + random() + random() + random() - 1.5;

const margin = { l: 0, r: 0, t: 0, b: 0 };
const layout = {
  margin,
  template: 'plotly',
  scene: { camera: { eye: { x: 1.5, y: 1.5, z: 1 }, center: { z: -0.15 } } },
};

/** The nodes of a cubic grid from −1 to 1, with the arrays that `valuesAt` names for each. */
function cube(side, valuesAt) {
  const nodes = times(side ** 3, (i) => {
    const [x, y, z] = [i, i / side, i / side ** 2].map((step) => (2 * (Math.floor(step) % side)) / (side - 1) - 1);
    return { x, y, z, ...valuesAt(x, y, z) };
  });
  return Object.fromEntries(Object.keys(nodes[0]).map((name) => [name, nodes.map((node) => node[name])]));
}
const whirl = (x, y) => ({ u: -y, v: x, w: 0.3 });
const twoPeaks = (x, y, z) => ({
  value: Math.exp(-4 * ((x - 0.35) ** 2 + y * y + z * z)) + Math.exp(-7 * ((x + 0.45) ** 2 + y * y + (z - 0.2) ** 2)),
});

const cluster = (name, [x, y, z], symbol) => ({
  type: 'scatter3d',
  name,
  mode: 'markers',
  x: times(60, () => near(x)),
  y: times(60, () => near(y)),
  z: times(60, () => near(z)),
  marker: { size: 4, symbol },
});
const stone = times(40, () => [near(0), near(0), near(0)]);

export const SCENE_FIGURES = {
  '3D scatter': {
    data: [
      cluster('Clay', [1, 1, 3], 'circle'),
      cluster('Sand', [3, 2, 1], 'diamond'),
      {
        type: 'scatter3d',
        name: 'Drill',
        mode: 'lines',
        x: times(80, (i) => 2 + 1.8 * Math.cos(i / 6)),
        y: times(80, (i) => 1.5 + 1.8 * Math.sin(i / 6)),
        z: times(80, (i) => i / 20),
        line: { width: 4 },
      },
    ],
    layout: { ...layout, legend: { x: 0, y: 1 } },
  },
  Surface: {
    data: [
      {
        type: 'surface',
        z: times(30, (j) => times(40, (i) => 2 + Math.sin(i / 6) * Math.cos(j / 5) + i / 40)),
        contours: { z: { show: true, usecolormap: true, project: { z: true } } },
      },
    ],
    layout: { ...layout, scene: { ...layout.scene, zaxis: { range: [-1, 4] } } },
  },
  '3D mesh': {
    data: [
      {
        type: 'mesh3d',
        x: stone.map(([x]) => x),
        y: stone.map(([, y]) => y),
        z: stone.map(([, , z]) => z),
        intensity: stone.map(([, , z]) => z),
        alphahull: 0,
        flatshading: true,
      },
    ],
    layout,
  },
  Cones: { data: [{ type: 'cone', ...cube(5, whirl), sizeref: 0.8 }], layout },
  Streamtubes: {
    data: [
      {
        type: 'streamtube',
        ...cube(6, (x, y, z) => ({ ...whirl(x, y), w: 0.3 + 0.15 * z })),
        starts: { x: [0.3, 0.6, 0.9], y: [0, 0, 0], z: [-1, -1, -1] },
        sizeref: 0.4,
      },
    ],
    layout,
  },
  Isosurface: {
    data: [{ type: 'isosurface', ...cube(14, twoPeaks), isomin: 0.25, isomax: 0.7, opacity: 0.4 }],
    layout,
  },
  Volume: {
    data: [{ type: 'volume', ...cube(12, twoPeaks), isomin: 0.1, isomax: 0.9, opacity: 0.15, surface: { count: 8 } }],
    layout,
  },
};
