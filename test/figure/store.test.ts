import { expect } from '@open-wc/testing';
import { applyChanges, invertChanges, set } from '../../src/core/figure/changes.js';
import { FigureStore } from '../../src/core/figure/store.js';
import { engine } from '../support/engine.js';
import { addPoints, addTraces, deleteTraces, moveTraces } from '../../src/core/figure/trace-edits.js';
import { patch, relayout, restyle } from '../../src/core/figure/updates.js';
import { deepFreeze, throughJson, watchedArray } from '../support/freeze.js';

const traces = (...names) => names.map((name, i) => ({ name, y: [i, i + 1] }));
const zoom = (from, to) => [set('layout.xaxis.range', [from, to]), set('layout.xaxis.autorange', false)];
const hide = (index) => [set(`data[${index}].visible`, 'legendonly')];
const names = (store) => store.figure.data.map(({ name }) => name).join('');
const rangeOf = (store) => store.figure.layout?.xaxis?.range;

function storeOf(figure) {
  const store = new FigureStore();
  store.baseline.attributes = engine.viewAttributes;
  store.assign(figure);
  return store;
}

/** Also checks what holds for every edit. */
function edit(store, changes, source = 'api') {
  const before = store.figure;
  const draft = store.draft(changes);
  store.commit(draft, source);
  expect(applyChanges(before, draft.changes)).to.eql(store.figure);
  expect(store.shown).to.eql(store.figure);
  return store.figure;
}

describe('assignments', () => {
  it('gives back the object that was set, and finds no change in an equal one', () => {
    const figure = deepFreeze({ data: traces('a'), layout: { title: { text: 'x' } } });
    const store = storeOf(figure);
    expect(store.figure).to.equal(figure);
    expect(store.assign(throughJson(figure))).to.equal(false);
  });

  it('sees a change made in place, and keeps the identity of the other branches', () => {
    const figure = { data: traces('a', 'b'), layout: { xaxis: { range: [0, 1] }, yaxis: { type: 'log' } } };
    const store = storeOf(figure);
    const { data, layout } = store.shown;
    figure.layout.xaxis.range[1] = 5;
    expect(store.assign(figure)).to.equal(true);
    expect(store.shown.layout.xaxis.range).to.eql([0, 5]);
    expect(store.shown.data).to.equal(data);
    expect(store.shown.layout.yaxis).to.equal(layout.yaxis);
    expect(data[0].y).to.equal(figure.data[0].y);
  });

  it('does not read an array that it has seen at that length', () => {
    const y = watchedArray([1, 2, 3]);
    const store = storeOf({ data: [{ y: y.array }] });
    y.reads = 0;
    store.assign({ data: [{ y: y.array, marker: { color: 'red' } }] });
    store.commit(store.draft(hide(0)), 'legend');
    store.assign({ data: [{ y: y.array }] });
    expect(y.reads).to.equal(0);
  });

  it('compares a new array with what was drawn, not with the old array', () => {
    const y = [1, 2];
    const store = storeOf({ data: [{ y }] });
    y[0] = 9;
    expect(store.assign({ data: [{ y: [9, 2] }] })).to.equal(true);
  });

  it('sees edits in place by length, by deep comparison and by revision', () => {
    const figure = { data: [{ y: [1, 2] }], layout: {} };
    const store = storeOf(figure);
    const raises = (change, ...options) => {
      const version = store.dataVersion;
      change(figure.data[0].y);
      expect(store.assign(figure, ...options)).to.equal(store.dataVersion > version);
      return store.dataVersion > version;
    };
    expect(raises((y) => y[0]++)).to.equal(false);
    expect(raises(() => {}, 'deep')).to.equal(true);
    expect(raises(() => {}, 'deep')).to.equal(false);
    expect(raises((y) => y.push(3))).to.equal(true);
    expect(raises((y) => y[0]++, 'reference', true)).to.equal(true);
    expect(raises(() => (figure.layout.datarevision = 1))).to.equal(true);
    expect(raises(() => {}, 'never')).to.equal(true);
  });

  it('reads an array again when it comes back after another', () => {
    const [a, b] = [[1], [2]];
    const store = storeOf({ data: [{ y: a }] });
    store.assign({ data: [{ y: b }] });
    a[0] = 3;
    store.assign({ data: [{ y: a }] });
    expect(store.dataVersion).to.equal(1);
  });

  it('reports a figure that contains itself, and keeps the rest', () => {
    const figure = { data: traces('a'), layout: JSON.parse('{"__proto__": {"polluted": 1}}') };
    figure.layout.meta = figure;
    const store = storeOf(figure);
    expect(store.problems.map(({ path }) => path)).to.eql(['layout.meta', 'layout.__proto__']);
    expect(store.shown.data).to.eql(figure.data);
    expect(store.shown.layout.polluted).to.equal(undefined);
  });
});

