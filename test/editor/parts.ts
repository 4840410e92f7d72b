// Looks into the editor's parts, through their shadow roots.

/** Everything under a node that matches, through shadow roots. */
export const deep = (root, selector) =>
  [...(root.shadowRoot?.querySelectorAll('*') ?? []), ...root.querySelectorAll('*')].flatMap((node) => [
    ...(node.matches(selector) ? [node] : []),
    ...(node.shadowRoot ? deep(node.shadowRoot, selector) : []),
  ]);

export const shown = (root, selector) => deep(root, selector).filter((node) => node.checkVisibility());

export function focused(root = document) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement ? focused(activeElement.shadowRoot) : activeElement;
}
