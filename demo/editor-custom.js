import './editor.js';

const { css, FieldController, html, LitElement } = PlotEditor;
const BRAND = { Espresso: '#5b3a29', Matcha: '#7ba05b', Lemon: '#f2c14e', Berry: '#b23a6f' };

class BrandColors extends LitElement {
  static styles = css`
    button {
      margin-block: 4px;
      padding: 4px 10px;
      font: inherit;
      color: inherit;
      background: none;
      border: 1px solid #8888;
      border-radius: 14px;
    }
    [aria-pressed='true'] {
      outline: 2px solid;
    }
  `;

  field = new FieldController(this);

  render() {
    const { field } = this;
    if (!field.applies) return null;
    return html`<div role="group" aria-label=${field.label}>
      ${Object.entries(BRAND).map(
        ([name, color]) =>
          html`<button aria-pressed=${field.value === color} @click=${() => field.set(color)}>${name}</button> `,
      )}
    </div>`;
  }
}

customElements.define('brand-colors', BrandColors);
