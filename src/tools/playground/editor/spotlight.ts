// Lights up what is under the pointer or the cursor in one editor, and its match in the other.
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin } from "@codemirror/view";
import { matchAt, type Mappings, type Side } from "../mapping.ts";
import { defineMarks } from "./marks.ts";
import { reveal } from "./reveal.ts";

const marks = defineMarks();
const lit = Decoration.mark({ class: "mapped" });

export class Spotlight {
  readonly #views = new Map<Side, EditorView>();
  #mappings: Mappings | undefined;
  /** The start of the part of the source that is lit. */
  #shown: number | undefined;

  extensionFor(side: Side): Extension {
    return [
      marks.extension,
      ViewPlugin.define((view) => {
        this.#views.set(side, view);
        return {};
      }),
      EditorView.domEventObservers({
        mousemove: (event, view) => this.#point(side, offsetUnder(event, view)),
        mouseleave: () => this.#point(side, undefined),
      }),
      EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
        if (!selectionSet || docChanged) return;
        const { head, empty } = state.selection.main;
        const { from, to } = state.doc.lineAt(head);
        // At the end of a line, the cursor means the character before it. A selection needs the colour itself.
        this.#point(side, empty ? (head === to && head > from ? head - 1 : head) : undefined);
      }),
    ];
  }

  /** There must be no mappings while the two editors are out of step. */
  use(mappings: Mappings | undefined): void {
    this.#point("source", undefined);
    this.#mappings = mappings;
  }

  #point(pointed: Side, offset: number | undefined): void {
    const isInSight = Boolean(this.#views.get("javascript")?.dom.offsetParent);
    const match =
      this.#mappings && offset !== undefined && isInSight
        ? matchAt(this.#mappings, pointed, offset)
        : undefined;
    if (match?.source[0]!.from === this.#shown) return;
    this.#shown = match?.source[0]!.from;
    for (const [side, view] of this.#views) {
      const ranges = (match?.[side] ?? []).filter(({ from, to }) => from < to);
      marks.show(
        view,
        ranges.map(({ from, to }) => lit.range(from, to)),
      );
      if (side !== pointed)
        reveal(
          view,
          ranges.map(({ from }) => from),
        );
    }
  }
}

/** The character under the pointer, which is not always the one after the nearest gap. */
function offsetUnder({ clientX: x, clientY: y, buttons }: MouseEvent, view: EditorView): number | undefined {
  const gap = buttons === 0 ? view.posAtCoords({ x, y }) : null;
  if (gap === null) return undefined;
  const slack = view.defaultLineHeight / 4;
  return [gap, Math.max(gap - 1, 0)].find((offset) => {
    const box = view.coordsForChar(offset);
    return box && box.left <= x && x <= box.right && box.top - slack <= y && y <= box.bottom + slack;
  });
}
