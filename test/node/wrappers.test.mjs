// What the demos do not show of the wrappers. These use the checkout's own Vue and React.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { useBrowser } from './support.mjs';

const open = useBrowser();
const contents = `
  export * as Vue from 'vue';
  export * as React from 'react';
  export { createRoot } from 'react-dom/client';
  export { flushSync } from 'react-dom';
  export * as forVue from 'plot-figure/vue';
  export * as forReact from 'plot-figure/react';`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  write: false,
  globalName: 'kit',
  logLevel: 'error',
});

/** Runs a function in a page. It gets those exports, an empty box, and `shown`, which waits for the chart in it. */
async function inPage(work) {
  const page = await open('<!doctype html><div></div>');
  await page.addScriptTag({ content: outputFiles[0].text });
  const result = await page.evaluate(`{
    const box = document.querySelector('div');
    const shown = () => new Promise(setTimeout).then(() => box.firstChild.updateComplete).then(() => box.firstChild);
    (${work})({ ...kit, box, shown });
  }`);
  assert.deepEqual(page.faults, []);
  return result;
}

test('Vue follows a large array without reading it, and the rows of a matrix', async () => {
  const seen = await inPage(async ({ Vue, forVue, box, shown }) => {
    let reads = 0;
    const y = new Proxy(Array(200_000).fill(1), { get: (target, key) => (reads++, target[key]) });
    // Hidden at first, so that drawing reads none of it.
    const figure = Vue.reactive({
      data: [
        { y, visible: false },
        { type: 'heatmap', z: [[1, 2]] },
      ],
      layout: {},
    });
    Vue.createApp(() => Vue.h(forVue.PlotFigure, { figure })).mount(box);
    const chart = await shown();
    reads = 0;
    figure.layout.title = 'Later';
    await shown();
    const unread = reads < 100;
    figure.data[0].visible = true;
    await shown();
    figure.data[0].y[150_000] = 70;
    const top = (await shown()).resolved.layout.yaxis.range[1];
    figure.data[1].z[0][1] = 9;
    await shown();
    return [chart.data[0].y === y, chart.resolved.layout.title.text, unread, top >= 70, chart.resolved.data[1].zmax];
  });
  assert.deepEqual(seen, [true, 'Later', true, true, 9]);
});

test('Vue takes src, a revision of a typed array, a part beside a figure, and no figure again', async () => {
  const seen = await inPage(async ({ Vue, forVue, box, shown }) => {
    const props = Vue.reactive({ src: 'data:application/json,[{"y":[7]}]', figure: null });
    Vue.createApp(() => Vue.h(forVue.PlotFigure, { ...props })).mount(box);
    const steps = [(await shown()).data];
    const y = new Float64Array([1, 2]);
    Object.assign(props, { figure: { data: [{ y }], layout: { title: 'Whole' } }, layout: { title: 'Part' } });
    steps.push((await shown()).layout);
    y[1] = 50;
    props.revision = 1;
    steps.push((await shown()).resolved.layout.yaxis.range[1] > 50);
    Object.assign(props, { figure: undefined, layout: undefined });
    steps.push((await shown()).figure);
    const layout = {};
    props.layout = Object.assign(layout, { meta: layout });
    return [...steps, (await shown()).problems.map(({ path }) => path)];
  });
  assert.deepEqual(seen, [[{ y: [7] }], { title: 'Part' }, true, {}, ['layout.meta']]);
});

test("React tells of a chart's life, its errors and its events once each under StrictMode", async () => {
  const heard = await inPage(async ({ React, createRoot, forReact, box, shown, flushSync }) => {
    const heard = [];
    const names = ['onInitialized', 'onUpdate', 'onPurge', 'onError', 'onPlotChange', 'onFigureChange'];
    const root = createRoot(box);
    const data = [{ y: [1, 2] }];
    async function render(step, props) {
      const handlers = Object.fromEntries(names.map((name) => [name, () => heard.push(`${step} ${name}`)]));
      const plot = React.createElement(forReact.PlotFigure, { data, divId: 'c', ...handlers, ...props });
      flushSync(() => root.render(React.createElement(React.StrictMode, null, plot)));
      return shown();
    }
    const chart = await render('first');
    await render('equal', { data: [{ y: [1, 2] }] });
    await render('edit');
    await chart.relayout({ 'xaxis.range': [0, 9] });
    data[0].y[1] = 50;
    await render('revised', { revision: 1 });
    const { xaxis, yaxis } = chart.resolved.layout;
    await render('broken', { revision: 1, data: undefined, figure: '{' });
    root.unmount();
    return [heard, chart.id, xaxis.range, yaxis.range[1] > 50];
  });
  const edit = ['edit onPlotChange', 'edit onFigureChange', 'edit onUpdate'];
  assert.deepEqual(heard, [
    ['first onInitialized', ...edit, 'revised onUpdate', 'broken onError', 'broken onPurge'],
    'c',
    [0, 9],
    true,
  ]);
});

