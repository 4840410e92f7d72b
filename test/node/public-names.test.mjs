// What programs and saved files rely on. A name that leaves the list breaks them; after adding one, write the list
// again with `UPDATE=1 node --test test/node/public-names.test.mjs`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { applyChanges, invertChanges } from 'plot-figure/model';
import { useBrowser } from './support.mjs';

const LIST = 'test/fixtures/public-names.json';
const open = useBrowser();
const read = (file) => fs.readFileSync(file, 'utf8');
const json = (file) => JSON.parse(read(file));
const words = (names) => [...new Set(names)].sort();
const namesOf = (list) => list && words(list.map(({ name }) => name));
const pageWith = (...scripts) =>
  open(
    `<!doctype html>${scripts.map((name) => `<script src="/dist/${name}.min.js"></script>`).join('')}<plot-figure style="height:700px"></plot-figure>`,
  );

async function builtNames() {
  const entries = Object.keys(json('package.json').exports).filter((entry) => !/\*|json$/.test(entry));
  const exports = {};
  for (const name of entries.map((entry) => entry.replace('.', 'plot-figure')))
    exports[name] = words(Object.keys(await import(name)));

  const tags = {};
  for (const each of json('dist/custom-elements.json').modules.flatMap(({ declarations }) => declarations)) {
    // The editor's parts are set up by their attributes.
    const members = (kind) => each.events && namesOf(each.members.filter((member) => member.kind === kind));
    tags[each.tagName] = {
      attributes: namesOf(each.attributes),
      properties: members('field'),
      methods: members('method'),
      events: namesOf(each.events),
      parts: namesOf(each.cssParts),
      variables: namesOf(each.cssProperties),
    };
  }
  const editor = read('dist/plot-editor.min.js');
  tags['plot-editor'].variables = words(editor.match(/--plot-editor-[\w-]+/g));

  const usage = spawnSync(process.execPath, ['bin/plot-figure-i18n.mjs'], { encoding: 'utf8' }).output.join('');
  const command = words(usage.match(/(?<=plot-figure-i18n )\w+|--\w+/g));
  const locales = words(fs.readdirSync('dist/locales'));
  return JSON.parse(JSON.stringify({ exports, tags, command, locales }));
}

test('the package has the public names of the list, and no others', async () => {
  const names = await builtNames();
  // One line for each list of names.
  const text = JSON.stringify(names, null, 2).replace(/\[[^\]]*\]/g, (list) => list.replace(/\n\s*/g, ' '));
  if (process.env.UPDATE) fs.writeFileSync(LIST, `${text}\n`);
  assert.deepEqual(names, json(LIST));
});

test('the minified scripts have them too', async () => {
  const { exports, tags } = json(LIST);
  const page = await pageWith('plot-figure', 'plot-editor', 'plotly-compat');
  for (const [name, entry] of Object.entries({ PlotFigure: '', PlotEditor: '/editor', Plotly: '/plotly' })) {
    const found = await page.evaluate((name) => Object.keys(window[name]).sort(), name);
    const listed = exports[`plot-figure${entry}`].filter((each) => each !== 'default');
    assert.deepEqual(found, words(entry ? listed : [...listed, 'plugin']));
  }
  assert.deepEqual(
    await page.evaluate(() => Object.keys(window.PlotFigure.plugin).sort()),
    exports['plot-figure/plugin'],
  );
  const scripts = read('dist/plot-figure.min.js') + read('dist/plot-editor.min.js');
  for (const [tag, names] of Object.entries(tags)) {
    const missing = await page.evaluate(
      (tag, { attributes, properties = [], methods = [] }) => {
        const element = document.createElement(tag);
        return [
          ...attributes.filter((name) => !element.constructor.observedAttributes.includes(name)),
          ...properties.filter((name) => !(name in element)),
          ...methods.filter((name) => typeof element[name] !== 'function'),
        ];
      },
      tag,
      names,
    );
    assert.deepEqual(missing, [], tag);
    for (const part of names.parts ?? []) assert.match(scripts, new RegExp(`["'\` =]${part}["'\` >]`));
  }
  const css = await page.$eval('plot-figure', async (chart) => {
    chart.config = { displayModeBar: true };
    await chart.updateComplete;
    return chart.shadowRoot.adoptedStyleSheets
      .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
      .join();
  });
  assert.deepEqual(words(css.match(/--plot-[\w-]+/g)), tags['plot-figure'].variables);
});

