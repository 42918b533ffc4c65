import { stack, type Stack } from "./frames.ts";
import { intercept } from "./hooks.ts";
import { isProgram } from "./host.ts";
import { sourceFile, type Site } from "./settings.ts";
import { framesOf, importersTrace, type NativeFrame } from "./traces.ts";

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
  declare site: Site;
  /** The calls that were waiting on the native stack, and on the heap. */
  declare trace: NativeFrame[];
  declare pending: Stack;
  /** How many more were waiting at a site in each recursion that had become a loop, and the native calls around that. */
  declare loops: { site: Site; levels: number; trace: NativeFrame[] }[];

  constructor(site: Site, message: string, hint?: string, kind?: string) {
    super(message);
    Object.assign(this, placeOf(site), hint && { hint }, kind && { kind });
    if (!isProgram) this.stack = [String(this), ...importersTrace(this)].join("\n");
    Object.defineProperties(this, {
      site: { value: site },
      trace: { value: isProgram ? framesOf(() => new Error(), Infinity) : [] },
      pending: { value: { ...stack } },
      loops: { value: [] },
    });
  }
}

/** A site's own part, then those of the inlined calls that lead to it. */
export function sitesIn(site: Site): Site[] {
  return site.split(/ < (?=\d+:)/);
}

export function placeOf(site: Site): Place {
  const [, line, column, endColumn, file] = /(\d+):(\d+)-(\d+) ?(.*)/s.exec(sitesIn(site)[0]!)!;
  return { file: file || sourceFile, line: +line!, column: +column!, endColumn: +endColumn! };
}

export function fail(site: Site, message: string, hint?: string, kind?: string): never {
  intercept(site, message, kind);
  throw new ProgramError(site, message, hint, kind);
}

export function tooDeep(site: Site): never {
  const hint = "Does every path reach a case that stops? If so, it needs more memory or --max-depth.";
  return fail(site, "recursion too deep", hint, "RecursionError");
}
