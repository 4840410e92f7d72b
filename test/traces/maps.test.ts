import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { localeFor } from '../../src/core/i18n/registry.js';
import { hoverAt } from '../../src/input/hover/hits.js';
import { PROJECTIONS } from '../../src/plugins/coordinates/geo/projections.js';
import { collectionOf, drawnMap, featureOf, filling, square } from '../support/maps.js';
import { faultsOf } from '../support/plot.js';

const RADIANS = Math.PI / 180;
const finite = (values) => Array.from(values).filter(Number.isFinite);
const spanOf = (values) => Math.max(...finite(values)) - Math.min(...finite(values));
const hovered = (plot, x, y) => hoverAt(plot, { x, y })?.found[0].point.fields;
const world = (type, more) => filling(720, 360, { geo: { projection: { type, scale: 1, ...more } } });
const tiled = (more) => filling(512, 512, { map: { style: 'white-bg', zoom: 0, ...more } });

async function expectAt(type, layout, [lon, lat], expected) {
  const { marks } = await drawnMap({ data: [{ type, lon: [lon], lat: [lat] }], layout });
  const [{ x, y }] = marks('trace 0');
  expect(x[0]).to.be.closeTo(expected[0], 0.05);
  expect(y[0]).to.be.closeTo(expected[1], 0.05);
}

describe('an outline map', () => {
  it('puts places where the formula of each projection does', async () => {
    const [lon, lat] = [40 * RADIANS, 50 * RADIANS];
    const at = (scale, x, y) => [360 + scale * x, 180 - scale * y];
    await expectAt('scattergeo', world('equirectangular'), [40, 50], [440, 80]);
    await expectAt('scattergeo', world('mercator'), [40, 50], at(180 / Math.PI, lon, Math.asinh(Math.tan(lat))));
    await expectAt(
      'scattergeo',
      world('orthographic'),
      [40, 50],
      at(180, Math.cos(lat) * Math.sin(lon), Math.sin(lat)),
    );
    await expectAt('scattergeo', world('sinusoidal'), [40, 50], at(360 / Math.PI, lon * Math.cos(lat), lat));
    await expectAt('scattergeo', world('orthographic', { rotation: { lon: 40, lat: 50 } }), [40, 50], [360, 180]);
  });

  it('draws a point in every projection', async () => {
    for (const type of PROJECTIONS) {
      const layout = { geo: { projection: { type }, showcoastlines: false } };
      const { marks, problems } = await drawnMap({
        data: [{ type: 'scattergeo', lon: [-90, -80], lat: [35, 30] }],
        layout,
      });
      expect(problems, type).to.eql([]);
      if (!/satellite|craig/.test(type)) expect(finite(marks('trace 0')[0].x), type).to.have.length(2);
    }
  });

  it('bends lines along great circles, and cuts them at the antimeridian and the horizon', async () => {
    const line = async (lon, layout) =>
      (await drawnMap({ data: [{ type: 'scattergeo', mode: 'lines', lon, lat: [45, 45] }], layout })).marks(
        'trace 0',
      )[0];
    const top = Math.atan(1 / Math.cos(60 * RADIANS)) / RADIANS;
    expect(Math.min(...(await line([-60, 60], world())).y)).to.be.closeTo(180 - 2 * top, 0.2);
    expect((await line([179.5, -179.5], world())).x.map((x) => Math.round(Math.abs(x)))).to.eql([719, 720, NaN, 0, 1]);
    const { x, y } = await line([0, 150], world('orthographic'));
    expect(Math.hypot(x.at(-1) - 360, y.at(-1) - 180)).to.be.closeTo(180, 0.1);
  });

  it('has its frame around the world, when that is moved down in a box as wide as itself', async () => {
    const layout = filling(720, 360, { geo: { center: { lat: 5 } } });
    const [{ y }] = (await drawnMap({ data: [{ type: 'scattergeo' }], layout })).marks('geo frame');
    expect(Math.min(...y)).to.be.closeTo(10, 0.1);
    expect(Math.max(...y)).to.be.closeTo(360, 0.1);
  });

  it('fits its data the short way round, unless it is given a view', async () => {
    const data = [{ type: 'scattergeo', lon: [170, -160], lat: [0, 10] }];
    const { center, projection } = (await drawnMap({ data })).plot.layout.geo;
    expect([center.lon, center.lat].map(Math.round)).to.eql([185, 5]);
    expect(projection.scale).to.be.above(5);
    expect((await drawnMap({ data, layout: world() })).plot.layout.geo.center).to.eql({ lon: 0, lat: 0 });
  });

  it('loads only the borders in use, and those at topojsonURL in their place', async () => {
    const figure = { data: [{ type: 'scattergeo' }], layout: { geo: { scope: 'north america' } } };
    const packaged = await drawnMap(figure);
    expect([[...packaged.plot.assets.keys()], packaged.asked]).to.eql([['borders north-america_110m'], []]);
    const own = await drawnMap({ ...figure, config: { topojsonURL: '/borders/' } });
    expect(own.asked).to.eql(['/borders/north-america_110m.json']);
    expect(own.problems.join()).to.match(/^config.topojsonURL: .* 404/);
    const off = await drawnMap({ ...figure, config: { topojsonURL: '/borders/', loadImages: false } });
    expect([off.asked, off.marks('geo')]).to.eql([[], packaged.marks('geo')]);
  });
});

