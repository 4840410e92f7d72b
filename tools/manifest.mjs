// Writes the custom elements manifest from the built package: members and events from its declarations, attributes
// from its classes, and parts and CSS variables from the manual's tables.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const ENTRIES = ['dist/esm/entries/index.d.ts', 'dist/esm/entries/editor.d.ts'];
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;

/** `{name, description}` for each name in code in the first column of the manual's tables. */
function documented(page, heading) {
  const tables = fs.readFileSync(`docs/${page}.md`, 'utf8').match(/(^\|.*\n)+/gm);
  return tables
    .filter((table) => table.startsWith(`| ${heading} |`))
    .flatMap((table) => table.trim().split('\n').slice(2))
    .flatMap((row) => {
      const [names, ...rest] = row.slice(2, -2).split(' | ');
      return [...names.matchAll(/`([\w-]+)/g)].map(([, name]) => ({ name, description: rest.at(-1) }));
    });
}

export async function writeManifest() {
  const program = ts.createProgram(ENTRIES, { module: ts.ModuleKind.Preserve, types: [], strict: true });
  const checker = program.getTypeChecker();
  const fileOf = (symbol) => path.relative('.', symbol.declarations[0].getSourceFile().fileName).replaceAll('\\', '/');
  const isOurs = (symbol) => fileOf(symbol).startsWith('dist/');
  const describe = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;
  const textOf = (type) => ({ text: checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation) });
  const typeOf = (symbol) => textOf(checker.getTypeOfSymbol(symbol));
  const global = (name) => checker.getDeclaredTypeOfSymbol(checker.resolveName(name, undefined, ts.SymbolFlags.Type));

  function memberOf(symbol) {
    const common = { name: symbol.name, description: describe(symbol) };
    if (!(symbol.flags & ts.SymbolFlags.Method)) {
      const isGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
      return { kind: 'field', ...common, type: typeOf(symbol), readonly: isGetter || undefined };
    }
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const parameters = signature.parameters.map((each) => ({
      name: each.name.replace(/^__\d+$/, 'options'),
      type: typeOf(each),
      optional: checker.isOptionalParameter(each.valueDeclaration) || undefined,
    }));
    return { kind: 'method', ...common, parameters, return: { type: textOf(signature.getReturnType()) } };
  }

  const isPublic = (symbol) =>
    isOurs(symbol) &&
    !/^#|^__#|Callback$|^render$/.test(symbol.name) &&
    !(ts.getCombinedModifierFlags(symbol.declarations[0]) & HIDDEN);

  const eventNotes = documented('element', 'Event');
  const events = global('GlobalEventHandlersEventMap')
    .getProperties()
    .filter(isOurs)
    .map((symbol) => ({
      ...eventNotes.find(({ name }) => name === symbol.name),
      name: symbol.name,
      type: typeOf(symbol),
    }));
  const eventsNamed = (holds) => events.filter(({ name }) => holds(name));
  const extras = {
    'plot-figure': {
      events: eventsNamed((name) => name !== 'plot-table'),
      cssProperties: documented('theming', 'Variable'),
      cssParts: documented('theming', 'Part'),
    },
    'plot-editor': { events: eventsNamed((name) => ['plot-change', 'plot-table'].includes(name)) },
  };

  async function moduleOf(tag) {
    const type = checker.getTypeOfSymbol(tag);
    const { name } = type.symbol;
    const module = fileOf(type.symbol).replace(/\.d\.ts$/, '.js');
    const members = type.getProperties().filter(isPublic).map(memberOf);
    const element = (await import(`../${module}`))[name];
    const attributes = element.observedAttributes.map((attribute) => {
      const field = members.find((member) => member.name.toLowerCase() === attribute.replaceAll('-', ''));
      return { name: attribute, fieldName: field?.name, description: field?.description };
    });
    const description = describe(type.symbol);
    const declaration = {
      kind: 'class',
      name,
      description,
      customElement: true,
      tagName: tag.name,
      attributes,
      members,
    };
    return {
      kind: 'javascript-module',
      path: module,
      declarations: [{ ...declaration, ...extras[tag.name] }],
      exports: [{ kind: 'custom-element-definition', name: tag.name, declaration: { name, module } }],
    };
  }

  const tags = global('HTMLElementTagNameMap').getProperties().filter(isOurs);
  const modules = await Promise.all(tags.map(moduleOf));
  fs.writeFileSync('dist/custom-elements.json', `${JSON.stringify({ schemaVersion: '2.1.0', modules }, null, 1)}\n`);
}
