import { expect, fixture, waitUntil } from '@open-wc/testing';
import { FIGURES } from '../../demo/figures.js';
import { localeFor, registerLocale } from '../../src/core/i18n/registry.js';
import { centreOf, click, drag, moveTo, press } from '../support/input.js';
import { all, labelsOf, mount, pointAt } from '../support/mount.js';

const figure = {
  data: [
    { x: ['2024-03-01', '2024-05-01'], y: [0.5, 1.5] },
    { x: ['2024-03-01'], y: [1] },
  ],
  config: { displayModeBar: true },
};
const titles = (element) => all(element, 'button').map(({ title }) => title);
/** The figure's own texts, without the names of types and the like. */
const textsIn = (value) =>
  typeof value !== 'object' || ArrayBuffer.isView(value)
    ? [value].filter((text) => typeof text === 'string')
    : Object.entries(value ?? {}).flatMap(([key, item]) =>
        /^(type|mode|method|step)$/.test(key) ? [] : textsIn(item),
      );
const shipped = async (name) => (await fetch(`/locales/${name}.json`)).json();

describe('look-up', () => {
  it("goes from the region to the language to the key, with the figure's own entries first", () => {
    registerLocale({ name: 'SV', dictionary: { a: 'language', b: 'language', 'verb|a': 'in context' } });
    registerLocale({ name: 'sv_fi', dictionary: { b: 'region' } });
    registerLocale({ name: 'sv', dictionary: { c: 'merged', d: '' } });
    const { t } = localeFor('sv-FI', { dictionaries: { sv: { c: 'own', b: 'own' } } });
    expect([t('a'), t('b'), t('c'), t('d'), t('constructor'), t('a', {}, 'verb'), t('a', {}, 'noun')]).to.eql([
      'language',
      'region',
      'own',
      'd',
      'constructor',
      'in context',
      'language',
    ]);
  });

  it('follows plural rules', () => {
    registerLocale({
      name: 'pl',
      dictionary: { '{count} row(s)': { one: 'wiersz', few: '{count} wiersze', many: '{count} wierszy' } },
    });
    const rows = (tag) => [1, 2, 5].map((count) => localeFor(tag).t('{count} row(s)', { count }));
    expect([rows('pl'), rows('en')]).to.eql([
      ['wiersz', '2 wiersze', '5 wierszy'],
      ['1 row', '2 rows', '5 rows'],
    ]);
  });

  it("takes Plotly's locale modules as they are", async () => {
    const module = {};
    new Function('module', await (await fetch('/node_modules/plotly.js-locales/cs.js')).text())(module);
    registerLocale(module.exports);
    const { dictionary, format } = module.exports;
    const element = await mount(figure, { lang: 'cs' });
    expect(titles(element)).to.include.members(
      ['Zoom in', 'Pan', 'Autoscale', 'Reset axes'].map((key) => dictionary[key]),
    );
    expect(labelsOf(element)).to.include(`${dictionary.trace} 1`);
    expect(localeFor('cs').t('median: {value}', { value: 3 })).to.equal(`${dictionary['median:']} 3`);
    expect(localeFor('cs').date(0, '%B')).to.equal(format.months[0]);
  });
});

describe('formats', () => {
  it('come from Intl for a language with no dictionary', () => {
    const day = Date.UTC(2024, 2, 5);
    const written = (tag, { number, date, formats } = localeFor(tag)) => [
      number(1234567.5, ',.2f'),
      date(day, formats.dayMonthYear),
    ];
    expect(written('en')).to.eql(['1,234,567.50', 'Mar 5, 2024']);
    expect(written('nl')).to.eql(['1.234.567,50', '5 mrt 2024']);
    expect(written('en-IN')[0]).to.equal('12,34,567.50');
    expect(written('ja')[1]).to.equal('2024年3月5日');
  });

  it('reach text templates, colour bars, hover labels and the ruler', async () => {
    const [trace] = figure.data;
    const templates = { texttemplate: '%{x|%b} %{y:,.2f}', hovertemplate: '%{x|%A} %{y}', mode: 'markers+text' };
    const element = await mount(
      {
        data: [{ ...trace, ...templates, marker: { color: [2.1, 2.5], showscale: true } }],
        layout: { dragmode: 'ruler' },
      },
      { lang: 'nl' },
    );
    expect(labelsOf(element)).to.include.members(['mrt 0,50', '2,3']);
    await moveTo(pointAt(element, trace.x[0], 0.5));
    expect(all(element, '[part=tooltip]')[0].textContent).to.include('vrijdag 0,5');
    await drag(pointAt(element, '2024-03-10', 0.6), pointAt(element, '2024-04-10', 1.15));
    expect(labelsOf(element).join(' ')).to.match(/y\W+0,5\d/);
  });

  it('give way to a locale, and that to layout.separators', async () => {
    const element = await mount({
      ...figure,
      config: { locale: 'nl', locales: { nl: { format: { decimal: '·', months: 'broken' } } } },
    });
    expect(labelsOf(element)).to.include('0·6');
    await element.relayout({ separators: '_ ' });
    expect(labelsOf(element)).to.include('0_6');
  });
});

