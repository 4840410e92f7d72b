// 3D traces with no element: projection, picking, geometry and bad input.
import { expect } from '@open-wc/testing';
import { hoverAt } from '../../src/input/hover/hits.js';
import { planOf } from '../../src/plugins/coordinates/scene/plan.js';
import { paintInSoftware } from '../../src/plugins/coordinates/scene/software.js';
import { project, rayAt, viewOf } from '../../src/plugins/coordinates/scene/view.js';
import { drawn, faultsOf } from '../support/plot.js';
import { rounded, seeded } from '../support/traces.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const BOX = { x: 0, y: 0, width: 400, height: 400 };
const along = (x, y, z) => ({ x, y, z });

/** A cube from −1 to 1, seen along y without perspective: x runs right and z up, at 100 px a unit from (200, 200). */
function frontView(data, scene = {}) {
  const axis = { range: [-1, 1] };
  const camera = { eye: along(0, -2, 0), projection: { type: 'orthographic' } };
  const layout = { width: 400, height: 400, margin: { l: 0, r: 0, t: 0, b: 0 }, showlegend: false };
  const result = drawn({
    data,
    layout: { ...layout, scene: { aspectmode: 'cube', xaxis: axis, yaxis: axis, zaxis: axis, camera, ...scene } },
  });
  const { plot } = result;
  const content = result.scene.layers.find(({ surface }) => surface).surface.data;
  let picture;
  return {
    ...result,
    shapes: (index = 0) => content.traces[index].shapes(),
    hover(x, y) {
      const [hit] = hoverAt(plot, { x, y })?.found ?? [];
      return hit && { trace: hit.series.index, index: hit.point.index, ...hit.point.fields };
    },
    colorAt(x, y) {
      const plan = planOf(content, 0.5);
      picture ??= paintInSoftware(plan);
      const at = 4 * (Math.floor(y * plan.ratio) * plan.columns + Math.floor(x * plan.ratio));
      return [...picture.slice(at, at + 4)];
    },
  };
}

const UNLIT = { ambient: 1, diffuse: 0, specular: 0 };
/** A square that stands across the line of sight. */
const pane = (y, more) => ({
  type: 'mesh3d',
  ...along([-0.8, 0.8, 0.8, -0.8], [y, y, y, y], [-0.8, -0.8, 0.8, 0.8]),
  ...{ i: [0, 0], j: [1, 2], k: [2, 3], lighting: UNLIT },
  ...more,
});
const dots = (x, y, z, more) => ({ type: 'scatter3d', mode: 'markers', x, y, z, ...more });

/** The corners of each face, in the units of `frontView`. */
const facesOf = ({ positions, indices }) =>
  times(indices.length / 3, (face) =>
    times(3, (corner) => times(3, (axis) => 2 * positions[3 * indices[3 * face + corner] + axis])),
  );
function areaOf(shape) {
  return facesOf(shape).reduce((sum, [a, b, c]) => {
    const [u, v] = [b, c].map((corner) => corner.map((value, i) => value - a[i]));
    return sum + Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
  }, 0);
}

function cube(side, valuesAt) {
  const nodes = times(side ** 3, (i) => {
    const [x, y, z] = [i, i / side, i / side ** 2].map((step) => (2 * (Math.floor(step) % side)) / (side - 1) - 1);
    return { x, y, z, ...valuesAt(x, y, z) };
  });
  return Object.fromEntries(Object.keys(nodes[0]).map((name) => [name, nodes.map((node) => node[name])]));
}

