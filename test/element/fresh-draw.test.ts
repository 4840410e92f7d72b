// Any sequence of assignments and edits gives the same scene as a fresh draw of the final figure. This is what makes
// the caches safe: add each new trace type and attribute to test/support/sequences.ts.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyChanges } from '../../src/core/figure/changes.js';
import { mount, record } from '../support/mount.js';
import { figures, steps } from '../support/sequences.js';

const describeScene = ({ screen }) =>
  JSON.stringify(screen.scene, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));

describe('any sequence of assignments and edits', () => {
  it('gives the scene, the problems and the figure of a fresh draw', async function () {
    this.timeout(200_000);
    const sequence = fc.array(fc.tuple(steps, fc.boolean()), { maxLength: 10, size: 'max' });
    const property = fc.asyncProperty(figures, sequence, async (start, taken) => {
      const element = await mount(start);
      const history = record(element, 'plot-change');
      let before;
      element.addEventListener('plot-before-change', () => (before = element.figure));
      const replays = [];
      element.addEventListener('plot-change', ({ detail }) =>
        replays.push(structuredClone([applyChanges(before, detail.changes), detail.figure])),
      );
      for (const [step, paints] of taken) {
        step.run(element, history);
        if (paints) await element.updateComplete;
      }
      await element.updateComplete;
      const fresh = await mount(structuredClone(element.figure));
      try {
        for (const [applied, given] of replays) expect(applied).to.eql(given);
        expect(describeScene(element)).to.equal(describeScene(fresh));
        expect(element.problems).to.eql(fresh.problems);
      } finally {
        for (const each of [element, fresh]) each.remove();
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 150, includeErrorInReport: true });
  });
});
