import { drawn } from '../support/plot.js';

/** A line through these points, with these settings on its x axis. `labels` are that axis's. */
export function onX(x, xaxis = {}, layout = {}) {
  const result = drawn({ data: [{ x, y: Array.from(x, (_, i) => i), mode: 'lines' }], layout: { xaxis, ...layout } });
  const { plot } = result;
  return {
    ...result,
    labels: labelsOf(result, 'x'),
    axis: plot.axes.get('x'),
    settings: plot.layout.xaxis,
    problems: plot.problems,
  };
}

/** As they are written, tags included. */
export const labelsOf = ({ scene }, id) =>
  (scene.layers.find(({ key }) => key === `axis ${id}`)?.marks ?? [])
    .filter(({ kind }) => kind === 'text')
    .map(({ text }) => text);

export const rounded = (numbers, digits = 2) => Array.from(numbers, (value) => +value.toFixed(digits) + 0);
