// The package as it is installed in another project: from `npm pack`, or with INSTALL_FROM=git from the last commit.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { FIGURES } from '../../demo/figures.js';
import { onPath } from '../../tools/browser.mjs';
import { installCopy, pack, run } from '../../tools/packed.mjs';
import { useBrowser } from './support.mjs';

const source = process.env.INSTALL_FROM === 'git' ? `git+${pathToFileURL('.')}` : await pack();
const project = await installCopy('test/consumer', source);
const installed = `${project}/node_modules/plot-figure`;
const read = (file) => fs.readFileSync(`${installed}/${file}`, 'utf8');
const manifest = JSON.parse(read('package.json'));
const open = useBrowser({ installed, project, app: `${project}/dist` });

const show = (page, figure) =>
  page.$eval(
    'plot-figure',
    async (chart, figure) => {
      if (figure) chart.figure = figure;
      await chart.updateComplete;
      return [[...chart.shadowRoot.querySelectorAll('text')].map((text) => text.textContent).join('|'), chart.problems];
    },
    figure,
  );
const SCRIPT = `<script src="/installed/${manifest.unpkg}"></script>`;
const PIE = { data: [{ type: 'pie', values: [1, 3] }] };

test('the script that the CDN fields name draws', async () => {
  assert.equal(manifest.jsdelivr, manifest.unpkg);
  const page = await open(`<!doctype html>${SCRIPT}<plot-figure></plot-figure>`);
  const [labels, problems] = await show(page, PIE);
  assert.match(labels, /75%/);
  assert.deepEqual([problems, page.faults], [[], []]);
});

test('through Vite it draws, in a language, and loads other types and the editor when they are needed', async () => {
  await run('npx vite build --base ./', project);
  const page = await open('/app/');
  const scripts = () => page.evaluate(() => performance.getEntriesByType('resource').length);
  assert.match((await show(page))[0], /Datenreihe 1/);
  const atFirst = await scripts();
  const [labels, problems] = await show(page, PIE);
  assert.match(labels, /75\s?%/);
  assert.ok((await scripts()) > atFirst);
  // A bundler drops what `sideEffects` does not name, which must be nothing that a picture needs.
  const figures = Object.values(FIGURES).filter(({ data }) => !ArrayBuffer.isView(data[0].y));
  const pictures = [];
  for (const figure of figures) pictures.push(await show(page, figure));
  await page.evaluate(() => window.openEditor());
  assert.ok(await page.evaluate(() => !!customElements.get('plot-field')));
  assert.deepEqual([problems, page.faults], [[], []]);

  const scripted = await open(
    `<!doctype html><html lang="de">${SCRIPT}<script src="/installed/dist/locales/de.js"></script><plot-figure></plot-figure>`,
  );
  for (const [i, figure] of figures.entries()) assert.deepEqual(pictures[i], await show(scripted, figure));
});

test('no framework is installed with it, and its command runs', async () => {
  const peers = Object.keys(manifest.peerDependencies);
  assert.deepEqual(
    peers.filter((name) => fs.existsSync(`${project}/node_modules/${name}`)),
    [],
  );
  assert.ok(JSON.parse(await run('npx plot-figure-i18n extract --package', project)).includes('Zoom in'));
});

test('its command writes an SVG with nothing but Node on PATH, and names what PNG needs', async () => {
  const tools = fs.mkdtempSync(`${project}/path-`);
  for (const name of ['node', 'npx', 'sh']) fs.symlinkSync(onPath(name), `${tools}/${name}`);
  const render = (file) => run(`npx --no plot-figure render map.json -o ${file}`, project, { PATH: tools });
  fs.writeFileSync(
    `${project}/map.json`,
    JSON.stringify({ ...FIGURES.Choropleth, layout: { title: { text: 'Scores' } } }),
  );
  await render('map.svg');
  assert.match(fs.readFileSync(`${project}/map.svg`, 'utf8'), /^<svg.{10000,}>Scores</);
  await assert.rejects(render('map.png'), /which is not installed. Run: npm install @napi-rs\/canvas/);
  assert.ok(!fs.existsSync(`${project}/map.png`));
});

test('its types take any figure, know every event, and offer attributes', () => {
  const file = `${project}/types.ts`;
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(ts.sys.readFile(`${project}/tsconfig.json`)).compilerOptions,
  );
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
  });
  const program = service.getProgram();
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.endsWith('/types.ts') || fileName.includes('/plot-figure/dist/'))
    .flatMap((each) => program.getSemanticDiagnostics(each));
  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost({})), '');

  const text = ts.sys.readFile(file);
  function offered(mark) {
    const end = text.indexOf(`/*${mark}*/`) + mark.length + 4;
    // Inside the string that follows, or else in the space after the mark.
    const { entries } = service.getCompletionsAtPosition(file, end + (text[end + 1] === "'" ? 2 : 1));
    return entries.map(({ name }) => name);
  }
  const expected = {
    pie: 'hole',
    type: 'violin',
    marker: 'cornerradius',
    layout: 'barmode',
    axis: 'tickformat',
    'axis type': 'date',
    config: 'scrollZoom',
    event: 'plot-legend-double-click',
  };
  for (const [mark, name] of Object.entries(expected)) assert.ok(offered(mark).includes(name), `${name} at ${mark}`);
  assert.ok(!offered('pie').includes('nbinsx'));
});