describe('locations', () => {
  async function found(locations, locationmode, { geo, ...surroundings } = {}) {
    const trace = { type: 'choropleth', locations, locationmode, z: locations.map(() => 1) };
    const { plot, problems } = await drawnMap({ data: [trace], layout: { geo } }, surroundings);
    return { ids: plot.series[0].calc.regions.map((region) => region?.id).join(' '), problems };
  }

  it('match names in any case and in their usual variants', async () => {
    const names = [
      ...['USA', 'united states', 'South Korea', 'Korea, Dem. Rep.', "Côte d'Ivoire", 'COTE D’IVOIRE', 'Ivory Coast'],
      ...['Congo', 'Congo, Dem. Rep.', 'Niger', 'Nigeria', 'Guinea', 'Guinea-Bissau', 'Iran, Islamic Rep.', 'Kosovo'],
      ...['Dominican Republic', 'Egypt, Arab Rep.', 'Bosnia & Herzegovina', 'Russia', 'Tanzania'],
    ];
    expect(await found(names, 'country names')).to.eql({
      ids: 'USA USA KOR PRK CIV CIV CIV COG COD NER NGA GIN GNB IRN XKX DOM EGY BIH RUS TZA',
      problems: [],
    });
  });

  it("match names in the chart's language", async () => {
    const locale = localeFor('de');
    expect((await found(['Vereinigte Staaten', 'Österreich', 'France'], 'country names', { locale })).ids).to.equal(
      'USA AUT FRA',
    );
  });

  it('are told apart when locationmode is not given', async () => {
    expect((await found(['Peru', 'Chile'])).ids).to.equal('PER CHL');
    expect((await found(['CA', 'new york', 'WA'], undefined, { geo: { resolution: 50 } })).ids).to.equal('CA NY WA');
  });

  it('are listed when they match nothing, or have no outline', async () => {
    expect((await found(['FRA', 'XYZ', null, 'SGP', 'XYZ'], 'ISO-3')).problems).to.eql([
      "data[0].locations: These match no ISO-3 code of a country: 'XYZ'.",
      "data[0].locations: The borders have no outline of these: 'SGP'. Small ones need layout.geo.resolution: 50.",
    ]);
  });

  it('are hovered within their borders', async () => {
    const data = [{ type: 'choropleth', locations: ['ZAF', 'LSO'], z: [1, 2] }];
    const { plot } = await drawnMap({ data, layout: { ...world(), coloraxis: {} } });
    const at = (lon, lat) =>
      plot.series[0].frame.points({ lon: [lon], lat: [lat] }).map(({ x, y }) => hovered(plot, x[0], y[0]))[0];
    expect([at(22, -31), at(28.2, -29.6), at(0, -30)].map((fields) => fields?.location)).to.eql([
      'ZAF',
      'LSO',
      undefined,
    ]);
  });
});

