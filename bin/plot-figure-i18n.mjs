#!/usr/bin/env node
// Finds the texts to translate, and makes and checks dictionaries. See docs/languages.md.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { faultsOf, readDictionary, withKeys, writeDictionary } from './i18n/dictionary.mjs';
import { extractKeys } from './i18n/extract.mjs';

const USAGE = `Usage: plot-figure-i18n extract [SOURCE...]
       plot-figure-i18n create LANGUAGE [SOURCE...] [--pseudo]
       plot-figure-i18n check [SOURCE...]

SOURCE      Files or folders to find keys in (default: src)
--dir DIR   Where the dictionaries are (default: locales)
--package   Also take the keys of the chart and its editor
--pseudo    Fill the dictionary with mangled, longer English, for testing`;

const SHIPPED = path.join(import.meta.dirname, '../locales/de.json');

function keysOf(sources, options) {
  const places = sources.length ? sources : options.package && !fs.existsSync('src') ? [] : ['src'];
  const own = options.package ? Object.keys(readDictionary(SHIPPED).dictionary) : [];
  return [...new Set([...own, ...extractKeys(places)])].sort();
}

const COMMANDS = {
  extract(sources, options) {
    console.log(JSON.stringify(keysOf(sources, options), null, 2));
  },

  create([language, ...sources], options) {
    if (!language) throw new Error(USAGE);
    let name;
    try {
      [name] = Intl.getCanonicalLocales(language.replaceAll('_', '-'));
    } catch {
      throw new Error(`'${language}' is not a language tag such as de or pt-BR.`);
    }
    const file = path.join(options.dir, `${name}.json`);
    const old = fs.existsSync(file) ? readDictionary(file) : { name, dictionary: {} };
    const locale = withKeys({ name, ...old }, keysOf(sources, options), options.pseudo);
    writeDictionary(file, locale);
    console.log(`${file}: ${Object.keys(locale.dictionary).length - Object.keys(old.dictionary).length} keys added`);
  },

  check(sources, options) {
    const keys = keysOf(sources, options);
    const files = fs.existsSync(options.dir)
      ? fs.readdirSync(options.dir).filter((name) => name.endsWith('.json'))
      : [];
    if (!files.length) throw new Error(`There is no dictionary in ${options.dir}.`);
    const faults = files.flatMap((name) => {
      const file = path.join(options.dir, name);
      try {
        return faultsOf({ name: path.basename(name, '.json'), ...readDictionary(file) }, keys).map(
          (fault) => `${file}: ${fault}`,
        );
      } catch (error) {
        return error.message;
      }
    });
    if (faults.length) throw new Error(faults.join('\n'));
    console.log(`${files.length} dictionaries have all ${keys.length} keys.`);
  },
};

try {
  const flag = { type: 'boolean' };
  const options = { dir: { type: 'string', default: 'locales' }, package: flag, pseudo: flag, help: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command, ...rest] = positionals;
  if (values.help) console.log(USAGE);
  else if (Object.hasOwn(COMMANDS, command)) COMMANDS[command](rest, values);
  else throw new Error(USAGE);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
