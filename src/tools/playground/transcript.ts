export const MOST_LINES = 5000;
export const MOST_CHARACTERS = 100_000;

export interface Chunk {
  /** Each `message` is one whole error or warning. */
  readonly kind: "output" | "message";
  readonly text: string;
}

export interface Excerpt {
  readonly chunks: readonly Chunk[];
  /** Whether something before the first chunk was dropped. */
  readonly isCut: boolean;
}

/** The end of what a program has printed, in bounded memory. */
export class Transcript {
  #chunks: Chunk[] = [];
  #length = 0;
  #isCut = false;

  add(chunk: Chunk): void {
    const last = this.#chunks.at(-1);
    if (chunk.kind === "output" && last?.kind === "output") {
      this.#chunks[this.#chunks.length - 1] = { kind: "output", text: last.text + chunk.text };
    } else this.#chunks.push(chunk);
    this.#length += chunk.text.length;
    if (this.#length > 2 * MOST_CHARACTERS) this.#trim();
  }

  extend({ chunks, isCut }: Excerpt): void {
    // What is here would not lead up to a cut excerpt.
    if (isCut) [this.#chunks, this.#length, this.#isCut] = [[], 0, true];
    for (const chunk of chunks) this.add(chunk);
  }

  read(): Excerpt {
    this.#trim();
    return { chunks: [...this.#chunks], isCut: this.#isCut };
  }

  #trim(): void {
    const whole = this.#chunks.map(({ text }) => text).join("");
    let excess = startOfTail(whole);
    if (excess === 0) return;
    this.#isCut = true;
    this.#length -= excess;
    this.#chunks = this.#chunks.flatMap(({ kind, text }) => {
      const kept = text.slice(Math.max(excess, 0));
      excess -= text.length;
      return kept === "" ? [] : [{ kind, text: kept }];
    });
  }
}

/** Where the part that fits the limits begins: at the start of a line, unless the last line alone is too long. */
function startOfTail(text: string): number {
  const earliest = Math.max(text.length - MOST_CHARACTERS, 0);
  let start = text.length;
  for (let lines = 0; lines < MOST_LINES && start > 0; lines++) {
    const previous = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (previous < earliest) return lines === 0 ? earliest : start;
    start = previous;
  }
  return start;
}
