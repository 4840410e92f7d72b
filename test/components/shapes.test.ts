import { expect, waitUntil } from '@open-wc/testing';
import { readPath, writePath } from '../../src/kit/layout/data-path.js';
import { MAX_PATH_POINTS } from '../../src/core/data/limits.js';
import { click } from '../support/input.js';
import { all, labelsOf, mount, pointAt, record } from '../support/mount.js';
import { caseFigure, drawn } from '../support/plot.js';

const data = [{ x: [0, 10], y: [0, 10] }];
const fixed = { xaxis: { range: [0, 10] }, yaxis: { range: [0, 10] } };
const numbersIn = ({ d }) => d.match(/-?[\d.]+/g).map(Number);
const pixel = ({ axes }, id, value) => axes.get(id).toPixel(axes.get(id).units.position(value));
const pathsOf = ({ problems }) => problems.map(({ path }) => path);
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>';

function expectNear(actual, wanted, slack = 0.02) {
  expect(actual).to.have.length(wanted.length);
  wanted.forEach((value, i) => expect(actual[i], `item ${i}`).to.be.closeTo(value, slack));
}

/** The tip of the usual arrowhead lies 1.2 px past the end of its line. */
const expectTip = (marks, point) =>
  expectNear(numbersIn(marks('path', 'layout.annotations[0]')[0]).slice(2), point, 1.25);

describe('shapes and annotations', () => {
  it('meet at one value on a log axis', async () => {
    const { plot, marks } = drawn(await caseFigure('log-axis-annotation'));
    const y = pixel(plot, 'y', 1000);
    expectNear(numbersIn(marks('path', 'layout.shapes')[0]), [plot.area.x, y, plot.area.x + plot.area.width, y]);
    expectTip(marks, [pixel(plot, 'x', 2), y]);
  });

  it('find categories that are made of digits', async () => {
    const { plot, marks } = drawn(await caseFigure('shape-on-digit-categories'));
    const [left, , right] = numbersIn(marks('path', 'layout.shapes')[0]);
    expectNear(
      [left, right],
      [1, 2].map((index) => plot.axes.get('x').toPixel(index)),
    );
    expectTip(marks, [plot.axes.get('x').toPixel(3), pixel(plot, 'y', 3)]);
    expectNear(plot.layout.xaxis.range, [-0.5, 3.5]);
  });

  it('widen an automatic range, by data references only', () => {
    const rangeWith = (layout) => drawn({ data: [{ ...data[0], mode: 'lines' }], layout }).plot.layout.xaxis.range;
    expectNear(rangeWith({ shapes: [{ x0: -5, x1: 20, y0: 0, y1: 1, line: { width: 0 } }] }), [-5, 20]);
    expectNear(rangeWith({ shapes: [{ xref: 'x domain', x0: -5, x1: 20, y0: 0, y1: 1 }] }), [0, 10]);
    expect(rangeWith({ annotations: [{ x: 10, y: 5, ax: 100, text: 'far' }] })[1]).to.be.above(12);
  });

  it('keep a size in pixels around an anchor', () => {
    const shapes = [{ xsizemode: 'pixel', ysizemode: 'pixel', xanchor: 5, yanchor: 5, x0: -4, x1: 6, y0: 0, y1: 8 }];
    const { plot, marks } = drawn({ data, layout: { ...fixed, shapes } });
    const [x, y] = [pixel(plot, 'x', 5), pixel(plot, 'y', 5)];
    expectNear(numbersIn(marks('path', 'layout.shapes')[0]), [x - 4, y, x + 6, y - 8, x - 4]);
  });

  it('lie in their layers', () => {
    const shapes = ['above', 'between', 'below'].map((layer) => ({ layer, x0: 1, x1: 2, y0: 1, y1: 2 }));
    const keys = drawn({ data, layout: { shapes } }).scene.layers.map(({ key }) => key);
    const order = ['layout.shapes[2]', 'grid x y', 'layout.shapes[1]', 'trace 0', 'layout.shapes[0]'];
    expect(keys.filter((key) => order.includes(key))).to.eql(order);
  });

  it('fill in a label, and have a legend entry', () => {
    const label = { texttemplate: '%{length} %{slope:.2f} %{distance} %{nothing}' };
    const shapes = [{ type: 'line', x0: 1, y0: 1, x1: 4, y1: 5, label, name: 'Span', showlegend: true }];
    const { texts } = drawn({ data, layout: { shapes, ruler: { scale: 0.5 } } });
    expect(texts('layout.shapes')).to.eql(['5 1.33 2.5 -']);
    expect(texts('legend')).to.include('Span');
  });

  it('inherit a font family that is left empty', () => {
    const layout = { font: { family: 'Arial' }, annotations: [{ text: 'a', font: { family: '' } }] };
    expect(drawn({ data, layout }).marks('text', 'layout.annotations')[0].font.family).to.equal('Arial');
  });

  it('hide an annotation that is outside the range', () => {
    const annotations = [5, 11].map((x) => ({ x, y: 5, text: `at ${x}` }));
    expect(drawn({ data, layout: { ...fixed, annotations } }).texts('layout.annotations')).to.eql(['at 5']);
  });

  it('report what is broken, and draw the rest', () => {
    const box = { x0: 1, x1: 2, y0: 1, y1: 2 };
    const shapes = [{ path: 'M1,1L2' }, { ...box, xref: 'x7' }, { ...box, y1: 'high' }, { path: 'M1,1Lone,2' }, box];
    const annotations = [{ yref: 'constructor' }, { x: {}, y: 1 }, { x: 1, y: 1, text: 'fine' }];
    const { plot, scene } = drawn({ data, layout: { shapes, annotations } });
    expect(pathsOf(plot)).to.have.members([
      'layout.shapes[0].path',
      'layout.shapes[1].xref',
      'layout.shapes[2].y1',
      'layout.shapes[3].path',
      'layout.annotations[0].yref',
      'layout.annotations[1].x',
    ]);
    const keys = scene.layers.map(({ key }) => key).filter((key) => key.startsWith('layout.'));
    expect(keys).to.eql(['layout.shapes[4]', 'layout.annotations[2]']);
  });

  it('show and hide on a click with `clicktoshow`', async () => {
    const annotations = ['onoff', 'onout'].map((clicktoshow) => ({
      x: 3,
      y: 3,
      text: clicktoshow,
      clicktoshow,
      visible: false,
    }));
    const element = await mount({ data: [{ x: [3, 7], y: [3, 7] }], layout: { ...fixed, annotations } });
    const shown = () => labelsOf(element).filter((text) => text.startsWith('on'));
    await click(pointAt(element, 3, 3));
    expect(shown()).to.eql(['onoff', 'onout']);
    await click(pointAt(element, 7, 7));
    expect(shown()).to.eql(['onoff']);
    await click(pointAt(element, 3, 3));
    expect(shown()).to.eql(['onout']);
  });
});

