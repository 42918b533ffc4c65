// Sends output and trace events to the page without drowning it in messages.
import type { RecordedEvent } from "../trace/recording.ts";
import { Transcript, type Chunk } from "../transcript.ts";
import type { RunEvent } from "./messages.ts";

/** No timer fires while a program runs, so a write that is held back waits for the next. Few programs should wait. */
const LARGEST_BURST = 10_000;
const MILLISECONDS_PER_MESSAGE = 20;
/** The page takes in a message at one go. */
const MOST_EVENTS = 2000;

export class Outbox {
  #printed = new Transcript();
  #traced: RecordedEvent[] = [];
  #allowance = LARGEST_BURST;
  #countedAt = performance.now();

  write(chunk: Chunk): void {
    this.#printed.add(chunk);
    this.#flushIfAllowed();
  }

  record(event: RecordedEvent): void {
    if (this.#traced.push(event) < MOST_EVENTS) this.#flushIfAllowed();
    else this.#flush();
  }

  /** Sends `event`, after all that was written before it. */
  send(event: RunEvent): void {
    this.#flush();
    postMessage(event);
  }

  #flushIfAllowed(): void {
    const now = performance.now();
    const earned = (now - this.#countedAt) / MILLISECONDS_PER_MESSAGE;
    this.#allowance = Math.min(this.#allowance + earned, LARGEST_BURST);
    this.#countedAt = now;
    if (this.#allowance < 1) return;
    this.#allowance--;
    this.#flush();
  }

  #flush(): void {
    postMessage({ kind: "progress", trace: this.#traced, ...this.#printed.read() } satisfies RunEvent);
    [this.#printed, this.#traced] = [new Transcript(), []];
  }
}
