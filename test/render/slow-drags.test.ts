// A picture that is slow to draw is moved or faded in place of that, and at rest it equals a fresh one.
import { expect, waitUntil } from '@open-wc/testing';
import { defineTrace } from '../../src/entries/plugin.js';
import { centreOf, mouseDown, mouseUp, moveTo, press } from '../support/input.js';
import { all, labelsOf, mount, pointAt } from '../support/mount.js';
import { seeded, series } from '../support/traces.js';

/** Stands for whatever takes longer than a frame, on any machine. */
const slow = defineTrace({
  name: 'slow',
  coordinates: 'cartesian',
  attributes: {},
  defaults: (trace) => void (trace.showlegend = false),
  calc: () => ({}),
  marks() {
    for (const end = performance.now() + 20; performance.now() < end;);
    return [];
  },
});

const random = seeded();
const cloud = (low, more) => ({
  mode: 'markers',
  x: series(2500, () => low + random()),
  y: series(2500, () => 4 + random()),
  ...more,
});
const FIGURE = {
  data: [cloud(2), cloud(6), { mode: 'text', x: [5], y: [8], text: ['flag'], showlegend: false }, { type: 'slow' }],
  layout: { dragmode: 'pan', xaxis: { range: [0, 10], dtick: 1 }, yaxis: { range: [0, 10] } },
};
const picture = (element) => [
  all(element, 'canvas').map((canvas) => canvas.toDataURL()),
  all(element, '.picture')[0].innerHTML.replace(/layer\d+/g, ''),
];
const isMoved = ({ screen }) => screen.scene.layers.some(({ moved }) => moved);
const textAt = (element, text) => centreOf(all(element, 'text').find(({ textContent }) => textContent === text));

function alphaAt(element, [x, y]) {
  const [canvas] = all(element, 'canvas');
  const { left, top } = canvas.getBoundingClientRect();
  return canvas.getContext('2d').getImageData((x - left) * devicePixelRatio, (y - top) * devicePixelRatio, 1, 1)
    .data[3];
}

describe('a slow drag', () => {
  it('moves the picture under true ticks, draws it at rest, and ends in a fresh draw', async () => {
    const element = await mount(FIGURE, { plugins: [slow] });
    const [start, before, after] = [
      [5, 2],
      [2.5, 4.5],
      [4.5, 4.5],
    ].map((point) => pointAt(element, ...point));
    const [flag] = textAt(element, 'flag');
    const by = after[0] - before[0];
    const steps = [];
    const note = () => ({
      isMoved: isMoved(element),
      inks: [before, after].map((place) => alphaAt(element, place)),
      flag: Math.round(textAt(element, 'flag')[0] - flag - by) + 0,
      hasTick: labelsOf(element).includes('−1'),
    });
    element.addEventListener('plot-render', () => steps.push(note()));
    await moveTo(start);
    await mouseDown();
    await moveTo([start[0] + by, start[1]]);
    await waitUntil(() => !isMoved(element));
    const wanted = { inks: [0, 255], hasTick: true };
    expect(steps.map(({ flag, ...rest }) => ({ ...rest, isNear: Math.abs(flag) <= 1 }))).to.eql(
      [true, false].map((isMoved) => ({ isMoved, ...wanted, isNear: true })),
    );
    await moveTo([start[0] + by + 20, start[1]]);
    await mouseUp();
    expect(picture(element)).to.eql(picture(await mount(element.figure, { plugins: [slow] })));
  });

  it('moves long runs of shapes and annotations along their own axes', async () => {
    const places = Array.from({ length: 120 }, (_, i) => 1 + i / 20);
    const layout = {
      ...FIGURE.layout,
      annotations: places.map((x, i) => ({ x, y: 3, text: `note ${i}`, opacity: 0.5 })),
      shapes: places.map((x, i) => ({ x0: x, x1: x + 0.01, yref: 'paper', y0: 0, y1: 1, label: { text: `bar ${i}` } })),
    };
    const element = await mount({ ...FIGURE, layout }, { plugins: [slow] });
    const where = () => ['note 7', 'bar 7'].map((text) => textAt(element, text));
    const [first, start] = [where(), pointAt(element, 9, 1)];
    const steps = [];
    element.addEventListener('plot-render', () => {
      const runs = element.screen.scene.layers.filter(({ key, moved }) => moved && key.startsWith('layout.')).length;
      steps.push([runs, where().map((now, i) => now.map((pixel, way) => Math.round(pixel - first[i][way]) + 0))]);
    });
    await moveTo(start);
    await mouseDown();
    await moveTo([start[0] + 30, start[1] - 20]);
    await waitUntil(() => !isMoved(element));
    await mouseUp();
    const shifts = [
      [30, -20],
      [30, 0],
    ];
    expect(steps.slice(0, 2)).to.eql([
      [2, shifts],
      [0, shifts],
    ]);
    expect(picture(element)).to.eql(picture(await mount(element.figure, { plugins: [slow] })));
  });

  it('that is escaped leaves the picture as it was', async () => {
    const element = await mount(FIGURE, { plugins: [slow] });
    const [first, start] = [picture(element), pointAt(element, 5, 2)];
    await moveTo(start);
    await mouseDown();
    await moveTo([start[0] + 30, start[1]]);
    await press('Escape');
    await mouseUp();
    expect(picture(element)).to.eql(first);
  });
});

describe('hovering a legend entry', () => {
  it('fades the other series on their canvas, and brings them back', async () => {
    const element = await mount({ ...FIGURE, data: FIGURE.data.slice(0, 2) });
    await moveTo([1100, 800]);
    const first = picture(element);
    await moveTo(textAt(element, 'trace 1'));
    const [other, own] = [2.5, 6.5].map((x) => alphaAt(element, pointAt(element, x, 4.5)));
    expect([Math.abs(other - 64) <= 1, own]).to.eql([true, 255]);
    await moveTo([1100, 800]);
    expect(picture(element)).to.eql(first);
  });
});
