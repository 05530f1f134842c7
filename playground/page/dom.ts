/** Helpers that build elements. A string always becomes text, never markup. */
export type Child = Node | string | false | undefined;

type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<
  Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>
>;

/** An element with these properties. Strings become text nodes, so nothing that a user gives is read as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<Tag> | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === 'string' ? { className: properties } : properties);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(
  label: string,
  onclick: () => void,
  properties: Properties<'button'> = {},
): HTMLButtonElement {
  return h('button', { type: 'button', onclick, ...properties }, label);
}

/** A button that shows a filled path on a 16 by 16 grid, since fonts differ in the symbols that they have. */
export function iconButton(label: string, outline: string, onclick: () => void): HTMLButtonElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 16 16');
  path.setAttribute('d', outline);
  svg.append(path);
  return h('button', { type: 'button', className: 'icon', title: label, ariaLabel: label, onclick }, svg);
}

export function card(title: string, ...children: Child[]): HTMLElement {
  return h('section', { className: 'card', ariaLabel: title }, h('h2', {}, title), ...children);
}

export function wordList(words: readonly string[]): HTMLElement {
  return h('ul', 'words', ...words.map((word) => h('li', {}, word)));
}

/** Scrolls `frame`, and not the page, just far enough to show `part`. */
export function reveal(frame: Element, part: Element | null | undefined): void {
  if (!part) return;
  const outer = frame.getBoundingClientRect();
  const inner = part.getBoundingClientRect();
  const margin = 40;
  const shift = (before: number, after: number): number =>
    before < 0 ? before - margin : after > 0 ? after + margin : 0;
  frame.scrollBy(
    shift(inner.left - outer.left, inner.right - outer.right),
    shift(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}
