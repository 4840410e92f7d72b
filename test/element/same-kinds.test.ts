// Other faults of the kinds that test/cases shows, on other trace types and axes.
import { expect } from '@open-wc/testing';
import { centreOf, click, drag, moveTo, press } from '../support/input.js';
import { all, csvRowsOf, labelsOf, mount, pointAt, record, tooltipsOf } from '../support/mount.js';

const BERLIN = { timezone: 'Europe/Berlin' };
const marked = (element, sign = '=') => labelsOf(element).filter((text) => text.includes(sign));
const labelled = async (element, ...point) => {
  await element.showHover(
    point.length > 1 ? { x: point[0], y: point[1] } : [{ curveNumber: 0, pointNumber: point[0] }],
  );
  return tooltipsOf(element).join(' | ');
};
const textNamed = (element, text) => all(element, 'text').find(({ textContent }) => textContent === text);

describe('state stays with its thing', () => {
  it('a selection of bars, of bins and of points on categories follows its outline', async () => {
    const selections = [{ x0: 0.5, x1: 1.5, y0: 0, y1: 9 }];
    for (const type of ['bar', 'scatter']) {
      const element = await mount({
        data: [{ type, x: ['a', 'b', 'c'], y: [1, 2, 3] }],
        layout: { dragmode: 'select' },
      });
      await drag(pointAt(element, 0.6, 2.6), pointAt(element, 1.4, 1.2));
      element.data = [{ type, x: ['z', 'a', 'b', 'c'], y: [2, 1, 2, 3] }];
      await element.updateComplete;
      expect([...element.resolved.data[0].selectedpoints], type).to.eql([2]);
      await element.relayout('selections', [{ xref: 'x', yref: 'y', path: 'M1.6,1L2.4,1L2.4,2.5L1.6,2.5Z' }]);
      await element.prependTraces({ x: [['y']], y: [[2]] }, 0);
      expect([...element.resolved.data[0].selectedpoints], type).to.eql([3]);
      element.remove();
    }
    const element = await mount({
      data: [{ type: 'histogram', x: [0, 1, 1, 2], xbins: { start: -0.5, size: 1 } }],
      layout: { selections },
    });
    await element.prependTraces({ x: [[2, 1]] }, 0);
    expect([...element.resolved.data[0].selectedpoints]).to.eql([1, 3, 4]);
  });

  it('a selection with no outline does not pass to another trace', async () => {
    const element = await mount({
      data: [
        { name: 'a', y: [1, 2] },
        { name: 'b', y: [3, 4] },
      ],
    });
    await element.restyle('selectedpoints', [[1]], 1);
    element.data = [
      { name: 'b', y: [3, 4] },
      { name: 'c', y: [5, 6] },
      { name: 'a', y: [1, 2] },
    ];
    expect(element.resolved.data.map(({ selectedpoints }) => selectedpoints && [...selectedpoints])).to.eql([
      [1],
      undefined,
      undefined,
    ]);
  });

  it('a drill level and a moved annotation follow their names', async () => {
    const tree = (name) => ({ type: 'sunburst', name, labels: ['r', 's', 't'], parents: ['', 'r', 's'] });
    const note = (name) => ({ name, text: name, x: 0.5, y: 0.5 });
    const element = await mount({ data: [tree('a'), tree('b')], layout: { annotations: [note('p'), note('q')] } });
    await element.patch({ data: [{}, { level: 's' }] });
    await element.relayout('annotations[1].x', 0.9);
    element.figure = { data: [tree('b'), tree('a')], layout: { annotations: [note('q'), note('p')] } };
    expect([element.data.map(({ level }) => level), element.layout.annotations.map(({ x }) => x)]).to.eql([
      ['s', undefined],
      [0.9, 0.5],
    ]);
  });

  it("the keyboard's point stays in its trace, and a dragged shape stays the one in hand", async () => {
    const line = (x) => ({ name: `at ${x}`, type: 'line', x0: x, x1: x, y0: 0, y1: 9, editable: true });
    const element = await mount({
      data: [
        { name: 'a', y: [1, 2] },
        { name: 'b', y: [8, 9] },
      ],
      layout: { shapes: [line(0.2), line(0.8)] },
    });
    all(element, '.stage')[0].focus();
    await press('ArrowRight');
    await element.moveTraces(0, 1);
    expect(tooltipsOf(element)).to.eql(['(0, 1) a']);
    element.addEventListener('plot-changing', () => element.relayout('shapes[0]', null), { once: true });
    await drag(pointAt(element, 0.8, 5), pointAt(element, 0.7, 5), pointAt(element, 0.6, 5));
    expect(element.layout.shapes.map(({ name, x0 }) => [name, +x0.toFixed(1)])).to.eql([['at 0.8', 0.6]]);
  });

  it('a layout image stays at its value when its axis becomes logarithmic', async () => {
    const images = [
      {
        source: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>',
        xref: 'x',
        yref: 'y',
        x: 1,
        y: 100,
        sizex: 1,
        sizey: 50,
      },
    ];
    const element = await mount({ data: [{ y: [10, 1000] }], layout: { images } });
    await element.relayout('yaxis.type', 'log');
    expect(element.layout.images[0].y).to.be.closeTo(2, 1e-9);
  });

  it('`editrevision` drops what was retyped, and leaves the zoom', async () => {
    const figure = (editrevision) => ({ data: [{ y: [1, 2] }], layout: { editrevision, title: { text: 'Given' } } });
    const element = await mount(figure(1));
    await element.relayout({ 'title.text': 'Typed', 'xaxis.range': [0, 5] });
    element.figure = figure(2);
    expect([element.layout.title.text, element.layout.xaxis.range]).to.eql(['Given', [0, 5]]);
  });

  it('a slider of frames starts at the step that the figure shows', async () => {
    const steps = ['a', 'b'].map((name) => ({ label: name, method: 'animate', args: [[name]] }));
    const frames = [
      { name: 'a', data: [{ y: [1] }] },
      { name: 'b', data: [{ y: [2] }] },
    ];
    expect(
      (await mount({ data: [{ y: [2] }], layout: { sliders: [{ steps }] }, frames })).resolved.layout.sliders[0].active,
    ).to.equal(1);
  });
});

