// A figure's picture as SVG text with one element to a line. Letters are taken to be of one width, so the text does
// not depend on the machine's fonts.
import { withStandIn } from '../../src/core/scene/surface.js';
import { hoverAt, hoverMarksOf } from '../../src/input/hover/hits.js';
import { layerNode } from '../../src/render/svg-nodes.js';
import { headless } from '../../src/engine/headless.js';
import { Pipeline } from '../../src/engine/pipeline.js';
import { fullEngine } from '../../src/entries/full-engine.js';

/** It loads what the package holds, such as borders, and nothing by address. */
const engine = fullEngine({
  loadImage: async (source) => ({ source, width: 1, height: 1 }),
  loadJson: () => Promise.reject(new Error('no request is made')),
});

const escaped = (text) => `${text}`.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Digits past the hundredth of a pixel differ between equal sums that are added up in another order. */
const rounded = (text) => `${text}`.replace(/-?\d*\.\d{3,}(e-\d+)?/g, (number) => `${+(+number).toFixed(2) + 0}`);

function linesOf({ tag, attributes, content = [] }, depth) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const styles = given
    .filter(([name]) => name.startsWith('style:'))
    .map(([name, value]) => `${name.slice(6)}:${value}`);
  const written = [
    ...given.filter(([name]) => !name.startsWith('style:')),
    ...(styles.length ? [['style', styles.join(';')]] : []),
  ]
    .map(([name, value]) => ` ${name}="${escaped(name === 'href' ? value : rounded(value))}"`)
    .join('');
  const start = `${' '.repeat(depth)}<${tag}${written}`;
  if (typeof content === 'string') return [`${start}>${escaped(content)}</${tag}>`];
  if (!content.length) return [`${start}/>`];
  // White space between the spans of a label would show.
  if (tag === 'text')
    return [
      `${start}>${content
        .flatMap((child) => linesOf(child, 0))
        .map((line) => line.trim())
        .join('')}</text>`,
    ];
  return [`${start}>`, ...content.flatMap((child) => linesOf(child, depth + 1)), `${' '.repeat(depth)}</${tag}>`];
}

const SAMPLES = 12;

/** A bitmap as a coarse grid of its own colours, with a checksum of all its bytes. */
function sampled({ box, columns, rows, pixels }) {
  const checksum = pixels.reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0);
  const cells = Array.from({ length: SAMPLES ** 2 }, (_, i) => [i % SAMPLES, Math.floor(i / SAMPLES)]);
  const colorAt = (column, row) => {
    const at =
      4 * (Math.floor(((row + 0.5) * rows) / SAMPLES) * columns + Math.floor(((column + 0.5) * columns) / SAMPLES));
    return `rgba(${pixels[at]},${pixels[at + 1]},${pixels[at + 2]},${pixels[at + 3] / 255})`;
  };
  const edges = (start, size, way, side) => cells.map((cell) => start + ((cell[way] + side) * size) / SAMPLES);
  const rects = {
    kind: 'rects',
    x0: edges(box.x, box.width, 0, 0),
    x1: edges(box.x, box.width, 0, 1),
    y0: edges(box.y, box.height, 1, 0),
    y1: edges(box.y, box.height, 1, 1),
    fill: cells.map((cell) => colorAt(...cell)),
  };
  return { kind: 'group', marks: [rects], control: { id: `bitmap of ${columns} × ${rows}, checksum ${checksum}` } };
}

const withoutBitmaps = (marks) =>
  marks.map((mark) =>
    mark.kind === 'raster'
      ? sampled(mark)
      : mark.kind === 'group'
        ? { ...mark, marks: withoutBitmaps(mark.marks) }
        : mark,
  );

/** With `hover`, a point in the picture, it also shows the lines that the pointer would draw there. */
export async function pictureOf({ hover, ...figure }) {
  const pipeline = new Pipeline();
  const plot = pipeline.layOut(await engine.prepare(figure, headless()), headless());
  const { width, height, layers } = pipeline.draw(plot).scene;
  await Promise.all(plot.plugins.all.map((plugin) => plugin.loadGestures?.()));
  const spikes = hover ? [{ key: 'hover', marks: hoverMarksOf(plot, hoverAt(plot, hover)) }] : [];
  const content = [...layers, ...spikes].map((given, i) => {
    const layer = withStandIn(given, plot.plugins.surfaces, 0.25);
    const node = layerNode({ ...layer, marks: withoutBitmaps(layer.marks) }, `layer${i}`);
    return { ...node, attributes: { 'data-layer': layer.key, ...node.attributes } };
  });
  const root = { tag: 'svg', attributes: { xmlns: 'http://www.w3.org/2000/svg', width, height }, content };
  const problems = plot.problems.map(({ path, message }) => `<!-- ${escaped(`${path}: ${message}`)} -->`);
  return [...linesOf(root, 0), ...problems, ''].join('\n');
}