test('usePlot keeps what it is given before a chart is mounted, and works on the bare tag', async () => {
  const seen = await inPage(async ({ React, createRoot, forReact, box, shown, flushSync }) => {
    let plot;
    function App({ mounted }) {
      plot = forReact.usePlot(() => ({ data: [{ y: [1] }] }));
      return mounted && React.createElement('plot-figure', { ref: plot.ref });
    }
    const root = createRoot(box);
    flushSync(() => root.render(React.createElement(App)));
    plot.extend({ y: [[2, 3]] }, 0, 2);
    plot.patch({ layout: { title: 'Early' } });
    flushSync(() => root.render(React.createElement(App, { mounted: true })));
    const early = (await shown()).figure;
    await plot.ref.current.relayout({ 'xaxis.range': [0, 9] });
    plot.setFigure((figure) => ({ ...figure, data: [{ y: [4] }] }));
    const chart = await shown();
    return [early, plot.figure === chart.figure, chart.data, chart.resolved.layout.xaxis.range];
  });
  assert.deepEqual(seen, [{ data: [{ y: [2, 3] }], layout: { title: 'Early' } }, true, [{ y: [4] }], [0, 9]]);
});

test('React leaves no trace of a prop that is taken away', async () => {
  const names = await inPage(async ({ React, createRoot, forReact, box, shown, flushSync }) => {
    const root = createRoot(box);
    const names = [];
    for (const props of [
      { divId: 'a', title: 'b', lang: 'de', hidden: true },
      { title: undefined, hidden: false },
    ]) {
      flushSync(() => root.render(React.createElement(forReact.PlotFigure, props)));
      names.push((await shown()).getAttributeNames().sort());
    }
    return names;
  });
  assert.deepEqual(names, [['hidden', 'id', 'lang', 'title'], []]);
});

test('React keeps a chart, and its view, while a sibling suspends', async () => {
  const seen = await inPage(async ({ React, createRoot, forReact, box, shown, flushSync }) => {
    const heard = [];
    const handlers = ['onInitialized', 'onPurge', 'onPlotChange'].map((name) => [name, () => heard.push(name)]);
    const props = { data: [{ y: [1, 2] }], viewState: {}, ...Object.fromEntries(handlers) };
    const Sibling = ({ waits }) => (waits ? React.use(new Promise(() => {})) : null);
    const root = createRoot(box);
    const render = (waits) => {
      const children = [React.createElement(forReact.PlotFigure, props), React.createElement(Sibling, { waits })];
      flushSync(() => root.render(React.createElement(React.Suspense, { fallback: 'Wait' }, ...children)));
      return shown();
    };
    const chart = await render(false);
    await chart.relayout('xaxis.range', [0, 9]);
    const { display } = (await render(true)).style;
    await render(false);
    await chart.relayout('title.text', 'Back');
    return [display, heard, chart.resolved.layout.xaxis.range];
  });
  assert.deepEqual(seen, ['none', ['onInitialized', 'onPlotChange', 'onPlotChange'], [0, 9]]);
});

test('Vue passes an id on, and its ref has the element', async () => {
  const seen = await inPage(async ({ Vue, forVue, box, shown }) => {
    const ref = Vue.shallowRef();
    Vue.createApp(() => Vue.h(forVue.PlotFigure, { ref, id: 'sales' })).mount(box);
    const chart = await shown();
    return [chart.id, ref.value.element === chart, ref.value.$el === chart];
  });
  assert.deepEqual(seen, ['sales', true, true]);
});
