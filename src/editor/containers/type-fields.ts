import { html, nothing, type TemplateResult } from 'lit';
import { getAt } from '../../core/figure/path.js';
import { Container } from '../editor-element.js';

/** The fields that the plugin of the trace in scope asks for. */
export class PlotTypeFields extends Container {
  static override properties = { of: {} };

  /** `data` for the fields that choose data; any other value gives those that style the trace. */
  declare of?: string;

  protected override render(): TemplateResult {
    const { plugins, resolved } = this.session;
    const [scope] = this.link.scope?.paths ?? [];
    const hints = scope ? plugins.traceTypes.get(`${getAt(resolved, `${scope}.type`)}`)?.editor : undefined;
    const fields = (this.of === 'data' ? hints?.dataFields : hints?.styleFields) ?? [];
    return html`${fields.map(
      ({ attr, label, control }) =>
        html`<plot-field attr=${attr} label=${label} control=${control ?? nothing}></plot-field>`,
    )}`;
  }
}
