import { sourceFile, type Site } from "./settings.ts";
import { stack, type Frame, type Stack } from "./trampoline.ts";

export interface Place {
  file: string;
  line: number;
  column: number;
  endColumn: number;
}

/** What a wrong program throws. An importer sees its place as properties. */
export class ProgramError extends Error implements Place {
  declare file: string;
  declare line: number;
  declare column: number;
  declare endColumn: number;
  declare hint: string | undefined;
  /** The class of the error by its Python name, for a language that can catch it. */
  declare kind: string | undefined;
  /** The calls that were waiting on the heap. The rest are in the native stack trace. */
  declare pending: Stack;

  constructor(site: Site, message: string, hint?: string, kind?: string) {
    super(message);
    Object.assign(this, placeOf(site), hint && { hint }, kind && { kind });
    Object.defineProperty(this, "pending", { value: { ...stack } });
  }
}

export function placeOf(site: Site): Place {
  const [, line, column, endColumn, file] = /(\d+):(\d+)-(\d+) ?(.*)/s.exec(site)!;
  return { file: file || sourceFile, line: +line!, column: +column!, endColumn: +endColumn! };
}

export function fail(site: Site, message: string, hint?: string, kind?: string): never {
  throw new ProgramError(site, message, hint, kind);
}

/** Fails at the innermost call that has a place, if the frames that have just been saved hold one. */
export function failTooDeep(): void {
  for (let index = 0, frame; (frame = stack.slots[index] as Frame); index += frame.size + 1) {
    const site = frame.site ?? frame.near;
    if (site)
      fail(
        site,
        "recursion too deep",
        "Does every path reach a case that stops? If so, it needs more memory or --max-depth.",
        "RecursionError",
      );
  }
}
