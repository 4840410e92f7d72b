import { expect } from '@open-wc/testing';
import { engine } from '../support/engine.js';
import { all, labelsOf, mount } from '../support/mount.js';

const spokenIn = (chart) => all(chart, 'g[role=img]').map((group) => group.getAttribute('aria-label'));
const noting = (...texts) => ({ layout: { annotations: texts.map((text) => ({ text })) } });
const usesTex = (figure) => engine.pluginsFor(figure).all.some(({ name }) => name === 'tex');

describe('TeX', function () {
  this.timeout(20_000);

  it('is typeset in titles, ticks, legends and annotations, is spoken, and exports as shapes', async () => {
    const chart = await mount({
      data: [{ name: '$a_1$', x: ['$\\mu$'], y: [1], showlegend: true }],
      layout: { title: { text: '$\\frac{1}{x^2}$' }, ...noting('$$\\sqrt{2}$$').layout },
    });
    expect(spokenIn(chart)).to.have.members(['1 over (x to the power 2)', 'μ', 'a sub 1', 'square root of 2']);
    expect(all(chart, '[role=application]')[0].getAttribute('aria-label')).to.equal('1 over (x to the power 2)');
    expect(labelsOf(chart).join()).not.to.include('$');
    const svg = await (await fetch(await chart.toImage({ format: 'svg' }))).text();
    expect(svg).to.include('square root of 2').and.not.to.include('sqrt');
  });

  it('gets the margin that it needs', async () => {
    const label = '$\\frac{\\alpha + \\beta + \\gamma + \\delta + \\epsilon + \\zeta + \\eta + \\theta}{2}$';
    const chart = await mount({
      data: [{ x: [1], y: [label] }],
      layout: { margin: { l: 0 }, yaxis: { automargin: true } },
    });
    const { left, width } = all(chart, 'g[role=img]')[0].getBoundingClientRect();
    expect(width).to.be.above(60);
    expect(left - chart.getBoundingClientRect().left).to.be.within(0, 15);
  });

  it('is not what a price is, and is not loaded for one', async () => {
    const prices = ['$5 to $10', '$', '$$$', 'From $5'];
    expect(usesTex(noting(...prices))).to.equal(false);
    expect(usesTex(noting('$x$'))).to.equal(true);
    const chart = await mount(noting(...prices, '$5 or 4$ or 3$', '$x$'));
    expect(labelsOf(chart)).to.include.members([...prices, '$5 or 4$ or 3$']);
    expect(chart.problems).to.eql([]);
  });

  it('stays text, with a problem, if it is broken or would fetch, link, style or grow without end', async () => {
    const refused = [
      '\\frac{1}{',
      '\\href{/next}{a}',
      '\\require{html}',
      '\\style{position:fixed}{a}',
      '\\class{a}{b}',
      '\\def\\a{\\a\\a}\\a',
      '\\DeclareMathOperator{\\a}{\\a\\a}\\a',
      '\\begin{alignat}{999999999}a\\end{alignat}',
      '\\rule{99999em}{1em}',
      '\\a',
    ].map((tex) => `$${tex}$`);
    const chart = await mount(noting(...refused, '$\\mmlToken{mi}[href="/next"]{x}$'));
    expect(labelsOf(chart)).to.include.members(refused);
    const paths = chart.problems.map(({ path }) => path);
    expect(paths).to.include.members(refused.map((_, i) => `layout.annotations[${i}].text`));
    expect(all(chart, 'a, [href]')).to.eql([]);
  });
});
