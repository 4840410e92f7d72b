import { css } from '@lit/reactive-element';
import { DEFAULT_HEIGHT } from '../core/schema/layout.js';

export const styles = css`
  /* The picture follows the box, so it must have no say in the box's size. */
  :host {
    display: block;
    position: relative;
    contain: size;
    contain-intrinsic-size: 0 ${DEFAULT_HEIGHT}px;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]) {
    display: none;
  }
  .stage {
    position: relative;
    width: max-content;
    margin-right: auto;
    direction: ltr;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .picture {
    position: relative;
    overflow: clip;
  }
  .picture > *,
  .feedback > * {
    position: absolute;
    left: 0;
    top: 0;
    pointer-events: none;
  }
  /* The slot itself lets the pointer through to the chart, and its children take it. */
  slot[name='overlay'] {
    display: block;
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  ::slotted([slot='overlay']) {
    position: absolute;
    pointer-events: auto;
  }
  :focus {
    outline: none;
  }
  .loading {
    display: none;
  }
  :focus-visible {
    outline: 2px solid var(--plot-focus, #2563eb);
    outline-offset: -1px;
  }
  :host([aria-busy='true']) .loading {
    display: block;
    position: absolute;
    inset: 0 0 auto;
    height: 3px;
    background: var(--plot-focus, #2563eb);
  }
  .message {
    position: absolute;
    inset: auto 8px 8px;
    padding: 8px 12px;
    border: 1px solid #b3261e;
    border-radius: 4px;
    background: #fceeee;
    color: #601410;
    font:
      13px/1.4 system-ui,
      sans-serif;
    overflow-wrap: anywhere;
  }
`;
