// The quick ways for many small regions, against the plain ones.
import { expect } from '@open-wc/testing';
import { geoAlbersUsa, geoArea } from 'd3-geo';
import { parseColor } from '../../src/core/data/color.js';
import { contains, grow } from '../../src/core/scene/geometry.js';
import { pixelOf } from '../../src/plugins/coordinates/earth/frame.js';
import { areaShape } from '../../src/plugins/coordinates/earth/shapes.js';
import { PROJECTIONS } from '../../src/plugins/coordinates/geo/projections.js';
import { outOfSight, outsideUsa } from '../../src/plugins/coordinates/geo/sight.js';
import { RegionPixels } from '../../src/plugins/traces/on-maps/region-pixels.js';
import { createContext } from '../../src/render/canvas.js';
import { collectionOf, drawnMap, featureOf, filling, square } from '../support/maps.js';
import { mount } from '../support/mount.js';
import { seeded } from '../support/traces.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

const SIDE = 40;

/** A closed ring of uneven corners, which may reach past the picture's edges. */
function blob(random, size, sign = 1, [left, top] = [SIDE * random(), SIDE * random()]) {
  const corners = times(9, (i) => [(sign * i * 2 * Math.PI) / 9, size * (0.6 + 0.4 * random())]);
  const ring = [...corners, corners[0]];
  return {
    x: ring.map(([angle, reach]) => left + reach * Math.cos(angle)),
    y: ring.map(([angle, reach]) => top + reach * Math.sin(angle)),
  };
}

/** The differences in each channel, on white, from the mean of a picture that is eight times as fine. */
function differences(marks, ratio) {
  const [side, fine] = [SIDE * ratio, 8];
  const image = new ImageData(side, side);
  const pixels = new RegionPixels(image.data, { left: 0, top: 0, width: side, height: side, ratio });
  const context = createContext(side * fine, side * fine);
  context.fillStyle = 'white';
  context.fillRect(0, 0, side * fine, side * fine);
  context.scale(ratio * fine, ratio * fine);
  for (const mark of marks) {
    const [red, green, blue, alpha] = parseColor(mark.fill);
    pixels.setFill(Uint8ClampedArray.of(red, green, blue, 255 * alpha), 0);
    pixels.setStroke(parseColor(mark.stroke ?? 'black'));
    pixels.add(mark, mark.width ?? 0, mark.opacity ?? 1);
    const d = mark.x.map((x, i) => (isNaN(x) ? '' : `${isNaN(mark.x[i - 1]) ? 'M' : 'L'}${x},${mark.y[i]}`)).join('');
    Object.assign(context, { fillStyle: mark.fill, strokeStyle: mark.stroke, lineWidth: mark.width });
    Object.assign(context, { lineJoin: 'round', lineCap: 'round', globalAlpha: mark.opacity ?? 1 });
    context.fill(new Path2D(d));
    if (mark.stroke) context.stroke(new Path2D(d));
  }
  const { data } = context.getImageData(0, 0, side * fine, side * fine);
  const bytes = image.data;
  return Array.from(bytes, (byte, at) => {
    if (at % 4 === 3) return 0;
    const [pixel, alpha] = [at >> 2, bytes[at | 3] / 255];
    const corner = fine * (Math.floor(pixel / side) * side * fine + (pixel % side));
    const parts = times(fine * fine, (i) => data[4 * (corner + (i >> 3) * side * fine + (i & 7)) + (at % 4)]);
    const mean = parts.reduce((a, b) => a + b) / parts.length;
    return Math.abs(255 + alpha * (byte - 255) - mean);
  });
}

const difference = (marks, ratio) => Math.max(...differences(marks, ratio));