describe('edits under later assignments', () => {
  it('keep the zoom until the app sets a range or autorange', () => {
    const store = storeOf({ data: traces('a') });
    edit(store, zoom(1, 2));
    store.assign({ data: [{ y: [7] }], layout: { xaxis: { title: 'x' } } });
    expect(store.figure.layout.xaxis).to.eql({ title: 'x', range: [1, 2], autorange: false });
    store.assign({ layout: { xaxis: { autorange: true } } });
    expect(store.figure.layout.xaxis).to.eql({ autorange: true });
  });

  it('follow a trace by uid, name or position', () => {
    const hidden = (before, after) => {
      const store = storeOf({ data: before });
      edit(store, hide(0));
      store.assign({ data: after });
      return store.figure.data.findIndex(({ visible }) => visible);
    };
    expect(hidden([{ uid: 'u', name: 'a' }], [{ name: 'a' }, { uid: 'u', name: 'z' }])).to.equal(1);
    expect(hidden(traces('a', 'b'), traces('c', 'b', 'a'))).to.equal(2);
    expect(hidden(traces('a', 'a'), traces('b', 'a'))).to.equal(0);
    expect(hidden(traces('a', 'b'), traces('b'))).to.equal(-1);
    expect(hidden([{ uid: 'u' }], [{ uid: 'v' }])).to.equal(-1);
  });

  it('keep traces added, deleted, moved and renamed', () => {
    const store = storeOf({ data: traces('a', 'b', 'c') });
    edit(store, deleteTraces(store.figure, 0));
    edit(store, addTraces(store.figure, { name: 'n' }));
    edit(store, moveTraces(store.figure, 1, 0));
    edit(store, restyle(store.figure, { name: 'B' }, 1));
    for (const value of [5, 6]) {
      store.assign({ data: traces('a', 'b', 'c', 'd').map((trace) => ({ ...trace, y: [value] })) });
      expect(names(store)).to.equal('cBdn');
      expect(store.figure.data[1].y).to.eql([value]);
    }
  });

  it('do not repeat an addition or a deletion that the app has taken over', () => {
    const store = storeOf({ layout: { shapes: [{ x0: 0 }, { x0: 1 }] } });
    let figure = edit(store, relayout(store.figure, { 'shapes[0]': null }));
    store.assign({ ...figure, data: traces('a') });
    figure = edit(store, relayout(store.figure, { 'shapes[1]': { x0: 2 } }));
    store.assign({ layout: { shapes: [...figure.layout.shapes, { x0: 3 }] } });
    expect(store.figure.layout.shapes).to.eql([{ x0: 1 }, { x0: 2 }, { x0: 3 }]);
  });

  it('treat the data arrays of a trace as one, apart from its selection', () => {
    const store = storeOf({ data: [{ x: [1], y: [1] }] });
    edit(store, [...addPoints(store.figure, 'end', { x: [[2]], y: [[2]] }, 0), set('data[0].selectedpoints', [0])]);
    store.assign({ data: [{ x: [1], y: [1], name: 'a' }] });
    expect(store.figure.data[0].x).to.eql([1, 2]);
    store.assign({ data: [{ x: [1], y: [5] }] });
    expect(store.figure.data[0]).to.eql({ x: [1], y: [5], selectedpoints: [0] });
  });

  it('keep a selection of no points', () => {
    const store = storeOf({ data: traces('a') });
    edit(store, [set('data[0].selectedpoints', [])]);
    store.assign({ data: [{ y: [5] }] });
    expect(store.figure.data[0].selectedpoints).to.eql([]);
  });

  it('go when the app takes them out of the figure that it read', () => {
    const store = storeOf({ data: traces('a') });
    edit(store, zoom(1, 2));
    store.assign({ data: traces('b') });
    delete store.figure.layout;
    store.assign(store.figure);
    expect(store.shown).to.eql({ data: traces('b') });
  });

  it('are dropped under a changed uirevision or axis type', () => {
    const left = (layout, trace) => {
      const store = storeOf({ data: traces('a') });
      edit(store, [...zoom(1, 2), ...hide(0)]);
      store.assign({ data: [{ ...traces('a')[0], ...trace }], layout });
      return [Boolean(rangeOf(store)), Boolean(store.figure.data[0].visible)];
    };
    expect(left({ uirevision: 1 })).to.eql([false, false]);
    expect(left({ xaxis: { uirevision: 1 } })).to.eql([false, true]);
    expect(left({ legend: { uirevision: 1 } })).to.eql([true, false]);
    expect(left({}, { uirevision: 1 })).to.eql([true, false]);
    expect(left({ xaxis: { type: 'log' } })).to.eql([false, true]);
  });
});

