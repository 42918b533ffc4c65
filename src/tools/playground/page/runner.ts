// Runs a program in a worker, and keeps the output, the trace, the clock and the Stop button in step with it.
import type { Position } from "../../../compiler/source/source.ts";
import { mentionsOf } from "../places.ts";
import type { ProgramFile } from "../program.ts";
import { endWorker, startWorker } from "../start-worker.ts";
import { Recording } from "../trace/recording.ts";
import type { TracePane } from "../trace/trace-pane.ts";
import { Transcript } from "../transcript.ts";
import type { Ending, RunEvent, RunRequest } from "../workers/messages.ts";
import { pointAt } from "./controls.ts";
import { element } from "./elements.ts";
import { showOutput } from "./output-pane.ts";

const REDRAW_MILLISECONDS = 100;

type State = "idle" | "running" | "finished" | "failed" | "stopped";

interface Run {
  readonly file: ProgramFile;
  readonly worker: Worker;
  readonly transcript: Transcript;
  readonly recording: Recording | undefined;
  startedAt?: number;
  hasNews?: boolean;
  timer?: number;
}

export interface RunListener {
  goTo(position: Position): void;
  onFailures(positions: Position[]): void;
}

export class Runner {
  /** The text that ran last. */
  source: string | undefined;
  readonly #trace: TracePane;
  readonly #listener: RunListener;
  #run: Run | undefined;

  constructor(trace: TracePane, listener: RunListener) {
    this.#trace = trace;
    this.#listener = listener;
  }

  start(file: ProgramFile, isTraced: boolean): void {
    this.clear();
    const worker = startWorker<RunEvent>(
      "run",
      (reason) => {
        run.transcript.add({ kind: "message", text: reason });
        this.#end(run, "failed", { words: "Not run" });
      },
      (event) => this.#receive(run, event),
    );
    const recording = isTraced ? new Recording() : undefined;
    const run: Run = (this.#run = { file, worker, transcript: new Transcript(), recording });
    this.source = file.program.source;
    worker.postMessage({ file, isTraced } satisfies RunRequest);
    if (recording) this.#trace.show(recording, "running");
    showState("running", "Compiling");
  }

  stop(): void {
    const run = this.#run;
    if (run) this.#end(run, "stopped", { words: "Stopped", milliseconds: elapsedIn(run) });
  }

  clear(): void {
    this.stop();
    this.#trace.clear();
    showOutput(new Transcript().read(), "", this.#listener.goTo);
    showState("idle", "");
    pointAt(undefined);
  }

  #receive(run: Run, event: RunEvent): void {
    switch (event.kind) {
      case "started":
        run.startedAt = performance.now();
        showState("running", "Running");
        return this.#tick(run);
      case "progress":
        run.hasNews = true;
        for (const traced of event.trace) run.recording?.add(traced);
        return run.transcript.extend(event);
      case "ended":
        return this.#end(run, event.state, event);
    }
  }

  /** The pause starts after the drawing, so the page gets its turn however slow the machine is. */
  #tick(run: Run): void {
    showElapsed(elapsedIn(run));
    if (run.hasNews) showOutput(run.transcript.read(), run.file.name, this.#listener.goTo);
    if (run.hasNews && run.recording) this.#trace.show(run.recording, "running");
    run.hasNews = false;
    run.timer = window.setTimeout(() => this.#tick(run), REDRAW_MILLISECONDS);
  }

  #end(run: Run, state: State, { words, milliseconds, lacking }: Omit<Ending, "kind" | "state">): void {
    const { file, transcript, recording } = run;
    endWorker(run.worker);
    clearTimeout(run.timer);
    this.#run = undefined;
    const excerpt = transcript.read();
    showOutput(excerpt, file.name, this.#listener.goTo);
    showState(state, words, milliseconds);
    const mentions = excerpt.chunks.flatMap(({ kind, text }) =>
      kind === "message" ? mentionsOf(file.name, text) : [],
    );
    this.#listener.onFailures(mentions.filter(({ isFailure }) => isFailure));
    if (recording) this.#trace.show(recording, milliseconds === undefined ? "not run" : "ended");
    pointAt(lacking);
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
