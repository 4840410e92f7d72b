// The right result of each reported fault in test/cases that shows on the element.
import { expect } from '@open-wc/testing';
import { centreOf, click, drag, moveTo } from '../support/input.js';
import { all, csvRowsOf, labelsOf, mount, pointAt, record, tooltipsOf } from '../support/mount.js';
import { caseFigure } from '../support/plot.js';

const mountCase = async (name, options) => mount(await caseFigure(name), options);
const rangeOf = (element, axis) => element.resolved.layout[axis].range;
const pressed = async (element, text) => {
  await click(centreOf(all(element, 'text').find(({ textContent }) => textContent === text)));
  await element.updateComplete;
};
async function labelAt(element, x, y) {
  await moveTo(pointAt(element, x, y));
  return tooltipsOf(element).join(' | ');
}
const selectedX = (element) => {
  const { x, selectedpoints } = element.resolved.data[0];
  return Array.from(selectedpoints, (index) => x[index]).sort();
};
const noErrors = (element) => expect(element.problems.filter(({ severity }) => severity === 'error')).to.eql([]);

describe('an edit stays with its thing', () => {
  it('keeps the points inside a selection, however the data moves', async () => {
    const element = await mountCase('selection-after-new-data');
    await drag(pointAt(element, 3.5, 12), pointAt(element, 5.5, 17));
    await element.extendTraces({ x: [[8, 9, 10]], y: [[18, 19, 20]] }, [0], 8);
    expect(selectedX(element)).to.eql([4, 5]);
    await element.prependTraces({ x: [[1, 2]], y: [[11, 12]] }, [0]);
    expect(selectedX(element)).to.eql([4, 5]);
    element.data = [{ mode: 'markers', x: [7, 6, 5, 4, 3], y: [17, 16, 15, 14, 13] }];
    expect(selectedX(element)).to.eql([4, 5]);
    await element.relayout({
      'selections[0].x0': 5.5,
      'selections[0].x1': 7.5,
      'selections[0].y0': 8,
      'selections[0].y1': 23,
    });
    expect(selectedX(element)).to.eql([6, 7]);
  });

  it('follows ids into the next frame, and points through appends, where there is no outline', async () => {
    const trace = { mode: 'markers', ids: ['a', 'b', 'c'], x: [1, 2, 3], y: [1, 2, 3] };
    const element = await mount({ data: [trace], frames: [{ name: 'next', data: [{ ids: ['c', 'a', 'b'] }] }] });
    await element.restyle('selectedpoints', [[1]]);
    await element.relayout('frame', 'next');
    expect([...element.resolved.data[0].selectedpoints]).to.eql([2]);
    const plain = await mount({ data: [{ mode: 'markers', x: [1, 2, 3], y: [1, 2, 3] }] });
    await plain.restyle('selectedpoints', [[0, 2]]);
    await plain.extendTraces({ x: [[4]], y: [[4]] }, [0], 3);
    expect(selectedX(plain)).to.eql([3]);
  });

  it('does not pass a hidden series on to a new one', async () => {
    const element = await mountCase('hidden-passes-to-new-series');
    await element.restyle('visible', 'legendonly', 0);
    element.data = [{ name: 'east', y: [3, 4] }];
    expect(element.resolved.data[0].visible).to.equal(true);
  });

  it('keeps an annotation on its point when the axis becomes logarithmic and back', async () => {
    const element = await mountCase('log-switch-annotation');
    await pressed(element, 'Log');
    expect(10 ** element.layout.annotations[0].y).to.be.closeTo(40, 1e-9);
    expect(10 ** rangeOf(element, 'yaxis')[1]).to.be.within(900, 2000);
    await pressed(element, 'Linear');
    expect(element.layout.annotations[0].y).to.be.closeTo(40, 1e-9);
  });

  it('keeps a zoom on its categories when others come before them', async () => {
    const element = await mount({ data: [{ type: 'bar', x: ['b', 'c', 'd'], y: [1, 2, 3] }] });
    await element.relayout('xaxis.range', [0.5, 1.5]);
    element.data = [{ type: 'bar', x: ['a', 'b', 'c', 'd'], y: [0, 1, 2, 3] }];
    await element.updateComplete;
    expect(rangeOf(element, 'xaxis')).to.eql([1.5, 2.5]);
  });

  it('erases the shape that is active after an earlier one has gone', async () => {
    const shapes = [1, 3, 5].map((x) => ({ type: 'line', x0: x, x1: x, y0: 1, y1: 5, editable: true }));
    const config = { modeBarButtonsToAdd: ['eraseshape'] };
    const element = await mount({ data: [{ x: [0, 6], y: [0, 6] }], layout: { shapes }, config });
    await click(pointAt(element, 3, 2));
    await element.relayout('shapes[0]', null);
    await click(centreOf(all(element, '[aria-label^="Erase"]')[0]));
    expect(element.layout.shapes.map(({ x0 }) => x0)).to.eql([5]);
  });
});