describe('regions that are written into pixels', () => {
  const random = seeded();

  it('fill what a path does, with holes, faded, and past the edges', () => {
    for (const size of [1.5, 8, 30, 300, 8, 30]) {
      const centre = [SIDE * random(), SIDE * random()];
      const [outer, hole] = [blob(random, size, 1, centre), blob(random, size / 3, -1, centre)];
      const ring = { x: [...outer.x, NaN, ...hole.x], y: [...outer.y, NaN, ...hole.y] };
      expect(difference([{ ...ring, fill: '#00f' }], 1), `${size}`).to.be.below(8);
      expect(difference([{ ...outer, fill: 'rgba(200,0,90,0.6)', opacity: 0.5 }], 2), `${size}`).to.be.below(8);
    }
  });

  it('have the outlines of paths, and lie over each other in order', () => {
    for (const [width, ratio] of [
      [1, 1],
      [2, 1],
      [1, 2],
      [0.5, 1],
    ]) {
      const box = { x: [3.3, 30, 30, 3.3, 3.3], y: [5, 5, 21.7, 21.7, 5] };
      const marks = [box, blob(random, 9), blob(random, 20), blob(random, 40)].map((ring, i) => ({
        ...ring,
        fill: ['#fa0', '#0af', '#8f8', '#f8f'][i],
        stroke: '#444',
        width,
      }));
      const faint = marks.map((mark) => ({ ...mark, stroke: 'rgba(0,0,0,0.5)' }));
      for (const shown of [marks.slice(0, 1), marks, faint]) {
        // Only corners are not exact. A missing outline would differ by 187.
        const all = differences(shown, ratio);
        expect(Math.max(...all), `${width}`).to.be.below(80);
        expect(all.filter((each) => each > 40).length / all.length, `${width}`).to.be.below(0.005);
      }
    }
  });

  it('show no outline where they are cut, far past the edges', () => {
    const around = { x: [-900, 900, 900, -900, -900], y: [-900, -900, 900, 900, -900] };
    expect(difference([{ ...around, fill: '#fa0', stroke: '#000', width: 2 }], 2)).to.equal(0);
  });

  it('fade as one with their outlines, through which no fill shows', () => {
    const image = new ImageData(9, 9);
    const pixels = new RegionPixels(image.data, { left: 0, top: 0, width: 9, height: 9, ratio: 1 });
    pixels.setFill(Uint8ClampedArray.of(255, 0, 0, 255), 0);
    pixels.setStroke([0, 0, 255, 1]);
    pixels.add({ x: [2, 7, 7, 2, 2], y: [2, 2, 7, 7, 2] }, 2, 0.5);
    const colorAt = (x) => [...image.data.subarray(4 * (36 + x), 4 * (37 + x))];
    const [none, line, fill] = [
      [0, 0, 0, 0],
      [0, 0, 255, 128],
      [255, 0, 0, 128],
    ];
    expect(times(9, colorAt)).to.eql([none, line, line, fill, fill, fill, line, line, none]);
  });
});

describe('the shape of polygons', () => {
  it('encloses the smaller side, even of a sliver that runs one way on a grid of degrees and the other on the sphere', () => {
    const random = seeded();
    const slivers = times(300, () => {
      const [lon, lat, length] = [340 * random() - 170, 170 * random() - 85, 10 ** (3 * random() - 2)];
      return [
        [lon, lat],
        [lon + length / 2, lat + (length ** 2 * (random() - 0.5)) / 200],
        [lon + length, lat],
      ];
    });
    for (const ring of slivers) expect(geoArea(areaShape([[ring]]).geometry), `${ring}`).to.be.below(1);
  });

  it('closes and winds each ring, keeps holes with their polygons, and drops what is no ring', () => {
    const clockwise = (west) => [
      [west, 0],
      [west, 4],
      [west + 4, 4],
      [west, 0],
    ];
    const hole = [
      [1, 2],
      [2, 3],
      [1, 3],
      [1, 2],
    ];
    const given = [[clockwise(0).toReversed(), [[1, 1]], hole.toReversed()], [[], hole], [clockwise(9).slice(0, 3)]];
    expect(areaShape(given).geometry.coordinates).to.eql([[clockwise(0), hole], [clockwise(9)]]);
  });
});

describe('the composite map of the USA', () => {
  it('leaves out Puerto Rico, and no place that it shows', () => {
    const projection = geoAlbersUsa();
    const isLeftOut = (lon, lat) => outsideUsa(areaShape([[square(lon, lat, 0.01)]]));
    const lost = [];
    for (let lon = -180; lon < 180; lon += 0.5)
      for (let lat = 0; lat < 80; lat += 0.5) if (projection([lon, lat]) && isLeftOut(lon, lat)) lost.push([lon, lat]);
    expect(lost).to.eql([]);
    expect(isLeftOut(-66, 18)).to.be.true;
  });
});

