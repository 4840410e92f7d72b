// `plot-figure/node`, by itself. served.test.mjs holds its pictures to the element's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { randomLcg, randomNormal } from 'd3-random';
import { renderHtml, renderPdf, renderPng, renderSvg } from 'plot-figure/node';
import { data, defineTrace } from 'plot-figure/plugin';
import { FIGURES } from '../../demo/figures.js';
import { serve } from '../../tools/server.mjs';
import { BARS, drawn, pixelsOf, unlikeShare } from './drawing.mjs';

const DEJAVU = 'node_modules/dejavu-fonts-ttf/ttf';
const BARE = { width: 200, height: 200, margin: { l: 0, r: 0, t: 0, b: 0 }, showlegend: false };
const inNode = (code, env, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], {
    env: { ...process.env, ...env },
  }).toString();

test('each figure of the gallery draws with no problem, and concurrent calls give what single ones do', async () => {
  const figures = Object.values(FIGURES);
  const optionsOf = (i) => ({ lang: ['en', 'de', 'pt-BR'][i % 3], width: 500 + i });
  const together = await Promise.all(figures.map((figure, i) => drawn(figure, optionsOf(i))));
  for (const [i, figure] of figures.entries()) {
    assert.deepEqual(together[i].problems, []);
    assert.doesNotMatch(together[i].svg.replace(/base64,[^"]*/g, ''), /NaN|undefined|data-control/);
    if (i % 4 === 0) assert.ok((await drawn(figure, optionsOf(i))).svg === together[i].svg, Object.keys(FIGURES)[i]);
  }
});

test('SVG needs no native module and no DOM, and does not depend on the zone or the language of the machine', () => {
  const code = `import { renderSvg } from 'plot-figure/node';
    const x = ['2025-06-01T00:00Z', '2025-06-01T06:00Z'];
    console.log(await renderSvg({ data: [{ x, y: [1000, 2000] }, { type: 'heatmap', x, z: [[1, 2]] }], layout: { xaxis: { timezone: 'Asia/Tokyo' } } }));
    console.log(typeof document, typeof Path2D);`;
  const [one, other] = [{ TZ: 'UTC' }, { TZ: 'America/Denver', LC_ALL: 'de_DE.UTF-8' }].map((env) =>
    inNode(code, env, '--no-addons'),
  );
  assert.equal(one, other);
  assert.match(one, />18:00<[^]*undefined undefined\n$/);
});

test('the options choose the size, the language and the frame', async () => {
  const size = async (figure, options) =>
    /width="(\d+)" height="(\d+)" viewBox="0 0 (\d+)/
      .exec((await drawn(figure, options)).svg)
      .slice(1)
      .map(Number);
  assert.deepEqual(await size(BARS), [700, 450, 700]);
  assert.deepEqual(await size({ layout: { width: 300, height: 200 } }, { width: 400, scale: 2 }), [800, 400, 400]);
  const { width, height } = await pixelsOf(await renderPng(BARS, { width: 300, height: 200, scale: 1.5 }));
  assert.deepEqual([width, height], [450, 300]);

  const figure = {
    data: [{ y: [1], text: [1.5], texttemplate: '%{text:.1f}', mode: 'text' }, { y: [2] }],
    frames: [{ name: 2020, data: [{ text: [7] }] }],
  };
  const german = (await drawn(figure, { lang: 'de-AT' })).labels;
  assert.ok(german.includes('Datenreihe 1') && german.includes('1,5'), `${german}`);
  assert.ok((await drawn(figure, { frame: 2020 })).labels.includes('7.0'));
  assert.deepEqual((await drawn(figure, { frame: 'x' })).problems, ["layout.frame: There is no frame 'x'."]);
});

test('wrong options and sources are refused with their cause', async () => {
  await assert.rejects(renderSvg(BARS, { width: '700px' }), /width is a number from 10 to 200000, not '700px'/);
  await assert.rejects(renderSvg(BARS, { lang: 'not a tag' }), /lang is a language tag/);
  await assert.rejects(renderSvg('{"data": [}'), /broken at line 1, column 11/);
  await assert.rejects(
    renderSvg(BARS, { fonts: ['package.json'] }),
    /'package.json' cannot be read: it is no TrueType/,
  );
  await assert.rejects(renderPng(BARS, { scale: 100 }), /70000 × 45000 has more than/);
});

test('bindings are settled, and plugins count for their own call alone', async () => {
  const layout = { meta: 'Bound', bindings: [{ bind: 'layout.title.text', to: 'layout.meta' }] };
  assert.ok((await drawn({ ...BARS, layout })).labels.includes('Bound'));

  const total = defineTrace({
    name: 'total',
    coordinates: 'domain',
    attributes: { values: data() },
    defaults() {},
    calc: ({ trace }) => trace.values.reduce((a, b) => a + b),
    marks: ({ calc }, { layout }) => [{ kind: 'text', text: `Sum ${calc}`, font: layout.font, x: 50, y: 50 }],
  });
  const figure = { data: [{ type: 'total', values: [3, 4] }] };
  const [known, unknown] = await Promise.all([drawn(figure, { plugins: [total] }), drawn(figure)]);
  assert.deepEqual([known.labels, known.problems], [['Sum 7'], []]);
  assert.match(unknown.problems[0], /^data\[0\]\.type: /);
});

test('transforms run, TeX becomes shapes, and a 3D scene is painted', async () => {
  const transforms = [{ type: 'filter', target: 'y', operation: '>', value: 2000 }];
  const { svg, labels, problems } = await drawn({
    data: [{ ...BARS.data[0], transforms }],
    layout: { title: { text: '$x^2$' } },
  });
  assert.deepEqual(
    [labels.includes('Coffee'), labels.includes('Tea'), labels.join().includes('$'), problems],
    [true, false, false, []],
  );
  assert.match(svg, /<g[^>]* role="img" aria-label="x[^>]*><path/);

  const ball = { type: 'scatter3d', x: [0], y: [0], z: [0], marker: { size: 40, color: 'red' } };
  assert.deepEqual((await pixelsOf(await renderPng({ data: [ball], layout: BARE }))).at(100, 100), [255, 0, 0]);
});

test('a tiled map has outlines, and says why', async () => {
  const { problems, svg } = await drawn({ data: [{ type: 'scattermap', lon: [2, 30], lat: [48, 10] }] });
  assert.deepEqual(problems, ['layout.map.style: Outlines are shown in place of the base map: tiles need a browser.']);
  assert.ok(svg.length > 10_000);
});

/** The width of a text of 100 px, from the box that an annotation draws around it. */
async function widthOf(text, font, options) {
  const note = {
    text,
    font: { size: 100, ...font },
    showarrow: false,
    bgcolor: '#123456',
    borderpad: 0,
    borderwidth: 0,
  };
  const layout = { ...BARE, width: 1000, annotations: [{ ...note, xref: 'paper', yref: 'paper' }] };
  const { data, width } = await pixelsOf((await drawn({ layout }, options)).svg.replace(/<text.*?<\/text>/g, ''));
  const columns = [...data.keys()].filter((i) => i % 4 === 0 && data[i] === 0x12).map((i) => (i / 4) % width);
  return new Set(columns).size;
}

test('text is measured from the fonts that are named, or else from the packaged one', async () => {
  const near = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 2, `${actual} is not ${expected}`);
  // The advances of an `i`, in these fonts' 2048 units to the em.
  const five = (advance) => (5 * 100 * advance) / 2048;
  const fonts = [`${DEJAVU}/DejaVuSerif.ttf`, `${DEJAVU}/DejaVuSansMono.ttf`];
  near(await widthOf('iiiii'), five(569));
  near(await widthOf('<b>iiiii</b>'), five(702));
  near(await widthOf('iiiii', { family: 'Nonesuch, "DejaVu Sans Mono"' }, { fonts }), five(1233));
  near(await widthOf('iiiii', { family: 'dejavu sans mono' }, { fonts: [DEJAVU] }), five(1233));
  assert.ok((await widthOf('ببب')) < 0.7 * 3 * (await widthOf('ب')), 'Arabic letters join');
});

test('characters that no font has give one warning, and a WOFF2 file can supply them', async () => {
  const title = (text) => ({ layout: { title: { text } } });
  const [problem, ...others] = (await drawn(title('売上 売 مرحبا\u200f'))).problems;
  assert.match(problem, /^layout.font.family: No font has a glyph for 売 \(U\+58F2\), 上 \(U\+4E0A\)\. /);
  assert.deepEqual(others, []);
  const fonts = ['node_modules/@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-n.woff2'];
  assert.equal((await drawn(title('𝐀'))).problems.length, 1);
  assert.deepEqual((await drawn(title('𝐀'), { fonts })).problems, []);
});

const normal = randomNormal.source(randomLcg(1))();
const many = (length, make = normal) => Array.from({ length }, (_, i) => make(i));
const DENSE = {
  markers: [
    { mode: 'markers', x: many(60_000), y: many(60_000), marker: { color: many(60_000, (i) => i), symbol: 'diamond' } },
  ],
  bars: [{ type: 'bar', y: many(60_000, (i) => Math.sin(i / 5000)) }],
  lines: many(26, (k) => ({
    mode: 'lines',
    line: { width: 3, dash: k % 2 ? 'dash' : 'solid', simplify: false },
    opacity: k % 5 ? 1 : 0.5,
    fill: k ? 'none' : 'toself',
    x: many(2000, (i) => (30 - k) * Math.cos(i / 350)),
    y: many(2000, (i) => (30 - k) * Math.sin(i / 350)),
  })),
};

for (const [name, data] of Object.entries(DENSE)) {
  test(`dense ${name} are one image in SVG, which shows what the native canvas paints`, async () => {
    const hidden = { visible: false };
    const figure = { data, layout: { ...BARE, width: 400, xaxis: hidden, yaxis: hidden } };
    const { svg } = await drawn(figure);
    const images = [...svg.matchAll(/base64,([^"]*)/g)].map(([, text]) => Buffer.from(text, 'base64'));
    assert.equal(images.length, 1);
    assert.ok(svg.split('<path').length < 10);
    const [software, native] = await Promise.all(
      [images[0], await renderPng(figure, { scale: 2 })].map((bytes) => pixelsOf(bytes)),
    );
    assert.ok(unlikeShare(software, native) < 0.005, `${unlikeShare(software, native)}`);
  });
}

test('dense markers are shapes on request', async () => {
  const { svg } = await drawn({ data: DENSE.markers }, { dense: 'shapes' });
  assert.ok(!svg.includes('<image') && svg.split('<path').length > 60_000);
});

test('a PDF has one page of text and shapes, and is the same each time', async () => {
  const figure = { data: [{ ...BARS.data[0], opacity: 0.5 }] };
  const file = Buffer.from(await renderPdf(figure, { systemFonts: false }));
  const text = file.toString('latin1');
  const streams = [...text.matchAll(/stream\n([^]*?)\nendstream/g)].map(([, body]) =>
    inflateSync(Buffer.from(body, 'latin1')).toString('latin1'),
  );
  assert.match(text, /^%PDF-[^]*\/MediaBox \[0 0 525 33[78]/);
  assert.match(text, /\/FontFile2/);
  assert.doesNotMatch(text, /\/Subtype \/Image/);
  assert.match(streams.join(), /\bT[jJ]\b/);
  assert.match(streams.join(), /<0054>/, 'the T of Tea can be copied');
  assert.deepEqual(file, await renderPdf(figure, { systemFonts: false }));
});

const red = createCanvas(4, 4).getContext('2d');
red.fillStyle = 'red';
red.fillRect(0, 0, 4, 4);
const RED = red.canvas.encodeSync('png');
const withImage = (source) => ({ layout: { ...BARE, images: [{ source, x: 0, y: 1, sizex: 1, sizey: 1 }] } });
const asked = [];
let first, second;

before(async () => {
  function answer({ url, headers }, response) {
    asked.push(`http://${headers.host}${url}`);
    if (url === '/moved') return response.writeHead(302, { location: `${second.url}/red.png` }).end();
    return url === '/red.png' && response.end(RED);
  }
  [first, second] = [await serve({}, { answer }), await serve({}, { answer })];
});
after(() => [first, second].forEach((server) => server.close()));

test('nothing is fetched unless the caller allows it, redirects included', async () => {
  const figure = {
    ...withImage(`${first.url}/moved`),
    data: [{ type: 'choropleth', geojson: `${first.url}/regions.json`, locations: [1], z: [1] }],
    config: { topojsonURL: first.url },
  };
  const { problems } = await drawn(figure);
  assert.equal(problems.filter((problem) => problem.includes('nothing is fetched without allowFetch')).length, 2);
  assert.deepEqual([problems.length, asked], [2, []]);

  const moved = withImage(`${first.url}/moved`);
  const refused = await drawn(moved, { allowFetch: (url) => url.origin === first.url });
  assert.match(refused.problems[0], /fetching from 127.0.0.1:\d+ is not allowed/);
  assert.deepEqual(asked, [`${first.url}/moved`]);
  assert.ok((await drawn(moved, { allowFetch: true })).svg.includes(`data:image/png;base64,${RED.toString('base64')}`));
  assert.deepEqual((await pixelsOf(await renderPng(moved, { allowFetch: true }))).at(100, 100), [255, 0, 0]);
  assert.match((await drawn(withImage(`${first.url}/gone`), { allowFetch: true })).problems[0], /answered 404/);
});

test('a figure cannot read a file, by its path or from inside an SVG image', async (context) => {
  const file = `${fs.mkdtempSync('.cache/image-')}/red.png`;
  context.after(() => fs.rmSync(file.replace('/red.png', ''), { recursive: true }));
  fs.writeFileSync(file, RED);
  const wrapped = (href) =>
    `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><image width="4" height="4" href="${href}"/></svg>`)}`;
  const middleOf = async (source) =>
    (await pixelsOf(await renderPng(withImage(source), { allowFetch: true, onProblem() {} }))).at(100, 100);
  assert.deepEqual(await middleOf(wrapped(`data:image/png;base64,${RED.toString('base64')}`)), [255, 0, 0]);
  for (const name of [file, fs.realpathSync(file), pathToFileURL(file).href]) {
    assert.match((await drawn(withImage(name), { allowFetch: true })).problems[0], /is not loaded: .*only http/);
    for (const source of [name, wrapped(name)]) assert.notDeepEqual(await middleOf(source), [255, 0, 0]);
  }
});

test('the tag holds typed arrays and dates as JSON that draws the same', async () => {
  const figure = {
    data: [{ x: [new Date(2024, 0, 1), new Date(2024, 5, 1)], y: Float32Array.of(1, NaN), text: [1n, 2n] }],
  };
  const [, json] = /<script[^>]*>(.*)<\/script>/.exec(await renderHtml(figure));
  assert.equal((await drawn(json)).svg, (await drawn(figure)).svg);
});

test('memory is flat over 1,000 different figures', () => {
  const code = `import { renderSvg } from 'plot-figure/node';
    const heaps = [];
    for (let i = 1; i <= 1000; i++) {
      const layout = { title: { text: 'Report ' + i }, font: { family: 'Font ' + i } };
      await renderSvg({ data: [{ y: Array.from({ length: 50 }, (_, k) => (k * i) % 97) }], layout }, { systemFonts: false });
      if (i % 500 === 0) gc(), heaps.push(process.memoryUsage().heapUsed);
    }
    console.log(heaps[1] - heaps[0]);`;
  const growth = +inNode(code, {}, '--expose-gc');
  assert.ok(growth < 1.5e6, `${growth} bytes`);
});
