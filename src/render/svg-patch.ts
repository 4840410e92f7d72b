// Makes SVG elements match a tree of plain nodes, touching only what differs.
import { OnDemand } from '../core/data/on-demand.js';

/** A name that starts with `style:` is a CSS property, which is set in a way that a strict policy allows. */
export type SvgAttributes = Record<string, string | number | undefined>;

export interface SvgNode {
  tag: string;
  attributes: SvgAttributes;
  content?: SvgNode[] | string;
  /** A node with a key keeps its element, and so its focus, when others come and go. */
  key?: string;
}

const STYLE = 'style:';
const shown = new WeakMap<Element, SvgNode>();

export const createSvg = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);

/** One of the surfaces that lie on top of each other: the canvas given, or else an `<svg>`. */
export function createSheet(bitmap?: HTMLElement): HTMLElement | SVGElement {
  const element = bitmap ?? createSvg('svg');
  if (!element.hasAttribute('role')) element.setAttribute(bitmap ? 'aria-hidden' : 'role', bitmap ? 'true' : 'none');
  return element;
}

function write(element: SVGElement, name: string, value: SvgAttributes[string]): void {
  if (name.startsWith(STYLE)) element.style.setProperty(name.slice(STYLE.length), `${value ?? ''}`);
  else if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}

/** A first picture needs no join. Until its code has come, children that differ are all made anew. */
export const JOIN = new OnDemand(async () => (await import('./svg-join.js')).joinChildren);

function patchChildren(parent: SVGElement, nodes: SvgNode[], old: SvgNode[]): void {
  // Most paints leave every element in its place, and need no join.
  if (nodes.length === old.length && nodes.every(({ tag, key }, i) => tag === old[i].tag && key === old[i].key)) {
    let child = parent.firstElementChild;
    for (let i = 0; child; i++, child = child.nextElementSibling) patchSvg(child as SVGElement, nodes[i]);
    return;
  }
  void JOIN.needed();
  const elements = JOIN.code?.(parent, nodes, old, createSvg) ?? nodes.map(({ tag }) => createSvg(tag));
  if (!JOIN.code) parent.replaceChildren(...elements);
  elements.forEach((element, i) => patchSvg(element, nodes[i]));
}

export function patchSvg(element: SVGElement, node: SvgNode): SVGElement {
  const old = shown.get(element);
  if (old === node) return element;
  const { attributes, content = [] } = node;
  shown.set(element, node);
  for (const name in attributes) if (attributes[name] !== old?.attributes[name]) write(element, name, attributes[name]);
  for (const name in old?.attributes) if (!(name in attributes)) write(element, name, undefined);
  if (typeof content === 'string') {
    if (content !== old?.content) element.textContent = content;
  } else if (!old) for (const child of content) element.appendChild(patchSvg(createSvg(child.tag), child));
  else if (content.length || old.content) {
    if (typeof old.content === 'string') element.textContent = '';
    patchChildren(element, content, Array.isArray(old.content) ? old.content : []);
  }
  return element;
}
