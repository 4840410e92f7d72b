import { noChange } from 'lit/html.js';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

export type Styles = Record<string, string | number | undefined>;

class StylesDirective extends Directive {
  #old: Styles = {};

  render(_styles: Styles): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [styles]: [Styles]): typeof noChange {
    const { style } = element as HTMLElement;
    for (const name of Object.keys({ ...this.#old, ...styles })) {
      const value = styles[name] ?? '';
      if (value !== this.#old[name]) style.setProperty(name, typeof value === 'number' ? `${value}px` : value);
    }
    this.#old = styles;
    return noChange;
  }
}

/** Sets CSS properties one by one, which a strict content security policy allows. Numbers are pixels. */
export const styles = directive(StylesDirective);
