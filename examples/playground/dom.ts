export function byId<Element extends HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

/** Children that are strings become text nodes, so typed markup stays text. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A screen reader announces a live region whenever it is written to, even with the same text. */
export function setText(element: HTMLElement, message: unknown): void {
  // A catalogue may hold any object as a message.
  const text = typeof message === 'string' ? message : (JSON.stringify(message) ?? '');
  if (element.textContent !== text) element.textContent = text;
}
