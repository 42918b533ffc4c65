/** The options that have a program watch its own calls. */
export interface WatchOptions {
  /** Prints the calls of the user's functions on stderr. */
  readonly trace?: boolean | undefined;
  /** Traces only the functions with these names. */
  readonly traceOnly?: readonly string[] | undefined;
  /** Traces at most so many calls, and then counts the rest. The default is 1,000. */
  readonly traceLimit?: number | undefined;
  /** Stops the program after so many calls and loop turns. */
  readonly maxSteps?: number | undefined;
}

export interface CompileOptions extends WatchOptions {
  /** Names the file in messages and the source map, and tells the language by its extension. */
  readonly filename?: string | undefined;
  /** Needed only where neither the extension nor the text tells. */
  readonly lang?: "dude" | "dl" | "thisfunc" | "sout" | "impure" | undefined;
  /** DL has two: `"standard"`, the default, and `"course"`. */
  readonly dialect?: string | undefined;
  /** The default, `"cjs"`, also runs as a program under `"type": "module"`. */
  readonly format?: "esm" | "cjs" | undefined;
  /** Leaves out the code that runs the file as a program. */
  readonly library?: boolean | undefined;
  /** Makes a file that always runs as a program, minified or bundled too. It starts with `#!` and exports nothing. */
  readonly program?: boolean | undefined;
  /** Leaves out every optimisation, so that a debugger follows the source. Recursion is still stack-safe. */
  readonly debug?: boolean | undefined;
  /** `false` hides notes. */
  readonly notes?: boolean | undefined;
  /** The limit on pending calls. The default is 20,000,000. */
  readonly maxDepth?: number | undefined;
  /** The encoding of any file that is not Unicode: source given as bytes, and files that the program reads. */
  readonly encoding?: string | undefined;
  /** Reads a file that impure imports. The path is already joined to the importer's folder. */
  readonly readFile?: ((path: string) => string | Uint8Array) | undefined;
}

/** A mistake in how the compiler was called, not in the program. */
export class OptionError extends TypeError {}

function checkLimit(limit: number | undefined, what: string): void {
  if (limit !== undefined && !(Number.isSafeInteger(limit) && limit > 0))
    throw new OptionError(`the limit on ${what} must be a whole number above 0`);
}

export function checkOptions(options: CompileOptions): void {
  const { format, encoding, traceOnly = [] } = options;
  if (format !== undefined && format !== "esm" && format !== "cjs") {
    throw new OptionError(`the format must be esm or cjs, not "${format}"`);
  }
  if (options.library && options.program)
    throw new OptionError("a file cannot be both a library and a program");
  checkLimit(options.maxDepth, "pending calls");
  checkLimit(options.maxSteps, "steps");
  checkLimit(options.traceLimit, "traced calls");
  if (!Array.isArray(traceOnly) || !traceOnly.every((name) => typeof name === "string"))
    throw new OptionError("the functions to trace must be an array of names");
  try {
    new TextDecoder(encoding);
  } catch {
    throw new OptionError(`there is no encoding "${encoding}"; try windows-1251 or shift_jis`);
  }
}
