// Reads a figure's JSON in the forms that people save it in.
import { MAX_FILE_SIZE } from '../data/limits.js';
import { FIGURE_PARTS } from './draft.js';
import { isPlainObject, own } from './equal.js';
import type { Attributes, Figure } from './types.js';

const NOTEBOOK_TYPE = 'application/vnd.plotly.v1+json';
const MAX_ENCODINGS = 3;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
// eslint-disable-next-line no-control-regex
const STRING_PIECE = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const SPACE = /[ \t\r\n]*/y;

export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  if (isLittle || isBig) return new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // A stray byte does not make the rest of a UTF-8 file a legacy code page.
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const isLegacy = text.includes('\ufffd') && count(/\ufffd/g) > count(/[\x80-\ufffc]/g);
  return isLegacy ? new TextDecoder('windows-1252').decode(bytes) : text;
}

/** Checks the syntax, since engines do not all say where it is wrong, and rewrites Python's NaN and Infinity. */
function toStrictJson(text: string): string {
  const pieces: string[] = [];
  const closers: string[] = [];
  let copied = 0;
  let at = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0] ?? '';
    at += token.length;
    return token;
  }
  function skip(character: string): boolean {
    take(SPACE);
    return text[at] === character && ++at > 0;
  }
  function fail(expected: string): never {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    const found = at < text.length ? JSON.stringify(text.slice(at, at + 12)) : 'the end';
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    throw new Error(`The JSON is broken at ${place}: expected ${expected} but found ${found}.`);
  }
  function skipString(): boolean {
    if (!skip('"')) return false;
    while (take(STRING_PIECE));
    return text[at] === '"' ? ++at > 0 : fail('a closing quote');
  }

  do {
    if (closers.at(-1) === '}') {
      if (!skipString()) fail('a name in double quotes');
      if (!skip(':')) fail('":"');
    }
    const closer = skip('{') ? '}' : skip('[') ? ']' : '';
    if (closer && !skip(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !skipString()) {
      const token = take(SCALAR) || fail('a value');
      if (/[NI]/.test(token)) {
        pieces.push(text.slice(copied, at - token.length), token.replace('NaN', 'null').replace('Infinity', '1e999'));
        copied = at;
      }
    }
    while (closers.length && skip(closers.at(-1)!)) closers.pop();
    if (closers.length && !skip(',')) fail(`"," or "${closers.at(-1)}"`);
  } while (closers.length);
  take(SPACE);
  if (at < text.length) fail('the end');
  return pieces.join('') + text.slice(copied);
}

function parse(source: string): unknown {
  const text = source.replace(/^\uFEFF/, '');
  if (!text.trim()) return null;
  if (text.trimStart().startsWith('<')) throw new Error('This is an HTML or XML page, not JSON.');
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(toStrictJson(text));
  }
}

/** The figures in a notebook, one of its cells or one of their outputs. */
export function notebookOutputs(value: unknown): unknown[] {
  const within = (node: unknown, key: string): unknown[] => [own(node, key) ?? node].flat();
  return within(value, 'cells')
    .flatMap((cell) => within(cell, 'outputs'))
    .map((output) => own(output, NOTEBOOK_TYPE) ?? own(own(output, 'data'), NOTEBOOK_TYPE))
    .filter(Boolean);
}

/** The value of JSON text or of a file's bytes. Anything else comes back as it is. */
export function readJson(source: unknown): unknown {
  let value = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if ((typeof value === 'string' || value instanceof Uint8Array) && value.length > MAX_FILE_SIZE) {
    throw new Error(`The JSON is larger than ${MAX_FILE_SIZE / 1e6} MB.`);
  }
  if (value instanceof Uint8Array) {
    value = decodeText(value);
    // A failed export leaves nothing, or only a byte-order mark and a line end.
    if (!`${value}`.trim()) throw new Error('There is no figure in this file: it is empty.');
  }
  for (let i = 0; i < MAX_ENCODINGS && typeof value === 'string'; i++) value = parse(value);
  return value;
}

/** Throws unless the value can be this part of a figure. R writes an empty object as an empty list. */
export function checkPart(part: string, value: unknown): void {
  const isList = part === 'data' || part === 'frames';
  if (value === undefined || value === null) return;
  if (isList ? Array.isArray(value) : typeof value === 'object' && !(Array.isArray(value) && value.length)) return;
  throw new Error(
    `The ${part} of a figure is ${isList ? 'a list' : 'an object'}, not ${JSON.stringify(value)?.slice(0, 60)}.`,
  );
}

/** A server's error, a lone trace or a notebook with no chart would otherwise take the picture away. */
function checked(figure: Attributes): Figure {
  const names = Object.keys(figure);
  if (names.length && !FIGURE_PARTS.some((part) => part in figure)) {
    if ('cells' in figure && Array.isArray(figure.cells))
      throw new Error('This notebook has no Plotly figure among its outputs.');
    const said = typeof figure[names[0]] === 'string' ? `, which says: ${`${figure[names[0]]}`.slice(0, 200)}` : '.';
    throw new Error(`A figure has data and layout, not '${names[0].slice(0, 60)}'${said}`);
  }
  checkPart('data', figure.data);
  return figure;
}

/**
 * A figure from an object, JSON text or the bytes of a file. A figure object comes back as it is.
 * Throws an error that names the cause if there is no figure in it.
 */
export function readFigure(source: unknown): Figure {
  const value = readJson(source);
  if (value == null) return {};
  if (typeof value !== 'object') throw new Error(`A figure is an object with data and layout, not a ${typeof value}.`);
  if (value instanceof Promise) throw new Error('This is a promise: await it first.');
  const figure = notebookOutputs(value)[0] ?? value;
  if (!Array.isArray(figure)) return checked(figure as Attributes);
  if (!figure.every(isPlainObject)) throw new Error('A figure is an object with data and layout, or a list of traces.');
  return { data: figure };
}
