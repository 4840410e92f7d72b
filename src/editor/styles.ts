import { css } from 'lit';

/** The public variables, under the short names that the parts use. */
export const themeStyles = css`
  :host {
    --_paper: var(--plot-editor-background, light-dark(#fff, #191c22));
    --_text: var(--plot-editor-text, light-dark(#1c2330, #e7eaf0));
    --_accent: var(--plot-editor-accent, light-dark(#2a5bd7, #8fb0ff));
    --_muted: var(--plot-editor-muted, color-mix(in srgb, var(--_text) 70%, var(--_paper)));
    --_surface: var(--plot-editor-surface, color-mix(in srgb, var(--_text) 4%, var(--_paper)));
    --_border: var(--plot-editor-border, color-mix(in srgb, var(--_text) 13%, var(--_paper)));
    --_edge: color-mix(in srgb, var(--_text) 24%, var(--_paper));
    --_tint: color-mix(in srgb, var(--_accent) 12%, var(--_paper));
    --_error: var(--plot-editor-error, light-dark(#b4231c, #ff9b92));
    --_warning: light-dark(#855400, #f0c26a);
    --_radius: var(--plot-editor-radius, 6px);
    font: var(--plot-editor-font, 13px/1.4 system-ui, sans-serif);
    color: var(--_text);
    background: var(--_paper);
    accent-color: var(--_accent);
  }
`;

export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host,
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
    font: inherit;
    list-style: none;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    font: inherit;
    color: inherit;
  }
  button {
    display: inline-flex;
    gap: 6px;
    align-items: center;
    padding: 0;
    text-align: start;
    background: none;
    border: 0;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .tool {
    flex: none;
    justify-content: center;
    width: 26px;
    height: 26px;
    color: var(--_muted);
  }
  :is([name='undo'], [name='redo']):dir(rtl) {
    scale: -1 1;
  }
  .tool:hover,
  .tool[aria-pressed='true'] {
    color: var(--_accent);
    background: var(--_tint);
  }
  .tool[aria-disabled='true'] {
    color: var(--_edge);
    background: none;
    cursor: default;
  }
  .box,
  .action {
    min-width: 0;
    min-height: 30px;
    padding: 4px 8px;
    background: var(--_paper);
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  .box {
    width: 100%;
    text-overflow: ellipsis;
  }
  .box:hover,
  .action:hover {
    border-color: var(--_muted);
  }
  @media (forced-colors: none) {
    select.box {
      --_stroke: transparent 38%, var(--_text) 42% 58%, transparent 62%;
      padding-inline-end: 22px;
      background:
        linear-gradient(45deg, var(--_stroke)) right 10px center / 4px 4px no-repeat,
        linear-gradient(-45deg, var(--_stroke)) right 6.5px center / 4px 4px no-repeat,
        var(--_paper);
      appearance: none;
    }
    select.box:dir(rtl) {
      background-position: 6.5px, 10px;
    }
  }
  .box[aria-invalid='true'] {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  ::placeholder {
    color: var(--_muted);
  }
  .action {
    padding-inline: 10px;
    font-weight: 500;
  }
  .primary {
    color: var(--_paper);
    background: var(--_accent);
    border-color: transparent;
    outline-offset: 1px;
  }
  .row {
    display: flex;
    gap: 6px;
    align-items: center;
    min-width: 0;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .grow {
    flex: 1;
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .note {
    font-size: 0.92em;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--_error);
  }
  .warning {
    color: var(--_warning);
  }
  .segments {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 2px;
    min-width: 0;
    padding: 2px;
    background: var(--_surface);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .segments label {
    position: relative;
    flex: auto;
    padding: 3px 6px;
    color: var(--_muted);
    text-align: center;
    border-radius: calc(var(--_radius) - 2px);
  }
  .segments input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .segments label:has(:checked) {
    color: var(--_accent);
    background: var(--_tint);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_accent) 45%, transparent);
  }
  .segments label:has(:focus-visible) {
    outline: 2px solid var(--_accent);
  }
  [popover] {
    inset: auto;
    width: min(300px, 100vw - 16px);
    margin: 0;
    padding: 8px;
    color: var(--_text);
    background: var(--_paper);
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 4px);
    box-shadow: 0 10px 32px #0003;
  }
  @media (forced-colors: active) {
    .segments label:has(:checked),
    [aria-selected='true'],
    [aria-current='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
