/** The element of index.html with this id. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Strings among `children` become text. Nothing on the page is ever parsed as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

/** A button that reads as a link to a place in the source. */
export function placeButton(text: string, onClick: () => void): HTMLButtonElement {
  const button = create("button", "place", text);
  button.addEventListener("click", onClick);
  return button;
}
