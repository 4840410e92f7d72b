// Writes docs/attributes.md from the schema of the built package. A test fails while the page is out of date.
import fs from 'node:fs';
import { colorbarAttributes } from '../dist/esm/plugins/components/colorbar/attributes.js';
import { fullEngine } from '../dist/esm/entries/full-engine.js';
import { PLOTLY_ONLY } from '../dist/esm/engine/resolve-traces.js';
import { configAttributes } from '../dist/esm/core/schema/config.js';
import { font } from '../dist/esm/core/schema/font.js';
import { traceAttributes } from '../dist/esm/core/schema/trace.js';

const plugins = fullEngine().everything;

const isAttribute = (node) => typeof node.kind === 'string';
const isFont = (node) => Object.keys(node).join() === Object.keys(font).join();

function nameOf([name, node]) {
  if (node.kind === 'notDrawn') return `~~${name}~~`;
  const group = isAttribute(node) ? node.schema : !isFont(node) && node;
  return group ? `**${name}**${node.kind === 'list' ? '[]' : ''} (${listOf(Object.entries(group))})` : name;
}

const listOf = (entries) =>
  entries
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(nameOf)
    .join(', ');

function section(title, schema) {
  const entries = Object.entries(schema);
  const isGroup = ([, node]) => (isAttribute(node) ? node.schema : !isFont(node));
  const groups = entries
    .filter(isGroup)
    .map((entry) => `- ${nameOf(entry)}`)
    .sort();
  return [`## ${title}`, listOf(entries.filter((entry) => !isGroup(entry))), groups.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

export function attributesPage() {
  const types = [...new Set(plugins.traceTypes.values())].sort((a, b) => (a.name < b.name ? -1 : 1));
  const own = (type) =>
    Object.fromEntries(Object.entries(plugins.schemaOf(type)).filter(([name]) => !(name in traceAttributes)));
  return `${[
    '# Supported attributes',
    '`npm run docs` generates this page from the schema. Names and meanings are those of Plotly. One that is ~~struck out~~ is valid there and is not drawn here; setting it, or one that is not listed, gives an entry in `problems`.',
    `Every font has ${Object.keys(font).join(', ')}.`,
    `These trace types are not drawn: ${PLOTLY_ONLY.join(', ')}.`,
    section('Every trace', traceAttributes),
    ...types.map((type) => section([type.name, ...(type.aliases ?? [])].join(', '), own(type))),
    section('colorbar', colorbarAttributes),
    section('layout', plugins.layoutSchema),
    section('config', configAttributes),
  ].join('\n\n')}\n`;
}

if (process.argv[1] === import.meta.filename) fs.writeFileSync('docs/attributes.md', attributesPage());
