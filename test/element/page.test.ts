import { aTimeout, expect, fixture, fixtureSync } from '@open-wc/testing';
import { registerLocale } from '../../src/core/i18n/registry.js';
import { PlotFigureElement } from '../../src/element/plot-figure.js';
import { nextFrame } from '../support/input.js';
import { all, labelsOf, mount, record } from '../support/mount.js';

const figure = { data: [{ y: [0.5, 1.5] }], layout: { title: { text: 'Good' } } };
const json = JSON.stringify(figure);
const sizeOf = ({ resolved: { layout } }) => [layout.width, layout.height];
const urlOf = (...parts) => URL.createObjectURL(new Blob(parts));
const messageOf = (element) => all(element, '[role=alert]')[0]?.textContent.trim();

async function inside(style, own = '', shown = figure) {
  const box = fixtureSync(`<div style="${style}"><plot-figure style="${own}"></plot-figure></div>`);
  await Object.assign(box.firstChild, { figure: shown }).updateComplete;
  return box.firstChild;
}

describe('where a figure comes from', () => {
  it('an attribute, a child script, or a URL', async () => {
    for (const markup of [
      `<plot-figure figure='${json}'></plot-figure>`,
      `<plot-figure><script type="application/json">${json}</script></plot-figure>`,
      `<plot-figure src="${urlOf('\uFEFF', json)}"></plot-figure>`,
    ]) {
      const element = fixtureSync(markup);
      await element.updateComplete;
      expect(labelsOf(element), markup).to.include('Good');
    }
  });

  it('properties that were set before the element was defined, ahead of its attributes', async () => {
    const element = fixtureSync(`<late-figure figure='{}'></late-figure>`);
    Object.assign(element, { compare: 'deep', figure });
    customElements.define('late-figure', class extends PlotFigureElement {});
    await element.updateComplete;
    expect([element.compare, element.figure, Object.hasOwn(element, 'figure')]).to.eql(['deep', figure, false]);
  });

  it('the latest assignment, whatever is still loading', async () => {
    const element = await mount(null);
    element.src = urlOf('{"layout": {"title": "Late"}}');
    element.figure = figure;
    await aTimeout(50);
    expect(element.figure).to.equal(figure);
  });

  it('keeps the last good picture, and says why, when the next cannot be read', async () => {
    const element = await mount(figure);
    const errors = record(element, 'plot-error');
    await Object.assign(element, { figure: '{"data": [}' }).updateComplete;
    expect(messageOf(element)).to.include('line 1, column 11');
    await Object.assign(element, { src: '/no-such-figure.json' }).updateComplete;
    expect(messageOf(element)).to.include('404');
    expect(errors.map(({ problems }) => problems[0].path)).to.eql(['figure', 'src']);
    expect(labelsOf(element)).to.include('Good');
    await Object.assign(element, { figure }).updateComplete;
    expect([messageOf(element), element.problems]).to.eql([undefined, []]);
  });

  it('says that a file is empty, and keeps the picture', async () => {
    for (const text of ['', '\uFEFF\r\n']) {
      const element = await mount(figure);
      await Object.assign(element, { src: urlOf(text) }).updateComplete;
      expect(messageOf(element)).to.include('it is empty');
      expect(labelsOf(element)).to.include('Good');
    }
  });

  it('fires plot-error once for a figure with a wrong value, not again for each edit', async () => {
    const element = await mount(null);
    const errors = record(element, 'plot-error');
    await Object.assign(element, { data: [{ y: [1], opacity: 'high' }] }).updateComplete;
    await element.relayout({ 'xaxis.range': [0, 1] });
    expect(errors.map(({ problems }) => problems[0].path)).to.eql(['data[0].opacity']);
  });

  it('survives parts of the wrong kind', async () => {
    for (const odd of [
      { data: 5, layout: 'x', frames: 1, config: [] },
      { data: [null, 3], layout: [] },
      { type: 'bar', y: [1] },
      Promise.resolve({}),
    ]) {
      const element = await mount(odd);
      expect(element.problems).to.not.eql([]);
      await Object.assign(element, { figure }).updateComplete;
      expect(labelsOf(element)).to.include('Good');
    }
  });
});

