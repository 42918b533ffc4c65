// Runs compiled code in this thread, against a stand-in for Node's `process`.
import type { TraceEvent } from "../../../runtime/tracing/events.ts";
import { MemoryFiles, type Files } from "./memory-files.ts";

/** Code that was built with the purpose "immediate". It can be run many times, and starts afresh each time. */
export type Script = (globalObject: object, console: object) => void;

/** All that a program can see or do. A callback that throws `Stop` ends the program. */
export interface World extends Files {
  readonly filename: string;
  readonly args?: readonly string[] | undefined;
  /** A whole message for stderr, such as an error's report, with no line end. */
  onMessage(text: string): void;
  onTrace?: ((event: TraceEvent) => void) | undefined;
  /** Further properties of the program's `globalThis`. */
  readonly globals?: object | undefined;
  /** Node's other modules, with which deep recursion sees that the heap is filling. */
  readonly getBuiltinModule?: ((name: string) => object | undefined) | undefined;
}

export interface Ending {
  /** 2 means that the program refused its arguments. */
  readonly status: number;
  /** The program asked for more input than there was. */
  readonly ranOutOfInput: boolean;
}

/** No handler of a program's catches it. */
export class Stop extends Error {}

/** The runtime finds a call chain by the lines of one named script. */
export function loadScript(code: string): Script {
  return globalThis.eval(`(function (globalThis, console) {${code}\n})\n//# sourceURL=program.js`) as Script;
}

/** It throws only what is a fault of the engine or the runtime, and not of the program. */
export function runScript(script: Script, world: World): Ending {
  const files = new MemoryFiles(world);
  const process = {
    argv: ["node", world.filename, ...(world.args ?? [])],
    env: {},
    stderr: {},
    exitCode: 0,
    getBuiltinModule: (name: string) => (name === "fs" ? files : world.getBuiltinModule?.(name)),
    exit(status?: number): never {
      process.exitCode = status ?? process.exitCode;
      throw new Stop();
    },
  };
  const console = { log: (line: string) => world.onOutput(`${line}\n`), error: world.onMessage };
  const settings = { stackTraceLimit: Error.stackTraceLimit, prepareStackTrace: Error.prepareStackTrace };
  try {
    script({ ...world.globals, process, onTailspringTrace: world.onTrace }, console);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  } finally {
    Object.assign(Error, settings);
  }
  return { status: process.exitCode, ranOutOfInput: files.ranOutOfInput };
}
