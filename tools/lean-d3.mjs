// Lets Rollup leave out what the package does not use of d3, which is 13 kB of the gzipped script. Each of d3's modules
// comes as one file, in which the calls that make curves and intervals look as if they had side effects, and an object
// keeps all of its methods.
import fs from 'node:fs';
import MagicString from 'magic-string';

const D3_FILE =
  /node_modules[/\\](d3-(?:array|ease|hierarchy|interpolate|scale|selection|shape|time|time-format))[/\\]dist[/\\]/;

/** For each module: the statements whose methods may go, and those methods. The build fails if the package calls one. */
const UNUSED = {
  'd3-selection': [
    /^Selection\.prototype =/,
    'selectChild sort call attr style property classed text html raise lower insert clone datum on dispatch',
  ],
  'd3-time-format': [/^function formatLocale\(/, 'format parse utcParse'],
  'd3-hierarchy': [/^Node\S*\.prototype =/, 'count path ancestors leaves links copy'],
  'd3-scale': [/^function linearish\(/, 'ticks tickFormat nice'],
};

function checkUnused(name, code, id) {
  const called = UNUSED[name][1]
    .split(' ')
    .find((method) => new RegExp(`(?<!Object|Reflect)\\.${method}\\(`).test(code));
  if (called) throw new Error(`${id} may call ${called} of ${name}, which tools/lean-d3.mjs leaves out.`);
}

/** The properties and the assignments, directly in a statement, that define methods. */
function methodsIn(statement) {
  const inner = statement.body?.body ?? [];
  const object = statement.expression?.right?.right ?? inner.at(-1)?.argument;
  return [
    ...(object?.properties ?? []).map((node, i, all) => ({
      name: node.key.name,
      start: node.start,
      end: all[i + 1]?.start ?? node.end,
    })),
    ...inner.map(({ expression, start, end }) => ({ name: expression?.left?.property?.name, start, end })),
  ];
}

function lean(name, code, program) {
  const edited = new MagicString(code);
  const [owner, unused = ''] = UNUSED[name] ?? [];
  for (const statement of program.body) {
    const text = code.slice(statement.start, statement.end);
    const inner = owner?.test(text) ? (statement.body?.body ?? []) : [];
    // These fill in the formats of local time, which only `format` reads.
    for (const { expression, start, end } of inner)
      if (expression?.left?.object?.name === 'formats') edited.remove(start, end);
    for (const { init } of [statement, ...inner].flatMap(({ declarations = [] }) => declarations)) {
      if (/^(Call|Member|Conditional)Expression$/.test(init?.type))
        edited.prependRight(init.start, '/* @__PURE__ */ (() => ').appendLeft(init.end, ')()');
    }
    for (const { name: method, start, end } of owner?.test(text) ? methodsIn(statement) : [])
      if (unused.split(' ').includes(method)) edited.remove(start, end);
    // The package brings its own names of days and months.
    if (name === 'd3-time-format' && text.startsWith('defaultLocale(')) edited.remove(statement.start, statement.end);
    // Its scales map numbers, where a scale's default would bring a second colour parser.
    const general =
      name === 'd3-scale' && statement.specifiers?.find(({ imported }) => imported?.name === 'interpolate');
    if (general) edited.prependRight(general.start, 'interpolateNumber as ');
  }
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
}

export const leanD3 = () => ({
  name: 'lean-d3',
  transform(code, id) {
    const [, name] = D3_FILE.exec(id) ?? [];
    if (name) return lean(name, code, this.parse(code));
    for (const each of Object.keys(UNUSED))
      if (code.includes(`from '${each}'`) && !id.includes('node_modules')) checkUnused(each, code, id);
    return null;
  },
});

const OWN_COPY = '?for-the-base';

/** Gives the code that always loads a copy of d3-array of its own, so that it does not carry what maps and sums use. */
export const ownD3Array = () => ({
  name: 'own-d3-array',
  async resolveId(id, importer) {
    if (id !== 'd3-array' || !/esm[/\\](core|kit|engine)[/\\]|d3-scale/.test(importer)) return null;
    return { id: (await this.resolve(id, importer)).id + OWN_COPY, moduleSideEffects: false };
  },
  load: (id) => (id.endsWith(OWN_COPY) ? fs.readFileSync(id.slice(0, -OWN_COPY.length), 'utf8') : null),
});
