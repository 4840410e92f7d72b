import MagicString from 'magic-string';

/** A Rollup plugin that takes the indentation and comments out of Lit's templates, which a minifier leaves alone. */
export function squeezeTemplates() {
  return {
    name: 'squeeze-templates',
    transform(code) {
      if (!/(css|html)`/.test(code)) return null;
      const result = new MagicString(code);
      const visit = (node) => {
        if (node?.type === 'TaggedTemplateExpression' && /^(css|html)$/.test(node.tag.name)) {
          for (const { start, end } of node.quasi.quasis.filter((quasi) => quasi.end > quasi.start)) {
            let text = code.slice(start, end).replace(/\s*\n\s*/g, ' ');
            if (node.tag.name === 'css')
              text = text.replace(/\/\*.*?\*\//g, '').replace(/ *([{};]) *|([:,]) +/g, '$1$2');
            result.update(start, end, text);
          }
        }
        for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
      };
      visit(this.parse(code));
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  };
}