describe("an element's language", () => {
  it('is its own, is live through shadow roots, and keeps edits', async () => {
    const [near, far] = [await mount(figure, { lang: 'ja' }), await mount(figure)];
    const outer = await fixture('<div lang="en"><div></div></div>');
    outer.firstChild.attachShadow({ mode: 'open' }).append(far);
    await far.relayout({ 'yaxis.range': [0.25, 1.25] });
    outer.lang = 'DE_ch';
    registerLocale(await shipped('ja'));
    registerLocale(await shipped('de'));
    await waitUntil(() => titles(far).includes('Vergrößern') && titles(near).includes('拡大'));
    expect(far.resolved.layout.yaxis.range).to.eql([0.25, 1.25]);
  });

  it('falls back from a bad tag, with a warning', async () => {
    const element = await mount({ ...figure, config: { locale: 'nl' } }, { lang: 'no such tag!' });
    expect(labelsOf(element)).to.include('0,6');
    expect(element.problems.map(({ path, severity }) => [path, severity])).to.eql([['lang', 'warning']]);
  });

  it('moves nothing on a right-to-left page, and reads Hebrew from the right', async () => {
    const element = await mount({
      data: [
        { name: 'שלום!', y: [1, 2] },
        { name: 'b', y: [2, 1] },
      ],
    });
    const places = () =>
      all(element, 'text').map((text) => text.getBoundingClientRect().x - element.getBoundingClientRect().x);
    const before = places();
    Object.assign(element.parentElement, { dir: 'rtl', lang: 'he' });
    await element.updateComplete;
    places().forEach((x, i) => expect(x).to.be.closeTo(before[i], 0.5));
    const [hebrew, latin] = all(element, '[part=legend-item] text');
    expect(hebrew.getBBox().x).to.be.closeTo(latin.getBBox().x, 1.5);
    // Not by `getStartPositionOfChar`, which in WebKit counts from the left.
    const leftOf = (index) => {
      const range = new Range();
      range.setStart(hebrew.firstChild, index);
      range.setEnd(hebrew.firstChild, index + 1);
      return range.getBoundingClientRect().x;
    };
    expect(leftOf(4), 'the final mark is at the left').to.be.below(leftOf(0));
    all(element, '.stage')[0].focus();
    await press('ArrowRight');
    expect(getComputedStyle(all(element, '[part=tooltip]')[0]).direction).to.equal('rtl');
  });

  it('leaves no word of any chart untranslated in a pseudo-language', async function () {
    this.timeout(120_000);
    const keys = Object.keys((await shipped('de')).dictionary);
    const bracketed = (length) => Array.from({ length }, (_, i) => `⟦${i}⟧`);
    registerLocale({
      name: 'qps',
      dictionary: Object.fromEntries(keys.map((key) => [key, `⟦${key}⟧`])),
      format: { months: bracketed(12), shortMonths: bracketed(12) },
    });
    const steps = [{ label: '1', method: 'skip' }];
    const controls = {
      sliders: [{ steps }],
      updatemenus: [{ buttons: steps }],
      xaxis: { rangeslider: {}, rangeselector: { buttons: [{ step: 'all' }] } },
      shapes: [{ x0: 0, x1: 1, y0: 0, y1: 1 }],
      annotations: [{}],
    };
    let element;
    const stray = new Set();
    for (const each of [...Object.values(FIGURES), { data: [...figure.data, { type: '3' }], layout: controls }]) {
      element?.remove();
      element = await mount({ ...each, config: { displayModeBar: true, editable: true } }, { lang: 'qps' });
      const own = textsIn(each).join();
      const look = () => {
        const texts = all(element, '*').flatMap((node) => [
          // A negative number stands in an element of its own, in the middle of its sentence.
          [...node.childNodes].map((child) => (child.nodeType === 3 ? child.data : '')).join(''),
          ...['title', 'aria-label', 'aria-description', 'aria-valuetext', 'aria-roledescription'].map((name) =>
            node.getAttribute(name),
          ),
        ]);
        // One letter is a unit or an axis, and not a word.
        for (const word of texts.flatMap((text) => text?.replace(/⟦.*⟧/gs, '').match(/[a-z]{2,}/gi) ?? []))
          if (!own.includes(word)) stray.add(word);
      };
      await moveTo(centreOf(element));
      look();
      all(element, '.stage')[0].focus();
      await press('ArrowRight');
      look();
    }
    await click(centreOf(all(element, '[aria-label="⟦Show data table⟧"]')[0]));
    expect(all(element, '.table button').map(({ textContent }) => textContent.trim())).to.eql([
      '⟦Download CSV⟧',
      '⟦Close⟧',
    ]);
    expect([...stray]).to.eql([]);
  });
});
