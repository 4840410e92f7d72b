import { html } from 'lit';
import { isList } from '../../core/data/each.js';
import { getAt } from '../../core/figure/path.js';
import { msg } from '../../core/i18n/locale.js';
import { sourcePath } from '../state/references.js';
import { childOf } from '../state/schema.js';
import { activeOf, funcOf, valuesIn } from '../state/shaping.js';
import { TracePart } from './trace-part.js';

const LABELS: Record<string, string> = {
  labels: msg('Labels'),
  parents: msg('Parents'),
  values: msg('Values'),
  theta: msg('Angle'),
  r: msg('Radius'),
  open: msg('Opening'),
  high: msg('High'),
  low: msg('Low'),
  close: msg('Closing'),
};
/** Beside the arrays that have a role, a type that has any of these cannot do without it. */
const ESSENTIAL = ['z', 'parents', 'open', 'high', 'low', 'u', 'v', 'w'];

/** Says which columns a trace lacks, when it is not drawn for that. */
export class PlotNeeds extends TracePart {
  protected get words(): string {
    return '';
  }

  get #lacking(): string[] {
    const { session, trace, type } = this;
    const { where, amount, across } = this.roles;
    const isDrawn = getAt(session.resolved, `data[${this.index}].visible`) !== false;
    if (!type || isDrawn || trace.visible === false) return [];
    const schema = session.plugins.schemaOf(type);
    const isMatrix = isList(valuesIn(trace[amount])[0]);
    const isCounted = funcOf(activeOf(trace, 'aggregate')) === 'count' || type.editor?.repeats === 'counted';
    const wanted = [
      ...(isMatrix ? [] : [where, across ?? where]),
      ...(isCounted ? [] : [amount]),
      // What has a `histfunc` counts its rows when it has no `z`.
      ...ESSENTIAL.filter((name) => name !== 'z' || !childOf(schema, 'histfunc')),
    ];
    return [...new Set(wanted)].filter(
      (name) => childOf(schema, name)?.kind === 'data' && !valuesIn(trace[name]).length && !trace[sourcePath(name)],
    );
  }

  protected get applies(): boolean {
    return !this.isSearching && this.#lacking.length > 0;
  }

  protected renderFields(): unknown {
    const labelOf = (name: string): string | undefined =>
      LABELS[name] ?? this.type?.editor?.dataFields?.find(({ attr }) => attr === name)?.label;
    const names = this.#lacking.map((name) => this.localise(labelOf(name)) || name.toUpperCase()).join(', ');
    return html`<p class="note warning" part="message" role="status">
      ${this.t('To draw this, choose a column for: {names}.', { names })}
    </p>`;
  }
}
