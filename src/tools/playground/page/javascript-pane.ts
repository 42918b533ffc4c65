import type { Extension } from "@codemirror/state";
import { JavaScriptViewer } from "../editor/javascript-viewer.ts";
import { download, element } from "./elements.ts";

const NOTES = {
  current: "",
  empty: "",
  compiling: "Compiling…",
  broken: "Not up to date: the source has errors.",
};

export class JavaScriptPane {
  readonly #viewer: JavaScriptViewer;
  #name = "";
  #code = "";

  constructor(extension: Extension) {
    const toggle = element("runtime");
    this.#viewer = new JavaScriptViewer(element("javascript"), extension, (showsRuntime) => {
      toggle.textContent = showsRuntime ? "Hide runtime" : "Show runtime";
    });
    toggle.addEventListener("click", () => this.#viewer.toggleRuntime());
    element("download").addEventListener("click", () => download(this.#name, this.#code));
  }

  show(sourceName: string, code: string): void {
    this.#name = sourceName.replace(/\.\w+$/, ".js");
    this.#code = code;
    this.#viewer.show(code);
    this.setState(code === "" ? "empty" : "current");
  }

  /** The last good code stays in sight, dimmed, so that the pane does not flash at each key. */
  setState(state: keyof typeof NOTES): void {
    element("javascript-pane").dataset.state = state;
    element("javascript-note").textContent = NOTES[state];
    element<HTMLButtonElement>("download").disabled = state !== "current";
    element<HTMLButtonElement>("runtime").disabled = this.#code === "";
  }
}
