// Writes the published types of a figure's parts, from the schema of the built modules.
import fs from 'node:fs';
import { fullEngine } from '../dist/esm/entries/full-engine.js';
import { configAttributes } from '../dist/esm/core/schema/config.js';

const plugins = fullEngine().everything;
const schemaOf = (type) => plugins.schemaOf(type);

const FIXED = `
/** Any object. Only an index of \`any\` takes the interfaces of other packages, such as plotly.js's. */
export type Open = { [name: string]: any };
/** An array, a typed array, an Arrow vector, or plotly.py's binary form. */
type DataArray = ArrayLike<unknown> | Iterable<unknown> | { dtype: string; bdata: string; shape?: string | readonly number[] };
/** Offers the words beside it, and takes other text too. */
type Other = string & {};

type StrictTrace = TraceTypes[keyof TraceTypes];
type StrictFrame = { name?: string | number; group?: string | number; baseframe?: string; traces?: readonly number[]; data?: readonly Open[]; layout?: StrictLayout };

/** Only what is drawn here, so \`satisfies StrictFigure\` finds a misspelt name or a wrong value. */
export interface StrictFigure { data?: readonly StrictTrace[]; layout?: StrictLayout; frames?: readonly StrictFrame[]; config?: StrictConfig }

type Leaf = string | number | boolean | undefined | DataArray | ((...given: any[]) => unknown);
/** Any part of an object, where null takes an attribute away. */
type Patch<T> = unknown extends T ? T : T extends Leaf ? T : { [Name in keyof T]?: Patch<T[Name]> | null };
/** What \`patch\` takes, with only what is drawn here. */
export interface StrictPatch { data?: readonly Patch<StrictTrace>[]; layout?: Patch<StrictLayout>; config?: Patch<StrictConfig> }

type Nullable<T> = { [Name in keyof T]?: T[Name] | null };
type Under<Start extends string, T> = { [Path in keyof T as \`\${Start}.\${Path & string}\`]?: T[Path] };
type ByTrace<T> = { [Path in keyof T]?: T[Path] | readonly T[Path][] };

/** Writes a value, given in data units. */
type Formatter = (value: any) => unknown;
/** Gives the content of the hover label: text, a node or a Lit template. */
type Tooltip = (points: ({ curveNumber: number } & Open)[]) => unknown;

/** Any value, beside words that are offered. */
type Anything = Other | number | boolean | object | null;

/** A frame, like a \`Trace\`, \`Layout\` or \`Config\`, offers what is drawn and takes any other attribute too. */
export interface Frame extends Open { name?: any; group?: any; baseframe?: any; traces?: any; data?: readonly Trace[] | null; layout?: Layout | null }
`;

const literals = (values = []) => values.map((value) => JSON.stringify(value));
const pascalCase = (name) => name.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());

/** Groups that are alike, as all fonts are, share one interface: its name, by its body. */
const interfaces = new Map();

function interfaceFor(schema, wanted) {
  const members = Object.entries(schema)
    .filter(([, node]) => node.kind !== 'notDrawn')
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, node]) => {
      const type = typeOf(node, name);
      const numbered = node.kind === 'numbered' ? [`[name: \`${name}\${number}\`]: ${type} | undefined;`] : [];
      return [`${/^\w+$/.test(name) ? name : JSON.stringify(name)}?: ${type};`, ...numbered];
    });
  return declare(`{\n  ${members.join('\n  ')}\n}`, wanted);
}

function declare(body, wanted) {
  if (!interfaces.has(body)) {
    const taken = new Set(interfaces.values());
    let name = wanted;
    for (let n = 2; taken.has(name); n++) name = wanted + n;
    interfaces.set(body, name);
  }
  return interfaces.get(body);
}

const groupOf = (node) => (typeof node.kind === 'string' ? node.schema : node);

/**
 * The attributes of all these schemas, with any value. It is one interface and no union with `Open`, whose `any` would
 * swallow the completions inside each group.
 */
function openInterfaceFor(schemas, wanted) {
  const names = [...new Set(schemas.flatMap(Object.keys))].sort();
  const members = names.flatMap((name) => {
    const nodes = schemas.map((schema) => schema[name]).filter((node) => node && node.kind !== 'notDrawn');
    if (!nodes.length) return [];
    // Listed, since another package's interface would not match a pattern of names.
    const numbers = nodes[0].kind === 'numbered' ? ['', 2, 3, 4, 5, 6, 7, 8, 9] : [''];
    const type = openTypeOf(nodes, name);
    return numbers.map((number) => `${JSON.stringify(name + number)}?: ${type};`);
  });
  return declare(`extends Open {\n  ${members.join('\n  ')}\n}`, wanted);
}

