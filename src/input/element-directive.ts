import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { noChange } from 'lit/html.js';

type Use = (element: Element) => unknown;

class ElementDirective extends Directive {
  render(_use: Use): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [use]: [Use]): typeof noChange {
    use(element);
    return noChange;
  }
}

/** Calls back with its element at each render. Lit's `ref` would bring all that follows an element's removal. */
export const withElement = directive(ElementDirective);
