import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, assertCollected, drag, pause, useBrowser } from './support.mjs';

const open = useBrowser();
const SCRIPT = '<script src="/dist/plot-figure.min.js"></script>';
const line = (more = '') =>
  `<plot-figure ${more} figure='{"data":[{"y":[1,3,2]},{"y":[2,1,3]}],"layout":{"title":"Wide title"}}'></plot-figure>`;
const pageOf = (body, options) => open(`<!doctype html><html lang="en"><body style="margin:0">${body}`, options);

/** Waits until a test of the first chart holds. */
const until = (page, holds, ...values) =>
  page.waitForFunction(
    `((chart) => chart?.shadowRoot && (${holds})(chart, ...${JSON.stringify(values)}))(document.querySelector('plot-figure'))`,
  );
const paintedWidth = (page, width) =>
  until(
    page,
    (chart, width) => chart.shadowRoot.querySelector('.picture svg')?.getAttribute('width') === `${width}`,
    width,
  );

test('a chart that was first drawn hidden fits its tab once that shows', async () => {
  const page = await pageOf(`${SCRIPT}<div hidden style="width:512px">${line()}</div>`);
  await page.$eval('plot-figure', (chart) => chart.updateComplete);
  await page.$eval('div', (tab) => (tab.hidden = false));
  await paintedWidth(page, 512);
});

for (const display of ['display:flex', 'display:grid;grid-template-columns:1fr 100px']) {
  test(`it shrinks with its cell in ${display}`, async () => {
    const page = await pageOf(
      `${SCRIPT}<div style="${display};width:900px"><section style="flex:1">${line()}</section><p style="width:100px"></p></div>`,
    );
    await paintedWidth(page, 800);
    await page.$eval('div', (box) => (box.style.width = '400px'));
    await paintedWidth(page, 300);
    assert.deepEqual(page.faults, []);
  });
}

test('its canvas has a pixel for each of the screen', async () => {
  const page = await pageOf(`${SCRIPT}<plot-figure figure='{"data":[{"type":"heatmap","z":[[1,2]]}]}'></plot-figure>`, {
    viewport: { deviceScaleFactor: 2 },
  });
  // Layout keeps lengths to 1/64 px, which cannot hold a third of one, and paints them in whole pixels of the screen.
  const hasDensity = (chart, density, canvas = chart.shadowRoot.querySelector('canvas')) =>
    canvas?.width === Math.round(density * canvas?.getBoundingClientRect().width);
  await until(page, hasDensity, 2);
  await page.setViewport({ width: 1000, height: 900, deviceScaleFactor: 3 });
  await paintedWidth(page, 1000);
  await until(page, hasDensity, 3);
});

test('it lays out again when a web font arrives', async () => {
  const figure = {
    data: [{ y: [1], name: 'a rather long name', showlegend: true }],
    layout: { font: { family: 'Late, sans-serif' } },
  };
  const page = await pageOf(`${SCRIPT}<plot-figure figure='${JSON.stringify(figure)}'></plot-figure>`);
  await paintedWidth(page, 1200);
  const before = await page.$eval('plot-figure', (chart) => chart.toPixel({ x: 1, y: 1 }).x);
  await page.evaluate(() => {
    const sources = ['Open Sans', 'Open Sans Regular', 'DejaVu Sans', 'Liberation Sans', 'Arial'].map(
      (name) => `local("${name}")`,
    );
    const font = new FontFace('Late', sources.join(), { sizeAdjust: '200%' });
    document.fonts.add(font);
    return font.load().then(() => {});
  });
  await until(page, (chart, before) => chart.toPixel({ x: 1, y: 1 }).x < before - 50, before);
});

test('a strict content security policy refuses nothing, for any type, gesture or export', async () => {
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const scripts = `${SCRIPT}<script src="/dist/plot-editor.min.js"></script><script src="/dist/locales/de.js"></script>`;
  const page = await open(
    `<!doctype html>${scripts}<plot-figure id="c" lang="de"></plot-figure><plot-editor for="c"></plot-editor>`,
    { headers },
  );
  const names = await page.evaluate(async () =>
    Object.keys((window.FIGURES = (await import('/demo/figures.js')).FIGURES)),
  );
  for (const name of names) {
    await page.$eval(
      'plot-figure',
      (chart, name) => {
        const { data, layout } = window.FIGURES[name];
        chart.figure = {
          data,
          layout: {
            ...layout,
            uirevision: name,
            title: '<b>a</b><span style="color:red">b</span>',
            font: { shadow: 'auto' },
          },
        };
        return Promise.all(['png', 'svg'].map((format) => chart.toImage({ format }))).then(() => {});
      },
      name,
    );
    await drag(page, [500, 200], [600, 260]);
    await page.mouse.move(590, 240);
  }
  assert.deepEqual(page.faults, []);
});

