// Reads, completes and checks a dictionary file: `{name, dictionary, format}`.
import fs from 'node:fs';
import path from 'node:path';
import { parseExpression } from './parser.mjs';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** UTF-8 or UTF-16, with or without a byte-order mark. Throws for anything else, which could be misread. */
export function decode(bytes) {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const broken = text.indexOf('\ufffd');
  if (broken >= 0)
    throw Object.assign(new Error('This is not UTF-8 or UTF-16: save the file as UTF-8.'), {
      line: lineAt(text, broken),
    });
  return text;
}

const lineAt = (text, position) => text.slice(0, position).split('\n').length;

/** JSON.parse does not always say where it stopped, and then a JavaScript parser can. */
function lineOfFault(text, error) {
  const position = /position (\d+)/.exec(error.message)?.[1];
  if (position) return lineAt(text, Number(position));
  try {
    parseExpression(text);
  } catch (other) {
    return other.loc.line;
  }
  const outsideStrings = text.replace(/"(\\.|[^"\\])*"/g, (string) => '0'.repeat(string.length));
  return lineAt(text, outsideStrings.search(/,\s*[\]}]|\b(?!true|false|null)[a-z]|['`/]|$/i));
}

export function readDictionary(file) {
  let text, locale;
  try {
    text = decode(fs.readFileSync(file));
    locale = JSON.parse(text);
  } catch (error) {
    const line = text === undefined ? (error.line ?? 1) : lineOfFault(text, error);
    throw new Error(`${file}:${line}: ${error.message.split('\n')[0]}`, { cause: error });
  }
  if (!isObject(locale?.dictionary)) throw new Error(`${file}:1: Expected {"name": …, "dictionary": {…}}.`);
  return locale;
}

/** Through a second file, so that a failure leaves the first whole. */
export function writeDictionary(file, locale) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.new`, `${JSON.stringify(locale, null, 2)}\n`);
  fs.renameSync(`${file}.new`, file);
}

const isCounted = (key) => key.includes('{count}');
const pluralsOf = (name) => new Intl.PluralRules(name).resolvedOptions().pluralCategories;
const placeholdersOf = (text) => [...new Set(text.match(/{\w+}/g))].sort();
const entryOf = (dictionary, key) => (Object.hasOwn(dictionary, key) ? dictionary[key] : undefined);
const isBlank = (entry) => (isObject(entry) ? !Object.values(entry).some(Boolean) : !entry);

const ACCENTED = { a: 'á', e: 'é', i: 'í', o: 'ö', u: 'ü', c: 'ç', n: 'ñ', A: 'Å', E: 'É', I: 'Î', O: 'Ø', U: 'Ü' };

/** In brackets, accented and a third longer, with its placeholders whole. */
export function pseudoOf(key) {
  const text = key.slice(key.indexOf('|') + 1);
  return `⟦${text.replace(/{\w+}|./g, (piece) => ACCENTED[piece] ?? piece)}${'·'.repeat(Math.ceil(text.length / 3))}⟧`;
}

/** Adds the keys that it lacks. Every entry that says something stays, also one whose key has gone. */
export function withKeys(locale, keys, pseudo) {
  const blank = (key) => (isCounted(key) ? Object.fromEntries(pluralsOf(locale.name).map((form) => [form, ''])) : '');
  const added = keys
    .filter((key) => isBlank(entryOf(locale.dictionary, key)))
    .map((key) => [key, pseudo ? pseudoOf(key) : blank(key)]);
  const entries = [...new Map([...Object.entries(locale.dictionary), ...added])];
  return { ...locale, dictionary: Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) };
}

function entryFaults(key, entry, name) {
  if (isBlank(entry)) return `missing "${key}"`;
  const forms = isObject(entry)
    ? pluralsOf(name).map((form) => [form, entry[form] ?? (form === 'many' ? entry.other : '')])
    : [['', entry]];
  return forms.flatMap(([form, text]) => {
    if (!text || typeof text !== 'string') return `"${key}" has no text${form && ` for the plural form "${form}"`}`;
    // A plural form may spell its number out.
    const [wanted, got] = [key, text].map((one) =>
      placeholdersOf(one)
        .filter((placeholder) => !form || placeholder !== '{count}')
        .join(' '),
    );
    return wanted === got ? [] : `"${key}" needs the placeholders ${wanted || '(none)'}, but has ${got || '(none)'}`;
  });
}

export function faultsOf({ name, dictionary }, keys) {
  const unused = Object.keys(dictionary).filter((key) => !keys.includes(key));
  return [
    ...keys.flatMap((key) => entryFaults(key, entryOf(dictionary, key), name)),
    ...unused.map((key) => `unused "${key}"`),
  ];
}
