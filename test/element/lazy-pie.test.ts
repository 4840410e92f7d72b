// On a page of its own, where the code for number formats is not yet loaded.
import { expect, fixtureSync } from '@open-wc/testing';
import '../../src/entries/index.js';

it('keeps no label of a pie that was written before its code had loaded', async () => {
  const element = fixtureSync('<plot-figure></plot-figure>');
  element.figure = { data: [{ type: 'pie', values: [1, 3], automargin: true }], layout: { showlegend: false } };
  await element.updateComplete;
  expect([...element.shadowRoot.querySelectorAll('text')].map((text) => text.textContent)).to.eql(['75%', '25%']);
});
