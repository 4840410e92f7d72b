import type { ReactiveElement } from 'lit';
import { DataCache } from '../../core/data/cache.js';
import { isList } from '../../core/data/each.js';
import { isDataArray } from '../../core/data/values.js';
import { equal } from '../../core/figure/equal.js';
import { getAt, isWithin } from '../../core/figure/path.js';
import type { Change } from '../../core/figure/types.js';
import type { Attribute } from '../../core/schema/attribute.js';
import { coerce, strayFlag } from '../../core/schema/coerce.js';
import { PartController } from '../editor-element.js';
import { applies } from '../state/applies.js';
import { changesFor } from '../state/consequences.js';
import { withFollowers } from '../state/following.js';
import { impliedAt } from '../state/implied.js';
import { presentPlacement, resizing } from '../state/placing.js';
import { isAttribute, nodeAt, type SchemaNode } from '../state/schema.js';
import type { EditOptions, Session } from '../state/session.js';

/** Names that both the layout and some traces have. In a trace's scope they never mean the layout's. */
const SHARED_NAMES = /^(width|height|title|font|colorscale|coloraxis|[xy]axis|legend|polar)\b/;

/** Binds a control to an attribute in the scope that its element is in. The element hides while that does not apply. */
export class FieldController extends PartController {
  /** Why the last entry was refused. */
  error = '';

  readonly #name: () => string | null | undefined;
  readonly #label: () => string | null | undefined;
  #paths: string[] = [];
  #node?: SchemaNode;

  /** By default the attribute and its label are the element's `attr` and `label`. */
  constructor(
    host: ReactiveElement,
    attr: string | (() => string | null | undefined) = () => host.getAttribute('attr'),
    label = (): string | null | undefined => host.getAttribute('label'),
  ) {
    super(host);
    this.#name = typeof attr === 'string' ? () => attr : attr;
    this.#label = label;
  }

  /** Only while the field applies. */
  get session(): Session {
    return this.scope?.session as Session;
  }

  /** The paths that it edits: one, or several over all axes. */
  get paths(): readonly string[] {
    return this.#paths;
  }

  /** Whether the attribute exists here, has an effect, and is found by any search. */
  get applies(): boolean {
    return this.#paths.length > 0;
  }

