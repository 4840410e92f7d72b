import { html, noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { msg } from '../../core/i18n/locale.js';
import { icon, type IconName } from '../icons.js';
import type { Control } from './control.js';
import { text as source } from './entry.js';
import { nodesOf, textOf } from './tags.js';

class Content extends Directive {
  render(_text: string, _isTyping: boolean): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [text, isTyping]: [string, boolean]): typeof noChange {
    if (!isTyping && textOf(element) !== text) element.replaceChildren(nodesOf(text));
    return noChange;
  }
}

/** Fills the box, unless it is being typed in or says the same already, so that the caret stays. */
const content = directive(Content);

const COMMANDS: [command: IconName, label: string][] = [
  ['bold', msg('Bold')],
  ['italic', msg('Italic')],
  ['superscript', msg('Superscript')],
  ['subscript', msg('Subscript')],
];

/** Text as it will look, or its tags. Enter accepts it, and Shift+Enter starts a line. */
export const richText: Control = (view) => {
  const { field, drafts, memory, element, t } = view;
  const lookUp = t;
  const isSource = !!memory.get('source');
  const box = (): HTMLElement => element.renderRoot.querySelector('#control') as HTMLElement;
  const forget = (): void => void (drafts.delete(''), element.requestUpdate());
  function commit(): void {
    if (drafts.has('')) field.set(drafts.get('') || undefined);
    forget();
  }
  function onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.shiftKey) return;
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && drafts.has('')) forget();
    else return;
    event.preventDefault();
  }
  function insertPlain(event: ClipboardEvent): void {
    event.preventDefault();
    document.execCommand('insertText', false, event.clipboardData?.getData('text/plain'));
  }
  function format(command: string): void {
    const isInside = box().matches(':focus');
    box().focus();
    if (!isInside || !`${getSelection()}`) document.execCommand('selectAll');
    document.execCommand(command);
    commit();
  }
  const keepFocus = (event: Event): void => event.preventDefault();
  const toggleSource = (): void => void (memory.set('source', !isSource), forget());
  return html`<div class="stack rich">
    ${
      isSource
        ? source(view)
        : html`<div
            id="control"
            class="box"
            part="control"
            contenteditable="true"
            role="textbox"
            aria-multiline="true"
            aria-labelledby="label"
            dir="auto"
            data-placeholder=${field.mixed ? t('Mixed') : ''}
            ?data-typing=${drafts.has('')}
            ${content(`${field.value ?? ''}`, drafts.has(''))}
            @input=${() => (drafts.set('', textOf(box())), element.requestUpdate())}
            @blur=${commit}
            @keydown=${onKey}
            @paste=${insertPlain}
            @drop=${keepFocus}
          ></div>`
    }
    <div class="row formats">
      ${(isSource ? [] : COMMANDS).map(
        ([command, label]) =>
          html`<button
            type="button"
            class="tool"
            title=${lookUp(label)}
            aria-label=${lookUp(label)}
            @mousedown=${keepFocus}
            @click=${() => format(command)}
          >
            ${icon(command)}
          </button>`,
      )}
      <button
        type="button"
        class="tool"
        title=${t('Source')}
        aria-label=${t('Source')}
        aria-pressed=${isSource}
        @click=${toggleSource}
      >
        ${icon('code')}
      </button>
    </div>
  </div>`;
};
