// Polygons that are wide, stray or empty, and the view of the USA.
import { expect } from '@open-wc/testing';
import { polylinePath } from '../../src/core/scene/geometry.js';
import { pixelOf } from '../../src/plugins/coordinates/earth/frame.js';
import { createContext } from '../../src/render/canvas.js';
import { collectionOf, drawnMap, featureOf, filling, square } from '../support/maps.js';

const rectangle = (west, south, east, north) => [
  [west, south],
  [west, north],
  [east, north],
  [east, south],
  [west, south],
];

async function regionOf(type, rings, layout) {
  const data = [{ type, geojson: collectionOf(featureOf('a', ...rings)), locations: ['a'], z: [1], showscale: false }];
  const { plot, marks, problems } = await drawnMap({ data, layout: filling(600, 400, layout) });
  const path = new Path2D(
    marks('trace 0')
      .map(({ x, y }) => polylinePath(x, y))
      .join(''),
  );
  const covers = (place) => {
    const { x, y } = pixelOf(plot.series[0].frame, place);
    return createContext(1, 1).isPointInPath(path, x, y);
  };
  return { plot, problems, covers };
}

describe('a polygon on a tiled map', () => {
  it('keeps its hole open, however wide it is and whichever way its rings run', async () => {
    const hole = rectangle(-10, 10, 30, 40);
    for (const outer of [rectangle(-130, -50, 130, 60), rectangle(-180, -90, 180, 90), rectangle(-60, -50, 60, 60)])
      for (const rings of [
        [outer, hole],
        [outer.toReversed(), hole],
        [outer, hole.toReversed()],
      ]) {
        const { covers } = await regionOf('choroplethmap', rings, { map: { style: 'white-bg', zoom: 0 } });
        expect(
          [
            [0, 20],
            [-40, 0],
          ].map(covers),
          `${outer}`,
        ).to.eql([false, true]);
      }
  });

  it('is what the view is fitted to, and not the gap beside it', async () => {
    const { plot } = await regionOf('choroplethmap', [rectangle(-100, -40, 100, 40)], { map: { style: 'white-bg' } });
    expect(plot.layout.map.center.lon).to.be.closeTo(0, 0.01);
  });
});

describe('a polygon on an outline map', () => {
  const world = { geo: { fitbounds: false, visible: false } };

  it('does not flood the globe with a ring that is no hole of its first', async () => {
    const islands = await regionOf('choropleth', [rectangle(0, 40, 5, 45), rectangle(8, 40, 18, 50)], world);
    expect(
      [
        [2, 42],
        [12, 45],
        [-100, 0],
      ].map(islands.covers),
    ).to.eql([true, true, false]);
    const holeFirst = await regionOf('choropleth', [square(10, 10, 10), square(0, 0, 30)], world);
    expect(
      [
        [5, 5],
        [-100, 0],
      ].map(holeFirst.covers),
    ).to.eql([true, false]);
  });

  it('is named when it has too few corners', async () => {
    const { problems } = await regionOf(
      'choropleth',
      [
        [
          [0, 0],
          [1, 1],
        ],
      ],
      world,
    );
    expect(problems).to.eql(['data[0].geojson: Feature 0 is not drawn: it has no polygon.']);
  });
});

it('the map of the USA has its centre in the middle, in an inset too', async () => {
  for (const [lon, lat] of [
    [-152, 63],
    [-157, 21],
    [-90, 35],
  ]) {
    const geo = { scope: 'usa', center: { lon, lat }, projection: { scale: 4 } };
    const { marks } = await drawnMap({
      data: [{ type: 'scattergeo', lon: [lon], lat: [lat] }],
      layout: filling(600, 400, { geo }),
    });
    const [{ x, y }] = marks('trace 0');
    expect(Math.hypot(x[0] - 300, y[0] - 200), `${lon}`).to.be.below(0.5);
  }
});
