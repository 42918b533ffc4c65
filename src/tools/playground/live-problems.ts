import type { Remote } from "comlink";
import type { ProgramFile } from "./program.ts";
import type { Assistant, Remark } from "./workers/assist.ts";

/** Asks for a file's problems after each pause in typing, one request at a time, and reports only on the latest. */
export class LiveProblems {
  readonly #assistant: Remote<Assistant>;
  readonly #onResult: (remarks: readonly Remark[]) => void;
  #latest: ProgramFile | undefined;
  #turn = Promise.resolve();

  constructor(assistant: Remote<Assistant>, onResult: (remarks: readonly Remark[]) => void) {
    this.#assistant = assistant;
    this.#onResult = onResult;
  }

  request(file: ProgramFile, delay: number): void {
    this.#latest = file;
    setTimeout(() => (this.#turn = this.#turn.then(() => this.#ask(file))), delay);
  }

  async #ask(file: ProgramFile): Promise<void> {
    if (file !== this.#latest) return;
    const remarks = await this.#assistant.problems(file);
    if (file === this.#latest) this.#onResult(remarks);
  }
}
