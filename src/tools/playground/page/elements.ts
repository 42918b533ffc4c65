import type { Html } from "../catalogue.ts";

/** The element of index.html with this id. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Strings among `children` become text. */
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

/** Only the build's own pages are ever parsed as HTML. */
export function showHtml(parent: HTMLElement, html: Html): void {
  parent.innerHTML = html;
}

/** A line of Markdown, of which only the code is marked. */
export function withCode(text: string): (Node | string)[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? create("code", "", part) : part));
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the address only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
