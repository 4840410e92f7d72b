import fs from 'node:fs';
import { isPlainObject, own } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';
import type { Locale } from '../core/i18n/locale.js';
import { canonicalTag, isRegistered, localeFor, type LocaleModule } from '../core/i18n/registry.js';
import { packageFile } from './package-files.js';

const dictionaries = new Map<string, LocaleModule>();
let shipped: string[] | undefined;

function shippedDictionary(name: string): LocaleModule {
  if (!dictionaries.has(name))
    dictionaries.set(name, JSON.parse(fs.readFileSync(packageFile(`locales/${name}.json`), 'utf8')));
  return dictionaries.get(name) as LocaleModule;
}

/** The name of the package's dictionary for a language, such as `de` for `de-CH`. */
export function shippedLanguage(tag: string): string | undefined {
  shipped ??= fs.readdirSync(packageFile('locales')).flatMap((file) => /.+(?=\.json$)/.exec(file) ?? []);
  return shipped.find((name) => `${tag}-`.startsWith(`${name}-`));
}

/** A language, with the package's dictionary for it unless the app has registered one. Nothing is registered here. */
export function localeOf(tag: unknown, config?: Attributes): Locale {
  const name = (typeof tag === 'string' && canonicalTag(tag)) || 'en';
  const found = name !== 'en' && shippedLanguage(name);
  if (!found || isRegistered(found)) return localeFor(name, config);
  const given = own(config, 'locales');
  const locales = { [found]: shippedDictionary(found), ...(isPlainObject(given) && given) };
  return localeFor(name, { ...config, locales });
}
