import { html, type TemplateResult } from 'lit';

const OUTLINES = {
  add: 'M12 5v14M5 12h14',
  chevron: 'M7 10l5 5 5-5',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  duplicate: 'M9 9h11v11H9zM5 15H4V4h11v1',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  close: 'M7 7l10 10M17 7L7 17',
  undo: 'M9 5L4 10l5 5M4 10h11a5 5 0 0 1 0 10h-4',
  redo: 'M15 5l5 5-5 5M20 10H9a5 5 0 0 0 0 10h4',
  reset: 'M4 4v6h6M4.5 10a8 8 0 1 1 .5 5.5',
  fold: 'M7 4l5 5 5-5M7 20l5-5 5 5',
  unfold: 'M7 9l5-5 5 5M7 15l5 5 5-5',
  search: 'M11 4a7 7 0 1 0 .01 0M16 16l5 5',
  settings: 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5v4M9 15v4',
  new: 'M6 3h8l5 5v13H6zM12.5 11v6M9.5 14h6',
  open: 'M3 19V5h6l2 3h10v11z',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  table: 'M3 5h18v14H3zM3 10h18M9 5v14',
  chart: 'M4 4v16h16M8 15l4-5 3 3 5-6',
  bold: 'M7 12h7a3.5 3.5 0 0 1 0 7H7V5h6a3.5 3.5 0 0 1 0 7',
  italic: 'M10 5h8M6 19h8M14 5l-4 14',
  superscript: 'M3 9l9 10M12 9l-9 10M16 5.5c1-2 5-1.5 4 1L16 11h5',
  subscript: 'M3 5l9 10M12 5L3 15M16 14.5c1-2 5-1.5 4 1L16 20h5',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5',
};

export type IconName = keyof typeof OUTLINES;

export const outline = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const icon = (name: IconName): TemplateResult => outline(OUTLINES[name]);

/** One that cannot act stays focusable, so that the focus is not lost when it becomes so. */
export const iconButton = (name: IconName, label: string, action: () => unknown, enabled = true): TemplateResult =>
  html`<button
    type="button"
    class="tool"
    part="button"
    name=${name}
    title=${label}
    aria-label=${label}
    aria-disabled=${!enabled}
    @click=${() => enabled && action()}
  >
    ${icon(name)}
  </button>`;
