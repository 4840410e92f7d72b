// The command `plot-figure`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { renderSvg } from 'plot-figure/node';
import { FIGURES } from '../../demo/figures.js';
import { BARS, labelsIn, pixelsOf } from './drawing.mjs';

const titled = (text) => ({ ...BARS, layout: { title: { text } } });
const cellOf = (figure) => ({ cell_type: 'code', outputs: [{ data: { 'application/vnd.plotly.v1+json': figure } }] });

/** A folder with these files, in which the command runs. */
function folderWith(context, files) {
  fs.mkdirSync('.cache', { recursive: true });
  const cwd = path.resolve(fs.mkdtempSync('.cache/command-'));
  context.after(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(`${cwd}/${name}`), { recursive: true });
    fs.writeFileSync(`${cwd}/${name}`, content.length === undefined ? JSON.stringify(content) : content);
  }
  return {
    cwd,
    read: (name, encoding = 'utf8') => fs.readFileSync(`${cwd}/${name}`, encoding),
    list: (name = '') => fs.readdirSync(`${cwd}/${name}`).sort(),
    run: (line, input = '') =>
      spawnSync(process.execPath, [path.resolve('bin/plot-figure.mjs'), ...line.split(' ')], {
        cwd,
        input,
        encoding: 'utf8',
      }),
  };
}

test('the ending of -o picks the format, and standard input goes to standard output', async (context) => {
  const { run, read } = folderWith(context, { 'a.json': BARS });
  assert.deepEqual(run('render a.json -o new/a.PNG --width 300 --scale 2').output, [null, '', '']);
  const { width, height } = await pixelsOf(read('new/a.PNG', null));
  assert.deepEqual([width, height], [600, 900]);
  run('render a.json -o a.pdf');
  assert.match(read('a.pdf'), /^%PDF-/);
  const utf16 = Buffer.from(`\ufeff${JSON.stringify(BARS)}`, 'utf16le');
  assert.equal(run('render --lang de', utf16).stdout, await renderSvg(BARS, { lang: 'de' }));
});

test('a batch on two threads names each bad file, writes the others, and fails', (context) => {
  const good = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`in/${i}.json`, titled(`Title ${i}`)]));
  const { run, read, list } = folderWith(context, {
    ...good,
    'in/cut.json': '{"data": [',
    'in/empty.json': '',
    'twin/1.json': BARS,
  });
  const { status, stderr, stdout } = run('render in/*.json gone.json twin/1.json --out-dir out --jobs 2');
  assert.deepEqual(stderr.trim().split('\n'), [
    'in/cut.json: error: The JSON is broken at line 1, column 11: expected a value but found the end.',
    'in/empty.json: error: There is no figure in this file: it is empty.',
    'gone.json: error: There is no such file.',
    'twin/1.json: error: out/1.svg is not written. It holds the picture of in/1.json.',
    '4 of 34 files failed.',
  ]);
  assert.deepEqual([status, stdout, list('out').length], [1, '', 30]);
  for (let i = 0; i < 30; i++) assert.ok(labelsIn(read(`out/${i}.svg`)).includes(`Title ${i}`));
});

test('each figure of a notebook gets a file, and a single output takes the first', (context) => {
  const { run, read, list } = folderWith(context, { 'n.ipynb': { cells: ['One', 'Two'].map(titled).map(cellOf) } });
  assert.equal(run('render n.ipynb').status, 0);
  assert.deepEqual(list(), ['n-1.svg', 'n-2.svg', 'n.ipynb']);
  assert.ok(labelsIn(read('n-2.svg')).includes('Two'));
  const { stdout, stderr } = run('render n.ipynb -o -');
  assert.equal(stdout, read('n-1.svg'));
  assert.match(stderr, /The first of its 2 figures is drawn/);
});

test('an input is never overwritten, under any name, and a failure leaves an old output as it was', (context) => {
  const { cwd, run, read, list } = folderWith(context, { 'a.svg': BARS, 'bad.json': '{', 'old.svg': 'old' });
  fs.symlinkSync('a.svg', `${cwd}/link.svg`);
  for (const line of ['render a.svg', 'render a.svg -o link.svg']) {
    const { status, stderr } = run(line);
    assert.deepEqual([status, /It is an input/.test(stderr)], [1, true]);
  }
  assert.equal(run('render bad.json -o old.svg').status, 1);
  assert.match(
    run('render a.svg -o old.svg/in.svg').stderr,
    /old.svg\/in.svg is not written. A part of its path is not a folder/,
  );
  assert.deepEqual([JSON.parse(read('a.svg')), read('old.svg')], [BARS, 'old']);
  assert.deepEqual(list(), ['a.svg', 'bad.json', 'link.svg', 'old.svg']);
});

test('check fails on an error, and on a warning only when it is strict', (context) => {
  const { run, list } = folderWith(context, {
    'warns.json': { data: [{ y: [1], marker: { colour: 'red' } }] },
    'fails.json': { data: [{ type: 'nonesuch' }] },
  });
  const warned = run('check warns.json');
  assert.equal(warned.status, 0);
  assert.match(warned.stderr, /^warns.json: warning: data\[0\].marker.colour: /);
  assert.equal(run('check warns.json --strict').status, 1);
  const { status, stdout } = run('check *.json --json');
  assert.deepEqual(
    [status, ...JSON.parse(stdout).map(({ file, severity }) => `${file} ${severity}`)],
    [1, 'fails.json error', 'warns.json warning'],
  );
  assert.deepEqual(list(), ['fails.json', 'warns.json']);
});

test('every kind of figure in the gallery draws from the bundle of the command', (context) => {
  const plain = (figure) => JSON.stringify(figure, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
  const texts = Object.values(FIGURES)
    .map(plain)
    .filter((text) => text.length < 200_000);
  const { run } = folderWith(context, Object.fromEntries(texts.map((text, i) => [`${i}.json`, text])));
  const { status, stderr } = run('check *.json --strict --no-system-fonts');
  assert.deepEqual([status, stderr], [0, '']);
});

test('a plugin is loaded from a file', (context) => {
  const { run } = folderWith(context, {
    'stamp.mjs': `import { BAND, defineComponent } from 'plot-figure/plugin';
      const draw = ({ layout }) => [{ key: 'stamp', order: [BAND.info], marks: [{ kind: 'text', text: 'Draft', font: layout.font }] }];
      export const stamp = defineComponent({ name: 'stamp', draw });`,
  });
  assert.ok(labelsIn(run('render --plugin stamp.mjs', JSON.stringify(BARS)).stdout).includes('Draft'));
});

test('wrong usage is explained, and the help lists each option of the manual', (context) => {
  const { run } = folderWith(context, {});
  for (const [line, message] of Object.entries({
    'draw a.json': /render or check, not 'draw'/,
    'render a.json -o a.gif': /a.gif does not end in/,
    'render a.json b.json -o a.svg': /use --out-dir/,
    'render a.json --width wide': /--width is a number .* not 'wide'/,
    'render a.json --colour': /Unknown option '--colour'/,
  })) {
    const { status, stderr } = run(line);
    assert.equal(status, 2, line);
    assert.match(stderr, message);
  }
  const optionsIn = (text) => [...new Set(text.match(/(?<![\w-])--[a-z][\w-]*/g))].sort();
  assert.deepEqual(optionsIn(run('render --help').stdout), optionsIn(fs.readFileSync('docs/node.md', 'utf8')));
});
