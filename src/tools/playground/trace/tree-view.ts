// Draws the rows of an outline. Only those in sight exist, so a tree of any size costs the same.
import { wordEvent } from "../../../../runtime/tracing/print.ts";
import { create } from "../page/elements.ts";
import type { Outline } from "./outline.ts";
import type { Call } from "./recording.ts";

const ROW_HEIGHT = 24;
const LEVEL_WIDTH = 14;
/** The share of the width that indentation may take. Levels beyond it are told apart by number. */
const MOST_INDENTED = 0.5;

export interface Scene {
  readonly outline: Outline;
  readonly step: number;
  readonly current: Call;
}

export class TreeView {
  readonly #box: HTMLElement;
  readonly #sheet = create("div", "rows");
  #scene: Scene | undefined;

  constructor(box: HTMLElement, onChoose: (call: Call) => void, onToggle: (call: Call) => void) {
    this.#box = box;
    box.append(this.#sheet);
    box.style.setProperty("--row", `${ROW_HEIGHT}px`);
    box.style.setProperty("--level", `${LEVEL_WIDTH}px`);
    box.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(box);
    box.addEventListener("click", ({ target }) => {
      const row = (target as Element).closest<HTMLElement>("[role=treeitem]");
      const call = row && this.#scene?.outline.rows[Number(row.dataset.row)];
      if (call) ((target as Element).matches(".twist") ? onToggle : onChoose)(call);
    });
  }

  show(scene: Scene | undefined): void {
    this.#scene = scene;
    this.#sheet.style.height = `${(scene?.outline.rows.length ?? 0) * ROW_HEIGHT}px`;
    this.#draw();
  }

  /** Brings the current call into sight, with a row to spare on each side. */
  follow(): void {
    if (!this.#scene) return;
    const top = this.#scene.outline.rowOf(this.#scene.current) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.#box;
    this.#box.scrollTop = Math.min(
      Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight),
      top - ROW_HEIGHT,
    );
    this.#draw();
  }

  #draw(): void {
    const scene = this.#scene;
    if (!scene) return this.#sheet.replaceChildren();
    const { scrollTop, clientHeight, clientWidth } = this.#box;
    const first = Math.floor(scrollTop / ROW_HEIGHT);
    const calls = scene.outline.rows.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 1);
    const depths = calls.map(({ depth }) => depth);
    const room = Math.floor((clientWidth * MOST_INDENTED) / LEVEL_WIDTH);
    const isNumbered = Math.max(...depths) > room;
    const margin = isNumbered ? Math.min(...depths) : 0;
    const rows = calls.map((call, offset) => {
      const row = rowFor(call, scene);
      row.dataset.row = String(first + offset);
      row.style.top = `${(first + offset) * ROW_HEIGHT}px`;
      row.style.setProperty("--indent", String(Math.min(call.depth - margin, room)));
      if (isNumbered) row.prepend(create("span", "depth", (call.depth + 1).toLocaleString("en")));
      return row;
    });
    this.#sheet.replaceChildren(...rows);
    this.#box.setAttribute("aria-activedescendant", `call-${scene.current.index}`);
  }
}

/** What has yet to happen at this step is dimmed. */
function rowFor(call: Call, { outline, step, current }: Scene): HTMLElement {
  const isOpen = outline.isOpen(call);
  const row = create(
    "div",
    call.began > step ? "call ahead" : "call",
    create("span", "guides"),
    create("span", "twist"),
    create("span", "text", wordEvent(call)),
  );
  if (call.ended) {
    const { outcome } = call.ended;
    const tone = call.ended.step > step ? "ahead" : outcome.kind;
    row.append(" ", create("span", `result ${tone}`, wordEvent(outcome)));
  }
  return Object.assign(row, {
    id: `call-${call.index}`,
    role: "treeitem",
    title: row.textContent,
    ariaLevel: String(call.depth + 1),
    ariaSelected: String(call === current),
    ariaExpanded: isOpen === undefined ? null : String(isOpen),
  });
}
