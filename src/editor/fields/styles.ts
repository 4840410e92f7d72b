import { css } from 'lit';

export const fieldStyles = css`
  .field {
    display: grid;
    grid-template-columns: var(--plot-editor-label-width, minmax(84px, 32%)) minmax(0, 1fr) 26px;
    align-items: start;
    padding-block: 3px;
  }
  #label {
    padding-block: 6px;
    padding-inline-end: 8px;
    color: var(--_muted);
    overflow-wrap: anywhere;
    hyphens: auto;
  }
  .set #label {
    font-weight: 500;
    color: var(--_text);
  }
  .control {
    min-height: 30px;
  }
  .reset {
    margin-top: 2px;
    color: var(--_accent);
  }
  .reset .icon {
    width: 13px;
  }
  #message {
    grid-column: 2 / -1;
    margin-top: 3px;
  }
  .stack,
  .tall {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .stack,
  .ends,
  .measure,
  .tinted {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  .vacant {
    color: var(--_muted);
  }
  .link {
    color: var(--_accent);
    text-decoration: underline;
  }
  .slider .measure {
    flex: 0 0 62px;
  }
  .with-unit input {
    padding-inline-end: 22px;
  }
  .measure input {
    direction: ltr;
    font-variant-numeric: tabular-nums;
  }
  .field:dir(rtl) :is(input, [contenteditable]) {
    text-align: right;
  }
  .with-unit:dir(rtl) input {
    padding-inline: 22px 8px;
  }
  .switch:dir(rtl) {
    scale: -1 1;
  }
  .unit {
    position: absolute;
    inset-block-start: 6px;
    inset-inline-end: 7px;
    color: var(--_muted);
    pointer-events: none;
  }
  [type='range'] {
    flex: 1;
    width: 0;
    height: 24px;
    background: linear-gradient(90deg, var(--_accent) var(--_at), var(--_edge) 0) center / 100% 3px no-repeat;
    appearance: none;
    cursor: pointer;
  }
  [type='range']:dir(rtl) {
    background-image: linear-gradient(270deg, var(--_accent) var(--_at), var(--_edge) 0);
  }
  [type='range']::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    background: var(--_paper);
    border: 2px solid var(--_accent);
    border-radius: 50%;
    appearance: none;
  }
  @media (forced-colors: none) {
    .switch {
      width: 32px;
      height: 18px;
      background: radial-gradient(circle, var(--_paper) 6.5px, transparent 7.2px) 0 / 18px no-repeat
        color-mix(in srgb, var(--_text) 45%, var(--_paper));
      border-radius: 9px;
      outline-offset: 1px;
      transition: background-position 0.12s;
      appearance: none;
      cursor: pointer;
    }
    .switch:checked {
      background-color: var(--_accent);
      background-position: 100%;
    }
    .switch:indeterminate {
      background-position: 50%;
    }
  }
  .picker {
    padding-inline-end: 2px;
  }
  .gallery:popover-open {
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    gap: 2px;
  }
  [role='option'] {
    flex-direction: column;
    gap: 4px;
    padding: 6px 3px;
    font-size: 0.85em;
    line-height: 1.15;
    text-align: center;
    overflow-wrap: anywhere;
  }
  [role='option']:hover,
  [aria-selected='true'] {
    color: var(--_accent);
    background: var(--_tint);
  }
  [role='option'] .icon {
    width: 26px;
    height: 26px;
    color: var(--_accent);
    stroke-width: 1.4;
  }
  .sample,
  .symbol > path,
  svg.symbol {
    flex: none;
    fill: none;
    stroke: currentColor;
  }
  .sample {
    width: 40px;
    height: 16px;
    stroke-width: 1.6;
  }
  svg.symbol {
    width: 20px;
    height: 20px;
  }
  svg path.solid {
    fill: currentColor;
    stroke-width: 1;
  }
  [role='option'] .letters {
    font-size: 20px;
  }
  .strip {
    flex: 0 0 45%;
    height: 14px;
    border-radius: 3px;
    forced-color-adjust: none;
  }
  [role='option'] .strip {
    flex: none;
    width: 100%;
  }
  .swatch {
    width: 24px;
    height: 24px;
    background:
      linear-gradient(var(--_color) 0 0),
      repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 8px 8px;
    border-radius: calc(var(--_radius) - 2px);
    box-shadow: inset 0 0 0 1px #8885;
    outline-offset: 1px;
    forced-color-adjust: none;
  }
  .tinted > .swatch {
    position: absolute;
    top: 3px;
    inset-inline-start: 3px;
  }
  .tinted > .box {
    padding-left: 34px;
  }
  .tinted:dir(rtl) > .box {
    padding: 4px 34px 4px 8px;
  }
  .swatches {
    display: grid;
    grid-template-columns: repeat(10, 1fr);
    gap: 4px;
  }
  .line {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    margin-top: 8px;
  }
  [contenteditable] {
    padding-block: 5px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  [contenteditable]:empty::before {
    color: var(--_muted);
    content: attr(data-placeholder);
  }
  [contenteditable] a {
    color: var(--_accent);
    text-decoration: underline;
  }
  .rich {
    gap: 1px;
  }
  .formats {
    gap: 0;
  }
  .formats > :last-child {
    margin-inline-start: auto;
  }
`;