describe('echoes', () => {
  for (const [how, copy] of Object.entries({ 'as they are': (figure) => figure, 'through JSON': throughJson })) {
    it(`are free at once and late, and an earlier state undoes: ${how}`, () => {
      const start = { data: [{ y: [1, NaN] }] };
      const store = storeOf(start);
      const emitted = [1, 2, 3].map((to) => edit(store, zoom(0, to)));
      for (const figure of emitted) {
        expect(store.assign(copy(figure))).to.equal(false);
        expect(rangeOf(store)).to.eql([0, 3]);
      }
      store.assign(copy(emitted[0]));
      expect(rangeOf(store)).to.eql([0, 1]);
      store.assign(start);
      expect(store.figure).to.equal(start);
    });
  }

  it('are free for a stream too long to fingerprint', () => {
    const store = storeOf({ data: [{ y: new Float64Array(200_000) }] });
    const emitted = [1, 2, 3].map((y) => {
      store.commit(store.draft(addPoints(store.figure, 'end', { y: [[y]] }, 0, 200_000)), 'api');
      return store.figure;
    });
    expect(emitted.map((figure) => store.assign(figure))).to.eql([false, false, false]);
  });

  it('leave later edits standing when they come with new data', () => {
    const store = storeOf({ data: traces('a') });
    const [first] = [1, 2].map((to) => edit(store, zoom(0, to)));
    store.assign({ ...first, data: traces('b') });
    expect([names(store), rangeOf(store)]).to.eql(['b', [0, 2]]);
  });
});

