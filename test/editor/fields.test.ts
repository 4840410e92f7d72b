import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { FIGURES } from '../../demo/figures.js';
import { FieldController, html, LitElement } from '../../src/entries/editor.js';
import { centreOf, drag, mouseDown, mouseUp, moveTo, nextFrame, press } from '../support/input.js';
import { all, labelsOf, pointAt } from '../support/mount.js';
import { BARS, chosenIn, deep, focused, LINE, mountEditor, shown } from './support.js';

const inLayout = (...fields) => fields.map((field) => `<plot-field ${field}></plot-field>`).join('');
const inEach = (of, ...fields) => `<plot-each of="${of}">${inLayout(...fields)}</plot-each>`;

describe('a field', () => {
  it('shows the default, marks a value that is set, and resets it', async () => {
    const { chart, edits, control, type, named, button } = await mountEditor(LINE, {
      children: inEach('data', 'attr="marker.size" label="Diameter"'),
    });
    expect([control('marker.size').value, named('button', 'Reset').length]).to.eql(['6', 0]);
    expect(control('marker.size').labels[0].textContent).to.equal('Diameter');
    await type(control('marker.size'), '12');
    await press('ArrowUp');
    expect(edits.map(({ source, changes: [{ path, value }] }) => [source, path, value])).to.eql([
      ['editor', 'data[0].marker.size', 12],
      ['editor', 'data[0].marker.size', 13],
    ]);
    await button('Reset');
    expect([chart.figure, control('marker.size').value]).to.eql([LINE, '6']);
  });

  it('says why an entry is wrong, and leaves the figure alone', async () => {
    const cases = [
      ['margin.t', 'wide', 'Enter a number.'],
      ['margin.t', '-1', 'The minimum is 0.'],
      ['title.x', '140', 'The maximum is 100.'],
      ['xaxis.nticks', '2.5', 'Enter a whole number.'],
      ['paper_bgcolor', 'reddish', 'Enter a colour such as #1f77b4.'],
      ['meta', '[1,', 'This is not valid JSON.'],
    ];
    const { edits, control, type, message } = await mountEditor(
      { ...LINE, layout: { title: { text: 'T' } } },
      {
        children: inLayout(
          'attr="title.x" percent',
          ...['margin.t', 'xaxis.nticks', 'paper_bgcolor', 'meta'].map((name) => `attr="${name}"`),
        ),
      },
    );
    for (const [attr, text, reason] of cases) {
      await type(control(attr), text);
      expect([message(attr), control(attr).ariaInvalid, control(attr).value]).to.eql([reason, 'true', text]);
    }
    await press('Escape');
    expect([message('meta'), control('meta').value, edits]).to.eql([undefined, '', []]);
  });

  it("shows a fraction as its inverse, also for the layout's attribute in a trace's scope", async () => {
    const { chart, control, type } = await mountEditor(BARS, { children: inEach('data', 'attr="bargap" inverse') });
    expect(control('bargap').value).to.equal('80');
    await type(control('bargap'), '70');
    expect([chart.figure.layout, control('bargap', 1).value]).to.eql([{ bargap: 0.3 }, '70']);
  });

  it("reads and writes numbers in the editor's language", async () => {
    const { chart, control, type } = await mountEditor(LINE, { lang: 'nl', children: inLayout('attr="font.size"') });
    await type(control('font.size'), '10,5');
    expect([chart.figure.layout.font.size, control('font.size').value]).to.eql([10.5, '10,5']);
  });

  it('hides where it has no effect, and an empty section hides with it', async () => {
    const { editor, chart, fields, settle } = await mountEditor(
      { data: [{ mode: 'lines', y: [1, 2] }] },
      {
        children: `<plot-each of="data"><plot-section name="Points">${inLayout('attr="marker.size"')}</plot-section></plot-each>${inLayout('attr="xaxis.range"', 'attr="width"')}`,
      },
    );
    const counts = () => [
      shown(editor, 'plot-section').length,
      ...['marker.size', 'xaxis.range', 'width'].map((attr) => fields(attr).length),
    ];
    expect(counts()).to.eql([0, 0, 0, 0]);
    chart.figure = { data: [{ mode: 'markers', y: [1, 2] }], layout: { xaxis: { range: [0, 5] }, autosize: false } };
    await settle();
    expect(counts()).to.eql([1, 1, 1, 1]);
  });

  it('is mixed over axes that differ, and sets them all', async () => {
    const { editor, chart, control, type, clickOn } = await mountEditor(
      { ...LINE, layout: { xaxis: { ticksuffix: ' s' } } },
      { children: `<plot-axes>${inLayout('attr="ticksuffix"')}</plot-axes>` },
    );
    expect(control('ticksuffix').value).to.equal(' s');
    await clickOn(deep(editor, '[value=all]')[0]);
    expect([control('ticksuffix').value, control('ticksuffix').placeholder]).to.eql(['', 'Mixed']);
    await type(control('ticksuffix'), '!');
    expect(chart.figure.layout).to.eql({ xaxis: { ticksuffix: '!' }, yaxis: { ticksuffix: '!' } });
  });

  it('follows a zoom and an assignment, without taking what is being typed', async () => {
    const { chart, field, control, type, settle } = await mountEditor(LINE, {
      children: inLayout('attr="xaxis.range"', 'attr="title.text"', 'attr="margin.t"'),
    });
    await drag(pointAt(chart, 1.5, 12), pointAt(chart, 2.5, 28));
    await settle();
    const [start, end] = deep(field('xaxis.range'), 'input').map(({ value }) => +value);
    expect([start.toFixed(1), end.toFixed(1)]).to.eql(['1.5', '2.5']);
    await type(control('title.text'), 'Half typ', null);
    chart.layout = { title: { text: 'From the app' }, margin: { t: 44 } };
    await settle();
    await sendKeys({ type: 'ed' });
    expect([control('title.text').value, control('margin.t').value]).to.eql(['Half typed', '44']);
    expect(focused() === control('title.text')).to.be.true;
  });

  it('follows a shape while it is dragged', async () => {
    const shapes = [{ x0: 1.2, x1: 2, y0: 15, y1: 25, fillcolor: 'red', editable: true }];
    const { chart, edits, control } = await mountEditor(
      { ...LINE, layout: { shapes } },
      { children: inEach('shapes', 'attr="x0"') },
    );
    await moveTo(pointAt(chart, 1.6, 20));
    await mouseDown();
    for (const x of [1.8, 2.1]) await moveTo(pointAt(chart, x, 20));
    await nextFrame();
    const during = [(+control('x0').value).toFixed(1), edits.length];
    await mouseUp();
    expect(during).to.eql(['1.7', 0]);
  });

  it('takes a range on a log axis as the numbers that it means', async () => {
    const { chart, field, type, message } = await mountEditor(
      { ...LINE, layout: { yaxis: { type: 'log', range: [0, 2] } } },
      { children: inLayout('attr="yaxis.range"') },
    );
    const [start, end] = deep(field('yaxis.range'), 'input');
    await type(end, '1000');
    await type(start, '0');
    expect([chart.figure.layout.yaxis.range, message('yaxis.range')]).to.eql([[0, 3], 'Enter a number above 0.']);
  });

  it('sets flags, choices, pictures and a colour with its opacity', async () => {
    const { editor, chart, field, control, clickOn, button } = await mountEditor(LINE, {
      children: inEach('data', ...['mode', 'marker.symbol', 'line.dash', 'line.color'].map((name) => `attr="${name}"`)),
    });
    await clickOn(deep(field('mode'), '[value=text]')[0]);
    await clickOn(control('marker.symbol'));
    await button('Square · Hollow');
    control('line.dash').focus();
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await press(key);
    await button('Palette');
    await button('#ff7f0e');
    await clickOn(shown(editor, '[type=range]')[0]);
    const { mode, marker, line } = chart.figure.data[0];
    expect([mode, marker.symbol, line.dash]).to.eql(['lines+markers+text', 'square-open', 'dot']);
    expect(line.color).to.match(/^rgba\(255, ?127, ?14, ?0\.(49|5|51)\)$/);
  });

  it('writes rich text as tags, and never makes an element of other markup', async () => {
    const text = '<img src=x onerror=alert(1)><a href="javascript:x">a</a>';
    const { chart, field, control, type, button } = await mountEditor(
      { ...LINE, layout: { title: { text } } },
      { children: inLayout('attr="title.text" control="rich-text"') },
    );
    expect(deep(field('title.text'), 'img, [href]').length).to.equal(0);
    await type(control('title.text'), '1 < 2');
    await button('Bold');
    await button('Source');
    expect(control('title.text').value).to.match(/^(<a [^>]*>)?<b>1 < 2<\/b>/);
    await type(control('title.text'), 'm<sup>2</sup>');
    expect(chart.figure.layout.title.text).to.equal('m<sup>2</sup>');
  });

  for (const type of ['linear', 'log', 'date', 'category']) {
    it(`keeps an annotation in place when its reference becomes a ${type} axis, and back`, async () => {
      const x = { date: ['2025-01-01', '2025-03-01'], category: ['a', 'b'] }[type] ?? [1, 100];
      const annotations = [{ text: 'Here', xref: 'paper', yref: 'paper', x: 0.4, y: 0.6 }];
      const { chart, control, choose } = await mountEditor(
        { data: [{ x, y: [1, 2] }], layout: { xaxis: { type }, annotations } },
        { children: inEach('annotations', 'attr="xref"', 'attr="axref"') },
      );
      const place = () => centreOf(all(chart, 'text').find(({ textContent }) => textContent === 'Here'))[0];
      const before = place();
      for (const [attr, label] of [
        ['xref', 'X'],
        ['axref', 'X'],
        ['axref', 'Pixels'],
        ['xref', 'Plot area'],
      ]) {
        await choose(control(attr), label);
        expect(chosenIn(control(attr))).to.equal(label);
        expect(place(), `${attr}: ${label}`).to.be.closeTo(before, 1);
      }
    });
  }

  it('carries the columns over to another trace type', async () => {
    const trace = { type: 'bar', xsrc: 'k', x: ['a', 'b'], ysrc: 'v', y: [1, 3], width: 0.5 };
    const { chart, control, clickOn, button } = await mountEditor({ data: [trace] });
    await clickOn(control('type'));
    await button('Pie');
    expect(chart.figure.data).to.eql([
      { type: 'pie', labelssrc: 'k', labels: ['a', 'b'], valuessrc: 'v', values: [1, 3] },
    ]);
    expect([chart.problems, labelsOf(chart).includes('75%')]).to.eql([[], true]);
  });

  it('turns all the bars on an axis, with its title', async () => {
    const { chart, field, clickOn } = await mountEditor({ ...BARS, layout: { yaxis: { title: { text: 'Cups' } } } });
    await clickOn(deep(field('orientation'), '[value=h]')[0]);
    expect(chart.figure).to.eql({
      data: BARS.data.map((trace) => ({ ...trace, orientation: 'h', x: trace.y, y: trace.x })),
      layout: { xaxis: { title: { text: 'Cups' } } },
    });
  });

  /** Lists that are no columns of a table, or whose field is folded away. */
  const NO_COLUMNS = /^(text|columnwidth|dimensions|transforms)$/;

  it('has a field for every column of every trace type, and none of them edits by being shown', async () => {
    const { editor, chart, edits, open, settle } = await mountEditor({});
    for (const [name, { data }] of Object.entries(FIGURES).filter(([each]) => !/million/.test(each))) {
      chart.figure = { data: data.slice(0, 1) };
      await open('Traces');
      await settle();
      const offered = shown(editor, 'plot-field').map(({ attr }) => attr);
      const columns = Object.keys(data[0]).filter((key) => Array.isArray(data[0][key]) && !NO_COLUMNS.test(key));
      expect(offered, name).to.include.members(columns);
      await open('Trace style');
      expect(shown(editor, 'plot-field').length, name).to.be.above(1);
    }
    expect(edits).to.eql([]);
  }).timeout(120_000);
});

describe("an app's own control", () => {
  it('reads, sets and hides through FieldController', async () => {
    customElements.define(
      'size-doubler',
      class extends LitElement {
        field = new FieldController(this);
        render() {
          return html`<button @click=${() => this.field.set(2 * this.field.value)}>Double</button>`;
        }
      },
    );
    const { chart, named, button } = await mountEditor(
      { data: [...BARS.data, ...LINE.data] },
      { children: '<plot-each of="data"><size-doubler attr="marker.size"></size-doubler></plot-each>' },
    );
    await button('Double');
    expect([named('button', 'Double').length, chart.figure.data[2].marker]).to.eql([1, { size: 12 }]);
  });
});
