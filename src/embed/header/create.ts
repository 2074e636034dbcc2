/** An HTML element. Its texts stay text. */
export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  return fill(document.createElement(name), attributes, ...children);
}

export function fill<Made extends Element>(
  element: Made,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}
