import MagicString from 'magic-string';

/**
 * A Rollup plugin for the classic scripts. It makes each module's `const` and `let` a `var`, which the engine reads
 * without first checking that it has been set.
 */
export const plainVariables = () => ({
  name: 'plain-variables',
  transform(code) {
    const edited = new MagicString(code);
    for (const statement of this.parse(code).body) {
      const { type, kind, start } = statement.declaration ?? statement;
      if (type === 'VariableDeclaration') edited.update(start, start + kind.length, 'var');
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
