import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { assertCollected, drag, pause, useBrowser } from './support.mjs';

const open = useBrowser();
const [OURS, PEER] = ['/dist/plotly-compat.min.js', '/node_modules/plotly.js/plotly.min.js'];
const pageWith = (script, more = '') =>
  open(
    `<!doctype html><body style="margin:0"><div id="gd" style="width:700px;height:450px"></div><script src="${script}"></script>${more}`,
  );

/** Runs in the page. It logs each event's payload, without what is too large or too inexact to compare. */
async function start() {
  const KEPT =
    /^(\d+|points|curveNumber|pointNumber|x|y|customdata|range|visible|data|layout|name|opacity|dragmode|index|annotation|fullAnnotation|text|.*axis\..*)$/;
  const brief = (key, value) =>
    key && !KEPT.test(key)
      ? undefined
      : key === 'data' && !Array.isArray(value)
        ? value.name
        : typeof value === 'number'
          ? +value.toFixed(1)
          : value;
  window.log = [];
  window.traces = () =>
    ['a', 'b'].map((name, i) => ({ name, x: [2, 5, 8], y: [2 + i, 5 + 2 * i, 8 + i], customdata: [7, 8, 9] }));
  window.axes = (more) => ({ xaxis: { range: [0, 10] }, margin: { l: 100, r: 100, t: 100, b: 50 }, ...more });
  const gd = await window.Plotly.newPlot('gd', window.traces(), window.axes(), { doubleClickDelay: 400 });
  for (const name of [
    'click',
    'clickannotation',
    'hover',
    'unhover',
    'relayout',
    'restyle',
    'update',
    'selected',
    'deselect',
    'doubleclick',
  ]) {
    gd.on(
      `plotly_${name}`,
      (payload) => void window.log.push([name, JSON.parse(JSON.stringify(payload ?? null, brief))]),
    );
  }
}

async function story(script) {
  const page = await pageWith(script);
  await page.evaluate(start);
  const heard = {};
  async function step(name, action, wanted) {
    await page.evaluate(() => void (window.log = []));
    await action();
    await pause(700);
    heard[name] = (await page.evaluate(() => window.log)).filter(([type]) => wanted.includes(type));
  }
  const call =
    (name, ...args) =>
    () =>
      page.evaluate((name, args) => window.Plotly[name]('gd', ...args).then(() => {}), name, args);
  const y = await page.evaluate(() => {
    const [low, high] = document.getElementById('gd').layout.yaxis.range;
    return 400 - (300 * (5 - low)) / (high - low);
  });
  await step('hover', () => page.mouse.move(350, y), ['hover']);
  await step('click', () => page.mouse.click(350, y), ['click']);
  await step('unhover', () => page.mouse.move(500, 380), ['unhover']);
  const note = {
    text: 'Note',
    xref: 'paper',
    yref: 'paper',
    x: 0.5,
    y: 0.9,
    yanchor: 'middle',
    showarrow: false,
    captureevents: true,
  };
  await call('relayout', 'annotations', [note])();
  await step('annotation', () => page.mouse.click(350, 130), ['clickannotation']);
  await step('zoom', () => drag(page, [200, 150], [400, 350]), ['relayout']);
  await step('reset', () => page.mouse.click(150, 120, { count: 2 }), ['relayout', 'doubleclick']);
  await step('legend', () => page.mouse.click(630, 134), ['restyle']);
  await step('tool', call('relayout', 'dragmode', 'select'), ['relayout']);
  await step('select', () => drag(page, [300, 150], [400, 350]), ['selected']);
  await step('restyle', call('restyle', { opacity: 0.5 }), ['restyle']);
  await step('update', call('update', { opacity: [1] }, { dragmode: 'pan' }, [1]), ['update']);
  await step('pan', () => drag(page, [150, 380], [200, 380]), ['relayout']);

  const rangeAfterReact = async (uirevision) => {
    const react = () =>
      page.evaluate(
        (more) =>
          window.Plotly.react('gd', window.traces(), window.axes(more)).then((gd) =>
            gd.layout.xaxis.range.map(Math.round),
          ),
        { uirevision },
      );
    await react();
    await pause(500);
    await drag(page, [200, 150], [400, 350]);
    await pause(300);
    return react();
  };
  heard.react = [await rangeAfterReact(), await rangeAfterReact('kept')];
  assert.deepEqual(page.faults, []);
  return heard;
}

test("the same gestures and calls give plotly.js's payloads", async () => {
  const [ours, theirs] = [await story(OURS), await story(PEER)];
  assert.deepEqual(ours.react, [
    [0, 10],
    [2, 6],
  ]);
  for (const name of Object.keys(theirs)) assert.notEqual(theirs[name].length, 0, name);
  // A drag along x leaves y as it is here, where plotly.js also fixes it.
  for (const key of ['yaxis.range[0]', 'yaxis.range[1]']) delete theirs.pan[0][1][key];
  const byType = (heard) => Object.entries(heard).map(([name, events]) => [name, events.toSorted()]);
  assert.deepEqual(byType(ours), byType(theirs));
});

