// What an editor, or any other tool beside a chart, needs to know from the chart's own code.
import type { Figure } from '../figure/types.js';
import type { Locale } from '../i18n/locale.js';
import { numberFormatter } from '../i18n/number-format.js';
import { canonicalTag, localeFor, numberCode } from '../i18n/registry.js';
import { registry, schemaOf } from '../pipeline/registry.js';
import { layoutSchema } from '../pipeline/resolve.js';
import type { Schema } from '../schema/attribute.js';
import { inheritedLanguage, PageController } from './page.js';

type Owner = Element & { target?: Owner; figure?: Figure };

/** The attributes of a loaded trace type, or with no type those of the layout. */
export function schemaFor(type?: string): Schema | undefined {
  const found = type && registry.traceTypes.get(type);
  return found ? schemaOf(found) : type ? undefined : layoutSchema();
}

/** An element's language. In an editor with no `lang` of its own, that is its chart's. With no element it is English. */
export function localeOf(element?: Element): Locale {
  let owner: Owner | undefined = element;
  let own;
  for (; owner; owner = owner.parentElement ?? (owner.parentNode as ShadowRoot | null)?.host) {
    own ||= owner.getAttribute('lang');
    if (/^plot-(figure|editor)$/.test(owner.localName)) break;
  }
  const chart = owner?.target ?? owner;
  const config = chart?.figure?.config;
  const tags = [own, chart?.getAttribute('lang'), config?.locale, chart && inheritedLanguage(chart)];
  // A caller cannot wait for this code as a chart does.
  numberCode.provide({ numberFormatter });
  return localeFor(`${tags.find((tag) => tag && canonicalTag(`${tag}`)) ?? 'en'}`, config);
}

/** An English text in an element's language. */
export function translate(element: Element | undefined, key: string, values?: Record<string, string | number>): string {
  return localeOf(element).t(key, values); // i18n-dynamic
}

/** Calls back when a connected element's language may have changed, until the returned function is called. */
export function watchLanguage(element: Element, listener: () => void): () => void {
  const page = new PageController(element, listener);
  page.hostConnected();
  return () => page.hostDisconnected();
}