for (const file of ['plot-figure.min.js', 'plotly-compat.min.js', 'esm/core/figure/json.js']) {
  test(`the source map of ${file} leads to the TypeScript`, () => {
    const [code, map] = [read(`dist/${file}`), JSON.parse(read(`dist/${file}.map`))];
    assert.match(code, /\/\/# sourceMappingURL=/);
    const TEXT = 'This is a promise';
    const lines = code.slice(0, code.indexOf(TEXT)).split('\n');
    const { originalSource, originalLine } = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
    assert.match(originalSource, /src\/core\/figure\/json\.ts$/);
    assert.ok(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine].includes(TEXT));
  });
}

test('the custom elements manifest describes the chart', () => {
  const { modules } = JSON.parse(read(manifest.customElements));
  for (const { path } of modules) assert.ok(fs.existsSync(`${installed}/${path}`), path);
  const chart = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'plot-figure');
  const named = (list, wanted) => chart[list].find(({ name }) => name === wanted);
  assert.equal(named('attributes', 'src').fieldName, 'src');
  assert.equal(named('members', 'resolved').readonly, true);
  assert.deepEqual(
    named('members', 'addTraces').parameters.map(({ name }) => name),
    ['added', 'at'],
  );
  assert.ok(named('cssParts', 'tooltip') && named('cssProperties', '--plot-paper'));
  assert.deepEqual(
    chart.events.filter(({ description }) => !description),
    [],
  );
});

test("the README's links lead to files of the package", () => {
  const links = [...read('README.md').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, file]) => file);
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((file) => !fs.existsSync(`${installed}/${file}`)),
    [],
  );
});

test("React's entry is marked as one for the client", () => {
  assert.match(read('dist/esm/frameworks/react/index.js'), /^'use client';/);
});

test('the editor loads under an import map, and reads a table', async () => {
  // A bundler only finds the file of each bare name here. The browser loads those files as they are.
  const { metafile } = await build({
    stdin: { contents: "import 'plot-figure/editor'", resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const found = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const bare = found.filter(({ original }) => /^[@a-z]/.test(original ?? ''));
  const imports = Object.fromEntries(bare.map(({ original, path }) => [original, `/project/${path}`]));
  const page = await open(`<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`);
  const columns = await page.evaluate(async () => {
    const { readTable } = await import('plot-figure/editor');
    return Object.keys((await readTable(new TextEncoder().encode('a,b\n1,2\n'))).columns);
  });
  assert.deepEqual([columns, page.faults], [['a', 'b'], []]);
});

test('its modules import only the packages that it declares', () => {
  const { name, dependencies, peerDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const declared = [name, ...Object.keys({ ...dependencies, ...peerDependencies })];
  const imported = fs
    .readdirSync('dist/esm', { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [
      ...fs
        .readFileSync(`dist/esm/${file}`, 'utf8')
        .matchAll(/(?:^(?:import|export) .*?|import\()'((?:@[\w-]+\/)?\w[\w.-]*)(?:\/[^']*)?'[;)]/gm),
    ])
    .map((match) => match[1]);
  assert.ok(imported.includes('d3-time-format'));
  assert.deepEqual(
    [...new Set(imported)].filter((each) => !declared.includes(each)),
    [],
  );
});

test('publint finds nothing', async () => {
  const { messages, pkg } = await publint({ pkgDir: installed, pack: false });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
});

test('attw finds nothing', async () => {
  assert.match(await run(`npx attw --profile esm-only --format ascii "${await pack()}"`, '.'), /plot-figure\/svelte/);
});

test('each entry can be imported in Node, by itself', async () => {
  const entries = Object.keys(manifest.exports).filter((entry) => !/\*|json$/.test(entry));
  const files = ['plot-figure.min.js', 'plot-editor.min.js', 'plotly-compat.min.js', 'locales/de.js'];
  // From the checkout, where the frameworks are installed, and the package is known by its own name.
  for (const entry of [...entries, './locales/de', ...files.map((file) => `./dist/${file}`)]) {
    const name = entry.replace('.', 'plot-figure');
    assert.equal(await run(`node --input-type=module -e "await import('${name}')" 2>&1`, '.'), '', name);
  }
});