describe('one point, one description', () => {
  it('a bar on a date base has dates at both ends', async () => {
    const trace = {
      type: 'bar',
      orientation: 'h',
      y: ['job'],
      base: ['2024-03-01'],
      x: [2 * 86_400_000],
      hovertemplate: '%{base|%d.%m.} to %{x|%d.%m.}<extra></extra>',
    };
    const element = await mount({ data: [trace], layout: { xaxis: { type: 'date' } } });
    expect(await labelled(element, 0)).to.equal('01.03. to 03.03.');
    expect((await csvRowsOf(element))[1]).to.include.members(['2024-03-01', '2024-03-03']);
  });

  it('an error is a length, also on a log axis and on one with a prefix of its own', async () => {
    const element = await mount({
      data: [{ y: [100], error_y: { array: [5], arrayminus: [2] } }],
      layout: { yaxis: { type: 'log' } },
    });
    expect(await labelled(element, 0)).to.match(/100 \+5 \/ [−-]2/);
  });

  it('errors are scaled with their bars under `barnorm`', async () => {
    const bars = [{ y: [20], error_y: { array: [4] } }, { y: [180] }].map((trace) => ({ type: 'bar', ...trace }));
    expect(await labelled(await mount({ data: bars, layout: { barmode: 'stack', barnorm: 'percent' } }), 0)).to.include(
      '10 ± 2',
    );
  });

  it('hover, a click, the keyboard and a selection give the same values', async () => {
    for (const trace of [
      { type: 'waterfall', x: [1, 2], y: [5, 3] },
      { type: 'bar', x: [1, 2], y: Float32Array.of(5, 6.1), base: 1 },
      { type: 'histogram', x: [1, 2, 2, 2, 2, 2, 2, 2], xbins: { start: 0.5, size: 1 } },
      {
        x: [1, 2],
        y: [5, 6],
        customdata: [
          [1, 2],
          [3, 4],
        ],
        marker: { size: [20, 30] },
      },
    ]) {
      const element = await mount({ data: [trace], layout: { clickmode: 'event+select' } });
      const [hovers, clicks, selections] = ['plot-hover', 'plot-click', 'plot-select'].map((type) =>
        record(element, type),
      );
      await click(pointAt(element, 2, 6));
      await moveTo([1100, 800]);
      await press('End');
      const seen = [hovers[0], clicks[0], selections[0], hovers.at(-1)].map(
        ({ points: [{ bbox: _bbox, ...values }] }) => values,
      );
      expect([hovers.length, ...seen], trace.type).to.eql([2, ...Array(4).fill(seen[0])]);
      element.remove();
    }
  });
});

