// Makes SVG elements match a tree of plain nodes, touching only what differs.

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
  element.setAttribute(bitmap ? 'aria-hidden' : 'role', bitmap ? 'true' : 'none');
  return element;
}

function write(element: SVGElement, name: string, value: SvgAttributes[string]): void {
  if (name.startsWith(STYLE)) element.style.setProperty(name.slice(STYLE.length), `${value ?? ''}`);
  else if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}

function patchChildren(parent: SVGElement, nodes: SvgNode[]): void {
  const keys = new Set(nodes.map(({ key }) => key));
  let next = parent.firstElementChild;
  const dropNext = (): void => {
    const dropped = next;
    next = next?.nextElementSibling ?? null;
    dropped?.remove();
  };
  for (const node of nodes) {
    const keyOfNext = (): string | undefined => (next ? shown.get(next)?.key : undefined);
    // Stale elements are cleared from the way, since moving an element would take its focus.
    while (next && keyOfNext() !== node.key && (keyOfNext() === undefined || !keys.has(keyOfNext()))) dropNext();
    if (next && next.tagName !== node.tag && keyOfNext() === undefined) dropNext();
    if (next?.tagName === node.tag && keyOfNext() === node.key) {
      patchSvg(next as SVGElement, node);
      next = next.nextElementSibling;
    } else parent.insertBefore(patchSvg(createSvg(node.tag), node), next);
    keys.delete(node.key);
  }
  while (next) dropNext();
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
    patchChildren(element, content);
  }
  return element;
}
