// The boxes in the element's shadow root. They are so few that a chart needs no template engine until it is used.

function createBox(name: string, attributes: Record<string, string> = {}): HTMLElement {
  const box = document.createElement('div');
  for (const attribute of Object.entries({ class: name, ...attributes })) box.setAttribute(...attribute);
  return box;
}

export class ShadowLayout {
  readonly element = createBox('stage');
  readonly picture = createBox('picture');
  /** It stands beside the stage, so that what happens in it is no gesture. */
  readonly overlay = Object.assign(document.createElement('slot'), { name: 'overlay' });
  #message?: HTMLElement;

  constructor(onThemeChange: () => void) {
    const { element } = this;
    element.append(this.picture, createBox('loading', { part: 'loading' }));
    for (const type of ['input', 'change']) element.addEventListener(type, (event) => event.stopPropagation());
    element.addEventListener('transitionrun', ({ pseudoElement }) => pseudoElement && onThemeChange());
  }

  /** Shows a message over the picture, or with none takes it away. */
  tell(text?: string): void {
    if (!text) return this.#message?.remove();
    const message = (this.#message ??= createBox('message', { part: 'message', role: 'alert', dir: 'auto' }));
    if (message.textContent !== text) message.textContent = text;
    if (!message.parentNode) this.element.append(message);
  }
}