describe('its box', () => {
  it('is 450 px high unless the page or the figure says otherwise', async () => {
    expect(sizeOf(await inside('width:500px'))).to.eql([500, 450]);
    expect(sizeOf(await inside('width:500px', 'height:200px;padding:10px'))).to.eql([480, 200]);
    const fixed = await inside('width:500px', '', { layout: { width: 300, height: 250 } });
    expect([...sizeOf(fixed), fixed.offsetHeight]).to.eql([300, 250, 250]);
    await Object.assign(fixed, { layout: {} }).updateComplete;
    expect(sizeOf(fixed)).to.eql([500, 450]);
  });

  it('is 700 by 450 px with autosize off, as in a dendrogram from plotly.py', async () => {
    const { layout } = (await inside('width:900px', 'height:200px', { layout: { autosize: false, width: null } }))
      .resolved;
    expect([layout.width, layout.height]).to.eql([700, 450]);
  });

  it('has a width where nothing gives it one', async () => {
    expect((await inside('', 'display:inline-block')).offsetWidth).to.equal(700);
  });

  it('is followed in the same frame as it shrinks, in flex and grid cells too', async () => {
    for (const [style, own] of [
      ['display:flex', 'flex:1'],
      ['display:grid', ''],
    ]) {
      const element = await inside(`${style};width:600px;height:300px`, own);
      const renders = record(element, 'plot-render');
      element.parentNode.style.width = '320px';
      await nextFrame();
      expect([all(element, 'svg')[0].clientWidth, ...sizeOf(element), renders.length]).to.eql([320, 320, 300, 1]);
    }
  });

  it('is found when it comes out of hiding', async () => {
    const element = await inside('display:none;width:400px');
    element.parentNode.style.display = '';
    await nextFrame();
    expect(sizeOf(element)).to.eql([400, 450]);
  });
});

describe('its life', () => {
  it('resolves before it is on the page', async () => {
    const element = Object.assign(document.createElement('plot-figure'), { figure });
    await element.updateComplete;
    expect(element.resolved.layout.yaxis.type).to.equal('linear');
  });

  it('keeps its state when moved, and frees its picture when removed', async () => {
    const element = await mount(figure);
    await element.relayout({ title: 'Edited' });
    const [parent, renders] = [element.parentNode, record(element, 'plot-render')];
    parent.append(element);
    await nextFrame();
    expect(renders).to.eql([]);
    element.remove();
    await nextFrame();
    expect(labelsOf(element)).to.eql([]);
    await parent.appendChild(element).updateComplete;
    expect(labelsOf(element)).to.include('Edited');
  });

  it('is not spoiled by a listener that throws', async () => {
    const element = await mount(figure);
    const { onerror } = window;
    window.onerror = () => true;
    for (const type of ['plot-before-change', 'plot-change', 'plot-render']) {
      element.addEventListener(type, () => {
        throw 'A listener throws, on purpose.';
      });
    }
    await element.relayout({ title: 'Edited' });
    window.onerror = onerror;
    expect(labelsOf(element)).to.include('Edited');
  });

  it('follows the nearest language, live and through shadow roots', async () => {
    const outer = await fixture('<div lang="de"><div></div></div>');
    const element = Object.assign(document.createElement('plot-figure'), { figure });
    await outer.firstChild.attachShadow({ mode: 'open' }).appendChild(element).updateComplete;
    const writes = async () => (await nextFrame(), labelsOf(element).find((label) => /^0.6$/.test(label)));
    expect(await writes()).to.equal('0,6');
    outer.lang = 'en';
    expect(await writes()).to.equal('0.6');
    element.config = { locale: 'fr' };
    expect(await writes()).to.equal('0,6');
    element.lang = 'ia';
    registerLocale({ name: 'ia', format: { decimal: '·' } });
    expect(await writes()).to.equal('0·6');
  });
});