describe('a small region on an outline map', () => {
  it('has its corners where the projection puts them, and none across a cut or the horizon', async () => {
    const random = seeded();
    const types = ['mercator', 'orthographic', 'conic equal area', 'stereographic', 'interrupted mollweide'];
    for (const type of types) {
      const geo = { projection: { type, rotation: { lon: 20 } } };
      const { plot } = await drawnMap({
        data: [{ type: 'scattergeo', lon: [0], lat: [0] }],
        layout: filling(720, 360, { geo }),
      });
      const { frame } = plot.series[0];
      const wests = [...times(60, () => 350 * random() - 180), -160.2, 109.7, -70.3];
      let seen = 0;
      for (const west of wests) {
        const shape = areaShape([[square(west, 140 * random() - 70, 0.5)]]);
        const [quick, plain] = [frame.trace(shape), frame.outline(shape.geometry)];
        if (!plain.x.length) continue;
        seen++;
        const isWellInside = ({ x, y }) =>
          x.every((each, i) => isNaN(each) || contains(grow(frame.box, -1), each, y[i]));
        for (const [a, b] of [
          [quick, plain],
          [plain, quick],
        ])
          a.x.forEach((x, i) => {
            const distances = b.x.map((other, j) => Math.hypot(other - x, b.y[j] - a.y[i])).filter(Number.isFinite);
            if (isWellInside(a)) expect(Math.min(...distances), `${type} ${west}`).to.be.below(0.1);
          });
      }
      expect(seen).to.be.above(10);
    }
  });

  it('is placed to a tenth of a pixel in every projection and at any zoom, and is never lost', async () => {
    const random = seeded();
    for (const type of PROJECTIONS) {
      for (const scale of [1, 40]) {
        const geo = { projection: { type, scale }, center: { lon: -100, lat: 40 }, visible: false };
        const figure = { data: [{ type: 'scattergeo', lon: [0], lat: [0] }], layout: filling(720, 360, { geo }) };
        const { frame } = (await drawnMap(figure)).plot.series[0];
        let worst = 0;
        for (const size of times(100, () => 0.2 * random())) {
          const [lon, lat] = [
            -100 + (360 * (random() - 0.5)) / scale,
            scale > 1 ? 37 + 6 * random() : 178 * random() - 89,
          ];
          const { x, y } = frame.trace(areaShape([[square(lon, lat, size)]]));
          const place = pixelOf(frame, [lon, lat]);
          if (!contains(grow(frame.box, -1), place.x, place.y)) continue;
          worst = Math.max(
            worst,
            Math.min(...x.map((each, i) => Math.hypot(each - place.x, y[i] - place.y)).filter(Number.isFinite)),
          );
        }
        expect(worst, `${type} ${scale}`).to.be.below(0.1);
      }
    }
  });
});

describe('a map that is zoomed in', () => {
  it('leaves out only shapes of which nothing shows', async () => {
    const random = seeded();
    let skipped = 0;
    for (const type of ['mercator', 'orthographic', 'conic conformal', 'azimuthal equal area']) {
      for (const [lon, lat, scale] of [
        [175, 10, 8],
        [-60, 62, 12],
        [20, -45, 5],
        [0, 88, 9],
      ]) {
        const geo = {
          projection: { type, scale, rotation: { lon, lat: type === 'mercator' ? 0 : lat } },
          center: { lon, lat },
        };
        const { plot } = await drawnMap({
          data: [{ type: 'scattergeo', lon: [0], lat: [0] }],
          layout: filling(500, 400, { geo }),
        });
        const { frame } = plot.series[0];
        const isUnseen = outOfSight(frame.box, frame.placeAt);
        for (const size of times(150, () => 4 + 40 * random())) {
          const shape = areaShape([[square(360 * random() - 200, (178 - size) * random() - 89, size)]]);
          skipped += isUnseen(shape);
          if (isUnseen(shape)) expect(frame.outline(shape.geometry).x, `${type} ${lon}`).to.eql([]);
        }
      }
    }
    expect(skipped).to.be.above(500);
  });
});

describe('a choropleth of many regions', () => {
  const features = times(900, (i) => featureOf(i, square(i % 30, Math.floor(i / 30), 1)));
  const trace = { type: 'choropleth', geojson: collectionOf(...features), locations: times(900, (i) => i) };
  const data = [
    {
      ...trace,
      z: times(900, (i) => i % 2),
      colorscale: [
        [0, '#f00'],
        [1, '#00f'],
      ],
      showscale: false,
    },
  ];
  const layout = filling(300, 300, {
    geo: { visible: false, lonaxis: { range: [0, 30] }, lataxis: { range: [0, 30] } },
  });

  it('is painted on its own canvas, follows new colours, and is exported as shapes', async () => {
    const element = await mount({ data, layout });
    const colorAt = (x, y) => [
      ...element.shadowRoot.querySelector('canvas').getContext('2d').getImageData(x, y, 1, 1).data,
    ];
    expect([colorAt(145, 145), colorAt(155, 145)]).to.eql([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
    await element.restyle({ reversescale: true });
    expect(colorAt(145, 145)).to.eql([0, 0, 255, 255]);
    const svg = decodeURIComponent(await element.toImage({ format: 'svg' }));
    expect(svg.match(/<path/g).length).to.be.above(900);
    await element.restyle({ 'marker.line.width': 3 });
    expect(element.screen.scene.layers.some(({ surface }) => surface)).to.be.false;
  });
});
