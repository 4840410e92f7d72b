// Between Plotly's text tags and the nodes of an editable box. No attribute from the text reaches a node.
import { plainText } from '../../core/text/rich-text.js';

const TAG = /<(\/?)(br|sup|sub|b|i|em|s|u|a|span)(?=[\s/>])[^<>]*>/gi;
const FORMATS = /^(sup|sub|b|i|em|s|u)$/;

/** The tag that each node was made from, as it was written. */
const written = new WeakMap<Node, string>();

export function nodesOf(text: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  const open: ParentNode[] = [fragment];
  let from = 0;
  for (const { 0: tag, 1: closing, 2: name, index } of text.matchAll(TAG)) {
    open[0].append(plainText(text.slice(from, index)));
    from = index + tag.length;
    if (/^br$/i.test(name)) open[0].append(document.createElement('br'));
    else if (!closing) {
      open.unshift(open[0].appendChild(document.createElement(name)));
      written.set(open[0], tag);
    } else if (open.length > 1) open.shift();
  }
  open[0].append(plainText(text.slice(from)));
  fragment.normalize();
  return fragment;
}

function write(node: Node): string {
  if (!(node instanceof Element)) {
    // Only what would be read as a tag or an entity needs escaping.
    const text = (node.textContent ?? '').replace(/&(?=#?\w+;)/g, '&amp;').replace(TAG, (tag) => `&lt;${tag.slice(1)}`);
    return text.replaceAll('\n', '<br>');
  }
  const name = node.localName;
  const inner = [...node.childNodes].map(write).join('');
  if (name === 'br' || name === 'div') return `<br>${inner}`;
  const tag = written.get(node) ?? (FORMATS.test(name) && `<${name}>`);
  return tag && inner ? `${tag}${inner}</${name}>` : inner;
}

/** Browsers keep a line break at the end of a box, which is not the person's. */
export const textOf = (box: Node): string =>
  [...box.childNodes]
    .map(write)
    .join('')
    .replace(/(<br>)+$/, '');
