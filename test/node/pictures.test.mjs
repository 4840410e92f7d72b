// Each figure of the gallery and of test/pictures/figures has its picture stored. `npm run pictures` stores them again.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { FIGURES } from '../../demo/figures.js';
import { importSource } from '../../tools/import-source.mjs';

const STORED = 'test/pictures/stored';
const { pictureOf } = await importSource("export * from './test/pictures/picture.ts'");

const fileOf = (name) => `${name.toLowerCase().replace(/\W+/g, '-')}.svg`;
const figures = new Map(Object.entries(FIGURES).map(([name, figure]) => [fileOf(`gallery ${name}`), figure]));
for (const file of fs.readdirSync('test/pictures/figures')) {
  const { default: more } = await import(`../pictures/figures/${file}`);
  for (const [name, figure] of Object.entries(more)) figures.set(fileOf(name), figure);
}

for (const [file, figure] of figures) {
  test(`${file} is as it was stored`, async () => {
    const picture = await pictureOf(figure);
    if (process.env.UPDATE) fs.writeFileSync(`${STORED}/${file}`, picture);
    const [lines, stored] = [picture, fs.readFileSync(`${STORED}/${file}`, 'utf8')].map((text) => text.split('\n'));
    const first = lines.findIndex((line, i) => line !== stored[i]);
    assert.equal(lines[first], stored[first], `Line ${first + 1} is\n${lines[first]}\nand was\n${stored[first]}`);
    assert.equal(lines.length, stored.length);
  });
}

test('no picture is stored without its figure', () => {
  const strays = fs.readdirSync(STORED).filter((file) => !figures.has(file));
  if (process.env.UPDATE) for (const file of strays.splice(0)) fs.rmSync(`${STORED}/${file}`);
  assert.deepEqual(strays, []);
});