describe('while a frame is shown', () => {
  const framed = () => ({
    data: [{ y: [1, 2, 3] }],
    frames: [
      { name: 'nines', data: [{ y: [9, 9, 9] }] },
      { name: 'eights', data: [{ y: [8, 8, 8] }] },
    ],
  });
  const drawnY = (element) => [...element.resolved.data[0].y];

  it('an edit or an assignment wins, until the next frame', async () => {
    const element = await mount(framed());
    await element.relayout('frame', 'nines');
    await element.extendTraces({ y: [[4]] }, [0]);
    expect(drawnY(element)).to.eql([9, 9, 9, 4]);
    await element.restyle('y', [[5, 5]]);
    expect(drawnY(element)).to.eql([5, 5]);
    await element.relayout('frame', 'eights');
    expect(drawnY(element)).to.eql([8, 8, 8]);
    element.data = [{ y: [7, 7] }];
    expect(drawnY(element)).to.eql([7, 7]);
  });

  it('a series that was hidden stays hidden in the next frame', async () => {
    const element = await mountCase('frame-overrides-legend');
    element.config = { doubleClickDelay: 0 };
    await element.relayout('frame', 'autumn');
    const changed = new Promise((resolve) => element.addEventListener('plot-change', resolve));
    await pressed(element, 'oak');
    await changed;
    await element.relayout('frame', 'spring');
    expect(element.resolved.data.map(({ visible }) => visible)).to.eql(['legendonly', true]);
  });

  it('a series that the frame lacks is not drawn twice', async () => {
    const element = await mountCase('frame-lacks-series');
    await element.relayout('frame', 'autumn');
    expect(labelsOf(element).filter((text) => text.startsWith('elm='))).to.eql(['elm=7']);
  });

  it('another figure does not inherit it', async () => {
    const element = await mount(framed());
    void element.play(null, { frame: { duration: 20 }, transition: { duration: 0 } });
    element.figure = { data: [{ y: [1] }] };
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect([element.layout?.frame, element.problems, element.playing]).to.eql([undefined, [], false]);
  });
});

