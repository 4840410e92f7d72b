import { html, nothing, type TemplateResult } from 'lit';
import { splice } from '../../core/figure/changes.js';
import { Part } from '../editor-element.js';
import { icon } from '../icons.js';
import { newShape, type ShapeKind } from '../state/new-shapes.js';
import { styles } from '../../input/styles-directive.js';
import { itemsAt } from './lists.js';

/** Buttons that add a horizontal line, a vertical line or a band, in the units of the data. */
export class PlotNewShapes extends Part {
  get #kinds(): [ShapeKind, string][] {
    const { t } = this;
    const kinds: [ShapeKind, string][] = [
      ['horizontal', t('Horizontal line')],
      ['vertical', t('Vertical line')],
      ['band', t('Band')],
    ];
    return kinds.filter(([kind, label]) => this.link.isFound(label) && newShape(this.session, kind));
  }

  protected override updated(): void {
    this.link.show(this.#kinds.length > 0);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { session } = this;
    const add = (kind: ShapeKind): unknown =>
      session.apply([splice('layout.shapes', itemsAt(session, 'layout.shapes').length, [newShape(session, kind)])]);
    return html`<div class="row wrap" ${styles({ 'margin-bottom': '8px' })}>
      ${this.#kinds.map(([kind, label]) => html`<button type="button" class="action" part="button" @click=${() => add(kind)}>${icon('add')}${label}</button>`)}
    </div>`;
  }
}