  /** Its kind, limits, choices and default. Undefined for a group, such as a font. */
  get attribute(): Attribute | undefined {
    return isAttribute(this.#node) ? this.#node : undefined;
  }

  /** In the editor's language. */
  get label(): string {
    const label = this.#label();
    // i18n-dynamic
    return (label && this.scope?.session.t(label)) || (this.#name() ?? '');
  }

  /** The value that is in force, whether it is set, a default or automatic. Undefined when it is mixed. */
  get value(): unknown {
    return this.applies && !this.mixed ? this.valueAt(this.#paths[0]) : undefined;
  }

  /** Whether its paths have different values. */
  get mixed(): boolean {
    const [first, ...others] = this.#paths.map((path) => this.valueAt(path));
    return others.some((value) => !equal(value, first));
  }

  /** Whether the figure itself gives the value. */
  get isSet(): boolean {
    return this.#paths.some((path) => getAt(this.session.figure, path) != null);
  }

  /** What the chart finds wrong with the value. */
  get problem(): string | undefined {
    return this.session?.problems.find(({ path }) => this.attribute && this.#paths.some((own) => isWithin(path, own)))
      ?.message;
  }

  valueAt(path: string): unknown {
    const { resolved, figure } = this.session;
    const [, side] = /^layout\.grid\.(rows|columns)$/.exec(path) ?? [];
    if (side) return presentPlacement(this.session)[side as 'rows' | 'columns'];
    return getAt(resolved, path) ?? getAt(figure, path) ?? impliedAt(resolved, path) ?? this.attribute?.default;
  }

  /** Edits the figure, or sets `error` and leaves it alone. False if the value was refused. */
  set(value: unknown, options?: EditOptions): boolean {
    const { attribute } = this;
    const isAllowed =
      value === undefined ||
      !attribute ||
      (coerce(attribute, value, new DataCache()) !== undefined && !strayFlag(attribute, value));
    if (!isAllowed) return this.refuse(this.session.t('This value is not allowed here.'));
    return this.edit((path) => this.#changesAt(path, value), options);
  }

  #changesAt(path: string, value: unknown): Change[] {
    const { session } = this;
    const [, side] = /^layout\.grid\.(rows|columns)$/.exec(path) ?? [];
    if (side) return resizing(session, { [side]: value ?? 1 });
    const changes = changesFor(session.figure, session.resolved, path, value);
    const isOfData =
      /^data\[\d+\]\.(mode|histfunc)$/.test(path) || (path.startsWith('data') && this.attribute?.kind === 'data');
    return isOfData ? withFollowers(session, session.figure, changes) : changes;
  }

  /** Takes the value out of the figure, so that the default counts. */
  reset(): void {
    this.set(undefined);
  }

  /** Makes one edit of the changes for each of its paths. */
  edit(changesAt: (path: string) => Change[], options?: EditOptions): boolean {
    this.error = '';
    try {
      this.scope?.session.apply(this.#paths.flatMap(changesAt), options);
      return true;
    } catch (error) {
      return this.refuse((error as Error).message);
    }
  }

  /** Shows why an entry is wrong. */
  refuse(reason: string): false {
    this.error = reason;
    this.host.requestUpdate();
    return false;
  }

  /** Whether it holds a value for each point. */
  get hasColumn(): boolean {
    const { attribute, value } = this;
    return attribute?.kind === 'data' || (!!attribute?.perPoint && (isList(value) || isDataArray(value)));
  }

  override hostUpdate(): void {
    super.hostUpdate();
    const name = this.#name();
    const { session, paths: scopes = [] } = this.scope ?? {};
    const found = new Map<string, SchemaNode>();
    for (const scope of name && session ? scopes : []) {
      const { figure, resolved, plugins } = session as Session;
      const candidates = /^(layout|config)\.|^data\[/.test(`${name}`) ? [`${name}`] : [`${scope}.${name}`];
      if (/^data\[\d+\]$/.test(scope) && !SHARED_NAMES.test(`${name}`)) candidates.push(`layout.${name}`);
      const path = candidates.find((candidate) => nodeAt(plugins, figure, candidate));
      if (
        path &&
        this.#suits(nodeAt(plugins, figure, path)) &&
        applies(plugins, figure, resolved, path, scope) &&
        this.isFound(`${this.label} ${path} ${this.#membersOf(path, nodeAt(plugins, figure, path))}`)
      ) {
        found.set(path, nodeAt(plugins, figure, path) as SchemaNode);
      }
    }
    if (!equal([...found.keys()], this.#paths)) this.error = '';
    this.#paths = [...found.keys()];
    [this.#node] = found.values();
  }

  /** The labels and paths of the fields that a font or a size is made of, so that search finds them through it. */
  #membersOf(path: string, node: SchemaNode | undefined): string {
    const { t } = this.session;
    if (!isAttribute(node)) return `${t('Font size')} ${t('Font colour')} ${path}.family ${path}.size ${path}.color`;
    return this.host.getAttribute('control') === 'size'
      ? `${t('Width')} ${t('Height')} layout.width layout.height`
      : '';
  }

  /** Some types have one colour or size for all points, and of groups only a font has a control. */
  #suits(node: SchemaNode | undefined): boolean {
    if (this.host.localName !== 'plot-field') return true;
    if (!isAttribute(node)) return !!node?.family;
    return (
      this.host.getAttribute('control') !== 'column' || node.kind === 'data' || node.kind === 'any' || !!node.perPoint
    );
  }

  hostUpdated(): void {
    this.show(this.applies);
  }
}
