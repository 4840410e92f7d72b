// The dictionaries: the only thing that elements share. There is no current language.
import { remembering } from '../data/each.js';
import { isPlainObject, own } from '../figure/equal.js';
import type { Attributes } from '../figure/types.js';
import { dateFormatter } from './date-format.js';
import { ENGLISH, formatsOf } from './formats.js';
import type { Formats, Locale } from './locale.js';
import { numberFormatter } from './number-format.js';

/** A translation, or one for each plural category: `one`, `few`, `other` … */
export type Translation = string | Partial<Record<Intl.LDMLPluralRule, string>>;

/** A key is the English text, or `context|English text`. Plotly's locale modules have this shape. */
export interface LocaleModule {
  name: string;
  dictionary?: Record<string, Translation>;
  format?: Partial<Formats>;
}

type Entries = Omit<LocaleModule, 'name'>;

const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|sd|ug|yi|dv|ckb)(-|$)/;
/** In English a counted key is written `{count} row(s)`. Other languages bring their own forms. */
const PLURAL = /{count} \b(\w+)\(s\)/;

const registered = new Map<string, Entries>();
const listeners = new Set<() => void>();
const NO_CONFIG = {};
let locales = new WeakMap<object, Map<string, Locale>>();

const folded = (tag: string): string => tag.trim().toLowerCase().replaceAll('_', '-');

/** The tag in its usual spelling, or undefined when it is no language tag. */
export const canonicalTag = remembering((tag): string | undefined => {
  try {
    return tag === 'en' ? tag : Intl.getCanonicalLocales(folded(tag))[0];
  } catch {
    return undefined;
  }
});

/** Adds to what is known of a language, and updates the elements on the page. */
export function registerLocale(module: LocaleModule): void {
  if (typeof module?.name !== 'string') throw new TypeError("A locale needs a name, such as 'de'.");
  const old = registered.get(folded(module.name));
  registered.set(folded(module.name), {
    dictionary: { ...old?.dictionary, ...module.dictionary },
    format: { ...old?.format, ...module.format },
  });
  locales = new WeakMap();
  for (const listener of [...listeners]) listener();
}

export const isRegistered = (tag: string): boolean => registered.has(folded(tag));

/** Calls back after each registration, until the returned function is called. */
export function onLocaleRegistered(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What is known of `de-CH`, then of `de`; at each, the figure's own entries come before the registered ones. */
function sourcesFor(tag: string, config: unknown): Entries[] {
  const named = (set: unknown, name: string): unknown =>
    isPlainObject(set) ? Object.entries(set).find(([key]) => folded(key) === name)?.[1] : undefined;
  const parts = folded(tag).split('-');
  return parts.flatMap((_, dropped) => {
    const name = parts.slice(0, parts.length - dropped).join('-');
    const mine = named(own(config, 'dictionaries'), name);
    const isModule = isPlainObject(own(mine, 'dictionary')) || isPlainObject(own(mine, 'format'));
    const found = [isModule ? mine : { dictionary: mine }, named(own(config, 'locales'), name), registered.get(name)];
    return found.filter(isPlainObject) as Entries[];
  });
}

function translator(tag: string, sources: Entries[], number: Locale['number']): Locale['t'] {
  const find = (key: string): unknown => sources.map(({ dictionary }) => own(dictionary, key)).find(Boolean);
  return (key, values = {}, context) => {
    let found = sources.length || 'count' in values ? (context && find(`${context}|${key}`)) || find(key) : key;
    if (isPlainObject(found)) found = found[new Intl.PluralRules(tag).select(Number(values.count))] || found.other;
    if (typeof found !== 'string') {
      // Plotly's dictionaries hold `median:` where our key is `median: {value}`.
      const [, label, placeholder] = /^([^{]+)( {\w+})$/.exec(key) ?? [];
      const short = label && find(label);
      found =
        short && typeof short === 'string'
          ? short + placeholder
          : key.replace(PLURAL, `{count} $1${values.count === 1 ? '' : 's'}`);
    }
    return (found as string).replace(/{(\w+)}/g, (whole, name: string) => {
      const value = own(values, name) ?? whole;
      return name === 'count' && typeof value === 'number' ? number(value, ',') : `${value}`;
    });
  };
}

/** Whether a format has the shape of the English one, so that a broken locale cannot break a chart. */
function isUsable([name, value]: [string, unknown]): boolean {
  const english = own(ENGLISH, name);
  if (!Array.isArray(english))
    return typeof english === 'string' && typeof value === 'string' && !(/^(date|time)/.test(name) && /%c/.test(value));
  return (
    Array.isArray(value) &&
    value.length >= english.length &&
    value.every((item) => typeof item === typeof english[0] && item !== 0)
  );
}

function build(name: string, sources: Entries[], formats: Formats): Locale {
  const number = numberFormatter(formats);
  const variant = remembering(
    (separators) => build(name, sources, { ...formats, decimal: separators[0], thousands: separators[1] ?? '' }),
    20,
  );
  const locale: Locale = {
    name,
    rtl: RIGHT_TO_LEFT.test(name),
    formats,
    t: translator(name, sources, number),
    number,
    date: dateFormatter(formats),
    withSeparators: (separators) => (separators ? variant(separators) : locale),
  };
  return locale;
}

/** The language for a tag, which is English for a bad one. `config` is a figure's, and must not change in place. */
export function localeFor(tag: string, config?: Attributes): Locale {
  const owner = config?.dictionaries || config?.locales ? config : NO_CONFIG;
  const known = locales.get(owner) ?? new Map<string, Locale>();
  locales.set(owner, known);
  if (!known.has(tag)) {
    const name = canonicalTag(tag) ?? 'en';
    const sources = sourcesFor(tag, config);
    const given = sources.flatMap(({ format }) => Object.entries(format ?? {})).filter(isUsable);
    const formats: Formats = { ...formatsOf(name), ...Object.fromEntries(given.reverse()) };
    // A dictionary that names the months has the last word on them.
    if (given.some(([key]) => /months$/i.test(key))) formats.besideDay = undefined;
    known.set(tag, build(name, sources, formats));
  }
  return known.get(tag) as Locale;
}
