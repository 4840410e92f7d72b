// Outline maps and tiled maps. All data is made up.
const route = { lon: [5, 30, 45, 20], lat: [5, 25, -10, -25] };
const ring = (west, south, size) => [
  [west, south],
  [west + size, south],
  [west + size, south + size],
  [west, south + size],
  [west, south],
];
const plot = {
  type: 'Feature',
  id: 'a',
  properties: { name: 'Plot' },
  geometry: { type: 'Polygon', coordinates: [ring(0, 0, 30), ring(10, 10, 10)] },
};
const grid = { showgrid: true, dtick: 45, gridcolor: '#999' };

export default {
  'map grid in a rare projection': {
    data: [
      {
        type: 'scattergeo',
        lon: [140, -120],
        lat: [35, 40],
        mode: 'lines+markers',
        marker: { symbol: 'arrow', angleref: 'north', size: 14 },
      },
      { type: 'choropleth', geojson: plot, locations: ['a'], z: [1] },
    ],
    layout: {
      geo: { projection: { type: 'mollweide', scale: 1 }, showcoastlines: false, lonaxis: grid, lataxis: grid },
    },
  },
  'tilted map with layers': {
    data: [{ type: 'scattermapbox', ...route, mode: 'lines+markers+text', text: ['a', 'b', 'c', 'd'], fill: 'toself' }],
    layout: {
      mapbox: {
        style: 'white-bg',
        center: { lon: 20, lat: 0 },
        zoom: 1.5,
        bearing: 30,
        pitch: 45,
        layers: [
          { source: plot, type: 'fill', color: 'teal', below: 'traces' },
          {
            source: plot,
            type: 'symbol',
            symbol: { text: '{name}', icon: 'star', textposition: 'top center' },
            sourceattribution: 'Made up',
          },
        ],
      },
    },
  },
};
