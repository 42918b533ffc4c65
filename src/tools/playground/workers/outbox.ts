// Sends output to the page without drowning it in messages.
import { Transcript, type Chunk } from "../transcript.ts";
import type { RunEvent } from "./messages.ts";

/** No timer fires while a program runs, so a write that is held back waits for the next. Few programs should wait. */
const LARGEST_BURST = 10_000;
const MILLISECONDS_PER_MESSAGE = 20;

export class Outbox {
  #waiting = new Transcript();
  #allowance = LARGEST_BURST;
  #countedAt = performance.now();

  write(chunk: Chunk): void {
    this.#waiting.add(chunk);
    const now = performance.now();
    const earned = (now - this.#countedAt) / MILLISECONDS_PER_MESSAGE;
    this.#allowance = Math.min(this.#allowance + earned, LARGEST_BURST);
    this.#countedAt = now;
    if (this.#allowance < 1) return;
    this.#allowance--;
    this.#flush();
  }

  /** Sends `event`, after all that was written before it. */
  send(event: RunEvent): void {
    this.#flush();
    postMessage(event);
  }

  #flush(): void {
    postMessage({ kind: "printed", ...this.#waiting.read() } satisfies RunEvent);
    this.#waiting = new Transcript();
  }
}
