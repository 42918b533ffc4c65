import type { ProgramFile } from "./program.ts";
import { endWorker, startWorker } from "./start-worker.ts";
import type { Compilation } from "./workers/messages.ts";

/** How long an outdated compile may hold up the next. Waiting is usually quicker than starting a new worker. */
const PATIENCE_MILLISECONDS = 1500;

/** Compiles in a worker, and reports only on the latest request. */
export class LiveCompiler {
  readonly #onResult: (compilation: Compilation) => void;
  readonly #onFailure: (reason: string) => void;
  #worker: Worker | undefined;
  #isBusy = false;
  #isWanted = false;
  #next: ProgramFile | undefined;
  #timer: number | undefined;

  constructor(onResult: (compilation: Compilation) => void, onFailure: (reason: string) => void) {
    this.#onResult = onResult;
    this.#onFailure = onFailure;
  }

  /** Compiles `file` after `delay` milliseconds, unless another request comes first. */
  request(file: ProgramFile, delay: number): void {
    this.cancel();
    this.#timer = window.setTimeout(() => {
      this.#next = file;
      if (!this.#isBusy) return this.#sendNext();
      this.#timer = window.setTimeout(() => {
        this.#dropWorker();
        this.#sendNext();
      }, PATIENCE_MILLISECONDS);
    }, delay);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#isWanted = false;
    this.#next = undefined;
  }

  #sendNext(): void {
    if (!this.#next) return;
    clearTimeout(this.#timer);
    this.#worker ??= startWorker<Compilation>(
      "compile",
      (reason) => {
        this.#dropWorker();
        this.#onFailure(reason);
      },
      (compilation) => {
        this.#isBusy = false;
        if (this.#isWanted) this.#onResult(compilation);
        else this.#sendNext();
      },
    );
    this.#worker.postMessage(this.#next);
    this.#next = undefined;
    this.#isBusy = this.#isWanted = true;
  }

  #dropWorker(): void {
    endWorker(this.#worker);
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
