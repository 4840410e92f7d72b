import { expect, waitUntil } from '@open-wc/testing';
import { all, mount } from '../support/mount.js';

async function pixelsOf(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return { width: image.width, at: ({ x, y }) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3) };
}

const dense = { y: Float64Array.from({ length: 1e5 }, (_, i) => i % 2), line: { color: 'blue' } };

describe('painting', () => {
  it('takes a canvas for dense data only', async () => {
    const element = await mount({ data: [{ y: [1, 2] }] });
    expect(all(element, 'canvas')).to.be.empty;
    element.data = [dense];
    await element.updateComplete;
    expect(all(element, 'canvas')).to.have.length(1);
  });

  for (const format of ['png', 'svg']) {
    it(`exports ${format} with dense and plain traces`, async () => {
      const element = await mount({
        data: [dense, { type: 'bar', x: [2e5], y: [1], width: 5e4, marker: { color: 'red' } }],
        layout: { title: 'a\u0001\ud800<b>&' },
      });
      const { at } = await pixelsOf(await element.toImage({ format }));
      expect(at(element.toPixel({ x: 2e5, y: 0.5 }))).to.eql([255, 0, 0]);
      expect(at(element.toPixel({ x: 5e4, y: 0.5 }))).to.eql([0, 0, 255]);
      expect((await pixelsOf(await element.toImage({ format, width: 300, height: 200, scale: 2 }))).width).to.equal(
        600,
      );
    });
  }

  it("follows the page's CSS variables, live, and lets the figure win", async () => {
    const element = await mount({ data: [{ y: [1, 2] }], layout: { plot_bgcolor: 'green' } });
    const { style } = element.parentElement;
    style.cssText = '--plot-paper: light-dark(white, black); --plot-colorway: rgb(1, 2, 3), red; color-scheme: dark';
    await waitUntil(() => element.resolved.layout.paper_bgcolor === 'rgb(0, 0, 0)');
    expect([element.resolved.layout.plot_bgcolor, element.resolved.data[0].line.color]).to.eql([
      'green',
      'rgb(1, 2, 3)',
    ]);
    style.colorScheme = 'light';
    await waitUntil(() => element.resolved.layout.paper_bgcolor === 'rgb(255, 255, 255)');
    style.setProperty('--plot-colorway', 'orange');
    await waitUntil(() => element.resolved.data[0].line.color === 'orange');
  });
});
