import { expect, waitUntil } from '@open-wc/testing';
import { all } from '../support/mount.js';
import { mountEditor, shown } from './support.js';

it('the editor makes a map from a column of country names', async () => {
  const { chart, editor, clickOn, control, choose, open, field, button } = await mountEditor({
    data: [{ type: 'bar', x: ['France', 'spain', 'Côte d’Ivoire'], y: [3, 1, 2] }],
  });
  await clickOn(control('type'));
  await button('Map of regions');
  await waitUntil(() => chart.figure.data[0].type !== 'bar', 'the code of the type has not come', { timeout: 20_000 });
  await chart.updateComplete;
  expect(chart.resolved.data[0]).to.include({ type: 'choropleth', locationmode: 'country names' });
  expect(chart.problems).to.eql([]);
  expect(all(chart, '[data-trace] path')).to.have.length(3);
  expect(field('locations')).to.exist;
  await open('Subplots');
  await choose(control('projection.type'), 'orthographic');
  expect(chart.figure.layout.geo.projection.type).to.equal('orthographic');
  expect(shown(editor, 'plot-field[attr="zoom"]')).to.eql([]);
});
