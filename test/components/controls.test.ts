import { expect, waitUntil } from '@open-wc/testing';
import { deepFreeze } from '../support/freeze.js';
import { centreOf, click, drag, mouseDown, mouseUp, moveTo, press, touch, wheel } from '../support/input.js';
import { all, labelsOf, mount, record } from '../support/mount.js';

const data = [{ y: [1, 3, 2], mode: 'markers' }];
const named = (element, name) => all(element, '[aria-label]').find((each) => each.ariaLabel === name);
const role = (element, name) => all(element, `.picture [role=${name}]`);
const focused = (element) => element.shadowRoot.activeElement;

async function withLayout(layout, rest = { data }) {
  const element = await mount(deepFreeze({ ...rest, layout }));
  return [element, record(element, 'plot-change')];
}

describe('a slider', () => {
  const steps = [4, 8, 12, 16, 20].map((value) => ({ value }));
  const bound = () =>
    withLayout({ sliders: [{ bindto: 'data[0].marker.size', steps, currentvalue: { prefix: 'Size: ' } }] });
  const sizeOf = (element) => element.resolved.data[0].marker.size;
  function along(element, share) {
    const { left, width, top } = role(element, 'slider')[0].getBoundingClientRect();
    return [left + 10 + share * (width - 20), top + 10];
  }

  it('writes its value on a click or a tap, and follows that path', async () => {
    const [element, events] = await bound();
    await click(along(element, 0.5));
    await touch([along(element, 1)]);
    expect(events.map(({ source, figure }) => `${source} ${figure.data[0].marker.size}`)).to.eql([
      'control 12',
      'control 20',
    ]);
    await element.restyle('marker.size', 8);
    expect(labelsOf(element)).to.include('Size: 8');
    expect(named(element, 'Size').ariaValueText).to.equal('8');
  });

  it('shows each step of a drag, survives new data meanwhile, and makes one edit', async () => {
    const [element, events] = await bound();
    await moveTo(along(element, 0));
    await mouseDown();
    await moveTo(along(element, 0.5));
    element.data = [{ y: [5, 6], mode: 'markers' }];
    await moveTo(along(element, 0.75));
    expect([sizeOf(element), events.length]).to.eql([16, 0]);
    await mouseUp();
    expect([element.data[0].marker.size, element.data[0].y, events.length]).to.eql([16, [5, 6], 1]);
  });

  it('works by finger and by key', async () => {
    const [element] = await bound();
    await touch([along(element, 0)], [along(element, 0.2)], [along(element, 0.5)]);
    role(element, 'slider')[0].focus();
    const sizes = [sizeOf(element)];
    for (const key of ['ArrowRight', 'End', 'ArrowRight', 'Home']) (await press(key), sizes.push(sizeOf(element)));
    expect(sizes).to.eql([12, 16, 20, 20, 4]);
  });
});

describe('buttons', () => {
  it('run their command, and args2 on a second press', async () => {
    const buttons = [
      { label: 'Log', method: 'relayout', args: ['yaxis.type', 'log'], args2: ['yaxis.type', 'linear'] },
    ];
    const [element, events] = await withLayout({ updatemenus: [{ type: 'buttons', active: -1, buttons }] });
    const state = () => [element.resolved.layout.yaxis.type, named(element, 'Log').ariaPressed];
    await click(centreOf(named(element, 'Log')));
    expect(state()).to.eql(['log', 'true']);
    named(element, 'Log').focus();
    await press('Space');
    expect([...state(), events.length]).to.eql(['linear', 'false', 2]);
  });

  it('call only the listed methods, and say what is wrong with a command', async () => {
    const buttons = [{ method: 'remove', args: [] }, { args: ['x', 1, [7]] }, { args: ['__proto__.a', 1] }];
    const [element] = await withLayout({ updatemenus: [{ type: 'buttons', buttons }] });
    const paths = ['[0].method', '[1]', '[2]'].map((place) => `layout.updatemenus[0].buttons${place}`);
    expect(element.problems.map(({ path }) => path)).to.eql(paths);
    for (const button of role(element, 'button')) await click(centreOf(button));
    expect([element.isConnected, element.data]).to.eql([true, data]);
  });

  it('play and pause frames as Plotly Express writes them, with the slider in step', async () => {
    const names = ['a', 'b', 'c'];
    const now = { frame: { duration: 0 }, mode: 'immediate', fromcurrent: true, transition: { duration: 0 } };
    const buttons = [
      { label: '&#9654;', method: 'animate', args: [null, { ...now, frame: { duration: 60_000 } }] },
      { label: '&#9724;', method: 'animate', args: [[null], now] },
    ];
    const steps = names.map((label) => ({ label, method: 'animate', args: [[label], now] }));
    const [element, events] = await withLayout(
      { updatemenus: [{ type: 'buttons', showactive: false, buttons }], sliders: [{ steps }] },
      { data, frames: names.map((name, i) => ({ name, data: [{ y: [i] }] })) },
    );
    await click(centreOf(role(element, 'slider')[0]));
    await click(centreOf(named(element, 'Play')));
    expect([element.playing, role(element, 'slider')[0].ariaValueText]).to.eql([true, 'c']);
    await click(centreOf(named(element, 'Pause')));
    expect(element.playing).to.equal(false);
    expect(events.map(({ source, figure }) => `${source} ${figure.layout.frame}`)).to.eql(['control b', 'frame c']);
  });
});

