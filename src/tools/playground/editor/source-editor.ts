import { history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { indentOnInput } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLineGutter, keymap, placeholder } from "@codemirror/view";
import type { Place } from "../../../../runtime/errors.ts";
import { languageNamed } from "../../../compiler/languages/choose.ts";
import type { Position } from "../../../compiler/source/source.ts";
import type { Program } from "../program.ts";
import type { Remark } from "../workers/assist.ts";
import { commonExtensions } from "./common.ts";
import { defineMarks } from "./marks.ts";
import { reveal } from "./reveal.ts";
import { syntaxOf } from "./syntax.ts";

const [failures, calls] = [defineMarks(), defineMarks()];
const failedLine = Decoration.line({ class: "failed-line" });
const currentCall = Decoration.mark({ class: "current-call" });
const waitingCall = Decoration.mark({ class: "waiting-call" });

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
      indentOnInput(),
      placeholder("Write or paste a program here."),
      failures.extension,
      calls.extension,
      keymap.of([...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, so that undo cannot bring one program's text into another. */
  open({ source, language }: Program): void {
    const extensions = [this.#extensions, syntaxOf(languageNamed(language))];
    this.#view.setState(EditorState.create({ doc: source, extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** One edit that can be undone. The cursor keeps its place among what is not white space. */
  rewrite(text: string): void {
    const { doc, selection } = this.#view.state;
    const passed = doc.sliceString(0, selection.main.head).replace(/\s+/g, "").length;
    let anchor = 0;
    for (let count = 0; count < passed && anchor < text.length; anchor++)
      count += Number(/\S/.test(text[anchor]!));
    const changes = { from: 0, to: doc.length, insert: text };
    this.#view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of("full") });
  }

  /** The remarks must be on the text as it is now. */
  underline(remarks: readonly Remark[]): void {
    const { doc } = this.#view.state;
    const underlines = remarks.map((remark) => ({
      from: remark.from,
      to: Math.max(remark.to, Math.min(remark.from + 1, doc.lineAt(remark.from).to)),
      severity: remark.severity === "note" ? ("info" as const) : remark.severity,
      message: remark.hint ? `${remark.message}\n${remark.hint}` : remark.message,
      actions: remark.fix ? [{ name: remark.fix.title, apply: this.mender(remark) }] : [],
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, underlines));
  }

  /** Gives what applies a remark's fix, unless the text has changed by then. */
  mender({ fix }: Remark): () => void {
    const { doc } = this.#view.state;
    return () => {
      if (this.#view.state.doc === doc) this.#view.dispatch({ changes: [...fix!.changes] });
      this.#view.focus();
    };
  }

  markFailures(positions: readonly Position[]): void {
    const starts = [...new Set(positions.map(({ line }) => this.#offsetOf({ line, column: 1 })))];
    failures.show(
      this.#view,
      starts.map((start) => failedLine.range(start)),
    );
    reveal(this.#view, starts.slice(0, 1));
  }

  markCalls(current: Place | undefined, waiting: readonly Place[]): void {
    const marks = new Map<string, ReturnType<Decoration["range"]>>();
    for (const place of current ? [...waiting, current] : waiting) {
      const [from, to] = [
        this.#offsetOf(place),
        this.#offsetOf({ line: place.line, column: place.endColumn }),
      ];
      if (from < to)
        marks.set(`${from}-${to}`, (place === current ? currentCall : waitingCall).range(from, to));
    }
    calls.show(this.#view, [...marks.values()]);
    if (current) reveal(this.#view, [this.#offsetOf(current)]);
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
