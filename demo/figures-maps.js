// The gallery's maps. Their numbers and districts are made up, and none of them asks anyone for tiles.
let seed = 11;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const near = (middle, spread) => middle + spread * (random() + random() + random() - 1.5);

const COUNTRIES = 'Argentina Bolivia Brazil Chile Colombia Ecuador Guyana Paraguay Peru Suriname Uruguay Venezuela';
const margin = { l: 10, r: 10, t: 10, b: 10 };

const hexagon = (lon, lat) =>
  times(7, (i) => [lon + 0.03 * Math.sin((i * Math.PI) / 3), lat + 0.02 * Math.cos((i * Math.PI) / 3)]);
const districts = {
  type: 'FeatureCollection',
  features: times(20, (id) => {
    const [column, row] = [id % 5, Math.floor(id / 5)];
    const ring = hexagon(10 + 0.052 * (column + (row % 2) / 2), 48 + 0.03 * row);
    return { type: 'Feature', id, geometry: { type: 'Polygon', coordinates: [ring] } };
  }),
};
const visits = { lon: times(150, () => near(10.12, 0.12)), lat: times(150, () => near(48.045, 0.05)) };
const town = {
  margin,
  map: { style: 'white-bg', layers: [{ source: districts, type: 'line', color: '#bbb', below: 'traces' }] },
};

export const MAP_FIGURES = {
  Choropleth: {
    data: [
      {
        type: 'choropleth',
        locationmode: 'country names',
        locations: COUNTRIES.split(' '),
        z: times(12, () => Math.round(100 * random())),
      },
    ],
    layout: { margin, geo: { scope: 'south america' } },
  },
  Globe: {
    data: [
      {
        type: 'scattergeo',
        mode: 'lines+markers+text',
        lon: [-74, -9.1, 18.4, -43.2],
        lat: [40.7, 38.7, -33.9, -22.9],
        text: ['New York', 'Lisbon', 'Cape Town', 'Rio'],
        textposition: 'top center',
      },
    ],
    layout: {
      margin,
      geo: {
        projection: { type: 'orthographic', rotation: { lon: -30, lat: 10 } },
        showcoastlines: false,
        showland: true,
        landcolor: '#d8dfc8',
      },
    },
  },
  Districts: {
    data: [{ type: 'choroplethmap', geojson: districts, locations: times(20, (i) => i), z: times(20, random) }],
    layout: { margin, map: { style: 'white-bg' } },
  },
  Clusters: { data: [{ type: 'scattermap', ...visits, cluster: { size: 12 } }], layout: town },
  'Density map': { data: [{ type: 'densitymap', ...visits, radius: 25 }], layout: town },
};
