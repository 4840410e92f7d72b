import { expect } from '@open-wc/testing';
import { drawn } from '../support/plot.js';

const indicator = (trace) => drawn({ data: [{ type: 'indicator', ...trace }] });

describe('indicator', () => {
  it('writes its number and its delta', () => {
    const texts = (trace) => indicator({ mode: 'number+delta', value: 450, ...trace }).texts('trace');
    expect(texts({ delta: { reference: 400 }, number: { prefix: '$' } })).to.eql(['$450', '▲50']);
    expect(texts({ delta: { reference: 600, relative: true } })).to.eql(['450', '▼−25%']);
    expect(texts({ value: 1234567 })).to.eql(['1.235M', '-']);
    expect(texts({ value: null })).to.eql(['-', '-']);
  });

  it('fills a bullet up to its value, and no further than its range', () => {
    const bar = (value) =>
      indicator({ mode: 'gauge', value, gauge: { shape: 'bullet', axis: { range: [100, 200] } } })
        .marks('path', 'trace')
        .find(({ fill }) => fill === 'green').d;
    // The plot area is 540 pixels wide.
    expect(bar(125)).to.match(/^M80,[\d.]+h135v/);
    expect(bar(900)).to.match(/^M80,[\d.]+h540v/);
  });
});

describe('named templates', () => {
  it('give their colours, with no problem', () => {
    const looks = { plotly: '#e5ecf6', plotly_white: '#fff', plotly_dark: '#111', simple_white: '#fff' };
    for (const [template, background] of Object.entries(looks)) {
      const { plot } = drawn({ data: [{ type: 'bar', y: [1] }], layout: { template } });
      expect([plot.layout.plot_bgcolor, plot.problems]).to.eql([background, []]);
      expect(plot.traces[0].marker.color).to.equal(template === 'simple_white' ? '#1f77b4' : '#636efa');
    }
  });
});