test('trace and frame functions, redraw, export and purge work', async () => {
  const page = await pageWith(OURS);
  const seen = await page.evaluate(async () => {
    const { Plotly } = window;
    const data = [{ name: 'a', y: [1, 2] }];
    const gd = await Plotly.newPlot('gd', data);
    data[0].y[1] = 100;
    await Plotly.redraw(gd);
    const top = gd.layout.yaxis.range[1];
    await Plotly.addTraces(gd, [
      { name: 'b', y: [1] },
      { name: 'c', y: [1] },
    ]);
    await Plotly.moveTraces(gd, 2, 0);
    await Plotly.deleteTraces(gd, -1);
    await Plotly.extendTraces(gd, { y: [[2, 3]] }, [0], 2);
    await Plotly.addFrames(gd, [{ name: 'f', data: [{ y: [7, 8] }] }]);
    const traces = gd.data.map(({ name, y }) => [name, y]);
    await Plotly.animate(gd, 'f', { frame: { duration: 0 } });
    const framed = gd._fullData[0].y;
    const svg = await Plotly.toImage({ data, layout: { title: 'Alone' } }, { format: 'svg', imageDataOnly: true });
    Plotly.purge(gd);
    return [top > 100, traces, framed, svg.includes('>Alone<'), gd.children.length, 'on' in gd, data];
  });
  assert.deepEqual(seen, [
    true,
    [
      ['c', [2, 3]],
      ['a', [1, 100]],
    ],
    [7, 8],
    true,
    0,
    false,
    [{ name: 'a', y: [1, 100] }],
  ]);
});

test('the functions also take a <plot-figure> that the app made, and fire their events on it', async () => {
  const page = await pageWith(OURS, '<plot-figure></plot-figure>');
  const seen = await page.$eval('plot-figure', async (chart) => {
    const { Plotly } = window;
    const heard = [];
    await Plotly.newPlot(chart, [{ y: [1, 2] }]);
    chart.on('plotly_relayout', (update) => heard.push(update));
    await Plotly.relayout(chart, { 'xaxis.range': [0, 9] });
    const { range } = chart._fullLayout.xaxis;
    Plotly.purge(chart);
    return [heard, range, chart.figure, chart.isConnected, chart.children.length];
  });
  assert.deepEqual(seen, [[{ 'xaxis.range': [0, 9] }], [0, 9], {}, true, 0]);
});

test('graph divs that are removed without purge are collected', async () => {
  const page = await pageWith(OURS);
  await page.evaluate(async () => {
    const plot = () => window.Plotly.newPlot(document.body.appendChild(document.createElement('div')), [{ y: [1] }]);
    const removed = [await plot(), await plot()];
    await plot();
    window.held = removed.map((div) => (div.remove(), new WeakRef(div)));
  });
  await assertCollected(page);
});

test('the published react-plotly.js runs on it', async () => {
  const contents = `
    import { createElement, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import factory from 'react-plotly.js/factory';
    const Plot = (factory.default ?? factory)(window.Plotly);
    function App() {
      const [y, setY] = useState([1, 3, 2]);
      Object.assign(window, { setY });
      const layout = { uirevision: 1, width: 700, height: 450 };
      return createElement(Plot, { data: [{ y }], layout, onRelayout: (update) => (window.update = update), onUpdate: (figure) => (window.figure = figure) });
    }
    window.root = createRoot(document.getElementById('gd'));
    window.root.render(createElement(App));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  });
  const page = await pageWith(OURS);
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.waitForFunction(
    () => window.setY && document.querySelector('plot-figure')?.shadowRoot.querySelector('svg'),
  );
  await drag(page, [200, 150], [400, 350]);
  await page.evaluate(() => window.setY([5, 6, 7]));
  await page.waitForFunction(() => window.figure?.data[0].y[0] === 5);
  const [update, range] = await page.evaluate(() => [window.update, window.figure.layout.xaxis.range]);
  assert.deepEqual(range, [update['xaxis.range[0]'], update['xaxis.range[1]']]);
  assert.equal(await page.evaluate(() => (window.root.unmount(), document.querySelectorAll('plot-figure').length)), 0);
  assert.deepEqual(page.faults, []);
});

test("a page in the form of plotly.py's write_html fills the window and plays", async () => {
  const page =
    await open(`<html><body><div><script src="${OURS}"></script><div id="p" style="height:100%; width:100%;"></div><script>
    Plotly.newPlot('p', [{ type: 'bar', y: [1] }], {}, { responsive: true })
      .then(() => { Plotly.addFrames('p', [{ name: '1', data: [{ y: [2] }] }, { name: '2', data: [{ y: [3] }] }]); })
      .then(() => { Plotly.animate('p', null); });</script></div></body></html>`);
  await page.waitForFunction(() => document.getElementById('p')._fullData?.[0].y[0] === 3);
  assert.ok((await page.evaluate(() => document.getElementById('p')._fullLayout.height)) > 800);
  assert.deepEqual(page.faults, []);
});