describe('a point is described once', () => {
  it('gives the samples of a selected bin', async () => {
    const element = await mountCase('histogram-select-event');
    const selections = record(element, 'plot-select');
    await drag(pointAt(element, 31, 2.8), pointAt(element, 39.5, 0.2));
    await element.relayout({ selections: null, dragmode: 'zoom', clickmode: 'event+select' });
    await element.restyle('selectedpoints', null);
    await click(pointAt(element, 35, 1));
    const samples = selections
      .map(({ points }) => points.flatMap(({ pointNumbers }) => pointNumbers))
      .filter(({ length }) => length);
    expect([samples[0], samples.at(-1)]).to.eql([
      [0, 1],
      [0, 1],
    ]);
  });

  it('gives the share of a normalised area to hover and to the file', async () => {
    const element = await mountCase('normalised-area-value');
    expect(await labelAt(element, 2, 25)).to.equal('25.0%');
    expect((await csvRowsOf(element))[2].slice(0, 3)).to.eql(['rail', '2', '25']);
  });

  it('keeps both levels of a category, and dates that are objects, in the file', async () => {
    const element = await mountCase('table-drops-x');
    expect((await csvRowsOf(element))[3]).to.eql(['yield', 'south', 'oats', '33']);
    await element.restyle({ x: [[1, 2, 3].map((day) => new Date(2024, 0, day))] });
    expect((await csvRowsOf(element))[3]).to.eql(['yield', '2024-01-03', '33']);
  });

  it("takes a percent error from the bar's own length", async () => {
    const element = await mountCase('error-percent-in-stack');
    expect(await labelAt(element, 'lot', 190)).to.include('20 ± 2');
    expect(rangeOf(element, 'yaxis')[1]).to.be.within(202, 215);
  });

  it('writes single-precision numbers with their shortest digits, and bins them so', async () => {
    expect(labelsOf(await mountCase('single-precision-noise'))).to.include.members(['p=0.1', 'p=0.7']);
    const x = Float32Array.of(0.5, 0.6, 0.7, 0.8, 0.9);
    const element = await mount({
      data: [{ type: 'histogram', x, xbins: { start: 0.5, size: 0.1 }, texttemplate: 'n=%{y}' }],
    });
    expect(labelsOf(element).filter((text) => text.startsWith('n='))).to.eql(Array(5).fill('n=1'));
  });

  it('makes one slice of the values with no label', async () => {
    const figure = await caseFigure('pie-missing-label');
    for (const type of ['pie', 'funnelarea']) {
      const element = await mount({
        data: [{ ...figure.data[0], type, labels: [1, 2, null, 3, null], values: [10, 20, 30, 40, 5] }],
      });
      expect(labelsOf(element).filter((text) => text.includes('='))).to.have.members([
        '1=10',
        '2=20',
        '3=40',
        '(no label)=35',
      ]);
    }
  });

  it('counts a relative delta from the size of its reference', async () => {
    expect(labelsOf(await mountCase('delta-negative-reference'))).to.include('▲25%');
  });

  it("writes the edges of a 2D histogram's bin as they are", async () => {
    const bins = { start: -1, end: 1, size: 0.5 };
    const element = await mount({
      data: [
        { type: 'histogram2d', x: [-0.31237, -0.00002, 0.7], y: [-0.31237, -0.00002, 0.7], xbins: bins, ybins: bins },
      ],
    });
    expect(await labelAt(element, -0.25, -0.25)).to.match(/x: −0\.5 - 0(?![.\d])/);
  });
});

describe('a time zone', () => {
  it('moves periods', async () => {
    const element = await mountCase('period-in-time-zone');
    expect(await labelAt(element, '2026-05-16', 20)).to.include('52');
  });

  it('reaches templates', async () => {
    const element = await mountCase('template-time-in-zone');
    expect(await labelAt(element, '2026-07-01T02:00:00Z', 1)).to.equal('30 Jun 22:00');
    await element.relayout('xaxis.type', 'date');
    await element.restyle({
      x: [[new Date('2026-07-01T02:00:00Z'), Date.UTC(2026, 6, 1, 5)]],
      mode: 'text',
      texttemplate: '%{x|%H:%M %Z}',
    });
    expect(labelsOf(element)).to.include.members(['22:00 -0400', '01:00 -0400']);
  });

  it('bins by its days, through a change of the clocks', async () => {
    const x = ['2026-03-28T22:30:00Z', '2026-03-28T23:30:00Z', '2026-03-29T21:30:00Z', '2026-03-29T22:30:00Z'];
    const xbins = { start: '2026-03-28', size: 86_400_000 };
    const element = await mount({
      data: [{ type: 'histogram', x, xbins, texttemplate: 'n=%{y}' }],
      layout: { xaxis: { timezone: 'Europe/Berlin' } },
    });
    expect(labelsOf(element).filter((text) => text.startsWith('n='))).to.eql(['n=1', 'n=2', 'n=1']);
  });

  it('counts range buttons back from the last point', async () => {
    const element = await mountCase('range-button-past-data');
    await pressed(element, 'YTD');
    expect(rangeOf(element, 'xaxis')[0]).to.equal('2024-01-01');
    await element.resetView();
    await pressed(element, '1m');
    const [from, to] = rangeOf(element, 'xaxis');
    expect([from.slice(0, 9), to >= '2024-12-15']).to.eql(['2024-11-1', true]);
  });
});

