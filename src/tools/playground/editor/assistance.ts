// Completion, hover and going to a definition, as the language service answers them.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { Remote } from "comlink";
import type { Description } from "../../../service/describe.ts";
import { create, withCode } from "../page/elements.ts";
import type { ProgramFile } from "../program.ts";
import type { Assistant } from "../workers/assist.ts";

const WORD = /\p{ID_Continue}+$/u;

/** `current` gives the open file, with the editor's latest text. */
export function assistance(assistant: Remote<Assistant>, current: () => ProgramFile): Extension {
  async function complete({ pos, explicit, state }: CompletionContext): Promise<CompletionResult | null> {
    const before = state.sliceDoc(pos - 1, pos);
    if (!explicit && !WORD.test(before) && before !== ".") return null;
    const { from, items } = await assistant.complete(current(), pos);
    // After a whole word, Enter is meant as a new line.
    if (!explicit && items.some(({ name }) => name === state.sliceDoc(from, pos))) return null;
    const options = items.map(({ name, kind, ...description }, rank) => ({
      label: name,
      sortText: String(rank).padStart(7, "0"),
      type: kind === "parameter" ? "variable" : kind === "macro" ? "function" : kind,
      info: () => card(description),
    }));
    return { from, options };
  }

  async function describe(_: EditorView, offset: number, side: number): Promise<Tooltip | null> {
    const found = await assistant.hover(current(), side < 0 ? offset - 1 : offset);
    return found
      ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: card(found) }) }
      : null;
  }

  function goToDefinition(view: EditorView, offset: number | null): boolean {
    if (offset === null) return false;
    const { doc } = view.state;
    void assistant.definition(current(), offset).then((range) => {
      if (!range || view.state.doc !== doc) return;
      view.dispatch({ selection: { anchor: range.from, head: range.to }, scrollIntoView: true });
      view.focus();
    });
    return true;
  }

  return [
    autocompletion({ override: [complete] }),
    hoverTooltip(describe, { hideOnChange: true }),
    keymap.of([{ key: "F12", run: (view) => goToDefinition(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) && goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}

function card({ signature, help }: Description): HTMLElement {
  return create("div", "card", create("code", "signature", signature), ...withCode(help));
}
