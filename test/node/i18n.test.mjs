import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';

const BIN = path.resolve('bin/plot-figure-i18n.mjs');

/** A project with these files, and the command run in it. */
function project(context, files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'i18n-'));
  context.after(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), content);
  }
  return {
    run: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' }),
    read: (name) => fs.readFileSync(path.join(cwd, name), 'utf8'),
  };
}

const SOURCE = { 'src/app.ts': "t('Hello {name}'); locale.t('{count} row(s)', { count });" };

test('every shipped dictionary is complete', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'check'], { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^11 dictionaries/);
});

test('extract reads calls and editor tags, but not comments or look-alikes', (context) => {
  const { run } = project(context, {
    'src/a.tsx':
      "// t('no')\nconst a: string = translate(el, 'One'); canvas.translate(x, y); t(ok ? 'Two' : `Three`, {}, 'verb'); <plot-field label='Four' />",
    'src/b.html':
      '<plot-panel group="Five" name="Six &amp; more"><plot-field attr="x" :label="y"></plot-field></plot-panel><script>msg("Seven")</script>',
    'src/c.js': 'html`<plot-section name="Eight" help=${help}>`; t(marked); // i18n-dynamic',
  });
  assert.deepEqual(JSON.parse(run('extract').stdout), [
    'Eight',
    'Five',
    'Four',
    'One',
    'Seven',
    'Six & more',
    'verb|Three',
    'verb|Two',
  ]);
});

test('extract fails on a key that is not a literal', (context) => {
  const { status, stderr } = project(context, { 'src/a.js': "\n\nt('a' + b);" }).run('extract');
  assert.equal(status, 1);
  assert.match(stderr, /a\.js:3: the key 'a' \+ b is not a literal/);
});

test('create keeps entries, and check finds each kind of fault', (context) => {
  const old = JSON.stringify({ name: 'ru', dictionary: { 'Hello {name}': 'Привет {nom}', Gone: 'Нет' } });
  const { run, read } = project(context, { ...SOURCE, 'locales/ru.json': old });
  assert.equal(run('create', 'RU').status, 0);
  const { dictionary } = JSON.parse(read('locales/ru.json'));
  assert.equal(dictionary['Hello {name}'], 'Привет {nom}');
  assert.deepEqual(Object.keys(dictionary['{count} row(s)']).sort(), ['few', 'many', 'one', 'other']);
  const { status, stderr } = run('check');
  assert.equal(status, 1);
  for (const fault of ['missing "{count} row(s)"', 'unused "Gone"', 'needs the placeholders {name}, but has {nom}'])
    assert.ok(stderr.includes(fault), fault);
});

test('a pseudo-language passes the check', (context) => {
  const { run, read } = project(context, SOURCE);
  run('create', 'en-XA', '--pseudo');
  assert.equal(JSON.parse(read('locales/en-XA.json')).dictionary['Hello {name}'], '⟦Héllö {name}····⟧');
  assert.equal(run('check').status, 0);
});

test('a dictionary reads the same however it was saved', (context) => {
  const text = JSON.stringify({ name: 'de', dictionary: { 'Hello {name}': 'Grüß {name}' } });
  const little = (string) => Buffer.from(string, 'utf16le');
  for (const bytes of [
    `\ufeff${text}`,
    little(`\ufeff${text}`),
    little(text),
    little(`\ufeff${text}`).swap16(),
    little(text).swap16(),
  ]) {
    const { run, read } = project(context, { ...SOURCE, 'locales/de.json': bytes });
    run('create', 'de');
    assert.equal(JSON.parse(read('locales/de.json')).dictionary['Hello {name}'], 'Grüß {name}');
  }
});

test('a broken dictionary gets its line, and is not overwritten', (context) => {
  for (const third of ['"a": "b",\n}}', '"a" "b"}}', '"a": oops}}', '"a": "\xe4"}}']) {
    const bytes = Buffer.from(`{"name": "de",\n"dictionary": {\n${third}`, 'latin1');
    const { run, read } = project(context, { ...SOURCE, 'locales/de.json': bytes });
    const { status, stderr } = run('create', 'de');
    assert.equal(status, 1);
    assert.match(stderr, /de\.json:[34]: \w/);
    assert.equal(read('locales/de.json'), bytes.toString());
  }
});
