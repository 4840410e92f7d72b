// The painters of 3D scenes, and the one WebGL context that they share.
import { expect } from '@open-wc/testing';
import { SCENE_FIGURES } from '../../demo/figures-3d.js';
import { planOf } from '../../src/plugins/coordinates/scene/plan.js';
import { sceneSurface } from '../../src/plugins/coordinates/scene/scene-surface.js';
import { paintInSoftware } from '../../src/plugins/coordinates/scene/software.js';
import MORE_FIGURES from '../pictures/figures/scenes.js';
import { all, mount } from '../support/mount.js';
import { drawn } from '../support/plot.js';

/** Every context that has drawn, the buffers that are alive, and how many were filled. */
const gl = { contexts: new Set(), buffers: new Set(), uploads: 0 };
function spy(name, hear) {
  const { prototype } = WebGL2RenderingContext;
  const original = prototype[name];
  prototype[name] = function (...given) {
    const result = original.apply(this, given);
    hear(this, given[0], result);
    return result;
  };
}
spy('clear', (context) => gl.contexts.add(context));
spy('createBuffer', (_context, _given, buffer) => gl.buffers.add(buffer));
spy('deleteBuffer', (_context, buffer) => gl.buffers.delete(buffer));
spy('bufferData', () => gl.uploads++);

const hasWebGl = !!new OffscreenCanvas(1, 1).getContext('webgl2');
const SMALL = { width: 160, height: 120 };
const MESH = { ...SCENE_FIGURES['3D mesh'], data: [{ ...SCENE_FIGURES['3D mesh'].data[0], showscale: false }] };

function pixelsOf(element) {
  const [canvas] = all(element, 'canvas');
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
}
const inkOf = (pixels) => pixels.filter((value, i) => i % 4 === 3 && value).length;

(hasWebGl ? describe : describe.skip)('WebGL', () => {
  for (const [name, { data, layout }] of Object.entries({ ...SCENE_FIGURES, ...MORE_FIGURES })) {
    it(`and software give the same picture of "${name}"`, () => {
      const { layers } = drawn({ data, layout: { ...layout, width: 500, height: 400 } }).scene;
      for (const content of layers.flatMap(({ surface }) => surface ?? [])) {
        const surface = sceneSurface();
        const uploads = gl.uploads;
        surface.paint(content, 0.5);
        const [{ pixels }] = surface.snapshot();
        surface.free();
        expect(gl.uploads).to.be.above(uploads);
        const soft = paintInSoftware(planOf(content.data, 0.5));
        const shown = (bytes, at, channel) =>
          channel < 3 ? (bytes[at + channel] * bytes[at + 3]) / 255 : bytes[at + 3];
        let unlike = 0;
        for (let at = 0; at < soft.length; at += 4)
          unlike += [0, 1, 2, 3].some(
            (channel) => Math.abs(shown(soft, at, channel) - shown(pixels, at, channel)) > 12,
          );
        expect(inkOf(soft)).to.be.above(200);
        expect(unlike / inkOf(soft)).to.be.below(0.03);
      }
    });
  }

  it('shows 40 scenes with one context, and frees the buffers of those that are removed', async () => {
    const charts = [];
    while (charts.length < 40) charts.push(await mount(MESH, SMALL));
    for (const chart of charts) expect(inkOf(pixelsOf(chart))).to.be.above(1000);
    expect(gl.contexts.size).to.equal(1);
    expect(gl.buffers.size).to.be.at.least(40);
    for (const chart of charts) chart.remove();
    await new Promise((resolve) => setTimeout(resolve));
    expect(gl.buffers.size).to.equal(0);
  });

  it('uploads and calculates nothing when the camera moves', async () => {
    let reads = 0;
    const values = Array.from({ length: 2000 }, (_, i) => Math.sin(i));
    const z = new Proxy(values, { get: (target, key) => ((reads += /^\d/.test(String(key))), target[key]) });
    const trace = { type: 'scatter3d', mode: 'markers', y: values.toReversed(), x: values.map(Math.cos), z };
    const element = await mount({ ...MESH, data: [trace] }, SMALL);
    const before = { picture: pixelsOf(element), uploads: gl.uploads, reads };
    await element.relayout('scene.camera', { eye: { x: -1, y: 2, z: 0.3 } });
    expect(pixelsOf(element).some((value, i) => value !== before.picture[i])).to.be.true;
    expect(gl.uploads).to.equal(before.uploads);
    expect(before.reads).to.be.at.least(values.length);
    expect(reads - before.reads).to.be.below(10);
  });

  it('keeps the picture when the context is lost, and paints the next with a new one', async () => {
    const element = await mount(MESH, SMALL);
    const [picture, count] = [pixelsOf(element), gl.contexts.size];
    const isAsBefore = () => pixelsOf(element).every((value, i) => value === picture[i]);
    [...gl.contexts].at(-1).getExtension('WEBGL_lose_context').loseContext();
    expect(isAsBefore()).to.be.true;
    await element.relayout('scene.camera.eye.z', 0);
    expect(isAsBefore()).to.be.false;
    await element.revert();
    expect(isAsBefore()).to.be.true;
    expect(gl.contexts.size).to.equal(count + 1);
  });
});

describe('an exported scene', () => {
  const imageOf = async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image;
  };

  it('is an image under real text in SVG', async () => {
    const element = await mount(MESH);
    const text = await (await fetch(await element.toImage({ format: 'svg' }))).text();
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    const parts = [...svg.querySelectorAll('image, text')];
    expect(parts[0].tagName).to.equal('image');
    expect(parts.map(({ textContent }) => textContent)).to.include.members(['x', 'y', 'z']);
  });

  it('is painted at the scale of a PNG', async () => {
    const element = await mount({ ...MESH, data: [{ ...MESH.data[0], intensity: null, color: 'red' }] }, SMALL);
    const image = await imageOf(await element.toImage({ format: 'png', scale: 4 }));
    const context = new OffscreenCanvas(640, 480).getContext('2d');
    context.drawImage(image, 0, 0);
    const [red, green] = context.getImageData(320, 220, 1, 1).data;
    expect([image.width, red > 180, green < 60]).to.eql([640, true, true]);
  });
});
