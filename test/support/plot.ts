// Lays a figure out with no element, for tests of geometry.
import { registerAll } from '../../src/catalog/all.js';
import { textMeasure } from '../../src/paint/fonts.js';
import { headless } from '../../src/pipeline/headless.js';
import { Pipeline } from '../../src/pipeline/pipeline.js';
import { plainText } from '../../src/scene/rich-text.js';
import { deepFreeze } from './freeze.js';

registerAll();

export { deepFreeze };

const flatten = (marks) => marks.flatMap((mark) => (mark.kind === 'group' ? [mark, ...flatten(mark.marks)] : mark));

/** `marks(kind, key)` and `texts(key)` look in the layers whose key starts with `key`, such as `trace 0`. */
export function drawn(figure, surroundings = {}, pipeline = new Pipeline()) {
  const plot = pipeline.layOut(deepFreeze(figure), headless({ measure: textMeasure(), ...surroundings }));
  const scene = pipeline.draw(plot);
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
