import { expect } from '@open-wc/testing';
import { cssColor } from '../../src/core/data/color.js';
import { readRichText } from '../../src/core/text/rich-text.js';
import { DEFAULT_FONT } from '../../src/core/schema/font.js';
import { all, mount } from '../support/mount.js';

const runs = (text) => readRichText(text, DEFAULT_FONT).flat();

describe('text tags', () => {
  it('reads lines, styles, scripts and entities', () => {
    expect(readRichText('a<br>b<BR />c', DEFAULT_FONT)).to.have.length(3);
    const [bold, both, sup, red] = runs(
      '<b>a<i>b</i></b><sup>&mu;&#65;</sup><span style="color: red; font-size: 200%; position: fixed">&lt;</span>',
    );
    expect([bold.font.weight, both.font.weight, both.font.style]).to.eql(['bold', 'bold', 'italic']);
    expect([sup.text, sup.rise > 0, sup.font.size < 12]).to.eql(['μA', true, true]);
    expect(red).to.deep.include({ text: '<', font: { ...DEFAULT_FONT, color: 'red', size: 24 } });
  });

  it('keeps other tags as text', () => {
    expect(runs('<script>x</script> 1 < 2 <bold>').map(({ text }) => text)).to.eql(['<script>x</script> 1 < 2 <bold>']);
  });

  it('links only to http, https, mailto and relative addresses', () => {
    const linked = (href) => !!runs(`<a href="${href}">x</a>`)[0].link;
    expect(['https://example.com', 'mailto:a@example.com', '/page?a=b:c', '#top'].every(linked)).to.be.true;
    expect(
      ['javascript:alert(1)', ' JaVa\tScript:x', '&#106;avascript:x', 'data:text/html,x', 'vbscript:x'].some(linked),
    ).to.be.false;
  });

  it('lets no colour or font carry a url', async () => {
    expect(['url(/a)', 'red url(/a)', 'rgb(1, 2, 3, 0.5)', 'hsv(0, 100%, 100%)'].map(cssColor)).to.eql([
      'none',
      'none',
      'rgba(1,2,3,0.5)',
      'rgb(255,0,0)',
    ]);
    const element = await mount({
      data: [{ y: [1, 2], marker: { color: ['url(/a)', 'red'] } }],
      layout: {
        font: { family: 'url(/b)', shadow: 'url(/c)' },
        title: '<a href="/d" onclick="x()">link</a><span style="fill:url(/e)">t</span>',
      },
    });
    const svg = decodeURIComponent(await element.toImage({ format: 'svg' }));
    expect(svg).not.to.match(/url\(\/|onclick/);
    expect(all(element, 'a')[0].getAttribute('rel')).to.equal('noopener');
  });
});
