// A stranger's figure: its text stays text, and it makes no request of its own.
import { expect } from '@open-wc/testing';
import { FIGURES } from '../../demo/figures.js';
import { applyChanges, set } from '../../src/core/figure/changes.js';
import { layoutSchema, traceSchema } from '../support/engine.js';
import { moveTo } from '../support/input.js';
import { all, labelsOf, mount } from '../support/mount.js';
import { placesIn } from '../support/places.js';

const MARKUP =
  '"><img src=/stolen onerror="window.ran=1"><a href=" java\tscript:window.ran=1" onclick="window.ran=1">a</a>' +
  '<span style="background:url(/stolen);fill:url(/stolen);font-family:url(/stolen);text-shadow:url(/stolen)">b</span>';
const PAINT = 'red;background:url(/stolen)';

/** Attributes whose text is no label, and which would hide their item. */
const STRUCTURAL = /\.(type|a?[xy]ref|templateitemname|source|path|timezone|bindto|\w*group|uid)$/;

function poisoned(schema, root) {
  return placesIn(schema, root).flatMap(([path, { kind, perPoint }]) => {
    if (STRUCTURAL.test(path) || !/^(string|color)$/.test(kind)) return [];
    const value = kind === 'color' || /\.(family|shadow|\w*dash)$/.test(path) ? PAINT : MARKUP;
    return set(path, perPoint ? [value, value] : value);
  });
}

/** What could run a script, fetch something or follow a link of another kind. */
const dangersIn = (elements) =>
  elements.flatMap(({ localName, attributes }) => [
    ...(/^(img|script|iframe|foreignObject)$/.test(localName) ? [localName] : []),
    ...[...attributes]
      .filter(
        ({ name, value }) => /^on|href/.test(name) || (!/^(aria-|title$)/.test(name) && /url\((?!"?#)/.test(value)),
      )
      .filter(({ value }) => !value.startsWith('data:image/'))
      .map(({ name, value }) => `${name}=${value}`),
  ]);

const requests = () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('stolen'));

describe('an untrusted figure', function () {
  this.timeout(60_000);
  before(() => performance.setResourceTimingBufferSize(5000));

  it('keeps markup as text in every attribute of every type, on the page, under the pointer and in SVG', async () => {
    const element = await mount({});
    const types = new Set();
    await moveTo([350, 240]);
    for (const { data } of Object.values(FIGURES)) {
      const { type = 'scatter' } = data[0];
      if (types.has(type)) continue;
      types.add(type);
      element.figure = applyChanges({ data: data.slice(0, 1), layout: { showlegend: true } }, [
        ...poisoned(traceSchema(type), 'data[0]'),
        ...poisoned(layoutSchema, 'layout'),
      ]);
      await element.updateComplete;
      await moveTo([350 + types.size, 240]);
      expect(labelsOf(element).join(), type).to.contain('<img src=/stolen');
      const svg = await (await fetch(await element.toImage({ format: 'svg' }))).text();
      const exported = new DOMParser().parseFromString(svg, 'image/svg+xml');
      expect(exported.querySelectorAll('parsererror').length, type).to.equal(0);
      expect(dangersIn([...all(element, '*'), ...exported.querySelectorAll('*')]), type).to.eql([]);
    }
    expect(types.size).to.be.above(15);
    expect([window.ran, requests().length]).to.eql([undefined, 0]);
  });

  it('exports text with control characters as well-formed SVG', async () => {
    const element = await mount({ data: [{ x: ['a\0', '\x1b[32mb', '\ud800'], y: [1, 2, 3] }] });
    const svg = await (await fetch(await element.toImage({ format: 'svg' }))).text();
    expect(new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('parsererror').length).to.equal(0);
  });

  it('cannot turn images back on through a binding', async () => {
    const element = await mount({
      layout: {
        showlegend: true,
        images: [{ source: '/stolen.png', sizex: 1, sizey: 1 }],
        bindings: [{ to: 'layout.showlegend', bind: 'config.loadImages' }],
      },
      config: { loadImages: false },
    });
    expect(all(element, 'image').length).to.equal(0);
    expect(element.problems.map(({ path }) => path)).to.have.members(['layout.bindings[0]', 'layout.images[0].source']);
  });
});
