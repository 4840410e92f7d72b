// A formula as a line of words and signs. A screen reader names the signs in its own language.
import type { Locale } from '../../../entries/plugin.js';

/** A node of MathJax's MathML tree. */
export interface MathNode {
  kind: string;
  childNodes: (MathNode | null)[];
  getText?(): string;
}

export function spokenForm(node: MathNode | null, locale: Locale): string {
  if (!node || node.kind === 'mphantom') return '';
  if (node.getText) return node.getText().replace(/[\u2061-\u2064]/g, '');
  const parts = node.childNodes.map((child) => spokenForm(child, locale));
  // Brackets say where a part of several words ends.
  const [first, second, third] = parts.map((part) => (/\s/.test(part) ? `(${part})` : part));
  const below = (base: string, index?: string): string =>
    index ? locale.t('{base} sub {index}', { base, index }) : base;
  const above = (base: string, power?: string): string =>
    !power ? base : /^[′″‴∘]$/.test(power) ? base + power : locale.t('{base} to the power {power}', { base, power });
  switch (node.kind) {
    case 'msub':
    case 'munder':
      return below(first, second);
    case 'msup':
      return above(first, second);
    case 'msubsup':
    case 'munderover':
      return above(below(first, second), third);
    case 'mfrac':
      return locale.t('{top} over {bottom}', { top: first, bottom: second });
    case 'msqrt':
      return locale.t('square root of {value}', { value: first });
    case 'mroot':
      return locale.t('root {degree} of {value}', { degree: second, value: first });
    default:
      return parts
        .filter((part) => part.trim())
        .join(node.kind === 'mtable' ? '; ' : ' ')
        .replace(/\s+/g, ' ')
        .trim();
  }
}