describe('the projection of a scene', () => {
  const camera = { eye: [2, 0, 0], center: [0, 0, 0], up: [0, 0, 1] };

  it('divides by the depth, over a field of 45°', () => {
    const view = viewOf(camera, true, [1, 1, 1], BOX);
    // The focal length is 200 / tan 22.5° = 482.843 px. The near corner is 1.5 deep, and the far one 2.5.
    expect(rounded(Object.values(project(view, [0.5, 0.5, 0.5])), 2)).to.eql([360.95, 39.05, 1.5]);
    expect(rounded(Object.values(project(view, [-0.5, -0.5, 0])), 2)).to.eql([103.43, 200, 2.5]);
    expect(project(view, [3, 0, 0]).x).to.be.NaN;
  });

  it('without perspective shows two units over the height', () => {
    const view = viewOf(camera, false, [1, 1, 1], BOX);
    for (const x of [-0.5, 0.5]) expect(project(view, [x, 0.25, 0.5])).to.include({ x: 250, y: 100 });
  });

  it('is undone by the ray through a pixel, for any camera', () => {
    const random = seeded(3);
    const vector = (reach) => times(3, () => reach * (random() - 0.5));
    for (let i = 0; i < 50; i++) {
      const view = viewOf({ eye: [3, ...vector(4).slice(1)], center: vector(1), up: vector(1) }, i % 2, [2, 1, 1], BOX);
      const place = vector(0.5);
      const spot = project(view, place);
      const { origin, direction } = rayAt(view, spot);
      origin.forEach((start, axis) => expect(start + spot.depth * direction[axis]).to.be.closeTo(place[axis], 1e-9));
    }
  });

  it('keeps large and close values apart', () => {
    const x = [0, 1, 2].map((step) => 5_400_000 + step / 1000);
    const y = [0, 1, 2].map((step) => `2024-05-01 12:00:00.00${step}`);
    const axes = { xaxis: { range: [x[0], x[2]] }, yaxis: { range: [y[0], y[2]] } };
    const [{ positions }] = frontView([dots(x, y, [0, 0, 0])], axes).shapes();
    expect(rounded(positions, 3)).to.eql([-0.5, -0.5, 0, 0, 0, 0, 0.5, 0.5, 0]);
  });
});

describe('the box of a scene', () => {
  const sceneOf = (x, scene) => drawn({ data: [dots(x, [0, 2], [0, 1])], layout: { scene } }).plot.layout.scene;

  it('reaches a 32nd of the span past the data', () => {
    expect(rounded(sceneOf([0, 32]).xaxis.range)).to.eql([-1, 33]);
  });

  it('has the proportions of the data, unless they are too unlike', () => {
    expect(rounded(Object.values(sceneOf([0, 4]).aspectratio))).to.eql([2, 1, 0.5]);
    expect(sceneOf([0, 32]).aspectratio).to.eql(along(1, 1, 1));
    expect(rounded(Object.values(sceneOf([0, 32], { aspectmode: 'data' }).aspectratio))).to.eql([8, 0.5, 0.25]);
  });
});

describe('hover in a scene', () => {
  it('finds the marker in front, with its own values', () => {
    const { hover } = frontView([dots([0.5, 0.5, -0.123456789], [0.9, -0.9, 0], [0.5, 0.5, 0])]);
    expect(hover(250, 150)).to.include({ index: 1, y: -0.9 });
    expect(hover(190, 203)).to.include({ index: 2, x: -0.123456789 });
    expect(hover(120, 280)).to.be.undefined;
  });

  it('does not find what an opaque face hides, and looks through a translucent one', () => {
    const behind = dots([0.5], [0.5], [0.5]);
    expect(frontView([behind, pane(0)]).hover(250, 150)).to.eql({ trace: 1, index: 2, x: 0.8, y: 0, z: 0.8 });
    expect(frontView([behind, pane(0, { hoverinfo: 'skip' })]).hover(250, 150)).to.be.undefined;
    expect(frontView([behind, pane(0, { opacity: 0.5 })]).hover(250, 150)).to.include({ trace: 0 });
  });

  it('does not find a point outside the ranges', () => {
    expect(frontView([dots([0], [5], [0])]).hover(200, 200)).to.be.undefined;
  });

  it('gives the row and the column of a surface', () => {
    const z = [-0.9, 0, 0.9].map((height) => [height, height, height, height]);
    const { hover } = frontView([{ type: 'surface', x: [-0.9, -0.3, 0.3, 0.9], y: [-1, 0, 1], z, showscale: false }]);
    expect(hover(235, 125)).to.eql({ trace: 0, index: [2, 2], x: 0.3, y: 1, z: 0.9 });
  });

  it('gives the face of a mesh that is coloured by cell', () => {
    const { hover } = frontView([pane(0, { intensity: [7, 9], intensitymode: 'cell', showscale: false })]);
    expect(hover(260, 260)).to.include({ index: 0, intensity: 7 });
    expect(hover(140, 140)).to.include({ index: 1, intensity: 9 });
  });
});

