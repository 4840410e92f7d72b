// Lays a figure with maps out with no element, once its borders have come.
import { fullEngine } from '../../src/entries/full-engine.js';
import { headless } from '../../src/engine/headless.js';
import { Pipeline } from '../../src/engine/pipeline.js';
import { deepFreeze } from './freeze.js';

/** `files` are what addresses give, and `asked` lists those that were asked for. */
export async function drawnMap(figure, { files = {}, ...overrides } = {}) {
  const asked = [];
  const loadJson = async (url) => (asked.push(url), files[url] ?? Promise.reject(new Error('the server answered 404')));
  const [pipeline, surroundings] = [new Pipeline(), headless(overrides)];
  const prepared = await fullEngine({ loadJson }).prepare(deepFreeze(figure), surroundings);
  const plot = pipeline.layOut(prepared, surroundings);
  const { scene } = pipeline.draw(plot);
  return {
    plot,
    scene,
    asked,
    problems: plot.problems.map(({ path, message }) => `${path}: ${message}`),
    marks: (key) => scene.layers.filter((layer) => layer.key === key).flatMap(({ marks }) => marks),
  };
}

/** A ring that runs anticlockwise. */
export const square = (west, south, size) =>
  [0, 1, 3, 2, 0].map((corner) => [west + size * (corner & 1), south + size * (corner >> 1)]);

export const featureOf = (id, ...coordinates) => ({
  type: 'Feature',
  id,
  properties: { name: `Plot ${id}` },
  geometry: { type: 'Polygon', coordinates },
});

export const collectionOf = (...features) => ({ type: 'FeatureCollection', features });

/** A layout whose plot area is the whole picture. */
export const filling = (width, height, rest) => ({ width, height, margin: { l: 0, r: 0, t: 0, b: 0 }, ...rest });
