/** Absent in a browser. Node's modules are reached through it, so that a bundler finds none to resolve. */
export const host: NodeJS.Process | undefined = globalThis.process;

export const isProgram: boolean = /* @__PURE__ */ startedByNode();

/** `require.main` and `import.meta` each exist in one module format only, and neither notices a bundle. */
function startedByNode(): boolean {
  const canary = (): string | void => {
    // The build turns this `return` into a comment. Every bundler deletes the comment or the branch.
    // eslint-disable-next-line no-constant-condition
    if (false) return "unbundled";
  };
  if (!host?.argv || !String(canary).includes("unbundled")) return false;
  const prepare = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
  const script = String(new Error().stack);
  Error.prepareStackTrace = prepare;
  try {
    const started = host.argv[1]!;
    const path = host.getBuiltinModule("module").createRequire(started).resolve(started);
    return script === path || script === host.getBuiltinModule("url").pathToFileURL(path).href;
  } catch {
    return /\[(stdin|eval1)]$/.test(script);
  }
}

/** Ends the program: quietly if the reader of its output has gone, as `head` does. Windows calls that EOF. */
export function endOnWriteFailure({ code, message }: NodeJS.ErrnoException): never {
  if (/EPIPE|EOF|ECONNRESET/.test(code!)) host!.exit();
  console.error(`cannot write the output: ${message}`);
  return host!.exit(1);
}
