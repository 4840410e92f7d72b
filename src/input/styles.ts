import { css } from '@lit/reactive-element';

export const interactionStyles = css`
  .feedback {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  /* In a layer of its own, it comes and goes without the picture being painted again. */
  .feedback > :not(:empty) {
    will-change: transform;
  }
  .shield {
    position: absolute;
  }
  .hover {
    position: absolute;
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0;
    border: 0;
    width: 0;
    height: 0;
    overflow: visible;
    background: none;
    pointer-events: none;
    transform-origin: 0 0;
  }
  .hover:popover-open {
    position: fixed;
  }
  .label {
    position: absolute;
    left: 0;
    top: 0;
    display: flex;
    align-items: center;
    width: max-content;
    white-space: pre;
  }
  .label[data-side='left']:dir(ltr),
  .label[data-side='right']:dir(rtl) {
    flex-direction: row-reverse;
  }
  .text {
    padding: 2px 4px;
    border: 1px solid var(--border);
    border-radius: var(--plot-tooltip-radius, 2px);
    background: var(--background);
    line-height: 1.3;
  }
  .name {
    padding: 2px 4px;
    color: color-mix(in srgb, var(--background), var(--plot-text, #000));
    background: var(--plot-paper, rgb(255 255 255 / 0.8));
  }
  .row {
    display: flex;
    gap: 4px;
    align-items: center;
  }
  .row svg {
    width: 30px;
    height: 16px;
    flex: none;
  }
  .text:has(.row) {
    white-space: normal;
  }
  .row span {
    white-space: pre;
  }
  .arrow::before {
    content: '';
    position: absolute;
    border: 6px solid transparent;
  }
  .arrow[data-side='right']::before {
    right: calc(100% - 1px);
    top: calc(var(--arrow) - 6px);
    border-right-color: var(--background);
  }
  .arrow[data-side='left']::before {
    left: calc(100% - 1px);
    top: calc(var(--arrow) - 6px);
    border-left-color: var(--background);
  }
  .arrow[data-side='top']::before {
    top: calc(100% - 1px);
    left: calc(var(--arrow) - 6px);
    border-top-color: var(--background);
  }
  .arrow[data-side='bottom']::before {
    bottom: calc(100% - 1px);
    left: calc(var(--arrow) - 6px);
    border-bottom-color: var(--background);
  }

  .toolbar {
    position: absolute;
    top: 2px;
    right: 2px;
    max-width: calc(100% - 4px);
    max-height: calc(100% - 4px);
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 8px;
    direction: ltr;
    opacity: 0;
    pointer-events: none;
    transition: opacity 0.2s;
  }
  .toolbar.always,
  .stage:hover .toolbar,
  .stage:focus-within .toolbar {
    opacity: 1;
  }
  /* A tap makes the stage hovered before it clicks, so only a mouse may press a button that it has just brought up. */
  .toolbar.always span,
  [data-ready]:is(:hover, :focus-within) .toolbar span {
    pointer-events: auto;
  }
  .toolbar span {
    display: flex;
    border-radius: 4px;
    background: var(--background);
  }
  .toolbar.v,
  .toolbar.v span {
    flex-direction: column;
  }
  .toolbar button {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--ink);
    cursor: pointer;
  }
  .toolbar button:hover,
  .toolbar [aria-pressed='true'] {
    color: var(--active);
    background: rgb(128 128 128 / 0.2);
  }
  .toolbar svg {
    width: 16px;
    height: 16px;
    fill: currentColor;
  }
  .toolbar .stroked {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion) {
    .toolbar {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    .toolbar [aria-pressed='true'] {
      outline: 1px solid;
    }
  }

  .retype {
    position: absolute;
    box-sizing: border-box;
    translate: 0 -50%;
  }
  .table {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    font:
      13px system-ui,
      sans-serif;
    cursor: auto;
    user-select: text;
  }
  .actions {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 8px;
  }
  .actions span {
    flex: 1;
  }
  .rows {
    overflow: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px;
    border-top: 1px solid rgb(128 128 128 / 0.3);
    text-align: start;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
