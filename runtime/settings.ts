// The compiler replaces these values when it links a program.

/**
 * A range of columns on one line, such as "9:20-25", followed by a file name if that is not `sourceFile`.
 * In inlined code it goes on with the site of the call: "9:20-25 < 14:3-8".
 */
export type Site = string;

export interface ListedFile {
  lines: string[];
  /** In source order. */
  functions: [name: string, line: number, column: number, endLine: number, endColumn: number][];
}

/** What a program needs to report an error with its source file gone. */
export interface Listing {
  files: Record<string, ListedFile>;
  /** For each emitted line that makes a non-tail call: its site, then those at which the line itself can fail. */
  calls: Record<number, Site[]>;
  /** The lines on which `codeStart` and `codeEnd` were emitted. */
  bounds: [start: number, end: number];
}

export const sourceFile: string = "";

export const listing: Listing = { files: {}, calls: {}, bounds: [0, 0] };

/** These stand on either side of the compiled code, so that their stack traces tell where it has come to lie. */
export const codeStart = (): Error => new Error();
export const codeEnd = (): Error => new Error();

/** A function whose text every bundler changes. */
export const canary: unknown = undefined;

/** The terminal width of each character of the source that is not one column wide. */
export const characterWidths: Record<string, number> = {};

export const maxDepth: number = 20_000_000;

/** The most native stack, in 8-byte words, that compiled code may fill before it unwinds. */
export const stackBudget: number = 81_920;

export const isDebugging: boolean = false;

/** How to read a data file whose encoding cannot be told from its bytes. */
export const fallbackEncoding: string | undefined = undefined;

/** What an instrumented program does with its calls. */
export interface Watching {
  trace: boolean;
  traceOnly: readonly string[] | undefined;
  traceLimit: number;
  maxSteps: number | undefined;
}

export const watching: Watching = {
  trace: false,
  traceOnly: undefined,
  traceLimit: 1000,
  maxSteps: undefined,
};
