// What Dash, R and other clients need of the drop-in. Where it can be, each story is told on plotly.js too.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drag, pause, useBrowser } from './support.mjs';

const open = useBrowser();
const [OURS, PEER] = ['/dist/plotly-compat.min.js', '/node_modules/plotly.js/plotly.min.js'];

/** The graph div is 20 px from the left and 30 from the top, and its plot area runs from (120, 130) to (620, 430). */
async function pageWith(script, flags = '') {
  const page = await open(
    `<!doctype html><body style="margin:0"><div id="gd" style="margin:30px 20px;width:700px;height:450px"></div><script src="${script}" ${flags}></script>`,
  );
  await page.evaluate(() => {
    window.gd = document.getElementById('gd');
    window.plot = (data, layout, frames) =>
      window.Plotly.newPlot('gd', { data, layout: { margin: { l: 100, r: 100, t: 100, b: 50 }, ...layout }, frames });
    window.log = [];
    /** `describe` turns a payload into what is compared. */
    window.hear = (name, describe = () => null) =>
      window.gd.on(`plotly_${name}`, (payload) => void window.log.push([name, describe(payload)]));
  });
  const rounded = (_key, value) => (typeof value === 'number' ? +value.toFixed(1) : value);
  const heard = async (last) => {
    await page.waitForFunction((last) => window.log.some(([name]) => name === last), { timeout: 10_000 }, last);
    return JSON.parse(JSON.stringify(await page.evaluate(() => window.log.splice(0)), rounded));
  };
  return Object.assign(page, { heard });
}

function testAlike(name, story) {
  test(`${name}, as in plotly.js`, async () => {
    const results = [];
    for (const script of [OURS, PEER]) {
      const page = await pageWith(script, 'data-write-back');
      results.push(await story(page));
      assert.deepEqual(page.faults, []);
    }
    assert.deepEqual(...results);
  });
}

testAlike('a point has its values, its dates and its pixels', async (page) => {
  await page.evaluate(async () => {
    const x = ['2020-01-01T00:00:00', '2020-01-02T12:00:00'];
    const marker = { size: [20, 20], color: [4, 5], line: { width: [0, 0] } };
    await window.plot([{ x, y: [1, 5], mode: 'markers', ids: ['a', 'b'], marker }], {
      xaxis: { range: ['2020-01-01', '2020-01-04'] },
      yaxis: { range: [0, 10] },
    });
    const fields = ['x', 'id', 'marker.color', 'marker.line.width', 'bbox', 'xPixel', 'yPixel'];
    window.hear('hover', ({ points: [point], yvals }) => [
      ...fields.map((name) => point[name]),
      point.yaxis.d2p(5),
      yvals,
    ]);
  });
  await page.mouse.move(370, 280);
  return page.heard('hover');
});

testAlike('a bin has its rows and no pointNumber, and a box its numbers from the top', async (page) => {
  const heard = [];
  const samples = [1, 1, 5, 5, 6, 9];
  const bins = { start: 0, end: 12, size: 4 };
  for (const trace of [
    { type: 'histogram', x: samples, xbins: bins, customdata: [...'abcdef'] },
    { type: 'histogram2d', x: samples, y: samples, xbins: bins, ybins: bins, showscale: false },
    { type: 'box', y: samples, boxpoints: false },
  ]) {
    await page.evaluate(async (trace) => {
      await window.plot([trace]);
      const fields = ['pointNumber', 'pointNumbers', 'binNumber', 'customdata', 'y', 'hoverOnBox'];
      window.hear('hover', ({ points }) => points.map((point) => fields.map((name) => point[name])));
    }, trace);
    await page.mouse.move(370, 280 + heard.length);
    heard.push(await page.heard('hover'));
  }
  return heard;
});

testAlike('a selection is told of while it is drawn, and selectedpoints that an app sets are not', async (page) => {
  await page.evaluate(async () => {
    await window.plot([{ y: [1, 2, 3], mode: 'markers' }], { dragmode: 'select' });
    for (const name of ['selecting', 'selected']) window.hear(name, (payload) => payload?.points.length);
    for (const name of ['deselect', 'doubleclick']) window.hear(name);
    for (const points of [[1], null]) await window.Plotly.restyle('gd', { selectedpoints: [points] });
  });
  await page.mouse.click(50, 60, { count: 2 });
  await pause(400);
  const before = await page.evaluate(() => window.log.splice(0));
  await drag(page, [130, 200], [450, 425]);
  const heard = await page.heard('selected');
  return [before, heard[0][0], heard.at(-1)];
});

testAlike('beforehover can refuse a hover', async (page) => {
  await page.evaluate(async () => {
    await window.plot([{ type: 'bar', y: [1] }]);
    window.hear('hover').on('plotly_beforehover', () => (window.log.push(['beforehover']), false));
  });
  await page.mouse.move(370, 280);
  await pause(200);
  return [...new Set((await page.heard('beforehover')).map(([name]) => name))];
});