describe('a drop-down', () => {
  const menu = (labels) => ({ updatemenus: [{ buttons: labels.map((label) => ({ label, args: ['name', label] })) }] });
  const head = (element) => all(element, '[aria-haspopup=listbox]')[0];

  it('opens, picks and closes by mouse', async () => {
    const [element, events] = await withLayout(menu(['Ash', 'Birch']));
    await click(centreOf(head(element)));
    await click(centreOf(named(element, 'Birch')));
    expect([element.data[0].name, events.length, role(element, 'listbox')]).to.eql(['Birch', 1, []]);
    for (const elsewhere of [centreOf(element), centreOf(head(element))]) {
      await click(centreOf(head(element)));
      expect(role(element, 'option').map(({ ariaSelected }) => ariaSelected)).to.eql(['false', 'true']);
      await click(elsewhere);
      expect(role(element, 'listbox')).to.eql([]);
    }
  });

  it('works by finger', async () => {
    const [element] = await withLayout(menu(['Ash', 'Birch']));
    await touch([centreOf(head(element))]);
    await waitUntil(() => named(element, 'Birch'));
    await touch([centreOf(named(element, 'Birch'))]);
    expect(element.data[0].name).to.equal('Birch');
  });

  it('works by key, and gives the focus back', async () => {
    const [element] = await withLayout(menu(['Ash', 'Birch', 'Cedar', 'Dogwood']));
    head(element).focus();
    await press('Enter');
    await waitUntil(() => focused(element)?.role === 'listbox');
    for (const key of ['d', 'ArrowUp', 'Enter']) await press(key);
    expect([element.data[0].name, focused(element) === head(element)]).to.eql(['Cedar', true]);
    for (const key of ['ArrowDown', 'Home', 'Escape']) await press(key);
    expect([element.data[0].name, role(element, 'listbox')]).to.eql(['Cedar', []]);
  });

  it('scrolls when it is longer than the chart', async () => {
    const [element] = await withLayout(menu(Array.from({ length: 60 }, (_, i) => `Item ${i}`)));
    await click(centreOf(head(element)));
    expect(named(element, 'Item 59')).to.equal(undefined);
    await wheel(centreOf(named(element, 'Item 1')), 5000);
    await click(centreOf(named(element, 'Item 59')));
    expect(element.data[0].name).to.equal('Item 59');
  });
});

describe('a range slider', () => {
  const line = { data: [{ x: [0, 100], y: [0, 1], mode: 'lines' }] };
  const start = () => withLayout({ xaxis: { range: [20, 40], rangeslider: {} } }, line);
  const rangeOf = (element) => element.layout.xaxis.range.map(Math.round);
  /** The slider is 540 px wide. */
  const by = ([x, y], units) => [x + 5.4 * units, y];

  it('moves its window and each end by drag, in one edit each', async () => {
    const [element, events] = await start();
    const ranges = [];
    for (const [name, units] of [
      ['Visible range', 10],
      ['End of range', 20],
      ['Start of range', -40],
    ]) {
      const from = centreOf(named(element, name));
      await drag(from, by(from, units));
      ranges.push(rangeOf(element).join());
    }
    expect(ranges).to.eql(['30,50', '30,70', '0,70']);
    expect(events.map(({ source }) => source)).to.eql(['control', 'control', 'control']);
  });

  it('works by finger and by key, and stops at the ends', async () => {
    const [element] = await start();
    const from = centreOf(named(element, 'Visible range'));
    await touch([from], [by(from, 5)], [by(from, 10)]);
    expect(rangeOf(element)).to.eql([30, 50]);
    named(element, 'Visible range').focus();
    await press('End');
    await press('PageDown');
    expect(rangeOf(element)).to.eql([70, 90]);
  });
});

describe('a range selector', () => {
  it('shows each span back from the end of the view, and marks the one on show', async () => {
    const buttons = [{ count: 6 }, { step: 'year', stepmode: 'todate' }, { step: 'day', count: 2 }, { step: 'all' }];
    const [element] = await withLayout(
      { xaxis: { rangeselector: { buttons } } },
      { data: [{ x: ['2020-01-01', '2024-08-15'], y: [1, 2], mode: 'lines' }] },
    );
    const starts = [];
    for (const label of ['6m', '1y', '2d', 'all']) {
      await click(centreOf(named(element, label)));
      expect(all(element, '.picture [aria-pressed=true]').map(({ ariaLabel }) => ariaLabel)).to.eql([label]);
      starts.push(element.resolved.layout.xaxis.range[0]);
    }
    expect(starts).to.eql(['2024-02-15', '2024-01-01', '2024-08-13', '2020-01-01']);
  });
});
