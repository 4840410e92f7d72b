// A picture with very many labels is shielded from the browser's search for what is under the pointer.
import { expect, waitUntil } from '@open-wc/testing';
import { centreOf, click, moveTo } from '../support/input.js';
import { all, mount, pointAt, record, tooltipsOf } from '../support/mount.js';

const places = Array.from({ length: 1200 }, (_, i) => i);
const LABELS = { mode: 'markers+text', name: 'many', x: places, y: places, text: places.map((i) => `p${i}`) };

describe('a chart with very many labels', () => {
  it('answers hover and clicks through its shield, which gives way to a legend inside the plot', async () => {
    const element = await mount({ data: [LABELS], layout: { showlegend: true } });
    const [clicks, toggles] = [record(element, 'plot-click'), record(element, 'plot-legend-click')];
    const last = pointAt(element, 1199, 1199);
    await moveTo(pointAt(element, 100, 900));
    await moveTo(last);
    await waitUntil(() => tooltipsOf(element).length);
    expect(element.shadowRoot.elementFromPoint(...last).className).to.equal('shield');
    await click(last);
    expect(clicks).to.have.length(1);

    await element.relayout({ 'legend.x': 0.1, 'legend.y': 0.8 });
    await moveTo(pointAt(element, 900, 100));
    await click(centreOf(all(element, '[part~=legend-item]')[0]));
    await waitUntil(() => toggles.length);
  });
});
