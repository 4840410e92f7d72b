import { expect } from '@open-wc/testing';
import { Pipeline, preparedLike, surroundingsOf } from '../../src/engine/pipeline.js';
import { caseFigure, drawn } from '../support/plot.js';
import { labelsOf, onX, rounded } from './support.js';

const stepsOf = (pixels) =>
  rounded(
    Array.from(pixels)
      .slice(1)
      .map((pixel, i) => pixel - pixels[i]),
  );

describe('the type of an axis', () => {
  for (const [x, type, layout] of [
    [[1, 2], 'linear'],
    [['1', '2'], 'linear'],
    [['1', '2'], 'category', { autotypenumbers: 'strict' }],
    [['2020', '2021'], 'linear'],
    [['2020-01', null, '2021-01'], 'date'],
    [[new Date(0), new Date(1e9)], 'date'],
    [[true, false], 'category'],
    [[1n, 2n], 'linear'],
    [[null, null], 'linear'],
  ]) {
    it(`is ${type} for ${x}`, () => expect(onX(x, {}, layout).settings.type).to.equal(type));
  }
});

describe('categories', () => {
  const bars = (xaxis) =>
    labelsOf(
      drawn({
        data: [
          { type: 'bar', x: ['b', 'c', 'a'], y: [1, 5, 3] },
          { type: 'bar', x: ['b', 'a'], y: [6, 3] },
        ],
        layout: { xaxis },
      }),
      'x',
    ).join('');

  for (const [categoryorder, order] of [
    ['trace', 'bca'],
    ['category descending', 'cba'],
    ['total ascending', 'cab'],
    ['min descending', 'cab'],
    ['max ascending', 'acb'],
    ['mean ascending', 'abc'],
    ['geometric mean ascending', 'bac'],
    ['median descending', 'cba'],
  ]) {
    it(`orders by ${categoryorder}`, () => expect(bars({ categoryorder })).to.equal(order));
  }

  it('puts listed ones first', () => expect(bars({ categoryarray: ['a'] })).to.equal('abc'));

  it('takes any name', () => {
    const names = ['__proto__', 'constructor', 'toString'];
    expect(onX(names, { labelalias: {} }).labels).to.eql(names);
  });
});

describe('units', () => {
  it('read no data for a new colour or range', () => {
    let reads = 0;
    const x = new Proxy(['a', 'b', 'c'], { get: (target, key) => ((reads += +(key === '1')), target[key]) });
    const y = [1, 2, 3];
    const pipeline = new Pipeline();
    const first = drawn({ data: [{ x, y }] }, {}, pipeline).plot;
    const figure = { data: [{ x, y, line: { color: 'red' } }], layout: { xaxis: { range: [0, 1] } } };
    reads = 0;
    const second = pipeline.layOut(preparedLike(first, figure), surroundingsOf(first));
    expect(reads).to.equal(0);
    expect(second.units.get('xaxis')).to.equal(first.units.get('xaxis'));
  });

  it('stay the same for new data with the same categories', () => {
    const pipeline = new Pipeline();
    const [a, b] = [1, 2].map((y) => drawn({ data: [{ x: ['a'], y: [y] }] }, {}, pipeline).plot.units.get('xaxis'));
    expect(b).to.equal(a);
  });

  it('use a typed array as it is', () => {
    const x = new Float64Array([1, 2]);
    expect(onX(x).axis.units.positions(x)).to.equal(x);
  });

  it('say nothing of missing values', () => expect(onX([1, null, NaN, '', 'NaN', 2, 3, 4]).problems).to.eql([]));
});

describe('unit cases', () => {
  it('numeric-looking-categories', async () => {
    expect(labelsOf(drawn(await caseFigure('numeric-looking-categories')), 'x')).to.eql(['120', '007', '045']);
  });

  it('mostly-numeric-categories', async () => {
    const figure = await caseFigure('mostly-numeric-categories');
    const { plot } = drawn(figure);
    expect(plot.layout.xaxis.type).to.equal('linear');
    expect(plot.problems).to.have.length(1);
    expect(plot.problems[0]).to.include({ path: 'data[0].x', severity: 'warning' });
    expect(plot.problems[0].message).to.include("'6 or more'").and.include("xaxis.type: 'category'");
    expect(labelsOf(drawn({ ...figure, layout: { xaxis: { type: 'category' } } }), 'x')).to.have.length(6);
  });

  it('multicategory-order', async () => {
    expect(labelsOf(drawn(await caseFigure('multicategory-order')), 'x').join(' ')).to.equal(
      'Q3 Q4 Q1 Q2 Q3 Q4 2031 2032',
    );
  });

  it('overlapping-rangebreaks', async () => {
    const steps = stepsOf(drawn(await caseFigure('overlapping-rangebreaks')).marks('symbols', 'trace 0')[0].x);
    expect(steps[0]).to.be.above(10);
    expect(steps).to.eql(Array(7).fill(steps[0]));
  });

  it('dst-repeated-hour', async () => {
    const figure = await caseFigure('dst-repeated-hour');
    const result = drawn(figure);
    const steps = stepsOf(result.marks('symbols', 'trace 0')[0].x);
    expect(steps[0]).to.be.above(10);
    expect(steps).to.eql(Array(5).fill(steps[0]));
    expect(
      labelsOf(result, 'x')
        .map((text) => text.slice(0, 5))
        .join(' '),
    ).to.equal('00:30 01:00 01:30 01:00 01:30 02:00');
    const axis = result.plot.axes.get('x');
    for (const i of [1, 3]) expect(axis.label(axis.units.position(figure.data[0].x[i]))).to.equal('Nov 2, 2025, 01:00');
    expect(result.plot.problems).to.eql([]);
    expect(drawn({ data: figure.data }).plot.problems[0].message)
      .to.include('offsets')
      .and.include('timezone');
  });

  it('leaves data in a break out of the range, but still places the edge of a bar there', () => {
    const { axis, settings } = onX(['2024-01-06', '2024-01-08', '2024-01-10'], {
      rangebreaks: [{ bounds: ['sat', 'mon'] }],
    });
    expect(settings.range).to.eql(['2024-01-08', '2024-01-10']);
    expect(axis.toPixel(axis.units.position('2024-01-07 18:00'))).to.be.finite;
  });

  it('reports a time zone and a break that mean nothing', () => {
    const { problems, labels } = onX(['2024-01-01', '2024-02-01'], {
      timezone: 'Mars/Olympus',
      rangebreaks: [{ bounds: ['soon', 'later'] }],
    });
    expect(problems.map(({ path }) => path)).to.eql(['layout.xaxis.timezone', 'layout.xaxis.rangebreaks[0].bounds']);
    expect(labels).not.to.be.empty;
  });
});