describe('data is read as it was meant', () => {
  it('takes a comma before one or two digits for a decimal mark', async () => {
    const element = await mountCase('decimal-comma-text');
    await element.restyle('texttemplate', 'v=%{y}');
    expect(labelsOf(element)).to.include.members(['v=1.5', 'v=2.25', 'v=12']);
    const pie = await mount({
      data: [{ type: 'pie', labels: ['a', 'b'], values: ['1.234,5', '2,25'], texttemplate: 'v=%{value:.2f}' }],
    });
    expect(labelsOf(pie)).to.include.members(['v=1234.50', 'v=2.25']);
  });

  it('shows bands of ages as they are written', async () => {
    expect(labelsOf(await mountCase('age-bands-as-dates'))).to.include.members(['00-04', '05-09', '10-12']);
  });

  it("puts each of a heatmap's columns at its own position", async () => {
    const element = await mountCase('heatmap-unsorted-positions');
    expect(
      [await labelAt(element, 2, 'day'), await labelAt(element, 10, 'day')].map((text) => /z: (\d+)/.exec(text)[1]),
    ).to.eql(['12', '20']);
  });

  it('reports a matrix whose shape does not fit its labels', async () => {
    const element = await mount({
      data: [
        {
          type: 'heatmap',
          x: ['a', 'b'],
          y: ['c', 'd', 'e'],
          z: [
            [1, 2, 3],
            [4, 5, 6],
          ],
        },
      ],
    });
    expect(element.problems.map(({ path }) => path).join()).to.include('data[0]');
  });

  it('shows the first bin on a log axis', async () => {
    const element = await mountCase('histogram-on-log-axis');
    expect(10 ** rangeOf(element, 'xaxis')[0]).to.be.below(40);
    expect(await labelAt(element, 40, 3)).to.match(/, 6\)/);
  });

  it("takes R's empty list for an empty object", async () => noErrors(await mountCase('r-empty-list')));

  it('stacks the bars of an old Plotly Express figure', async () => {
    expect(rangeOf(await mountCase('old-express-stack'), 'yaxis')[1]).to.be.within(16, 17.5);
  });

  it('fits the visible range to where a line leaves the view', async () => {
    const [low, high] = rangeOf(await mountCase('visible-range-cuts-line'), 'yaxis');
    expect([low <= 50, low > 30, high >= 100]).to.eql([true, true, true]);
  });

  it('says which settings have no effect', async () => {
    const element = await mount({
      data: [{ y: [1] }],
      config: { fillFrame: true, responsive: true, displaylogo: false, showLink: false },
    });
    expect(element.problems.map(({ path }) => path)).to.eql(['config.fillFrame']);
  });
});

describe('a language', () => {
  const dated = (xaxis) => ({
    data: [{ x: ['2024-04-29', '2024-05-03'], y: [-1_200_000, 3_400_000] }],
    layout: { xaxis, yaxis: { exponentformat: 'none' } },
  });

  it('gives a month the form that it has in a date', async () => {
    const labels = labelsOf(await mount(dated({ tickformat: '%-d %B' }), { lang: 'ru' }));
    expect(labels).to.include('1 мая');
    expect(labelsOf(await mount(dated({}), { lang: 'ru' })).join()).to.include('1 мая');
    expect(labelsOf(await mount(dated({ tickformat: '%B' }), { lang: 'ru' }))).to.include('май');
  });

  it('groups digits in its own way', async () => {
    expect(labelsOf(await mount(dated({}), { lang: 'en-IN' }))).to.include('30,00,000');
  });
});

describe('an exported legend', () => {
  it('has every name inside the picture, and no scroll bar', async () => {
    const element = await mountCase('legend-cut-in-export');
    const url = await element.toImage({ format: 'svg', width: 700, height: 450 });
    const svg = new DOMParser().parseFromString(decodeURIComponent(url.split(',')[1]), 'image/svg+xml').documentElement;
    element.after(svg);
    const edge = svg.getBoundingClientRect();
    const names = [...svg.querySelectorAll('text')].filter(({ textContent }) => textContent.startsWith('field'));
    const boxes = names.map((name) => name.getBoundingClientRect());
    svg.remove();
    expect(boxes.filter(({ right, bottom }) => right <= edge.right && bottom <= edge.bottom - 80)).to.have.length(20);
    expect(new Set(boxes.map(({ x }) => Math.round(x))).size).to.equal(2);
  });
});
