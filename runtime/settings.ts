// The compiler replaces these values when it links a program.

/** A range of columns on one line, such as "9:20-25", followed by a file name if that is not `sourceFile`. */
export type Site = string;

export interface ListedFile {
  lines: string[];
  /** In source order. */
  functions: [name: string, line: number, column: number, endLine: number, endColumn: number][];
}

/** What a program needs to report an error with its source file gone. */
export interface Listing {
  files: Record<string, ListedFile>;
  /** The site of the non-tail call on each line of the emitted JavaScript that has one. */
  calls: Record<number, Site>;
  /** The emitted line on which the user's code ends and the runtime begins. */
  runtimeLine: number;
}

export const sourceFile: string = "";

export const listing: Listing = { files: {}, calls: {}, runtimeLine: 0 };

/** The terminal width of each character of the source that is not one column wide. */
export const characterWidths: Record<string, number> = {};

export const maxDepth: number = 20_000_000;

/** The most native stack, in 8-byte words, that compiled code may fill before it unwinds. */
export const stackBudget: number = 81_920;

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