describe('translucent faces', () => {
  it('blend by their depth from either side, whatever the order of the traces', () => {
    const panes = [pane(-0.5, { color: 'red', opacity: 0.5 }), pane(0.5, { color: 'blue', opacity: 0.5 })];
    for (const data of [panes, panes.toReversed()]) {
      const from = (y) => frontView(data, { camera: { eye: along(0, y, 0) } }).colorAt(210, 220);
      // The nearer gives a half and the farther a quarter, of three quarters in all.
      for (const [y, expected] of [
        [-2, [170, 0, 85, 191]],
        [2, [85, 0, 170, 191]],
      ])
        from(y).forEach((value, i) => expect(value).to.be.closeTo(expected[i], 1.5));
    }
  });
});

describe('the faces of', () => {
  const corners = cube(3, () => ({}));

  it('a Delaunay mesh cover its points once', () => {
    const flat = along([-1, 1, 1, -1, 0.2, -0.4], [-1, -1, 1, 1, 0.1, 0.5], [0, 0, 0, 0, 0, 0]);
    const [shape] = frontView([{ type: 'mesh3d', ...flat }]).shapes();
    expect(facesOf(shape)).to.have.length(6);
    expect(areaOf(shape)).to.be.closeTo(4, 1e-5);
  });

  it('a convex hull are the sides of a cube of points', () => {
    expect(areaOf(frontView([{ type: 'mesh3d', ...corners, alphahull: 0 }]).shapes()[0])).to.be.closeTo(24, 1e-3);
  });

  it('an alpha hull leave out the space between two clusters', () => {
    const two = (values, shift) => [-1, 1].flatMap((side) => values.map((value) => 0.2 * value + side * shift));
    const clusters = along(two(corners.x, 0.8), two(corners.y, 0.8), two(corners.z, 0.8));
    const [shape] = frontView([{ type: 'mesh3d', ...clusters, alphahull: 5 }]).shapes();
    expect(areaOf(shape)).to.be.closeTo(2 * 6 * 0.4 ** 2, 1e-3);
  });

  it('a surface leave out the cells around a gap, unless gaps are connected', () => {
    const z = times(5, (j) => times(5, (i) => (i === 1 && j === 1 ? null : 0)));
    const grid = { type: 'surface', x: [-1, -0.5, 0, 0.5, 1], y: [-1, -0.5, 0, 0.5, 1], z };
    expect(areaOf(frontView([grid]).shapes()[0])).to.be.closeTo(3, 1e-4);
    expect(areaOf(frontView([{ ...grid, connectgaps: true }]).shapes()[0])).to.be.closeTo(4, 1e-4);
  });

  it('an isosurface of the distance from the centre make a sphere', () => {
    const field = cube(15, (x, y, z) => ({ value: Math.hypot(x, y, z) }));
    const [shape] = frontView([
      { type: 'isosurface', ...field, isomin: 0.7, isomax: 0.9, surface: { count: 1 } },
    ]).shapes();
    expect(areaOf(shape) / (4 * Math.PI * 0.8 ** 2)).to.be.closeTo(1, 0.02);
  });

  it('a cone of raw size reach from its point to the end of its vector', () => {
    const cone = { type: 'cone', x: [0], y: [0], z: [-0.5], u: [0], v: [0], w: [1], sizemode: 'raw', anchor: 'tail' };
    const heights = facesOf(frontView([cone]).shapes()[0]).flatMap((face) => face.map(([, , z]) => z));
    expect(rounded([Math.min(...heights), Math.max(...heights)], 4)).to.eql([-0.5, 0.5]);
  });

  it('a streamtube in a whirl follow a circle', () => {
    const field = cube(5, (x, y) => ({ u: -y, v: x, w: 0.3 }));
    const { plot } = frontView([{ type: 'streamtube', ...field, starts: along([0.5], [0], [-1]) }]);
    const [x, y, z] = plot.series[0].calc.positions;
    // It ends one cell above the grid.
    expect(z.filter((height) => height > 1.4999)).to.eql([1.5]);
    x.forEach((_, i) => expect(Math.hypot(x[i], y[i])).to.be.closeTo(0.5, 0.01));
  });
});

