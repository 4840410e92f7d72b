import { expect } from '@open-wc/testing';
import { centreOf, drag } from '../support/input.js';
import { all, mount, record } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const dots = (marker) => ({ y: [1, 2], mode: 'markers', marker: { color: [0, 10], ...marker } });
const groupOf = ({ marks }) => marks('group', 'colorbar')[0];

describe('a colour bar', () => {
  it('is drawn only when asked for', () => {
    expect(drawn({ data: [dots()] }).texts('colorbar')).to.eql([]);
    expect(drawn({ data: [dots({ showscale: true })] }).texts('colorbar')).to.eql(['0', '2', '4', '6', '8', '10']);
  });

  it('is one for a shared scale, over all its traces', () => {
    const data = [dots({ coloraxis: 'coloraxis' }), dots({ coloraxis: 'coloraxis', color: [5, 20] })];
    const { texts, plot } = drawn({ data, layout: { coloraxis: { colorbar: { dtick: 10, title: 'Depth' } } } });
    expect(texts('colorbar')).to.eql(['0', '10', '20', 'Depth']);
    expect(plot.layout.coloraxis.colorbar).to.include({ x: 1.02, thickness: 30 });
  });

  it("takes its trace's template, and shows the result", () => {
    const template = { data: { scatter: [{ marker: { colorbar: { thickness: 12 } } }] } };
    const { plot } = drawn({ data: [dots({ showscale: true })], layout: { template } });
    expect(plot.traces[0].marker.colorbar).to.include({ thickness: 12, xanchor: 'left' });
  });

  it('widens the margin that it stands in', () => {
    const upright = drawn({ data: [dots({ colorbar: { title: { text: 'A rather long title' } } })] });
    const title = upright.marks('text', 'colorbar').at(-1);
    expect(groupOf(upright).x + title.x + upright.plot.measure(title.text, title.font).width).to.be.below(700);
    const lying = drawn({ data: [dots({ colorbar: { orientation: 'h', thickness: 90 } })] });
    expect(groupOf(lying).y).to.be.at.least(0);
    expect(lying.plot.area.y).to.be.above(130);
  });

  it('can be dragged, as one edit', async () => {
    const element = await mount({
      data: [dots({ colorbar: { x: 0.5, len: 0.5 } })],
      config: { edits: { colorbarPosition: true } },
    });
    const changes = record(element, 'plot-change');
    const [x, y] = centreOf(all(element, 'text').find((text) => text.textContent === '10')).map(Math.round);
    await drag([x, y], [x - 54, y + 27]);
    expect(changes).to.have.length(1);
    expect(element.figure.data[0].marker.colorbar.x).to.be.closeTo(0.4, 0.005);
    expect(element.figure.data[0].marker.colorbar.y).to.be.closeTo(0.4, 0.005);
  });

  it('reports what is wrong at its own path', () => {
    const { problems } = drawn({ data: [dots({ colorbar: { thicknes: 3, dtick: 1e-9 } })] }).plot;
    expect(problems.map(({ path }) => path)).to.eql([
      'data[0].marker.colorbar.thicknes',
      'data[0].marker.colorbar.dtick',
    ]);
  });
});
