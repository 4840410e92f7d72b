import { expect } from '@open-wc/testing';
import { boxOfDomain } from '../../src/kit/layout/domain.js';
import { placedAxesOf } from '../../src/plugins/coordinates/cartesian/model.js';
import { axisOver } from '../../src/plugins/coordinates/cartesian/ranges.js';
import { labelsOf, rounded } from '../axes/support.js';
import { drawn } from '../support/plot.js';

const line = (x, y, rest = {}) => ({ x, y, mode: 'lines', ...rest });
const SECOND = { xaxis: 'x2', yaxis: 'y2' };
const UNIT = line([0, 1], [0, 1]);
const scaleOf = ({ from, to, range }) => Math.abs((to - from) / (range[1] - range[0]));

describe('cartesian subplots', () => {
  it('share a range and categories between axes that match', () => {
    const { plot } = drawn({
      data: [line(['a', 'b'], [1, 2]), line(['c', 'a'], [1, 2], SECOND)],
      layout: { xaxis2: { matches: 'x' } },
    });
    expect(plot.axes.get('x2').units.categories).to.eql(['a', 'b', 'c']);
    expect([plot.layout.xaxis.range, plot.layout.xaxis2.range]).to.eql([
      [0, 2],
      [0, 2],
    ]);
    expect(
      placedAxesOf(plot)
        .axes.get('x2')
        .linked.map(({ id }) => id),
    ).to.eql(['x', 'x2']);
  });

  it('survive a loop of matches, overlays and anchors', () => {
    const layout = {
      xaxis: { matches: 'x2', overlaying: 'x2', anchor: 'x' },
      xaxis2: { matches: 'x', overlaying: 'x', scaleanchor: 'x2' },
    };
    const result = drawn({ data: [UNIT, { ...UNIT, ...SECOND }], layout });
    expect(result.plot.problems).to.eql([]);
    expect(labelsOf(result, 'x2')).to.eql(labelsOf(result, 'x'));
  });

  it('widen a range to hold `scaleratio`', () => {
    const { plot } = drawn({ data: [UNIT], layout: { yaxis: { scaleanchor: 'x', scaleratio: 2 } } });
    expect(scaleOf(plot.axes.get('y')) / scaleOf(plot.axes.get('x'))).to.be.closeTo(2, 1e-9);
    expect(placedAxesOf(plot).axes.get('x').scaledWith).to.have.members(['x', 'y']);
  });

  it('or narrow a domain', () => {
    const layout = {
      xaxis: { range: [0, 1], constrain: 'domain', constraintoward: 'left' },
      yaxis: { range: [0, 1], scaleanchor: 'x' },
    };
    const { xaxis } = drawn({ data: [UNIT], layout }).plot.layout;
    expect([xaxis.range, xaxis.domain]).to.eql([
      [0, 1],
      [0, 0.5],
    ]);
  });

  it('take their domains from a grid', () => {
    const grid = { rows: 2, columns: 2, pattern: 'independent', xgap: 0, ygap: 0 };
    const { plot } = drawn({ data: [UNIT, { ...UNIT, ...SECOND }], layout: { grid, showlegend: false } });
    expect([plot.layout.xaxis2.domain, plot.layout.yaxis2.domain]).to.eql([
      [0.5, 1],
      [0.5, 1],
    ]);
    expect(boxOfDomain(plot, { row: 1, column: 0 })).to.eql({ x: 80, y: 235, width: 270, height: 135 });
  });

  it('anchor a shared x axis to the lowest row', () => {
    const { layout } = drawn({
      data: [UNIT, { ...UNIT, yaxis: 'y2' }],
      layout: { grid: { rows: 2, columns: 1 } },
    }).plot;
    expect(layout.xaxis.anchor).to.equal('y2');
  });

  it('paint an inset over the traces under it', () => {
    const domain = [0.6, 0.9];
    const { scene } = drawn({
      data: [UNIT, { ...UNIT, ...SECOND }],
      layout: { xaxis2: { domain }, yaxis2: { domain } },
    });
    const keys = scene.layers.map(({ key }) => key).filter((key) => /^(trace \d|background.*)$/.test(key));
    expect(keys).to.eql(['trace 0', 'background x2y2', 'trace 1']);
  });

  it('widen the margin for long labels, and keep the title clear of them', () => {
    const yaxis = { automargin: true, title: { text: 'Names' } };
    const { plot } = drawn({
      data: [line([0, 1, 2], ['a', 'A very long name of a category', 'b'])],
      layout: { yaxis },
    });
    const { labels, title } = placedAxesOf(plot).axes.get('y');
    expect(title.box.x).to.be.at.least(0);
    expect(title.box.x + title.box.width).to.be.below(labels[1].box.x);
  });

  it('shift free axes clear of each other', () => {
    const free = { anchor: 'free', overlaying: 'y', autoshift: true };
    const { plot } = drawn({
      data: [UNIT, { ...UNIT, yaxis: 'y2' }, { ...UNIT, yaxis: 'y3' }],
      layout: { yaxis2: free, yaxis3: free },
    });
    const [first, second, third] = ['y', 'y2', 'y3'].map((id) => placedAxesOf(plot).axes.get(id));
    for (const [inner, outer] of [
      [first, second],
      [second, third],
    ]) {
      expect(outer.edge.at).to.be.below(Math.min(...inner.labels.map(({ box }) => box.x)));
    }
  });

  it('close the corners of mirrored lines', () => {
    const axis = { showline: true, mirror: true, linewidth: 2 };
    const { marks } = drawn({ data: [UNIT], layout: { xaxis: axis, yaxis: axis } });
    expect(marks('path', 'axis').map(({ d }) => d)).to.eql([
      'M78,371H622',
      'M78,99H622',
      'M79,100V370',
      'M621,100V370',
    ]);
  });

  it('give the same axis over other pixels', () => {
    const axis = axisOver(placedAxesOf(drawn({ data: [UNIT] }).plot).axes.get('x'), [0, 10], 100, 200);
    expect(rounded([axis.toPixel(5), axis.toPosition(120)])).to.eql([150, 2]);
  });
});

describe('defaults that follow the plot', () => {
  it('gives labels inside a dark plot a light colour', () => {
    const layout = { plot_bgcolor: 'black', yaxis: { ticklabelposition: 'inside' } };
    const { xaxis, yaxis } = drawn({ data: [{ y: [1, 2] }], layout }).plot.layout;
    expect([xaxis.tickfont.color, yaxis.tickfont.color]).to.eql(['#444', '#fff']);
  });

  it('reverses y for funnels only when they are alone on it, and for an image always', () => {
    const falls = (...data) => drawn({ data }).plot.layout.yaxis.range.reduce((from, to) => to < from);
    const [funnel, image, points] = [{ type: 'funnel', x: [2, 1] }, { type: 'image', z: [[[0, 0, 0]]] }, { y: [0, 1] }];
    expect([falls(funnel), falls(funnel, points), falls(points, image)]).to.eql([true, false, true]);
  });

  it('hangs a title of several lines by its first baseline', () => {
    const baseline = (text) =>
      drawn({ layout: { title: { text, y: 0.9, yanchor: 'top', font: { size: 20 } } } }).marks('text', 'title')[0].y;
    expect([baseline('a'), baseline('a<br>b')].map(Math.round)).to.eql([45 + 14, 45]);
  });
});
