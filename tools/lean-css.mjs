// Takes the comments and the indentation out of Lit's `css` templates, which a minifier leaves as they are.
import MagicString from 'magic-string';

const squeezed = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|([:,]) /g, '$1$2')
    .replaceAll(';}', '}');

export const leanCss = () => ({
  name: 'lean-css',
  transform(code, id) {
    if (id.includes('node_modules') || !/\bcss ?`/.test(code)) return null;
    const edited = new MagicString(code);
    const templates = this.parse(code)
      .body.flatMap(({ declarations = [] }) => declarations)
      .filter(({ init }) => init?.tag?.name === 'css');
    for (const { start, end } of templates.flatMap(({ init }) => init.quasi.quasis)) {
      if (end > start) edited.overwrite(start, end, squeezed(code.slice(start, end)));
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
