// The editor's module alone, where trace types and components load when they are needed.
import { expect, fixture, waitUntil } from '@open-wc/testing';
import '../../src/entries/editor.js';
import { deep, shown } from './parts.js';

describe("the editor's module", () => {
  it('changes a type, and edits a component, that the chart had not loaded', async () => {
    const page = await fixture('<div><plot-editor for="c"></plot-editor><plot-figure id="c"></plot-figure></div>');
    const [editor, chart] = page.children;
    chart.figure = { data: [{ x: ['a', 'b'], y: [1, 3] }] };
    async function use(selector, text = '') {
      const find = () => shown(editor, selector).find(({ textContent }) => textContent.includes(text));
      await waitUntil(find, selector, { timeout: 20_000 });
      find().click();
    }
    await use('.picker');
    await use('[role=option]', 'Pie');
    await waitUntil(() => chart.figure.data[0].type === 'pie', 'the type', { timeout: 20_000 });
    await use('[role=tab]', 'Text');
    await use('.primary', 'Add');
    await use('.switch');
    await chart.updateComplete;
    expect(chart.figure.data).to.eql([{ type: 'pie', labels: ['a', 'b'], values: [1, 3] }]);
    expect(chart.figure.layout.annotations[0].showarrow).to.be.false;
    expect(deep(chart, 'text').map(({ textContent }) => textContent)).to.include.members(['75%', 'Text']);
  }).timeout(90_000);
});
