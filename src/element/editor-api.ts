// What an editor, or any other tool beside a chart, needs to know from the chart's own code.
import type { Figure } from '../core/figure/types.js';
import type { Locale } from '../core/i18n/locale.js';
import { canonicalTag, localeFor } from '../core/i18n/registry.js';
import type { Schema } from '../core/schema/attribute.js';
import type { Engine } from '../engine/engine.js';
import type { PluginSet } from '../engine/plugin-set.js';
import { pageEngine } from './page-engine.js';
import { inheritedLanguage, PageController } from './page.js';

type Owner = Element & { target?: Owner; figure?: Figure };

/** Every plugin that a chart knows, as far as it is loaded. With no chart, those that all charts know. */
export const pluginsOf = (chart?: { engine: Engine } | null): PluginSet => (chart?.engine ?? pageEngine()).everything;

/** The attributes of a loaded trace type, or with no type those of the layout. A chart adds those of its own plugins. */
export function schemaFor(type?: string, chart?: { engine: Engine } | null): Schema | undefined {
  const plugins = pluginsOf(chart);
  if (!type) return plugins.layoutSchema;
  const found = plugins.traceTypes.get(type);
  return found && plugins.schemaOf(found);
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
