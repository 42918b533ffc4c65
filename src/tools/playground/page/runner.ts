// Runs a program in a worker, and keeps the output pane, the clock and the Stop button in step with it.
import type { Position } from "../../../compiler/source/source.ts";
import { mentionsOf } from "../places.ts";
import type { ProgramFile } from "../program.ts";
import { endWorker, startWorker } from "../start-worker.ts";
import { Transcript } from "../transcript.ts";
import type { RunEvent } from "../workers/messages.ts";
import { element } from "./elements.ts";
import { showOutput } from "./output-pane.ts";

const REDRAW_MILLISECONDS = 100;

type State = "idle" | "running" | "finished" | "failed" | "stopped";

interface Run {
  readonly file: ProgramFile;
  readonly worker: Worker;
  readonly transcript: Transcript;
  startedAt?: number;
  hasNewOutput?: boolean;
  timer?: number;
}

export interface RunListener {
  goTo(position: Position): void;
  onFailures(file: ProgramFile, positions: Position[]): void;
}

export class Runner {
  readonly #listener: RunListener;
  #run: Run | undefined;

  constructor(listener: RunListener) {
    this.#listener = listener;
  }

  start(file: ProgramFile): void {
    this.clear();
    const worker = startWorker<RunEvent>(
      "run",
      (event) => this.#receive(run, event),
      (reason) => {
        run.transcript.add({ kind: "message", text: reason });
        this.#end(run, "failed", "Not run");
      },
    );
    const run: Run = (this.#run = { file, worker, transcript: new Transcript() });
    worker.postMessage(file);
    showState("running", "Compiling");
  }

  stop(): void {
    const run = this.#run;
    if (run) this.#end(run, "stopped", "Stopped", elapsedIn(run));
  }

  clear(): void {
    this.stop();
    showOutput(new Transcript().read(), "", this.#listener.goTo);
    showState("idle", "");
  }

  #receive(run: Run, event: RunEvent): void {
    switch (event.kind) {
      case "started":
        run.startedAt = performance.now();
        showState("running", "Running");
        return this.#tick(run);
      case "printed":
        run.hasNewOutput = true;
        return run.transcript.extend(event);
      case "not run":
        return this.#end(run, "failed", "Not run");
      case "exited":
        if (event.status === 0) return this.#end(run, "finished", "Finished", event.milliseconds);
        return this.#end(
          run,
          "failed",
          event.status === 1 ? "Failed" : `Exit status ${event.status}`,
          event.milliseconds,
        );
    }
  }

  /** The pause starts after the drawing, so the page gets its turn however slow the machine is. */
  #tick(run: Run): void {
    showElapsed(elapsedIn(run));
    if (run.hasNewOutput) showOutput(run.transcript.read(), run.file.name, this.#listener.goTo);
    run.hasNewOutput = false;
    run.timer = window.setTimeout(() => this.#tick(run), REDRAW_MILLISECONDS);
  }

  #end({ file, worker, transcript, timer }: Run, state: State, words: string, milliseconds?: number): void {
    endWorker(worker);
    clearTimeout(timer);
    this.#run = undefined;
    const excerpt = transcript.read();
    showOutput(excerpt, file.name, this.#listener.goTo);
    showState(state, words, milliseconds);
    const mentions = excerpt.chunks.flatMap(({ kind, text }) =>
      kind === "message" ? mentionsOf(file.name, text) : [],
    );
    this.#listener.onFailures(
      file,
      mentions.filter(({ isFailure }) => isFailure),
    );
  }
}

function elapsedIn({ startedAt }: Run): number | undefined {
  return startedAt === undefined ? undefined : performance.now() - startedAt;
}

function showState(state: State, words: string, milliseconds?: number): void {
  element("output-pane").dataset.state = state;
  element("status").textContent = words;
  showElapsed(milliseconds);
  const stop = element<HTMLButtonElement>("stop");
  // A disabled button would drop the focus.
  if (document.activeElement === stop) element("run").focus();
  stop.disabled = state !== "running";
}

function showElapsed(milliseconds: number | undefined): void {
  const inWords = (time: number): string =>
    time < 1000 ? `${Math.ceil(time)} ms` : `${(time / 1000).toFixed(1)} s`;
  element("elapsed").textContent = milliseconds === undefined ? "" : inWords(milliseconds);
}
