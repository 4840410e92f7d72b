// What the page around a chart decides: its language, its plugins, its fonts and the screen's density.
import type { ReactiveController } from 'lit';
import { remembering } from '../core/data/each.js';
import type { Attributes } from '../core/figure/types.js';
import type { Locale } from '../core/i18n/locale.js';
import { canonicalTag, localeFor, onLocaleRegistered } from '../core/i18n/registry.js';
import { forgetTextSizes } from '../render/fonts.js';
import { onPluginsAdded } from './page-engine.js';

/** One for each connected chart. The page is watched only while there is one. */
const listeners = new Set<() => void>();
let watch: { languages: MutationObserver; stop: AbortController } | undefined;

const notify = (): void => [...listeners].forEach((listener) => listener());

function startWatching(): NonNullable<typeof watch> {
  const stop = new AbortController();
  const { signal } = stop;
  const languages = new MutationObserver(notify);
  for (const end of [onLocaleRegistered(notify), onPluginsAdded(notify), () => languages.disconnect()])
    signal.addEventListener('abort', end);
  function watchDensity(): void {
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener('change', () => (watchDensity(), notify()), { signal, once: true });
  }
  watchDensity();
  // Text sizes outlive the charts, so this listener stays. Adding it again does nothing.
  document.fonts.addEventListener('loadingdone', onFontsLoaded);
  return { languages, stop };
}

function onFontsLoaded(): void {
  forgetTextSizes();
  notify();
}

const hostOf = (node: Node): Element | undefined => (node.getRootNode() as ShadowRoot).host;

/** The nearest `lang` above an element, through shadow roots. */
export function inheritedLanguage(element: Element): string | undefined {
  for (let node: Element | undefined = element; node instanceof Element; node = hostOf(node)) {
    const language = (node === element ? node.parentElement : node)
      ?.closest('[lang]:not([lang=""])')
      ?.getAttribute('lang');
    if (language) return language;
  }
  return undefined;
}

export const notATag = (tag: string): string => `'${tag}' is not a language tag such as de or pt-BR.`;
/** Once for each tag. */
const warnOf = remembering((tag) => console.warn(notATag(tag)));

/** The first good one of: the element's `lang`, `config.locale`, the nearest `lang` above it, and English. */
export function chartLocaleOf(element: Element, config?: Attributes): Locale {
  const tags = [element.getAttribute('lang'), config?.locale, inheritedLanguage(element)].filter(
    (tag) => tag && typeof tag === 'string',
  ) as string[];
  return localeFor(tags.find((tag) => canonicalTag(tag) ?? warnOf(tag)) ?? 'en', config);
}

/** Calls back when something on the page may have changed the picture. */
export class PageController implements ReactiveController {
  readonly #element: Element;
  readonly #onChange: () => void;

  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#onChange = () => onChange();
  }

  hostConnected(): void {
    listeners.add(this.#onChange);
    watch ??= startWatching();
    for (let node: Element | undefined = this.#element; node instanceof Element; node = hostOf(node)) {
      watch.languages.observe(node.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
  }

  hostDisconnected(): void {
    listeners.delete(this.#onChange);
    if (listeners.size) return;
    watch?.stop.abort();
    watch = undefined;
  }
}
