import { stack, type Stack } from "./frames.ts";
import { sourceFile, type Site } from "./settings.ts";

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
  /** No handler of the program's may catch it. */
  declare isFatal: boolean | undefined;
  /** The calls that were waiting on the heap. The rest are in the native stack trace. */
  declare pending: Stack;
  /** How many more calls were waiting at a site, in a recursion that had become a loop. */
  declare looping: [Site, number][];

  constructor(site: Site, message: string, hint?: string, kind?: string) {
    super(message);
    Object.assign(this, placeOf(site), hint && { hint }, kind && { kind });
    Object.defineProperties(this, { pending: { value: { ...stack } }, looping: { value: [] } });
  }
}

export function placeOf(site: Site): Place {
  const [, line, column, endColumn, file] = /(\d+):(\d+)-(\d+) ?(.*)/s.exec(site)!;
  return { file: file || sourceFile, line: +line!, column: +column!, endColumn: +endColumn! };
}

export function fail(site: Site, message: string, hint?: string, kind?: string): never {
  throw new ProgramError(site, message, hint, kind);
}

export function tooDeep(site: Site): never {
  const hint = "Does every path reach a case that stops? If so, it needs more memory or --max-depth.";
  return fail(site, "recursion too deep", hint, "RecursionError");
}