/** For each file in test/fixtures/saved: labels that it shows, and resolved values by path. */
const SAVED = {
  dashboard: [
    ['March', 'Rain', 'trace 1', 'Storm', '7.5', 'All days', 'Large', 'Lines'],
    { 'layout.xaxis.type': 'date', 'layout.sliders[0].active': 1, 'data[1].line.width': 3 },
  ],
  'old-spellings': [['Growth', 'Cells', '1000'], { 'layout.title.font.size': 24, 'layout.yaxis.range': [0, 3] }],
  'binary-frames': [['A day later'], { 'data[0].zmin': 1, 'data[0].zmax': 6, 'layout.xaxis.range': [-0.5, 2.5] }],
};

const show = (page, figure, paths = []) =>
  page.$eval(
    'plot-figure',
    async (chart, figure, paths) => {
      chart.figure = figure;
      await chart.updateComplete;
      const all = (selector) => [...chart.shadowRoot.querySelectorAll(selector)];
      return {
        labels: all('text').map((text) => text.textContent),
        buttons: all('[part~=toolbar-button]').map((button) => button.ariaLabel),
        parts: all('[part]').flatMap((element) => [...element.part]),
        values: Object.fromEntries(paths.map((path) => [path, window.PlotFigure.getAt(chart.resolved, path)])),
        problems: chart.problems,
      };
    },
    figure,
    paths,
  );
const lacking = (wanted, found) => wanted.filter((each) => !found.includes(each));

for (const [name, [labels, values]] of Object.entries(SAVED)) {
  test(`the saved figure ${name} still means what it did`, async () => {
    const seen = await show(
      await pageWith('plot-figure'),
      read(`test/fixtures/saved/${name}.json`),
      Object.keys(values),
    );
    assert.deepEqual([lacking(labels, seen.labels), seen.values, seen.problems], [[], values, []]);
    assert.deepEqual(lacking(seen.parts, json(LIST).tags['plot-figure'].parts), []);
  });
}

test('saved change lists still apply and undo, and the same calls still give them', async () => {
  const { before, edits, after } = json('test/fixtures/saved-edits.json');
  const changes = edits.flatMap(({ changes }) => changes);
  assert.deepEqual(applyChanges(before, changes), after);
  assert.deepEqual(applyChanges(after, invertChanges(changes)), before);

  const page = await pageWith('plot-figure');
  await show(page, before);
  const heard = await page.$eval(
    'plot-figure',
    (chart, edits) => {
      const lists = [];
      chart.addEventListener('plot-change', ({ detail }) => lists.push(detail.changes));
      for (const { call } of edits) chart[call[0]](...call.slice(1));
      return JSON.stringify(lists);
    },
    edits,
  );
  assert.deepEqual(
    JSON.parse(heard),
    edits.map(({ changes }) => changes),
  );
});

test('a saved view still opens', async () => {
  const { figure, view, values } = json('test/fixtures/saved-view.json');
  const page = await pageWith('plot-figure');
  await show(page, figure);
  const found = await page.$eval(
    'plot-figure',
    async (chart, view, paths) => {
      chart.viewState = view;
      await chart.updateComplete;
      return JSON.stringify([chart.problems, paths.map((path) => window.PlotFigure.getAt(chart.value, path))]);
    },
    view,
    Object.keys(values),
  );
  assert.deepEqual(JSON.parse(found), [[], Object.values(values)]);
});

test('a saved dictionary still translates', async () => {
  const page = await pageWith('plot-figure');
  await page.evaluate(
    (locale) => window.PlotFigure.registerLocale(locale),
    json('test/fixtures/saved-dictionary.json'),
  );
  const figure = json('test/fixtures/saved/dashboard.json');
  const { labels, buttons } = await show(page, { ...figure, config: { ...figure.config, locale: 'nl-BE' } });
  assert.deepEqual(lacking(['reeks 1', '7,5', 'Inzoomen', 'Verschuiven'], [...labels, ...buttons]), []);
});
