import { javascriptLanguage } from "@codemirror/lang-javascript";
import { codeFolding, foldedRanges, foldEffect, unfoldAll } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Range } from "../mapping.ts";
import { commonExtensions } from "./common.ts";
import { reveal } from "./reveal.ts";

const RUNTIME_HEADING = "\n// The parts of the runtime that this program uses.";

export class JavaScriptViewer {
  readonly #view: EditorView;
  #runtime: Range | undefined;

  /** `onFold` hears whether the runtime is in sight, which a click on the fold or a search also changes. */
  constructor(parent: HTMLElement, extension: Extension, onFold: (showsRuntime: boolean) => void) {
    const folding = codeFolding({
      preparePlaceholder: ({ doc }, { from, to }) => doc.lineAt(to - 1).number - doc.lineAt(from).number,
      placeholderDOM: (_view, onclick, lines: number) =>
        Object.assign(document.createElement("span"), {
          className: "fold",
          textContent: `${lines} lines`,
          onclick,
        }),
    });
    const extensions = [
      extension,
      commonExtensions("Emitted JavaScript"),
      javascriptLanguage,
      folding,
      EditorState.readOnly.of(true),
      // It takes the focus, for the cursor's sake, but a phone should not offer its keyboard.
      EditorView.contentAttributes.of({ inputmode: "none" }),
      EditorView.updateListener.of(() => onFold(this.#showsRuntime)),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  show(code: string): void {
    const view = this.#view;
    const heading = code.indexOf(RUNTIME_HEADING);
    const showedRuntime = this.#showsRuntime;
    const { scrollTop } = view.scrollDOM;
    this.#runtime = heading < 0 ? undefined : { from: heading + RUNTIME_HEADING.length, to: code.length };
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: code },
      selection: { anchor: 0 },
      effects: this.#runtime && !showedRuntime ? foldEffect.of(this.#runtime) : [],
    });
    view.scrollDOM.scrollTop = scrollTop;
  }

  toggleRuntime(): void {
    if (!this.#runtime) return;
    if (this.#showsRuntime) return this.#view.dispatch({ effects: foldEffect.of(this.#runtime) });
    unfoldAll(this.#view);
    reveal(this.#view, [this.#runtime.from + 1]);
  }

  get #showsRuntime(): boolean {
    return this.#runtime !== undefined && foldedRanges(this.#view.state).size === 0;
  }
}