testAlike('buttons and sliders fire the events of their methods', async (page) => {
  await page.evaluate(async () => {
    const atOnce = { mode: 'immediate', frame: { duration: 20 }, transition: { duration: 0 } };
    const buttons = [
      { label: 'Both', method: 'update', args: [{ opacity: 0.5 }, { 'title.text': 'New' }] },
      { label: 'Play', method: 'animate', args: [null, atOnce] },
    ];
    const steps = ['one', 'two'].map((label) => ({ label, method: 'animate', args: [[label], atOnce] }));
    const frames = steps.map(({ label }, i) => ({ name: label, data: [{ y: [i, 2] }] }));
    await window.plot([{ y: [0, 2] }], { updatemenus: [{ type: 'buttons', buttons }], sliders: [{ steps }] }, frames);
    for (const name of ['restyle', 'relayout', 'update']) window.hear(name, (payload) => payload);
    for (const name of ['animating', 'animated']) window.hear(name);
    window.hear('buttonclicked', ({ button, active }) => [button.label, active]);
    window.hear('sliderchange', ({ step, interaction, previousActive }) => [step.value, interaction, previousActive]);
  });
  async function press(label, last) {
    const { x, y, width, height } = await (await page.waitForSelector(`#gd >>> text::-p-text(${label})`)).boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    return page.heard(last);
  }
  return [
    await press('Both', 'update'),
    await press('Play', 'animated'),
    await page.evaluate(() => window.gd.data[0].y),
  ];
});

testAlike('a click on a sunburst names the next level', async (page) => {
  await page.evaluate(async () => {
    await window.plot([{ type: 'sunburst', labels: ['a', 'b', 'c'], parents: ['', 'a', 'b'] }]);
    window.hear('sunburstclick', ({ nextLevel }) => nextLevel);
  });
  await page.mouse.move(370, 205);
  await page.mouse.click(370, 205);
  return page.heard('sunburstclick');
});

testAlike('restyle swaps axes and carries columns, and the private parts are there', (page) =>
  page.evaluate(async () => {
    const { Plotly, gd, plot } = window;
    const seen = [];
    await plot([{ type: 'bar', x: ['a', 'b'], y: [1, 2] }], { yaxis: { type: 'log', range: [0, 2] } });
    const { _size, _subplots, xaxis, yaxis } = gd._fullLayout;
    seen.push(_size, _subplots.cartesian, _subplots.geo, gd._context.doubleClick, Plotly.version[0]);
    seen.push(
      xaxis._offset,
      xaxis._length,
      xaxis.d2p('b'),
      xaxis.p2d(125),
      yaxis.l2p(1),
      yaxis.d2p(100),
      yaxis.p2d(150),
    );
    await plot([{ type: 'bar', x: ['a', 'b'], y: [1, 2] }]);
    for (const update of [{ orientation: 'h' }, { type: 'pie' }, { type: 'bar' }, { opacity: 0.5 }]) {
      await Plotly.restyle(gd, update, []);
      seen.push(structuredClone(gd.data));
    }
    window.hear('autosize');
    await Plotly.Plots.resize(gd);
    const errors = Plotly.validate([{ y: [1] }, { y: [1], foo: 1, opacity: 7, marker: 3 }], { xaxis: { type: 'q' } });
    return [
      seen,
      window.log,
      errors.map(({ code, container, trace, astr }) => `${[code, container, trace, astr]}`).sort(),
    ];
  }),
);

testAlike('edits are written into what was passed, and a copy of that keeps them', async (page) => {
  await page.evaluate(async () => {
    window.figure = {
      data: [{ x: [0, 1], y: [1, 2] }, { y: [2, 1] }],
      layout: { margin: { l: 100, r: 100, t: 100, b: 50 }, showlegend: false },
    };
    await window.Plotly.newPlot('gd', window.figure);
    await window.Plotly.relayout('gd', { 'xaxis.range': [0, 10] });
    window.hear('relayout');
  });
  await drag(page, [220, 280], [420, 281]);
  await page.heard('relayout');
  return page.evaluate(async () => {
    const { Plotly, gd, figure } = window;
    const [first] = figure.data;
    await Plotly.extendTraces(gd, { x: [[2, 3]], y: [[5, 6]] }, [0], 3);
    await Plotly.restyle(gd, { visible: 'legendonly' }, 1);
    await Plotly.addTraces(gd, { y: [7] });
    const isShared = [gd.data === figure.data, gd.layout === figure.layout, figure.data[0] === first];
    const copy = JSON.parse(JSON.stringify(figure));
    await Plotly.react(gd, copy);
    const kept = [
      gd._fullLayout.xaxis.range.map(Math.round),
      gd._fullData.map(({ visible }) => visible),
      [...gd._fullData[0].y],
    ];
    copy.layout.xaxis.autorange = true;
    await Plotly.react(gd, copy);
    return [isShared, figure.data, figure.layout.yaxis.autorange, kept, copy.layout.xaxis.range.map(Math.round)];
  });
});