describe('a time zone reaches', () => {
  const JULY = '2026-06-30T22:30:00Z';

  it('the periods of lines, boxes, prices and grids', async () => {
    const [x, period] = [[JULY], { xperiod: 'M1', xperiodalignment: 'start' }];
    const prices = { open: [1], high: [3], low: [1], close: [2] };
    for (const trace of [
      { y: [1] },
      { type: 'box', y: [1] },
      { type: 'ohlc', ...prices },
      { type: 'waterfall', y: [1] },
    ]) {
      const element = await mount({
        data: [{ x, ...period, ...trace }],
        layout: { xaxis: { ...BERLIN, range: ['2026-05-01', '2026-09-01'] } },
      });
      const hovers = record(element, 'plot-hover');
      all(element, '.stage')[0].focus();
      await press('Home');
      const { x0, x1 } = hovers[0].points[0].bbox;
      expect((x0 + x1) / 2, trace.type).to.be.closeTo(element.toPixel({ x: '2026-07-01' }).x, 2);
    }
  });

  it('the heading of a unified label, and seconds since 1970', async () => {
    const xaxis = { ...BERLIN, unifiedhovertitle: { text: '%{x|%d %H:%M %s}' } };
    const element = await mount({ data: [{ x: [JULY], y: [1] }], layout: { hovermode: 'x unified', xaxis } });
    expect(await labelled(element, 0)).to.include(`01 00:30 ${Date.parse(JULY) / 1000}`);
  });

  it('a day that breaks leave out, although it has 23 hours', async () => {
    const x = ['2026-03-28 23:30', '2026-03-29 12:00', '2026-03-30 00:30'];
    const xaxis = { ...BERLIN, rangebreaks: [{ values: ['2026-03-29'] }] };
    const element = await mount({
      data: [{ x, y: [1, 2, 3], mode: 'text', texttemplate: 'y=%{y}' }],
      layout: { xaxis },
    });
    expect(marked(element)).to.eql(['y=1', 'y=3']);
  });

  it("a range button's start of the year", async () => {
    const rangeselector = { buttons: [{ step: 'year', stepmode: 'todate', label: 'YTD' }] };
    const element = await mount({
      data: [{ x: ['2025-06-01', '2026-03-01'], y: [1, 2] }],
      layout: { xaxis: { timezone: 'America/Denver', rangeselector } },
    });
    await click(centreOf(textNamed(element, 'YTD')));
    expect(element.layout.xaxis.range[0]).to.equal('2026-01-01');
  });

  it('shapes and annotations', async () => {
    const layout = { xaxis: BERLIN, annotations: [{ x: '2026-07-01 00:30', y: 1, text: 'here', showarrow: false }] };
    const element = await mount({ data: [{ x: [JULY, '2026-07-01T04:00:00Z'], y: [1, 2] }], layout });
    expect(centreOf(textNamed(element, 'here'))[0]).to.be.closeTo(pointAt(element, JULY, 1)[0], 2);
  });
});