describe('going back', () => {
  it('resets the view to where it was before the gestures, echoed or not', () => {
    const store = storeOf({ data: traces('a', 'b'), layout: { xaxis: { range: [0, 9] } } });
    store.assign(edit(store, zoom(1, 2), 'zoom'));
    const figure = edit(store, [...hide(0), set('layout.title', 'kept')], 'legend');
    store.assign(throughJson({ ...figure, data: figure.data.toReversed() }));
    edit(store, store.changesToHome(), 'reset');
    expect(store.figure).to.eql({
      data: traces('a', 'b').reverse(),
      layout: { xaxis: { range: [0, 9] }, title: 'kept' },
    });
  });

  it("takes the app's new range as home", () => {
    const store = storeOf({});
    edit(store, zoom(1, 2), 'zoom');
    store.assign({ layout: { xaxis: { range: [5, 6] } } });
    edit(store, zoom(1, 2), 'zoom');
    expect(edit(store, store.changesToHome()).layout.xaxis).to.eql({ range: [5, 6] });
  });

  it('goes back to the range that a method set before a gesture', () => {
    const store = storeOf({});
    edit(store, zoom(5, 6));
    edit(store, zoom(1, 2), 'zoom');
    edit(store, zoom(2, 3), 'pan');
    edit(store, store.changesToHome());
    expect(rangeOf(store)).to.eql([5, 6]);
  });

  it('reverts everything', () => {
    const figure = deepFreeze({ data: traces('a', 'b') });
    const store = storeOf(figure);
    edit(store, [...zoom(1, 2), ...deleteTraces(figure, 0)]);
    expect(edit(store, store.changesToAssigned())).to.eql(figure);
  });

  it('reports changes that can be undone exactly', () => {
    const figure = deepFreeze({ data: [{ y: [1, 2] }], layout: { title: 'old' } });
    const wanted = [set('layout.title.x', 0), set('layout.shapes[0].x0', 1), set('data[0].y[1]', 7), ...zoom(0, 1)];
    const draft = storeOf(figure).draft(wanted);
    expect(applyChanges(draft.figure, invertChanges(draft.changes))).to.eql(figure);
  });
});

describe("Plotly's functions", () => {
  const figure = deepFreeze({ data: traces('a', 'b', 'c'), layout: { xaxis: { range: [1, 100] } } });
  const after = (changes) => edit(storeOf(figure), changes);

  it('restyle deals out an array over the traces, and null resets', () => {
    const { data } = after(restyle(figure, { opacity: [0.1, 0.2], y: [[7]], name: null }, [0, -1]));
    expect(data).to.eql([{ opacity: 0.1, y: [7] }, figure.data[1], { opacity: 0.2, y: [7] }]);
  });

  it('relayout sets a range whole', () => {
    const axis = (update) => after(relayout(figure, update)).layout?.xaxis;
    expect(axis({ 'xaxis.range[0]': 5 })).to.eql({ range: [5, 100], autorange: false });
    expect(axis({ 'xaxis.autorange': true })).to.eql({ autorange: true });
    expect(axis({ 'xaxis.type': 'log' })).to.eql({ type: 'log', range: [0, 2], autorange: false });
  });

  it('patch merges traces by position', () => {
    const { data } = after(patch(figure, { data: [null, { marker: { size: 3 } }, {}, { name: 'd' }] }));
    expect(data).to.eql([figure.data[0], { ...figure.data[1], marker: { size: 3 } }, figure.data[2], { name: 'd' }]);
  });

  it('extendTraces and prependTraces keep maxPoints, and list only the points that come and go', () => {
    const changes = addPoints(figure, 'end', { y: [[8]] }, [0], 2);
    expect(changes.map(({ value, previous }) => `+${value} -${previous}`)).to.eql(['+8 -', '+ -0']);
    expect(after(changes).data[0].y).to.eql([1, 8]);
    expect(after(addPoints(figure, 'end', { y: [[7, 8, 9]] }, 0, 2)).data[0].y).to.eql([8, 9]);
    expect(after(addPoints(figure, 'start', { y: [[8]] }, 0, { y: [2] })).data[0].y).to.eql([8, 0]);
  });

  it('throw on a trace or an array that is not there', () => {
    expect(() => deleteTraces(figure, 3)).to.throw('no trace 3');
    expect(() => addPoints(figure, 'end', { x: [[1]] }, 0)).to.throw('data[0].x');
    expect(() => storeOf(figure).draft([set('data[7].name', 'z')])).to.throw('no such trace');
  });
});