describe('the automatic ranges of streamtubes', () => {
  const rangeOf = (speedAt, more) => {
    const field = cube(5, (x, y) => ({ u: 0, v: speedAt(y), w: 0 }));
    const starts = along([-0.5, 0], [-1, -1], [0, 0]);
    const [low, high] = drawn({ data: [{ type: 'streamtube', ...field, starts, ...more }] }).plot.layout.scene.xaxis
      .range;
    return rounded([low + (high - low) / 34, high - (high - low) / 34], 4);
  };

  it('leave room by the spacing of the starts, the size and the divergence', () => {
    expect(rangeOf(() => 1)).to.eql([-0.75, 0.25]);
    expect(rangeOf(() => 1, { sizeref: 2 })).to.eql([-1, 0.5]);
    expect(rangeOf((y) => 3 + 2 * y)).to.eql([-0.625, 0.125]);
  });
});

describe('a camera without perspective', () => {
  it('neither shows nor hovers what is behind its eye', () => {
    const panes = [pane(-0.8, { color: 'red' }), pane(0.5, { color: 'blue' })];
    const from = (y) => frontView(panes, { camera: { eye: along(0, y, 0), projection: { type: 'orthographic' } } });
    expect([from(-2).colorAt(200, 200), from(-2).hover(200, 200).trace]).to.eql([[255, 0, 0, 255], 0]);
    expect([from(-0.2).colorAt(200, 200), from(-0.2).hover(200, 200).trace]).to.eql([[0, 0, 255, 255], 1]);
  });
});

describe('bad input in a scene', () => {
  const good = dots([0.9], [-0.9], [0.9]);
  const CASES = {
    'a face index out of range': [pane(0, { k: [2, 4] }), 'data[1].k[1]', /4 is not a vertex from 0 to 3/],
    'a ragged z': [{ type: 'surface', z: [[0, 0, 0], [0], [0, 0, 0]] }, 'data[1].z[1]', /has 1 values/],
    'a z that has no rows': [{ type: 'surface', z: [1, 2] }, 'data[1].z', /list of rows/],
    'a missing coordinate': [{ type: 'scatter3d', x: [1], y: [1] }, 'data[1].z', /missing/],
    'coordinates of unequal length': [dots([0, 0], [0], [0, 0]), 'data[1].y', /has 1 values/],
    'a flat hull': [pane(0, { i: null, j: null, k: null, alphahull: 0 }), 'data[1].alphahull', /plane/],
    'a volume that is no grid': [
      { type: 'volume', ...along([0, 0.1, 0.2], [0, 0.1, 0.2], [0, 0.1, 0.2]), value: [1, 2, 3] },
      'data[1].x',
      /nodes of a grid/,
    ],
  };
  for (const [name, [trace, path, message]] of Object.entries(CASES)) {
    it(`${name} gives a problem, and the rest draws`, () => {
      const { plot, shapes } = frontView([good, trace]);
      expect(plot.problems.find((problem) => problem.path === path)?.message).to.match(message);
      expect(faultsOf(plot)).to.eql([]);
      expect(shapes(0)[0].sizes[0]).to.be.above(0);
    });
  }

  it('a mesh keeps its other faces', () => {
    expect(facesOf(frontView([pane(0, { k: [2, 4] })]).shapes()[0])).to.have.length(1);
  });

  it('a camera with no direction gives a problem, and the usual view', () => {
    const { plot } = frontView([good], { camera: { eye: along(0, 0, 0), up: along(0, 0, 0) } });
    expect(plot.problems.map(({ path }) => path)).to.eql(['layout.scene.camera.eye', 'layout.scene.camera.up']);
    expect(plot.layout.scene.camera).to.deep.include({ eye: along(1.25, 1.25, 1.25), up: along(0, 0, 1) });
  });
});
