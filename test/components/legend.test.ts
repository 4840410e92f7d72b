import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { centreOf, click, doubleClick, drag, moveTo, press, wheel } from '../support/input.js';
import { all, labelsOf, mount, record } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const traces = (...extras) => extras.map((extra, i) => ({ name: 'abcd'[i] ?? `n${i}`, y: [i, i + 1], ...extra }));
const entry = (element, name) => all(element, `[role=button][aria-label="${name}"]`)[0];
const visible = (element) => element.resolved.data.map((trace) => trace.visible === true);

describe('the legend', () => {
  it('shows for two traces, or for one that asks', () => {
    expect(
      [[{}], [{ showlegend: true }], [{}, {}], [{}, { showlegend: false }]].map((list) =>
        drawn({ data: traces(...list) }).texts('legend'),
      ),
    ).to.eql([[], ['a'], ['a', 'b'], ['a']]);
  });

  it('orders by group and rank, and from the top of a stack', () => {
    const data = traces({ legendgroup: 'g', legendgrouptitle: { text: 'G' } }, { legendrank: 1 }, { legendgroup: 'g' });
    expect(drawn({ data }).texts('legend')).to.eql(['b', 'G', 'a', 'c']);
    expect(
      drawn({ data: traces({ type: 'bar' }, { type: 'bar' }), layout: { barmode: 'stack' } }).texts('legend'),
    ).to.eql(['b', 'a']);
  });

  it('widens the margin until it fits', () => {
    const { plot, marks } = drawn({ data: traces({ name: 'a very long name for a series' }, {}) });
    const [label] = marks('text', 'legend');
    const [{ x }] = marks('group', 'legend');
    expect(x).to.be.above(plot.area.x + plot.area.width);
    expect(x + label.x + plot.measure(label.text, label.font).width).to.be.within(680, 700);
  });

  it('hides a whole group on a click, unless the click is cancelled', async () => {
    const element = await mount({ data: traces({ legendgroup: 'g' }, {}, { legendgroup: 'g' }) });
    const changes = record(element, 'plot-change');
    await click(centreOf(entry(element, 'a')));
    await waitUntil(() => changes.length);
    expect([changes[0].source, visible(element)]).to.eql(['legend', [false, true, false]]);
    element.addEventListener('plot-legend-click', (event) => event.preventDefault());
    await click(centreOf(entry(element, 'b')));
    await aTimeout(450);
    expect(changes).to.have.length(1);
  });

  it('isolates on a double click in one edit, and brings all back on the next', async () => {
    const element = await mount({ data: traces({}, {}, {}), config: { doubleClickDelay: 2000 } });
    const changes = record(element, 'plot-change');
    await doubleClick(centreOf(entry(element, 'b')));
    expect(visible(element)).to.eql([false, true, false]);
    await doubleClick(centreOf(entry(element, 'b')));
    expect([visible(element), changes.length]).to.eql([[true, true, true], 2]);
  });

  it('works by key, and keeps the focus', async () => {
    const element = await mount({ data: traces({}, {}) });
    entry(element, 'a').focus();
    await press('Enter');
    expect(element.shadowRoot.activeElement.getAttribute('aria-pressed')).to.equal('false');
    await press('Space');
    expect(visible(element)).to.eql([true, true]);
  });

  it('brings out the series whose entry is hovered', async () => {
    const element = await mount({ data: traces({}, {}) });
    const opacities = () => all(element, '[data-trace]').map((layer) => +getComputedStyle(layer).opacity);
    await moveTo(centreOf(entry(element, 'b')));
    expect(opacities()).to.eql([0.25, 1]);
    await moveTo([1100, 800]);
    expect(opacities()).to.eql([1, 1]);
  });

  it('scrolls when it is too long', async () => {
    const element = await mount({ data: traces(...Array(40).fill({})) });
    const [x, before] = centreOf(entry(element, 'n10'));
    await wheel([x, before], 100);
    await waitUntil(() => centreOf(entry(element, 'n10'))[1] < before - 50);
  });

  it('can be dragged, and names and titles retyped, when editable', async () => {
    const element = await mount({ data: traces({}, {}), layout: { title: 'Old' }, config: { editable: true } });
    const inputs = record(element, 'input');
    const [x, y] = centreOf(entry(element, 'a'));
    await drag([x, y], [x - 200, y + 100]);
    expect(centreOf(entry(element, 'a'))[1]).to.be.closeTo(y + 100, 2);
    for (const [old, text] of [
      ['Old', 'New <b>'],
      ['b', 'beech'],
    ]) {
      await click(centreOf(entry(element, `Edit text: ${old}`)));
      await sendKeys({ type: text });
      await press('Enter');
    }
    expect([element.resolved.layout.title.text, element.figure.data[1].name]).to.eql(['New <b>', 'beech']);
    expect(labelsOf(element)).to.include('beech');
    expect(inputs, 'one for each edit, and none from the field').to.have.length(3);
  });
});
