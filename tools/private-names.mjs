// Names the private members of each class from the same few letters. A minifier gives every one in a bundle a name of
// its own, which is longer and compresses worse.
import MagicString from 'magic-string';

const LETTERS = 'etrinsaoluhcdfpgmyvbwxk';
const nameAt = (index) => LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || '');

export const privateNames = () => ({
  name: 'private-names',
  renderChunk(code) {
    if (!code.includes('this.#')) return null;
    const edited = new MagicString(code);
    function visit(node, outer) {
      if (typeof node !== 'object' || !node) return;
      const own = node.type === 'ClassBody' ? node.body.filter(({ key }) => key?.type === 'PrivateIdentifier') : [];
      const names = own.length ? [...outer, ...new Set(own.map(({ key }) => key.name))] : outer;
      if (node.type === 'PrivateIdentifier')
        edited.overwrite(node.start, node.end, `#${nameAt(names.lastIndexOf(node.name))}`);
      for (const key in node) visit(node[key], names);
    }
    visit(this.parse(code), []);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
