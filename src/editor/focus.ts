// Keeps the keyboard's place when what has the focus goes away, as after an undo or when a pop-over closes.
import type { Session } from './state/session.js';

const FOCUSABLE = '#control, [popovertarget]:not([popovertargetaction]), button, select, input, h2[tabindex]';

const activeBeside = (element: Element): Element | null =>
  (element.getRootNode() as Partial<Document>).activeElement ?? null;

/** Focuses the first thing in an element, or in its shadow, that takes the focus. */
function focusWithin(element: Element): boolean {
  const roots = [element.shadowRoot, element].filter((root) => !!root);
  const candidates = roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(FOCUSABLE)]);
  return candidates.some(
    (candidate) => (candidate.focus({ preventScroll: true }), activeBeside(candidate) === candidate),
  );
}

/** What has the focus in an element, and all that it lies in, from the innermost outwards. */
function trailIn(editor: HTMLElement): Element[] {
  let focused = activeBeside(editor);
  if (!editor.contains(focused)) return [];
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const trail: Element[] = [];
  for (let element = focused; element && element !== editor;) {
    trail.push(element);
    element = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
  }
  return [...trail, editor];
}

export function keepFocus(editor: HTMLElement, session: Session): void {
  let trail: Element[] = [];
  let frame = 0;

  function restore(): void {
    const [last, ...around] = trail;
    const { activeElement, body } = editor.ownerDocument;
    trail = [];
    // What is still on show has been left on purpose.
    if (activeElement !== body || (last.isConnected && last.checkVisibility())) return;
    const opener = around.find(
      (element) => element.isConnected && element.hasAttribute('popover'),
    )?.previousElementSibling;
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    else around.some((element) => element.isConnected && focusWithin(element));
  }

  /** Notes the place before an edit, a key or a press does its work, and looks again once that has been drawn. */
  function watch(): void {
    const now = trailIn(editor);
    if (now.length) trail = now;
    cancelAnimationFrame(frame);
    if (trail.length) frame = requestAnimationFrame(() => (frame = requestAnimationFrame(restore)));
  }

  for (const type of ['keydown', 'click']) editor.addEventListener(type, watch, true);
  session.subscribe(watch);
}