describe('a path', () => {
  const again = (text) => writePath(readPath(text).values, readPath(text).joints);

  it('is read with curves, dates and several pieces', () => {
    for (const text of ['M0,1C1,2 3,4 5,6ZM1,1Q2,2 3,1T5,1e-7', 'M2024-01-01_12:00,1L2024-02-01T06:00,2Z'])
      expect(again(text)).to.equal(text);
    expect(again(' M 0 0 1 1 H 3 V 4 z')).to.equal('M0,0L1,1L3,1L3,4Z');
  });

  it('is refused when it is broken or too long', () => {
    for (const text of ['', 'L1,1', 'M1', 'M1,1C1,2', 'M1,1Z2', 'hello', `M0,0${'L1,1'.repeat(MAX_PATH_POINTS)}`])
      expect(() => readPath(text), text.slice(0, 20)).to.throw();
  });
});

describe('images', () => {
  const image = (source) => ({ source, sizex: 1, sizey: 1, y: 1 });

  it('are placed by their anchor and size, on a reversed axis too', () => {
    const images = [
      { source: PICTURE, xref: 'x', yref: 'y', x: 5, y: 2, sizex: 4, sizey: 3, xanchor: 'center', sizing: 'fill' },
    ];
    const { plot, marks } = drawn({ data, layout: { ...fixed, yaxis: { range: [10, 0] }, images } });
    const [{ box, fit }] = marks('image');
    expectNear(
      [box.x, box.y, box.x + box.width, box.y + box.height],
      [pixel(plot, 'x', 3), pixel(plot, 'y', 2), pixel(plot, 'x', 7), pixel(plot, 'y', 5)],
    );
    expect(fit).to.equal('xMidYMin slice');
  });

  it('come only from the web, from data and from blobs', () => {
    const good = [PICTURE, 'a/b:c.png', '/a.png', `${location.origin}/a.png`, 'blob:x'];
    const bad = ['javascript:void 0', ' JAVA\tscript:void 0', 'file:///a.png'];
    const { plot, marks } = drawn({ data, layout: { images: [...bad, ...good].map(image) } });
    expect(marks('image').map(({ source }) => source)).to.eql(good);
    expect(pathsOf(plot)).to.eql(bad.map((_, i) => `layout.images[${i}].source`));
  });

  it('make no request with `loadImages: false`', () => {
    const { plot, marks } = drawn({
      data,
      layout: { images: ['/a.png', PICTURE].map(image) },
      config: { loadImages: false },
    });
    expect(marks('image').map(({ source }) => source)).to.eql([PICTURE]);
    expect(pathsOf(plot)).to.eql(['layout.images[0].source']);
  });

  it('are taken out when one from a URL turns out too large', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="20000" height="20000"/>';
    const source = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    const element = await mount({ data, layout: { images: [PICTURE, source].map(image) } });
    await waitUntil(() => all(element, 'image').length === 1);
    expect(pathsOf(element)).to.eql(['layout.images[1].source']);
    expect(element.problems[0].message).to.contain('20000 × 20000');
  });

  it('give a problem when they fail to load', async () => {
    const element = await mount({ data });
    const errors = record(element, 'plot-error');
    element.layout = { images: [PICTURE, 'data:image/png;base64,AAAA'].map(image) };
    await waitUntil(() => errors.length);
    expect(pathsOf(element)).to.eql(['layout.images[1].source']);
    expect(all(element, 'image').length).to.equal(1);
  });
});
