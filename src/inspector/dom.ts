/** A new element. Strings among its children become text, so nothing that a game names is ever read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function createSvg(tag: string, attributes: Readonly<Record<string, string>>, ...children: Node[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** `icon` is an SVG path, 16 by 16. */
export function iconButton(label: string, icon: string, onClick: () => void): HTMLButtonElement {
  const picture = createSvg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, createSvg('path', { d: icon }));
  const button = create('button', { class: 'icon', 'aria-label': label, title: label }, picture);
  button.onclick = onClick;
  return button;
}

/** Leaves text that is the same alone, and with it whatever of it the user has selected. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** A part of the panel. It is refreshed a few times a second while it shows. */
export interface View {
  readonly element: HTMLElement;
  refresh(): void;
}
