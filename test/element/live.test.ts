import { expect, waitUntil } from '@open-wc/testing';
import { deepFreeze } from '../support/freeze.js';
import { centreOf, click, drag, moveTo } from '../support/input.js';
import { all, mount, pointAt } from '../support/mount.js';

describe('live data', () => {
  it('loses no zoom, tool, selection or hidden series, not even in mid-drag', async () => {
    let tick = 0;
    const next = () =>
      deepFreeze({
        data: ['a', 'b'].map((name) => ({
          name,
          mode: 'markers',
          x: [0, 4, 5, 10],
          y: [0, 5, 5 + (tick++ % 9) / 99, 10],
        })),
        layout: { title: { text: `Tick ${tick}` } },
      });
    const element = await mount(next());
    const named = (name) => all(element, '[aria-label]').find(({ ariaLabel }) => ariaLabel === name);
    const timer = setInterval(() => (element.figure = next()), 10);
    try {
      await drag(pointAt(element, 2, 2), pointAt(element, 8, 8));
      await moveTo(centreOf(element));
      await click(centreOf(named('Box Select')));
      await drag(pointAt(element, 3, 4), pointAt(element, 6, 6));
      await click(centreOf(named('b')));
      await waitUntil(() => element.data[1].visible === 'legendonly');
    } finally {
      clearInterval(timer);
    }
    element.figure = next();
    const { data, layout } = element.resolved;
    expect(layout.xaxis.range.map(Math.round)).to.eql([2, 8]);
    expect([layout.dragmode, [...data[0].selectedpoints], data[1].visible]).to.eql(['select', [1, 2], 'legendonly']);
    expect(layout.title.text).to.equal(`Tick ${tick}`);
  });
});
