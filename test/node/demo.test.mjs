import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { attributesPage } from '../../tools/attributes-page.mjs';
import { assertAccessible, pause, useBrowser } from './support.mjs';

const open = useBrowser();
const charts = () => [...document.querySelectorAll('plot-figure')];
const settled = `Promise.all((${charts})().map((chart) => chart.updateComplete.then(() => chart.problems)))`;

for (const name of fs.readdirSync('demo').filter((file) => file.endsWith('.html'))) {
  test(`demo/${name} draws with no problem, and axe finds nothing`, async () => {
    const page = await open(`/demo/${name}`);
    await page.waitForSelector('plot-figure >>> svg');
    await (await page.$('plot-figure')).hover();
    await pause(400);
    const problems = (await page.evaluate(settled)).flat().map(({ path }) => path);
    // That page starts with a misspelt name, to show what a problem looks like.
    assert.deepEqual(problems, name === 'paste.html' ? ['data[0].marker.colour'] : []);
    await assertAccessible(page);
    assert.deepEqual(page.faults, []);
  });
}

test('the gallery shows every trace type', async () => {
  const { FIGURES } = await import('../../demo/figures.js');
  const { fullEngine } = await import('../../dist/esm/entries/full-engine.js');
  const shown = new Set(Object.values(FIGURES).flatMap(({ data }) => data.map(({ type = 'scatter' }) => type)));
  assert.deepEqual(shown, new Set([...fullEngine().everything.traceTypes.values()].map(({ name }) => name)));
  assert.equal(shown.size, 22);
});

test('docs/attributes.md is up to date: `npm run docs` writes it', () => {
  assert.ok(fs.readFileSync('docs/attributes.md', 'utf8') === attributesPage());
});

const PAGES = [
  'README.md',
  ...fs
    .readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test('every link between the pages of the manual leads to a file', () => {
  const broken = PAGES.flatMap((page) =>
    [...fs.readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .map(([, target]) => page.replace(/[^/]+$/, target))
      .filter((file) => !fs.existsSync(file)),
  );
  assert.deepEqual(broken, []);
});

for (const name of PAGES) {
  const text = fs.readFileSync(name, 'utf8');
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
  const examples = blocks('html').filter((code) => /figure='|newPlot|<script src="plot-figure[^]*\bdata\b/.test(code));
  if (examples.length) {
    test(`the pages in ${name} draw`, async () => {
      for (const code of examples) {
        const scripts = code.includes('<script src') ? '' : '<script src="plot-figure.min.js"></script>';
        const page = await open(
          `<!doctype html>${(scripts + code).replace(/src="(dist\/)?(?=plot|locales)/g, 'src="/dist/')}`,
        );
        await page.waitForSelector('plot-figure >>> [data-trace]');
        assert.deepEqual([(await page.evaluate(settled)).flat(), page.faults], [[], []]);
      }
    });
  }
  for (const style of blocks('css').filter((code) => code.includes('--plot-paper'))) {
    test(`the theme in ${name} follows dark mode`, async () => {
      const page = await open(
        `<!doctype html><style>:root{color-scheme:dark}${style}</style><script src="/dist/plot-figure.min.js"></script><plot-figure></plot-figure>`,
      );
      assert.equal(await page.$eval('plot-figure', (chart) => chart.resolved.layout.paper_bgcolor), 'rgb(20, 24, 31)');
    });
  }
}
