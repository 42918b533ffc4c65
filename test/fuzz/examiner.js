// The process that compiles and runs mutants. It says when it starts to run one, and then gives its verdict.
import files from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve, sep } from "node:path";
import { compileFunction, SourceTextModule } from "node:vm";
import { build } from "../../src/compiler/compile.ts";
import { CompileError } from "../../src/compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../src/compiler/diagnostics/render.ts";
import { execute } from "../support/execute.js";
import { isTimeout, withinTime } from "../support/time-limit.js";

const RUN_MILLISECONDS = 150;

/** The last few are the engine's wording, which a language that catches errors could print as its own. */
const LEAKS =
  /undefined|\[object \w+\]|Symbol\(|\[native code\]|Cannot (read|set) propert|Cannot (mix|convert)|is not iterable|Maximum (call stack|BigInt)|Invalid (array|string) length/g;

/** A mutation can turn a file's name into a path that leaves the scratch folder. */
function confineFiles() {
  for (const name of ["openSync", "writeFileSync", "appendFileSync", "readFileSync"]) {
    const original = files[name];
    files[name] = (path, ...rest) => {
      if (typeof path !== "string" || (resolve(path) + sep).startsWith(process.cwd() + sep))
        return original(path, ...rest);
      throw Object.assign(new Error("outside the scratch folder"), { code: "EACCES" });
    };
  }
  syncBuiltinESMExports();
}

function checkText(text, source) {
  const leak = text.match(LEAKS)?.find((found) => !source.includes(found));
  if (leak) throw new Error(`"${leak}" leaks into:\n${text.slice(0, 2000)}`);
}

function checkDiagnostics(diagnostics, source) {
  for (const diagnostic of diagnostics) {
    const text = renderDiagnostic(diagnostic);
    if (!(diagnostic.line >= 1 && diagnostic.column >= 1))
      throw new Error(`there is no such place:\n${text}`);
    checkText(text, source);
  }
}

/** Gives the code, unless the program is refused as it should be: with a CompileError. */
function compiled(source, options) {
  try {
    const { code, diagnostics } = build(source, options);
    checkDiagnostics(diagnostics, source);
    return code;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    checkDiagnostics(error.diagnostics, source);
  }
}

function examine({ source, filename, args }) {
  const options = { filename, maxDepth: 5000 };
  const script = compiled(source, { ...options, format: "cjs" });
  if (script) {
    compileFunction(script);
    new SourceTextModule(compiled(source, { ...options, format: "esm" }));
  } else if (!compiled(source, { ...options, purpose: "immediate" })) return "refused";

  process.send({ isRunning: true });
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    const run = () => execute(source, { ...options, args, input: "3\n4\n" });
    const { stdout, stderr, status } = withinTime(RUN_MILLISECONDS, run);
    checkText(stdout + stderr, source);
    return status === 0 ? "finished" : "failed";
  } catch (error) {
    if (!isTimeout(error)) throw error;
    // A time-out runs no `finally`.
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
    return "stopped";
  }
}

confineFiles();
process.on("message", (mutant) => {
  try {
    process.send({ outcome: examine(mutant) });
  } catch (error) {
    process.send({ fault: String(error?.stack ?? error).slice(0, 3000) });
  }
});