describe('data is read as it was meant', () => {
  it('with a decimal comma in grids, samples, errors and sizes', async () => {
    const grid = await mount({ data: [{ type: 'heatmap', z: [['1,5', '2,25']], texttemplate: 'z=%{z}' }] });
    const box = await mount({ data: [{ type: 'box', y: ['1,5', '2,5', '3,5'] }] });
    expect([marked(grid), box.resolved.layout.yaxis.type, box.resolved.layout.yaxis.range[1] < 4]).to.eql([
      ['z=1.5', 'z=2.25'],
      'linear',
      true,
    ]);
  });

  it('or the doubt is named, where one array has two notations or units', async () => {
    for (const y of [
      ['1,5', '1,234'],
      ['5%', '0.07'],
    ]) {
      expect(
        (await mount({ data: [{ type: 'bar', y }] })).problems.map(({ path }) => path),
        `${y}`,
      ).to.eql(['data[0].y']);
    }
  });

  it('where labels look like dates and are none', async () => {
    for (const x of [
      ['18-24', '25-34', '35-44'],
      ['01-05', '06-10', '11-12'],
      ['1-2', '3-4'],
    ]) {
      expect(labelsOf(await mount({ data: [{ type: 'bar', x, y: x.map(() => 1) }] }))).to.include.members(x);
    }
  });

  it('for a contour and for rows out of order', async () => {
    const element = await mount({
      data: [
        {
          type: 'contour',
          x: [1, 2],
          y: [5, 1, 3],
          z: [
            [50, 51],
            [10, 11],
            [30, 31],
          ],
        },
      ],
    });
    expect(await labelled(element, 1, 3)).to.include('z: 30');
  });

  it('for bars and 2D bins that reach to 0 on a log axis', async () => {
    const bars = await mount({
      data: [{ type: 'bar', x: [1, 10, 100], y: [4, 5, 6] }],
      layout: { xaxis: { type: 'log' } },
    });
    const x = [2, 3, 150, 900];
    const bins = await mount({
      data: [{ type: 'histogram2d', x, y: x, xbins: { start: 0, size: 100 } }],
      layout: { xaxis: { type: 'log' } },
    });
    expect([await labelled(bars, 1, 2), await labelled(bins, 40, 3)].map((text) => /\(1, 4\)|z: 2/.test(text))).to.eql([
      true,
      true,
    ]);
  });

  it('for the histograms of an old Plotly Express figure, but not for offset groups that were chosen', async () => {
    const top = async (more) => {
      const data = ['a', 'b'].map((offsetgroup) => ({ type: 'histogram', x: [1, 1], offsetgroup, ...more }));
      return Math.floor((await mount({ data, layout: { barmode: 'relative' } })).resolved.layout.yaxis.range[1]);
    };
    expect([await top({ alignmentgroup: 'True' }), await top()]).to.eql([4, 2]);
  });
});