function openTypeOf(nodes, name) {
  if (nodes.every(groupOf)) {
    const group = openInterfaceFor(nodes.map(groupOf), `Open${pascalCase(name)}`);
    // plotly.js's types let a scene have one annotation in the place of a list.
    const lone = name === 'annotations' && groupOf(nodes[0]).z ? ` | ${group}` : '';
    if (nodes.some(({ kind }) => kind === 'list')) return `readonly ${group}[]${lone} | null`;
    return `${group} | null${name.endsWith('title') ? ' | (string & { text?: any })' : ''}`;
  }
  if (name === 'tooltip') return 'Tooltip | Anything';
  if (nodes.some(({ callable }) => callable)) return 'Formatter | Anything';
  const words = nodes.flatMap(({ kind, values }) => (kind === 'choice' || kind === 'flags' ? literals(values) : []));
  return words.length ? [...new Set(words), 'Anything'].join(' | ') : 'any';
}

function valueTypes({ kind, values, schema, item }, name) {
  switch (kind) {
    case 'number':
    case 'integer':
    case 'angle':
      return ['number'];
    case 'boolean':
      return ['boolean'];
    case 'string':
      return ['string', 'number'];
    case 'color':
    case 'reference':
      return ['string'];
    case 'choice':
      return literals(values);
    case 'flags':
      return [...literals(values), `\`\${${literals(values).join(' | ')}}+\${string}\``];
    case 'colors':
      return ['readonly string[]'];
    case 'colorscale':
      return ['string', 'readonly (string | readonly (number | string)[])[]'];
    case 'data':
      return ['DataArray'];
    case 'tuple':
      return [`readonly (${typeOf(item, name)} | null)[]`];
    case 'list':
      return [`readonly ${typeOf(schema, `${name}_item`)}[]`];
    case 'numbered':
      return [typeOf(schema, name)];
    case 'any':
      return [name === 'tooltip' ? 'Tooltip' : 'unknown'];
    default:
      throw new Error(`${name} is of the kind ${kind}, which has no type yet.`);
  }
}

function typeOf(node, name) {
  if (typeof node.kind !== 'string')
    return interfaceFor(node, `${pascalCase(name)}Attributes`) + (name === 'title' ? ' | string' : '');
  const types = [...valueTypes(node, name), ...literals(node.extras)];
  if (node.perPoint) types.push('DataArray');
  if (node.callable) types.push('Formatter');
  return types.join(' | ');
}

/** For each interface, the type that has its attributes by their paths, such as `title.font.size` and `range[0]`. */
const pathTypes = new Map();

function pathsFor(schema, wanted) {
  const own = interfaceFor(schema, wanted);
  const name = `${own}Paths`;
  if (pathTypes.has(name)) return name;
  const parts = Object.entries(schema).flatMap(([key, node]) => {
    const item = `\`${key}[\${number}]\``;
    if (node.kind === 'tuple') return [`{ [path: ${item}]: ${typeOf(node.item, key)} | null | undefined }`];
    if (!groupOf(node) || node.kind === 'notDrawn') return [];
    const under = pathsFor(groupOf(node), `${pascalCase(key)}Attributes`);
    if (node.kind === 'list')
      return [
        `{ [path: ${item}]: ${typeOf(node.schema, key)} | 'add' | 'remove' | null | undefined }`,
        `Under<${item}, ${under}>`,
      ];
    return [`'${key}'`, ...(node.kind === 'numbered' ? [`\`${key}\${number}\``] : [])].map(
      (start) => `Under<${start}, ${under}>`,
    );
  });
  pathTypes.set(name, [`Nullable<${own}>`, ...parts].join(' & '));
  return name;
}

export function writeFigureTypes() {
  const types = [...new Set(plugins.traceTypes.values())];
  const traces = types.map((type) => {
    const { type: _any, ...schema } = schemaOf(type);
    const names = literals([type.name, ...(type.aliases ?? [])]).join(' | ');
    const attributes = interfaceFor(schema, `${pascalCase(type.name)}Trace`);
    return `  ${type.name}: ${attributes} & { type${type.name === 'scatter' ? '?' : ''}: ${names} };`;
  });
  interfaceFor(plugins.layoutSchema, 'StrictLayout');
  interfaceFor(configAttributes, 'StrictConfig');
  const layoutPaths = pathsFor(plugins.layoutSchema);
  const tracePaths = types.map((type) => {
    const { type: _any, ...schema } = schemaOf(type);
    return `ByTrace<${pathsFor(schema)} & { type?: StrictTrace['type'] }>`;
  });
  const type = { kind: 'choice', values: [...plugins.traceTypes.keys()] };
  openInterfaceFor([...types.map(schemaOf), { type }], 'Trace');
  openInterfaceFor([plugins.layoutSchema], 'Layout');
  openInterfaceFor([configAttributes], 'Config');
  const declarations = [
    FIXED,
    `/** The attributes of each type of trace. */\nexport interface TraceTypes {\n${traces.join('\n')}\n}`,
    `/** What \`relayout\` takes, with only the paths that are drawn here. */\nexport type StrictLayoutUpdate = ${layoutPaths};`,
    `/** The same for \`restyle\`, with the paths of any type of trace. */\nexport type StrictTraceUpdate = ${tracePaths.join(' | ')};`,
    ...[...pathTypes].map(([name, type]) => `type ${name} = ${type};`),
    ...[...interfaces].map(([body, name]) => `export interface ${name} ${body}`),
  ];
  fs.writeFileSync('dist/esm/core/figure/attribute-types.d.ts', `${declarations.join('\n')}\n`);
}