testAlike('redraw sees edits in place after a restyle', (page) =>
  page.evaluate(async () => {
    const { Plotly, gd } = window;
    const seen = [];
    for (const writeBack of [true, false]) {
      Plotly.setPlotConfig({ writeBack });
      const [data, layout] = [[{ y: [1, 2] }, { y: [3] }, { y: [4] }], {}];
      await Plotly.newPlot(gd, data, layout);
      await Plotly.restyle(gd, { opacity: 0.5, name: 'Restyled' });
      const last = data[2];
      await Plotly.deleteTraces(gd, 1);
      data[0].y = [8, 9];
      last.name = 'Mine';
      gd.data[0].opacity = 1;
      data.push({ y: [5], name: 'Pushed' });
      layout.title = { text: 'In place' };
      await Plotly.redraw(gd);
      seen.push(
        gd._fullData.map(({ y, name, opacity }) => [y, name, opacity]),
        gd._fullLayout.title.text,
      );
    }
    return seen;
  }),
);

test('traces that are written back keep their objects as they move, and binary arrays come back as JSON', async () => {
  const page = await pageWith(OURS, 'data-write-back');
  const seen = await page.evaluate(async () => {
    const { Plotly, gd } = window;
    const data = [{ y: { dtype: 'i1', bdata: 'AQI=' } }, { y: [3] }, { y: [4] }];
    const [first] = data;
    await Plotly.newPlot(gd, data);
    await Plotly.moveTraces(gd, 0, 2);
    await Plotly.deleteTraces(gd, 0);
    await Plotly.extendTraces(gd, { y: [[9]] }, [1]);
    return [JSON.stringify(data), data[1] === first];
  });
  assert.deepEqual(seen, ['[{"y":[4]},{"y":[1,2,9]}]', true]);
});

test('nothing is written unless that is asked for, nor into what is frozen', async () => {
  const page = await pageWith(OURS);
  const seen = await page.evaluate(async () => {
    const { Plotly, gd } = window;
    const seen = [];
    for (const prepare of [(object) => object, Object.freeze]) {
      const [data, layout] = [prepare([prepare({ y: prepare([1]) })]), prepare({})];
      await Plotly.newPlot(gd, data, layout);
      await Plotly.extendTraces(gd, { y: [[2]] }, [0]);
      await Plotly.addTraces(gd, { y: [3] });
      await Plotly.relayout(gd, 'xaxis.range', [0, 9]);
      await Plotly.react(gd, data, layout);
      seen.push([data, layout, gd.data, gd.layout.xaxis.range]);
      Plotly.setPlotConfig({ writeBack: true });
    }
    return seen;
  });
  const expected = [[{ y: [1] }], {}, [{ y: [1, 2] }, { y: [3] }], [0, 9]];
  assert.deepEqual([seen, page.faults], [[expected, expected], []]);
});

test('Fx shows and hides a label, an icon is drawn, and a foreign trace module is warned of', async () => {
  const page = await pageWith(OURS);
  const label = (text) =>
    page.waitForFunction(
      (text) =>
        (document.querySelector('plot-figure').shadowRoot.querySelector('[part~=tooltip]')?.textContent.trim() ??
          '') === text,
      { timeout: 10_000 },
      text,
    );
  await page.evaluate(async () => {
    const { Plotly, gd } = window;
    const modeBarButtonsToAdd = [{ name: 'Edit', icon: Plotly.Icons.pencil, click() {} }];
    await Plotly.newPlot(
      gd,
      [{ x: ['2020-01-01', '2020-01-05'], y: [1, 2], text: ['a', 'b'], hoverinfo: 'text' }],
      {},
      { modeBarButtonsToAdd, displayModeBar: true },
    );
    Plotly.register([
      { moduleType: 'trace', name: 'bar' },
      { moduleType: 'trace', name: 'scattergl' },
      { moduleType: 'trace', name: 'own' },
    ]);
    Plotly.Fx.hover(gd, [{ curveNumber: 0, pointNumber: 0 }]);
  });
  await label('a');
  await page.evaluate(() => window.Plotly.Fx.hover('gd', { xval: Date.UTC(2020, 0, 5), yval: 2 }));
  await label('b');
  await page.evaluate(() => window.Plotly.Fx.unhover('gd'));
  await label('');
  await page.waitForSelector('#gd >>> [aria-label=Edit] .stroked');
  assert.deepEqual(page.warnings.map((text) => /module '(\w+)'/.exec(text)?.[1]).filter(Boolean), ['own']);
});
