// Finds the keys in scripts, by their syntax tree, and in the labels of editor tags.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from './parser.mjs';
import { decode } from './dictionary.mjs';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MARKUP = /\.(html?|vue|svelte)$/;
const LABELS = /^(label|name|group|help)$/;
/** On a call's line or the line before: its keys are marked with `msg()` where they are written. */
const EXCUSE = /i18n-dynamic/;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

function filesIn(place) {
  if (!fs.existsSync(place)) throw new Error(`${place}: there is no such file or folder.`);
  if (!fs.statSync(place).isDirectory()) return [place];
  return fs
    .readdirSync(place)
    .filter((name) => !/^(\.|node_modules$|dist$)|\.d\.ts$|\.min\.js$/.test(name))
    .flatMap((name) => filesIn(path.join(place, name)))
    .filter((file) => SCRIPT.test(file) || MARKUP.test(file));
}

/** The static labels of `plot-*` tags. A value that holds a binding has a NUL in its place. */
function labelsIn(markup) {
  const tags = markup.replace(/<!--[^]*?-->/g, '').matchAll(/<plot-(?!figure\b)[\w-]+((?:"[^"]*"|'[^']*'|[^>"'])*)>/g);
  return [...tags]
    .flatMap(([, attributes]) => [...attributes.matchAll(/(?:^|\s)([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g)])
    .flatMap(([, name, ...values]) => (LABELS.test(name) && values.find(Boolean)) || [])
    .filter((value) => !/\0|^\{/.test(value))
    .map((value) => value.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]));
}

/** The texts that an expression can be, or undefined when it is not made of literals. */
function literalsOf(node) {
  if (node?.type === 'StringLiteral') return [node.value];
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return [node.quasis[0].value.cooked];
  const branches = node?.type === 'ConditionalExpression' && [node.consequent, node.alternate].map(literalsOf);
  return branches && branches.every(Boolean) ? branches.flat() : undefined;
}

/** A call's key and context, if it translates: `t(key, values, context)`, `msg(key)` or `translate(element, key)`. */
function keyArguments({ callee, arguments: given }) {
  const name = callee.name ?? callee.property?.name;
  if (name === 't' || name === 'msg') return [given[0], given[2]];
  return name === 'translate' && (callee.name || callee.object.name === 'PlotFigure')
    ? [given[1], given[3]]
    : undefined;
}

function scan(code, file, firstLine, found) {
  const plugins = ['typescript', 'decorators-legacy', ...(/\.([cm]?js|[jt]sx)$/.test(file) ? ['jsx'] : [])];
  let tree;
  try {
    tree = parse(code, {
      sourceType: 'unambiguous',
      plugins,
      startLine: firstLine,
      errorRecovery: true,
      allowAwaitOutsideFunction: true,
    });
  } catch (error) {
    return void found.faults.push(`${file}:${error.loc?.line ?? firstLine}: ${error.message}`);
  }
  const excused = new Set(
    tree.comments.filter(({ value }) => EXCUSE.test(value)).flatMap(({ loc }) => [loc.end.line, loc.end.line + 1]),
  );
  const visit = (node) => {
    if (node.type === 'TemplateLiteral')
      found.keys.push(...labelsIn(node.quasis.map(({ value }) => value.cooked).join('\0')));
    if (node.type === 'JSXOpeningElement') found.keys.push(...labelsIn(code.slice(node.start, node.end)));
    const [key, context] = (/CallExpression$/.test(node.type) && keyArguments(node)) || [];
    if (key) {
      const [keys, contexts] = [literalsOf(key), context ? literalsOf(context)?.map((text) => `${text}|`) : ['']];
      if (keys && contexts) found.keys.push(...contexts.flatMap((prefix) => keys.map((text) => prefix + text)));
      else if (!excused.has(node.loc.start.line)) {
        found.faults.push(`${file}:${key.loc.start.line}: the key ${code.slice(key.start, key.end)} is not a literal.`);
      }
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  };
  visit(tree.program);
}

/** Throws, with the file and line of each, when a key is not a literal. */
export function extractKeys(places) {
  const found = { keys: [], faults: [] };
  for (const file of places.flatMap(filesIn)) {
    const text = decode(fs.readFileSync(file));
    if (!MARKUP.test(file)) scan(text, file, 1, found);
    else {
      found.keys.push(...labelsIn(text));
      for (const { 1: attributes, 2: code, index } of text.matchAll(/<script\b([^>]*)>([^]*?)<\/script>/g)) {
        if (!/json|importmap/.test(attributes)) scan(code, file, text.slice(0, index).split('\n').length, found);
      }
    }
  }
  if (found.faults.length) throw new Error(found.faults.join('\n'));
  return found.keys.filter(Boolean);
}
