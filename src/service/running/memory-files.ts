// As much of Node's `fs` as the runtime uses, with the standard streams and one folder, all in memory.
import { isAbsolute, normalize } from "pathe";

export interface Files {
  readonly input?: string | undefined;
  /** The folder's files as the program starts, by their paths. Without this, it can use none. */
  readonly files?: ReadonlyMap<string, string> | undefined;
  onOutput(text: string): void;
  /** Hears of all that is written to a file. */
  onStore?: ((text: string) => void) | undefined;
}

const STANDARD_OUTPUT = 1;
const FIRST_DESCRIPTOR = 3;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class MemoryFiles {
  ranOutOfInput = false;
  readonly #given: Files;
  readonly #contents: Map<string, string>;
  /** By descriptor. */
  readonly #openPaths: string[] = new Array(FIRST_DESCRIPTOR);
  #unread: Uint8Array;

  constructor(given: Files) {
    this.#given = given;
    this.#contents = new Map(Array.from(given.files ?? [], ([path, text]) => [normalize(path), text]));
    this.#unread = encoder.encode(given.input);
  }

  fstatSync(): { isCharacterDevice(): boolean } {
    return { isCharacterDevice: () => false };
  }

  /** Only standard input is read by its descriptor. */
  readSync(_descriptor: number, target: Uint8Array): number {
    const part = this.#unread.subarray(0, target.length);
    target.set(part);
    this.#unread = this.#unread.subarray(part.length);
    this.ranOutOfInput ||= part.length === 0;
    return part.length;
  }

  /** It always takes all that it is given. */
  writeSync(descriptor: number, data: string | Uint8Array): number {
    const text = typeof data === "string" ? data : decoder.decode(data);
    if (descriptor === STANDARD_OUTPUT) this.#given.onOutput(text);
    else {
      const path = this.#openPaths[descriptor]!;
      this.#given.onStore?.(text);
      this.#contents.set(path, this.#contents.get(path) + text);
    }
    return typeof data === "string" ? encoder.encode(data).length : data.length;
  }

  openSync(path: string, mode: "w" | "a"): number {
    const name = this.#nameOf(path);
    if (mode === "w" || !this.#contents.has(name)) this.#contents.set(name, "");
    return this.#openPaths.push(name) - 1;
  }

  closeSync(): void {}

  readFileSync(path: string): Uint8Array {
    return encoder.encode(this.#contents.get(this.#nameOf(path)) ?? refuse("ENOENT"));
  }

  writeFileSync(path: string, text: string): void {
    this.writeSync(this.openSync(path, "w"), text);
  }

  #nameOf(path: string): string {
    if (!this.#given.files)
      throw new Error("there are no files here; use Node for a program that needs them");
    return leavesFolder(path) ? refuse("EACCES") : normalize(path);
  }
}

export function leavesFolder(path: string): boolean {
  return isAbsolute(path) || normalize(path).split("/")[0] === "..";
}

function refuse(code: string): never {
  throw Object.assign(new Error(code), { code });
}
