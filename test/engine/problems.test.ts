import { expect } from '@open-wc/testing';
import { defineComponent } from '../../src/entries/plugin.js';
import { scatter } from '../../src/plugins/traces/scatter/index.js';
import { drawn } from '../support/plot.js';

const line = { y: [1, 3, 2] };
const problemAt = ({ plot }, path) => plot.problems.find((problem) => problem.path === path);

describe('problems', () => {
  it('names the path, the cause and the likely spelling, and draws the rest', () => {
    const result = drawn({
      data: [
        { ...line, marker: { colour: 'red', size: -1 }, mode: 'lines+marker' },
        { type: 'scater' },
        { type: 'pointcloud' },
      ],
      layout: { hovermode: 'closets' },
    });
    expect(problemAt(result, 'data[0].marker.colour').message).to.contain("Did you mean 'color'?");
    expect(problemAt(result, 'data[0].marker.size').message).to.equal('Expected a number of at least 0, but got -1.');
    expect(problemAt(result, 'data[0].mode').message).to.contain("Did you mean 'markers'?");
    expect(problemAt(result, 'data[1].type')).to.include({
      severity: 'error',
      message: "There is no trace type 'scater'. Did you mean 'scatter'?",
    });
    expect(problemAt(result, 'layout.hovermode').message).to.contain("'closest'?");
    expect(problemAt(result, 'data[2].type').message).to.contain('valid in Plotly');
    expect(result.scene.layers.map(({ key }) => key)).to.include('trace 0');
    expect(result.texts('undrawn')).to.eql(['Not drawn: scater, pointcloud']);
  });

  it('takes templates by trace, by axis and by list, and passes over what is wrong in them', () => {
    const template = {
      data: { scatter: [{ line: { width: 5 } }, { line: { width: 7, nonsense: 1 } }] },
      layout: { xaxis: { gridcolor: 'red' }, geo: {} },
    };
    const { plot } = drawn({
      data: [line, line, { ...line, xaxis: 'x2' }, { ...line, line: { width: 1 } }],
      layout: { template },
    });
    expect(plot.traces.map((trace) => trace.line.width)).to.eql([5, 7, 5, 1]);
    expect([plot.layout.xaxis2.gridcolor, plot.problems]).to.eql(['red', []]);
  });

  it('lets a trace that throws spoil only itself', () => {
    const broken = { ...scatter, name: 'broken', aliases: [], marks: () => null.marks };
    const result = drawn({ data: [{ ...line, type: 'broken' }, line] }, { plugins: [broken] });
    expect(problemAt(result, 'data[0]').severity).to.equal('error');
    expect(result.scene.layers.map(({ key }) => key)).to.include('trace 1');
  });

  it('names the cause when any hook of a component throws, and draws the traces', () => {
    for (const hook of ['measure', 'assets', 'resolve', 'place', 'draw']) {
      const broken = defineComponent({
        name: 'broken',
        [hook]() {
          throw new Error(`No ${hook}.`);
        },
      });
      const { plot, scene } = drawn({ data: [line] }, { plugins: [broken] });
      expect(plot.problems.map(({ message }) => message).join(), hook).to.include(`No ${hook}.`);
      expect(
        scene.layers.map(({ key }) => key),
        hook,
      ).to.include('trace 0');
    }
  });
});
