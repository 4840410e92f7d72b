import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { set } from '../../src/core/figure/changes.js';
import { centreOf, click, drag, moveTo } from '../support/input.js';
import { all, mount, pointAt, record } from '../support/mount.js';

const LINES = {
  data: ['oak', 'elm'].map((name, i) => ({ name, mode: 'markers', x: [1, 2, 3, 4], y: [1 + i, 2, 3, 4] })),
  layout: {
    updatemenus: [
      {
        type: 'buttons',
        buttons: [1, 100].map((by) => ({
          label: `times ${by}`,
          args: [{ y: [[1 * by, 2 * by, 3 * by, 4 * by]] }, [0]],
        })),
      },
    ],
  },
  frames: [{ name: 'later', data: [{ marker: { size: 20 } }] }],
};
const throughUrl = (state) =>
  JSON.parse(new URLSearchParams(`${new URLSearchParams({ view: JSON.stringify(state) })}`).get('view'));
const pictureOf = (element) => all(element, '.picture')[0].innerHTML.replace(/layer\d+/g, '');

describe('viewState', () => {
  it('holds a zoom, a selection, the legend, a menu and the frame, with no data, and restores them in one edit', async () => {
    const element = await mount(LINES);
    const [untouched, first] = [element.viewState, pictureOf(element)];
    await click(centreOf(all(element, 'text').find(({ textContent }) => textContent === 'times 100')));
    await drag(pointAt(element, 1.5, 150), pointAt(element, 3.9, 390));
    await element.relayout({ dragmode: 'select', frame: 'later' });
    await drag(pointAt(element, 1.8, 170), pointAt(element, 2.5, 250));
    await element.relayout('dragmode', null);
    await element.apply([set('data[1].visible', 'legendonly')], { source: 'legend' });
    await moveTo([1100, 800]);
    const state = throughUrl(element.viewState);
    expect([untouched, JSON.stringify(state).includes('[100,200')]).to.eql([{}, false]);

    const other = await mount(LINES);
    const edits = record(other, 'plot-change');
    other.viewState = state;
    other.viewState = state;
    await other.updateComplete;
    expect([edits.length, other.viewState]).to.eql([1, state]);
    expect(pictureOf(other)).to.equal(pictureOf(element));
    for (const each of [element, other]) {
      each.viewState = {};
      await each.updateComplete;
      expect([each.viewState, pictureOf(each)]).to.eql([{}, first]);
    }
  });

  it('waits for the figure, which is then painted once', async () => {
    const element = await mount(null);
    const state = { version: 1, views: { xaxis: { range: [2, 3], autorange: false, type: 'linear' } } };
    element.viewState = state;
    const renders = record(element, 'plot-render');
    expect(element.viewState).to.eql(state);
    element.figure = LINES;
    await element.updateComplete;
    expect(renders.map(({ resolved }) => resolved.layout.xaxis.range)).to.eql([[2, 3]]);
  });

  const place = { lon: [10, 20], lat: [40, 50] };
  for (const [trace, path, value] of [
    [{ type: 'scatterpolar', r: [1, 2], theta: [0, 90] }, 'layout.polar.radialaxis.range', [0, 1.5]],
    [{ type: 'scattergeo', ...place }, 'layout.geo.projection.scale', 3],
    [{ type: 'scattermap', ...place }, 'layout.map.zoom', 4],
    [{ type: 'scatter3d', x: [1, 2], y: [1, 2], z: [1, 2] }, 'layout.scene.camera.eye', { x: 2, y: 0, z: 0 }],
    [{ type: 'scatterternary', a: [1, 2], b: [2, 1], c: [1, 1] }, 'layout.ternary.aaxis.min', 0.2],
    [{ type: 'treemap', labels: ['a', 'b', 'c'], parents: ['', 'a', 'b'] }, 'data[0].level', 'b'],
    [{ type: 'pie', labels: ['a', 'b'], values: [1, 2] }, 'layout.hiddenlabels', ['a']],
    [
      { type: 'parcoords', dimensions: [{ values: [1, 2] }, { values: [3, 4] }] },
      'data[0].dimensions[1].constraintrange',
      [3, 3.5],
    ],
    [
      { y: [1, 2], transforms: [{ type: 'groupby', groups: ['a', 'b'] }] },
      'data[0].transforms[0].styles',
      [{ target: 'a', value: { visible: 'legendonly' } }],
    ],
    [{ mode: 'markers', y: [1, 2, 3, 4, 5] }, 'data[0].selectedpoints', [0, 1, 2, 4]],
  ]) {
    it(`carries ${path}`, async () => {
      const figure = { data: [trace], layout: { map: { style: 'white-bg' } } };
      const [element, other] = [await mount(figure), await mount(figure)];
      await element.apply([set(path, value)], { source: 'zoom' });
      other.viewState = throughUrl(element.viewState);
      expect(other.figure).to.eql(element.figure);
      other.viewState = {};
      expect(other.figure).to.eql(figure);
    });
  }

  it('passes over what no longer fits the figure', async () => {
    const element = await mount({
      data: [
        { name: 'ash', x: ['2024-01-01', '2024-02-01'], y: [1, 2] },
        { name: 'elm', y: [1] },
      ],
    });
    element.viewState = {
      views: {
        xaxis: { range: [2, 3], type: 'linear' },
        yaxis: { range: [0, 9], type: 'linear' },
        xaxis7: { range: [0, 1], type: 'linear' },
        scene: { camera: {} },
      },
      layout: { frame: 'gone' },
      traces: [
        { name: 'oak', view: { visible: 'legendonly' } },
        { name: 'elm', view: { visible: 'legendonly', y: [5] } },
      ],
      controls: { 'sliders[0]': { index: 1, label: 'gone' } },
    };
    expect([element.layout, element.data.map(({ visible }) => visible), element.data[1].y]).to.eql([
      { yaxis: { range: [0, 9] } },
      [undefined, 'legendonly'],
      [1],
    ]);
  });

  it('comes to no harm from a mangled state', async () => {
    const element = await mount(LINES);
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom([1, 1], [null, 'x'], '0-99999999999', [{ path: 'M' }], [{ xref: 'x9' }]),
    );
    const some = (...names) =>
      fc.oneof(
        { arbitrary: value, weight: 1 },
        { arbitrary: fc.dictionary(fc.constantFrom(...names), value), weight: 5 },
      );
    const state = fc.record(
      {
        views: fc.dictionary(
          fc.constantFrom('xaxis', 'yaxis', 'font', '__proto__', 'data.treemap', 'xaxis..', 'xaxis0'),
          some('range', 'autorange', 'title'),
        ),
        layout: some('selections', 'hiddenlabels', 'frame', 'title'),
        traces: fc.array(
          fc.oneof(value, fc.record({ name: fc.constant('oak'), view: some('visible', 'selectedpoints', 'x') })),
          { maxLength: 2 },
        ),
        controls: fc.dictionary(fc.constant('updatemenus[0]'), some('index', 'label')),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(
      fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: state, weight: 6 }),
      (given) => {
        element.viewState = given;
        expect([element.problems, element.data[0].x, element.layout.title]).to.eql([[], LINES.data[0].x, undefined]);
        element.viewState = {};
        expect(element.figure).to.eql(LINES);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 200, includeErrorInReport: true });
  });
});
