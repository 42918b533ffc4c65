// Compiles and runs a program in this process, which is many times quicker than starting Node.
import * as files from "node:fs";
import { compileFunction } from "node:vm";
import { build } from "../../src/compiler/compile.ts";

class Exit extends Error {}

/** A stand-in for `process` that records what the program writes. */
function hostFor(filename, args, input, result) {
  let unread = Buffer.from(input);
  const streams = {
    ...files,
    fstatSync: () => ({ isCharacterDevice: () => false }),
    writeSync(descriptor, data) {
      if (descriptor !== 1) return files.writeSync(descriptor, data);
      result.stdout += Buffer.from(data);
      return Buffer.byteLength(data);
    },
    readSync(descriptor, target) {
      if (descriptor !== 0) return files.readSync(descriptor, target);
      const count = unread.copy(target);
      unread = unread.subarray(count);
      return count;
    },
  };
  return {
    argv: ["node", filename, ...args],
    env: {},
    stderr: {},
    getBuiltinModule: (name) => (name === "fs" ? streams : process.getBuiltinModule(name)),
    exit(status) {
      this.exitCode = status;
      throw new Exit();
    },
  };
}

/**
 * Gives `{ stdout, stderr, status, warnings }`. `options` are those of `build`, with `args` and `input` for the
 * program. A CompileError is thrown, and so is any JavaScript error that the program leaks.
 */
export function execute(source, { args = [], input = "", ...options }) {
  const { code, diagnostics } = build(source, { purpose: "immediate", mapName: false, ...options });
  const result = { stdout: "", stderr: "", status: 0, warnings: diagnostics };
  const host = hostFor(options.filename, args, input, result);
  const console = {
    log: (line) => (result.stdout += `${line}\n`),
    error: (line) => (result.stderr += `${line}\n`),
  };
  try {
    compileFunction(code, ["globalThis", "console"], { filename: "program" })({ process: host }, console);
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return { ...result, status: host.exitCode ?? 0 };
}