for (const [type, layout] of [
  ['choropleth', world()],
  ['choroplethmap', tiled()],
]) {
  describe(`the GeoJSON of a ${type}`, () => {
    const draw = (geojson, more, options) =>
      drawnMap(
        {
          data: [{ type, geojson, locations: ['a', 'b'], z: [1, 2], showscale: false, ...more }],
          layout,
          config: options?.config,
        },
        options,
      );
    const good = featureOf('b', square(50, 0, 10));

    it('draws the same wound either way, with its holes', async () => {
      const [outer, hole] = [square(-20, -20, 40), square(-5, -5, 10)];
      const turn = (ring) => [...ring].reverse();
      const all = [];
      for (const rings of [
        [outer, hole],
        [turn(outer), hole],
        [outer, turn(hole)],
      ]) {
        const { plot, marks } = await draw(collectionOf(featureOf('a', ...rings), good));
        const [x, y] = [layout.width / 2, layout.height / 2];
        expect([0, 20, -100].map((dx) => hovered(plot, x + dx, y)?.location)).to.eql([undefined, 'a', undefined]);
        expect(spanOf(marks('trace 0')[0].x)).to.be.below(100);
        all.push(marks('trace 0'));
      }
      expect(all.slice(1)).to.eql([all[0], all[0]]);
    });

    it('names the keys that its features have', async () => {
      expect((await draw(collectionOf(good), { featureidkey: 'name' })).problems).to.eql([
        "data[0].featureidkey: No feature has 'name'. They have 'id', 'properties.name'.",
      ]);
    });

    it('reports what is broken, and draws the rest', async () => {
      for (const [ring, cause] of [
        [square(10, 120, 5), '[10, 120] is not [longitude, latitude] in degrees'],
        [[1, 2], 'its coordinates are not nested as its type needs'],
      ]) {
        const { problems, marks } = await draw(collectionOf(featureOf('a', ring), good));
        expect(problems).to.eql([`data[0].geojson: Feature 0 is not drawn: ${cause}.`]);
        expect(marks('trace 0')).to.have.length(1);
      }
      expect((await draw({ type: 'Topology' })).problems.join()).to.contain('but got TopoJSON');
    });

    it('comes from an address, unless that fails or requests are off', async () => {
      const files = { '/b.json': collectionOf(good) };
      const loaded = await draw('/b.json', {}, { files });
      expect(loaded.marks('trace 0')).to.have.length(1);
      expect(loaded.problems.join()).to.contain("data[0].locations: No feature has this id: 'a'.");
      expect((await draw('/c.json')).problems).to.eql([
        "data[0].geojson: '/c.json' is not loaded: the server answered 404.",
      ]);
      const off = await draw('/b.json', {}, { files, config: { loadImages: false } });
      expect([off.asked, off.problems]).to.eql([
        [],
        ["data[0].geojson: '/b.json' is not loaded: config.loadImages is false."],
      ]);
    });
  });
}

describe('a tiled map', () => {
  it('puts places where Web Mercator does, also when it is turned', async () => {
    // The edge between the second and the third row of tiles at zoom 2 is the equator, and the one before it this.
    const edge = 66.51326;
    await expectAt('scattermap', tiled(), [90, edge], [384, 128]);
    await expectAt('scattermap', tiled({ bearing: 90 }), [90, edge], [128, 128]);
    await expectAt('scattermap', tiled({ zoom: 3, center: { lon: 179, lat: 0 } }), [-179, 0], [256 + 4096 / 180, 256]);
  });

  it('stays within its bounds', async () => {
    const bounds = { west: 0, east: 45, south: -60, north: 60 };
    const { zoom, center } = (await drawnMap({ data: [{ type: 'scattermap' }], layout: tiled({ bounds }) })).plot.layout
      .map;
    expect([zoom, center.lon]).to.eql([3, 22.5]);
  });

  it('counts every point once, in a cluster or by itself', async () => {
    const lon = [0, 0.1, 0.2, 100, 100.1, -100];
    const { marks } = await drawnMap({
      data: [{ type: 'scattermap', lon, lat: lon.map(() => 0), cluster: { enabled: true } }],
      layout: tiled(),
    });
    expect(marks('trace 0').flatMap(({ text }) => text ?? [])).to.have.members(['3', '2']);
    expect(finite(marks('trace 0').find(({ size }) => size === 5).x)).to.have.length(1);
  });

  it('adds up the heat of its points', async () => {
    const colorscale = [
      [0, '#000'],
      [1, '#000'],
    ];
    async function alphaOf(count) {
      const [lon, lat] = [Array(count).fill(0), Array(count).fill(0)];
      const { marks } = await drawnMap({
        data: [{ type: 'densitymap', lon, lat, radius: 27, colorscale, showscale: false }],
        layout: tiled(),
      });
      return marks('trace 0')[0].pixels[4 * (256 * 512 + 256) + 3];
    }
    expect(await alphaOf(1)).to.be.closeTo(255 / Math.sqrt(2 * Math.PI), 1);
    expect(await alphaOf(2)).to.be.closeTo(510 / Math.sqrt(2 * Math.PI), 1.5);
  });

  it('shows outlines, and says why, when its style cannot be had', async () => {
    for (const [style, config, cause] of [
      ['mapbox://styles/mapbox/light-v11', {}, "needs its provider's token"],
      ['carto-positron', { loadImages: false }, 'config.loadImages is false'],
      ['ligth', {}, "'ligth' is not a style"],
    ]) {
      const { scene, marks, problems } = await drawnMap({
        data: [{ type: 'scattermapbox', lon: [0], lat: [0] }],
        layout: { mapbox: { style, zoom: 1 } },
        config,
      });
      expect(problems.join()).to.contain('layout.mapbox.style: Outlines are shown').and.contain(cause);
      expect(scene.layers.filter(({ surface }) => surface)).to.eql([]);
      expect(marks('mapbox ground')[1].x.length).to.be.above(1000);
      expect(marks('trace 0')).to.have.length(1);
    }
  });
});