describe('an attribute that is accepted is used', () => {
  it('autobinx', async () => {
    const sizeOf = async (autobinx) =>
      (await mount({ data: [{ type: 'histogram', x: [1, 2, 3, 9], autobinx, xbins: { size: 0.25 } }] })).resolved
        .data[0].xbins.size;
    expect([await sizeOf(false), (await sizeOf(true)) > 1]).to.eql([0.25, true]);
  });

  it('title.yanchor with an automatic y', async () => {
    const tops = [];
    for (const yanchor of ['top', 'bottom']) {
      const element = await mount({ layout: { title: { text: 'Title', yanchor } } });
      tops.push(textNamed(element, 'Title').getBoundingClientRect().top - element.getBoundingClientRect().top);
    }
    expect(tops[0] - tops[1]).to.be.above(8);
  });

  it("a polar trace's marker.maxdisplayed, while its line.backoff is reported", async () => {
    const marksOf = async (more) => {
      const element = await mount({
        data: [{ type: 'scatterpolar', r: [1, 2, 3, 4], theta: [0, 90, 180, 270], ...more }],
      });
      return all(element, '[data-trace] path').map((path) => path.getTotalLength());
    };
    const total = (lengths) => lengths.reduce((sum, length) => sum + length, 0);
    expect(
      total(await marksOf({ mode: 'markers', marker: { maxdisplayed: 2 } })) /
        total(await marksOf({ mode: 'markers' })),
    ).to.be.closeTo(0.5, 0.01);
    const { problems } = await mount({ data: [{ type: 'scatterpolar', r: [1], theta: [0], line: { backoff: 10 } }] });
    expect(problems.map(({ path }) => path)).to.eql(['data[0].line.backoff']);
  });

  it('marker.maxdisplayed on a ternary plot and a Smith chart', async () => {
    const four = [1, 2, 3, 4];
    for (const trace of [
      { type: 'scatterternary', a: four, b: [2, 2, 2, 2], c: [3, 3, 3, 3] },
      { type: 'scattersmith', real: four, imag: four },
    ]) {
      const lengthWith = async (marker) => {
        const element = await mount({ data: [{ ...trace, mode: 'markers', marker }] });
        const paths = all(element, '[data-trace] path').filter((path) => !path.closest('clipPath'));
        return paths.reduce((sum, path) => sum + path.getTotalLength(), 0);
      };
      expect((await lengthWith({ maxdisplayed: 2 })) / (await lengthWith({})), trace.type).to.be.closeTo(0.5, 0.01);
    }
  });

  it("meta: a trace's own in its name and colour bar, and any in the layout's texts", async () => {
    const text = (name) => `${name}: %{meta.a} %{layout.meta.a} %{data[0].meta.a}`;
    const figure = (a) => ({
      data: [
        {
          y: [1, 2],
          meta: { a },
          name: text('name'),
          marker: { color: [1, 2], colorbar: { title: { text: text('bar') } } },
        },
      ],
      layout: {
        meta: { a: 'L' },
        showlegend: true,
        title: { text: text('title') },
        xaxis: { title: { text: text('x') } },
        annotations: [{ text: text('note') }],
      },
    });
    const element = await mount(figure('T'));
    for (const a of ['T', 'U']) {
      element.figure = figure(a);
      await element.updateComplete;
      const ofLayout = ['title', 'x', 'note'].map((name) => `${name}: L L ${a}`);
      expect(marked(element, ':')).to.have.members([...ofLayout, `name: ${a} L ${a}`, `bar: ${a} L ${a}`]);
    }
  });

  it('line.smoothing, which keeps a contour within its grid', async () => {
    const z = [
      [0, 0, 0, 0],
      [0, 90, 90, 0],
      [0, 90, 0, 0],
      [0, 0, 0, 0],
    ];
    const element = await mount({
      data: [
        { type: 'contour', z, contours: { type: 'constraint', operation: '<', value: 1 }, line: { smoothing: 1.3 } },
      ],
      layout: { xaxis: { range: [-1, 4] }, yaxis: { range: [-1, 4] } },
    });
    const [[left, top], [right]] = [pointAt(element, 0, 3), pointAt(element, 3, 0)];
    const [shaded] = all(element, '[data-trace] path').filter((path) => !path.closest('clipPath'));
    shaded.style.pointerEvents = 'all';
    const showsAt = (x, y) => element.shadowRoot.elementsFromPoint(x, y).includes(shaded);
    const downFrom = (x) => Array.from({ length: 100 }, (_, i) => showsAt(x, top + 2 * i));
    expect(shaded.getBoundingClientRect().left).to.be.below(left - 4);
    expect(downFrom(left - 3)).not.to.include(true);
    expect(downFrom((left + right) / 2)).to.include(true);
  });
});

describe('in Arabic', () => {
  /** The characters of an element as they stand from left to right. */
  function asSeen(element) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const places = [];
    for (let node; (node = walker.nextNode());) {
      [...node.data].forEach((character, i) => {
        const range = new Range();
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        if (/[\d−/]/.test(character)) places.push([range.getBoundingClientRect().left, character]);
      });
    }
    return places
      .sort(([a], [b]) => a - b)
      .map(([, character]) => character)
      .join('');
  }

  it('a minus sign is on the same side on an axis and in a hover label, and a date keeps its order', async () => {
    const data = [{ x: ['2024-11-23', '2024-11-28'], y: [-40, -20], hovertemplate: '%{y}<extra></extra>' }];
    const element = await mount({ data, layout: { xaxis: { tickformat: '%x' } } }, { lang: 'ar' });
    await labelled(element, 0);
    const [tick, date] = [/40/, /23/].map((pattern) =>
      all(element, 'text').find(({ textContent }) => pattern.test(textContent)),
    );
    expect([asSeen(tick), asSeen(all(element, '[part~=tooltip]')[0])]).to.eql(['−40', '−40']);
    expect(asSeen(date)).to.be.oneOf(['23/11/2024', '2024/11/23']);
  });
});
