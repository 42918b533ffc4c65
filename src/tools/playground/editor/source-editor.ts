import { history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLineGutter, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic } from "../../../compiler/diagnostics/diagnostic.ts";
import type { Position } from "../../../compiler/source/source.ts";
import type { Program } from "../program.ts";
import { commonExtensions } from "./common.ts";
import { defineMarks } from "./marks.ts";
import { reveal } from "./reveal.ts";
import { syntaxOf } from "./syntax.ts";

const failures = defineMarks();
const failedLine = Decoration.line({ class: "failed-line" });

export class SourceEditor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, extension: Extension, onEdit: () => void) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      extension,
      commonExtensions("Source"),
      history(),
      highlightActiveLineGutter(),
      placeholder("Write or paste a program here."),
      failures.extension,
      keymap.of([...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, so that undo cannot bring one program's text into another. */
  open({ source, language }: Program): void {
    this.#view.setState(
      EditorState.create({ doc: source, extensions: [this.#extensions, syntaxOf(language)] }),
    );
    this.#view.scrollDOM.scrollTop = 0;
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const underlines = diagnostics.map(({ severity, line, column, endColumn, message, hint }) => ({
      severity,
      from: this.#offsetOf({ line, column }),
      to: this.#offsetOf({ line, column: Math.max(endColumn, column + 1) }),
      message: hint ? `${message}\n${hint}` : message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, underlines));
  }

  markFailures(positions: readonly Position[]): void {
    const starts = [...new Set(positions.map(({ line }) => this.#offsetOf({ line, column: 1 })))];
    failures.show(
      this.#view,
      starts.map((start) => failedLine.range(start)),
    );
    reveal(this.#view, starts);
  }

  goTo(position: Position): void {
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor: this.#offsetOf(position) }, scrollIntoView: true });
  }

  /** The compiler counts characters, and the editor UTF-16 units. The text may have shrunk since. */
  #offsetOf({ line, column }: Position): number {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    let units = 0;
    for (let count = 1; count < column && units < text.length; count++) {
      units += text.codePointAt(units)! > 0xffff ? 2 : 1;
    }
    return from + units;
  }
}
