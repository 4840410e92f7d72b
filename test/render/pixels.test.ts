// Figures that go to a canvas, against colours that are worked out by hand at places in the data.
import { expect } from '@open-wc/testing';
import { mount } from '../support/mount.js';
import { series } from '../support/traces.js';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const layout = { showlegend: false, xaxis: { range: [0, 10] }, yaxis: { range: [0, 10] } };

/** Gives the canvas's red, green, blue and alpha at a place in the data. */
async function canvasOf(...data) {
  const element = await mount({ data, layout });
  const canvas = element.shadowRoot.querySelector('canvas');
  return (x, y) => {
    const pixel = element.toPixel({ x, y });
    const ratio = canvas.width / canvas.clientWidth;
    const [left, top] = [pixel.x - canvas.offsetLeft, pixel.y - canvas.offsetTop].map((at) => Math.floor(at * ratio));
    return [...canvas.getContext('2d').getImageData(left, top, 1, 1).data];
  };
}

const markersAt = (count, x, marker) => ({
  x: series(count, () => x),
  y: series(count, (i) => 2 + (6 * i) / count),
  mode: 'markers',
  marker: { size: 12, ...marker },
});

describe('the canvas', () => {
  for (const count of [1999, 2000]) {
    it(`paints ${count} markers in an oklch colour, and on a scale of such colours`, async () => {
      const [red, blue] = ['oklch(0.62796 0.25768 29.234)', 'oklch(0.45201 0.31321 264.052)'];
      const scaled = { color: series(count, () => 1), cmin: 0, cmax: 1, colorscale: [red, blue] };
      const at = await canvasOf(markersAt(count, 3, { color: red }), markersAt(count, 6, scaled));
      expect([at(3, 5), at(6, 5)]).to.eql([RED, BLUE]);
    });

    it(`has ${count} markers where they belong, and later ones on top`, async () => {
      const at = await canvasOf(
        markersAt(count, 3, { color: 'red' }),
        markersAt(count, 6, { color: 'red' }),
        markersAt(count, 6, { color: 'blue' }),
      );
      expect([at(3, 5), at(6, 5), at(4.5, 5), at(3, 9)]).to.eql([RED, BLUE, CLEAR, CLEAR]);
    });
  }

  it('has a long line over its fill', async () => {
    const level = { x: series(1500, (i) => i / 150), y: series(1500, () => 6) };
    const at = await canvasOf({ ...level, fill: 'tozeroy', fillcolor: 'blue', line: { color: 'red', width: 6 } });
    expect([at(5, 6), at(5, 3), at(5, 8)]).to.eql([RED, BLUE, CLEAR]);
  });

  it('has bars up to their values', async () => {
    const at = await canvasOf({
      type: 'bar',
      x: series(2000, (i) => i / 200),
      y: series(2000, (i) => (i < 1000 ? 2 : 8)),
      marker: { color: 'red' },
    });
    expect([at(2, 1), at(2, 3), at(8, 7), at(8, 9)]).to.eql([RED, CLEAR, RED, CLEAR]);
  });

  it("has a heatmap's first row at the bottom, and nothing in a gap", async () => {
    const at = await canvasOf({
      type: 'heatmap',
      x: [0, 5, 10],
      y: [0, 5, 10],
      z: [
        [0, 1],
        [1, null],
      ],
      colorscale: ['blue', 'red'],
    });
    expect([at(2, 2), at(7, 2), at(2, 7), at(7, 7)]).to.eql([BLUE, RED, RED, CLEAR]);
  });
});