it('points off the earth are reported, and the rest draw', async () => {
  for (const type of ['scattergeo', 'scattermap']) {
    const { problems, marks } = await drawnMap({ data: [{ type, lat: [10, 139.7, null], lon: [20, 35.7, 5] }] });
    expect(problems).to.eql([
      'data[0].lat: 1 of 3 values are not degrees from −90 to 90, and are left out. The first is 139.7, at 1. Are lat and lon swapped?',
    ]);
    expect(finite(marks('trace 0')[0].x)).to.have.length(1);
  }
});

it('maps survive any data and any view', async () => {
  const one = fc.constantFrom;
  const item = one(0, 1, -45, 90, -90, 180, -180, 359, 1e300, 1e-300, NaN, null, 'a', 'FRA', '12');
  const list = fc.array(item, { maxLength: 5 });
  const some = (model) => fc.record(model, { requiredKeys: [] });
  const place = some({ lon: item, lat: item });
  const geojson = fc
    .array(list, { maxLength: 5 })
    .map((ring) => collectionOf(featureOf('a', ring), featureOf(1, square(170, 80, 10))));
  const trace = fc
    .tuple(
      fc.record({
        type: one('scattergeo', 'choropleth', 'scattermap', 'choroplethmapbox', 'densitymap'),
        lon: list,
        lat: list,
        z: list,
      }),
      some({
        locations: list,
        geojson,
        mode: one('lines+markers+text'),
        fill: one('toself'),
        radius: fc.oneof(item, list),
        cluster: some({ step: list, size: list }),
        marker: some({ size: list }),
        selectedpoints: list,
      }),
    )
    .map((parts) => Object.assign({}, ...parts));
  const axis = some({ range: list, showgrid: one(true), dtick: item, tick0: item });
  const geo = some({
    scope: one('world', 'usa', 'europe', 'oceania', 'antarctica'),
    center: place,
    fitbounds: one('geojson'),
    projection: some({
      type: one('orthographic', 'conic conformal', 'mercator', 'satellite', 'guyou'),
      rotation: place,
      scale: item,
      parallels: list,
    }),
    lonaxis: axis,
    lataxis: axis,
  }).map((settings) => ({ ...settings, visible: false }));
  const layers = fc.array(fc.record({ source: geojson, type: one('fill', 'line', 'circle', 'symbol') }), {
    maxLength: 1,
  });
  const bounds = fc.record({ west: item, east: item, south: item, north: item });
  const map = some({ center: place, zoom: item, pitch: item, bearing: item, bounds, layers }).map((settings) => ({
    ...settings,
    style: 'white-bg',
  }));
  const survives = async (data, geo, map) => {
    const { plot } = await drawnMap({ data, layout: { geo, map, mapbox: map } });
    hoverAt(plot, { x: 350, y: 235 });
    expect(faultsOf(plot)).to.eql([]);
  };
  await fc.assert(fc.asyncProperty(fc.array(trace, { minLength: 1, maxLength: 3 }), geo, map, survives), {
    seed: 1,
    numRuns: 150,
    includeErrorInReport: true,
  });
});