test('the script can be loaded twice, with a locale before and one after', async () => {
  const locale = (name) => `<script src="/dist/locales/${name}.js"></script>`;
  const page = await pageOf(`${locale('de')}${SCRIPT}${SCRIPT}${locale('fr')}${line('lang="de"')}`);
  const shows = (text) => until(page, (chart, text) => chart.shadowRoot.textContent.includes(text), text);
  await shows('Datenreihe 1');
  await page.$eval('plot-figure', (chart) => (chart.lang = 'fr'));
  await shows('série 1');
  await page.evaluate(() =>
    window.PlotFigure.registerLocale({ name: 'fr', dictionary: { 'trace {number}': 'courbe {number}' } }),
  );
  await shows('courbe 1');
  assert.deepEqual(page.faults, []);
});

test('removed charts are garbage collected, whatever they were doing', async () => {
  const page = await pageOf(SCRIPT);
  await page.evaluate(async () => {
    const frames = [0, 1, 2].map((name) => ({ name, data: [{ y: [name, 1] }] }));
    const figures = [
      { data: [{ y: [1, 3, 2] }], layout: { hovermode: 'x', hoverdistance: -1 } },
      { data: [{ y: [1, 2] }], frames },
      { data: [{ y: new Float64Array(1e5) }] },
    ];
    const charts = figures.map((figure) =>
      Object.assign(document.body.appendChild(document.createElement('plot-figure')), { figure }),
    );
    await Promise.all(charts.map((chart) => chart.updateComplete));
    charts[1].play(null, { frame: { duration: 60_000 } });
    window.held = charts.map((chart) => new WeakRef(chart));
  });
  await drag(page, [300, 200], [700, 300]);
  await page.mouse.move(600, 250);
  await page.evaluate(() =>
    document.body.replaceChildren(Object.assign(document.createElement('p'), { textContent: 'Gone' })),
  );
  await page.mouse.click(10, 20);
  await pause(300);
  await assertCollected(page);
});

test("it follows its page's dark mode, live and on canvas, where the figure does not say otherwise", async () => {
  const style = `<style>
    plot-figure { --plot-colorway: #00f; --plot-text: #111; --plot-paper: #fff }
    @media (prefers-color-scheme: dark) { plot-figure { --plot-colorway: #f00; --plot-text: #eee; --plot-paper: #000 } }
  </style>`;
  const page = await pageOf(`${style}${SCRIPT}<plot-figure></plot-figure>`);
  await page.$eval('plot-figure', (chart) => {
    const zeros = new Float64Array(5000);
    chart.figure = { data: [{ x: zeros, y: zeros, mode: 'markers' }], layout: { paper_bgcolor: 'gray' } };
  });
  function hasColours(chart, marker, text) {
    const canvas = chart.shadowRoot.querySelector('canvas');
    const pixels = canvas?.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    const { fill } = getComputedStyle(chart.shadowRoot.querySelector('text') ?? chart);
    return pixels?.join() === marker && fill === text && chart.resolved.layout.paper_bgcolor === 'gray';
  }
  await until(page, hasColours, '0,0,255,255', 'rgb(17, 17, 17)');
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await until(page, hasColours, '255,0,0,255', 'rgb(238, 238, 238)');
});

test('hover labels have enough contrast in each of the usual colours', async () => {
  const page = await pageOf(`<title>Labels</title>${SCRIPT}<main><h1>Labels</h1><plot-figure></plot-figure></main>`);
  const at = await page.$eval('plot-figure', async (chart) => {
    const colors = [undefined, 'plotly'].flatMap((template) => {
      chart.layout = { template };
      return chart.resolved.layout.colorway;
    });
    const data = colors.map((color, i) => ({ y: [i], marker: { color } }));
    chart.figure = { data, layout: { hovermode: 'x', height: 800, showlegend: false } };
    await chart.updateComplete;
    return chart.toPixel({ x: 0, y: 10 });
  });
  await page.mouse.move(at.x, at.y);
  await until(page, (chart) => chart.shadowRoot.querySelectorAll('[part=tooltip]').length === 20);
  await assertAccessible(page);
});

test('under forced colours it takes those of the system', async () => {
  const page = await pageOf(SCRIPT + line());
  const features = [
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-color-scheme', value: 'dark' },
  ];
  await paintedWidth(page, 1200);
  await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  await until(
    page,
    ({ resolved: { layout } }) => layout.paper_bgcolor === 'rgb(0, 0, 0)' && layout.font.color === 'rgb(255, 255, 255)',
  );
});
