// Reads what Node has drawn.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { renderSvg } from 'plot-figure/node';

/** The SVG, its labels, and its problems as text. With only the packaged font, it is the same on every machine. */
export async function drawn(figure, options) {
  const problems = [];
  const onProblem = ({ path, message }) => problems.push(`${path}: ${message}`);
  const svg = await renderSvg(figure, { systemFonts: false, onProblem, ...options });
  return { svg, problems, labels: labelsIn(svg) };
}

export const labelsIn = (svg) =>
  [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<.*?>/g, ''));

/** The pixels of an image file, over white, at its own size or another. */
export async function pixelsOf(bytes, size) {
  const image = await loadImage(Buffer.from(bytes));
  const { width, height } = size ?? image;
  const context = createCanvas(width, height).getContext('2d');
  Object.assign(context, { fillStyle: '#fff', imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return { data, width, height, at: (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)] };
}

const BLOCK = 5;

/** The share of the blocks of 5 × 5 pixels whose mean colours plainly differ. */
export function unlikeShare(a, b) {
  const columns = Math.ceil(a.width / BLOCK);
  const sums = new Float32Array(4 * columns * Math.ceil(a.height / BLOCK));
  for (let i = 0; i < a.data.length; i++) {
    const [x, y] = [(i >> 2) % a.width, Math.floor((i >> 2) / a.width)];
    sums[4 * (Math.floor(y / BLOCK) * columns + Math.floor(x / BLOCK)) + (i & 3)] += a.data[i] - b.data[i];
  }
  const unlike = new Set([...sums.keys()].filter((i) => Math.abs(sums[i]) > 40 * BLOCK ** 2).map((i) => i >> 2));
  return unlike.size / (sums.length / 4);
}

export const BARS = { data: [{ type: 'bar', x: ['Tea', 'Coffee'], y: [1500.5, 3000] }] };
