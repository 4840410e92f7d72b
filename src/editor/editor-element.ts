// How a part finds its editor and its place in the figure.
import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { type CSSResultGroup, LitElement, type ReactiveController, type ReactiveElement } from 'lit';
import { sameItems } from '../core/data/each.js';
import type { Locale } from '../core/i18n/locale.js';
import type { Session } from './state/session.js';
import { baseStyles } from './styles.js';

export interface Scope {
  session: Session;
  /** The objects that fields edit, such as `data[0]`. There are none in a panel that is closed. */
  paths: readonly string[];
  /** The names of the containers around, for search. */
  words: string;
  /** Tells the nearest container whether a member shows, or with undefined that it has gone. */
  report(member: object, shown: boolean | undefined): void;
}

export const scopeContext = createContext<Scope | undefined>('plot-editor-scope');

const PARTS = 'toolbar,menu,menu-item,panel,heading,fold,section,field,label,control,button,message,popover';

/** Whether an element is among the children of a `<plot-each>`, which are only copied. */
function isPattern(element: Element | undefined): boolean {
  return (
    !!element &&
    (!!element.parentElement?.closest('plot-each') || isPattern((element.getRootNode() as ShadowRoot).host))
  );
}

/** Keeps an element up to date with the editor that it is in. */
export class PartController implements ReactiveController {
  protected readonly host: ReactiveElement;
  readonly #context: ContextConsumer<typeof scopeContext, ReactiveElement>;
  #isPattern = false;
  #reported?: Scope;
  #followed?: { session: Session; stop(): void };

  constructor(host: ReactiveElement) {
    this.host = host;
    this.#context = new ContextConsumer(host, { context: scopeContext, subscribe: true });
    host.addController(this);
  }

  /** Undefined outside an editor. */
  get scope(): Scope | undefined {
    return this.#isPattern || !this.host.isConnected ? undefined : this.#context.value;
  }

  /** Whether the search, if there is one, finds this text or the containers around it. */
  isFound(text = ''): boolean {
    const { scope } = this;
    const all = `${scope?.words} ${text}`.toLowerCase();
    return !!scope?.paths.length && scope.session.query.every((word) => all.includes(word));
  }

  /** Shows or hides the element. A container hides when all its members do. */
  show(shown: boolean): void {
    this.host.toggleAttribute('hidden', !shown);
    if (this.#reported?.report !== this.scope?.report) this.#reported?.report(this, undefined);
    (this.#reported = this.scope)?.report(this, shown);
  }

  hostConnected(): void {
    this.#isPattern = isPattern(this.host);
    if (!this.host.hasAttribute('exportparts')) this.host.setAttribute('exportparts', PARTS);
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const session = this.scope?.session;
    if (session === this.#followed?.session) return;
    this.#followed?.stop();
    const update = (): unknown => this.scope?.paths.length && this.host.requestUpdate();
    this.#followed = session && { session, stop: session.subscribe(update) };
  }

  hostDisconnected(): void {
    this.#followed?.stop();
    this.#reported?.report(this, undefined);
    this.#followed = this.#reported = undefined;
  }
}

export abstract class Part extends LitElement {
  static override styles: CSSResultGroup = baseStyles;

  protected readonly link: PartController = this.createLink();

  #membership?: AbortController;

  protected createLink(): PartController {
    return new PartController(this);
  }

  /** For `render` and what it leads to, which run only inside an editor. */
  protected get session(): Session {
    return (this.link.scope as Scope).session;
  }

  protected get isSearching(): boolean {
    return this.session.query.length > 0;
  }

  protected get t(): Locale['t'] {
    return this.session.t;
  }

  /** Called once each time that it joins an editor. The signal aborts when it leaves. */
  protected joined?(session: Session, signal: AbortSignal): void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#membership?.abort();
    this.#membership = undefined;
  }

  /** A label from an attribute, in the editor's language. */
  protected localise(label: string | undefined): string {
    // i18n-dynamic
    return label ? this.t(label) : '';
  }

  protected override shouldUpdate(): boolean {
    const { scope } = this.link;
    if (scope && !this.#membership) this.joined?.(scope.session, (this.#membership = new AbortController()).signal);
    return !!scope;
  }
}

/** A part that holds others, and passes a scope on to them. */
export abstract class Container extends Part {
  readonly #provider = new ContextProvider(this, { context: scopeContext });
  readonly #members = new Map<object, boolean>();

  /** The paths that its members edit, given those around it. */
  protected pathsWithin(outer: readonly string[]): readonly string[] {
    return outer;
  }

  /** What search finds it by. */
  protected get caption(): string {
    return '';
  }

  protected get hasShownMember(): boolean {
    return [...this.#members.values()].includes(true);
  }

  protected get isShown(): boolean {
    return this.hasShownMember || (!this.#members.size && !this.isSearching && this.link.isFound());
  }

  readonly #report: Scope['report'] = (member, shown) => {
    if (this.#members.get(member) === shown) return;
    if (shown === undefined) this.#members.delete(member);
    else this.#members.set(member, shown);
    this.requestUpdate();
  };

  protected override willUpdate(): void {
    const outer = this.link.scope as Scope;
    const paths = outer.paths.length ? this.pathsWithin(outer.paths) : [];
    const words = `${outer.words} ${this.caption}`;
    const old = this.#provider.value;
    if (old?.session === outer.session && old.words === words && sameItems(old.paths, paths)) return;
    this.#provider.setValue({ session: outer.session, paths, words, report: this.#report });
  }

  protected override updated(): void {
    this.link.show(this.isShown);
  }
}
