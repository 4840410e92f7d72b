// Lays a figure out with no element, for tests of geometry.
import { textMeasure } from '../../src/render/fonts.js';
import { headless } from '../../src/engine/headless.js';
import { Pipeline } from '../../src/engine/pipeline.js';
import { plainText } from '../../src/core/text/rich-text.js';
import { engine } from './engine.js';
import { deepFreeze } from './freeze.js';

export { deepFreeze };

const flatten = (marks) => marks.flatMap((mark) => (mark.kind === 'group' ? [mark, ...flatten(mark.marks)] : mark));

/** `marks(kind, key)` and `texts(key)` look in the layers whose key starts with `key`, such as `trace 0`. */
export function drawn(figure, { plugins = [], ...surroundings } = {}, pipeline = new Pipeline()) {
  const plot = pipeline.layOut(
    engine.with(plugins).preparedNow(deepFreeze(figure)),
    headless({ measure: textMeasure(), ...surroundings }),
  );
  const { scene } = pipeline.draw(plot);
  const marks = (kind, key = '') =>
    scene.layers
      .filter((layer) => layer.key.startsWith(key))
      .flatMap((layer) => flatten(layer.marks))
      .filter((mark) => mark.kind === kind);
  return { plot, scene, marks, texts: (key) => marks('text', key).map(({ text }) => plainText(text)) };
}

/** The figure of a file in test/cases. */
export async function caseFigure(name) {
  return (await (await fetch(`/test/cases/${name}.json`)).json()).figure;
}

/** The problems that tell of a part which threw, or whose marks were left out since they had no place. */
export const faultsOf = ({ problems }) =>
  problems.filter(({ message }) => /could not be drawn|too large to place/.test(message));
