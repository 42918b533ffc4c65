// What a compiled program finds in place of Node's `process`.
import type { ProgramFile } from "../program.ts";
import { refuseFiles } from "./no-files.ts";

export interface Host {
  readonly argv: string[];
  readonly env: object;
  readonly stderr: object;
  exitCode?: number;
  getBuiltinModule(name: string): object | undefined;
  exit(status?: number): never;
}

/** Unwinds a program that has called `exit`. */
export class Exit extends Error {}

export function hostFor({ name, program }: ProgramFile, write: (text: string) => void): Host {
  const files = standardStreams(program.input, write);
  return {
    argv: ["node", name, ...(program.arguments.match(/\S+/g) ?? [])],
    env: {},
    stderr: {},
    getBuiltinModule: (module) => (module === "fs" ? files : undefined),
    exit(status): never {
      this.exitCode = status ?? this.exitCode;
      throw new Exit();
    },
  };
}

/** An `fs` that has standard input and output. No file can be opened, so there is no other descriptor. */
function standardStreams(input: string, write: (text: string) => void): object {
  let unread = new TextEncoder().encode(input);
  const streams = {
    fstatSync: () => ({ isCharacterDevice: () => false }),
    writeSync(_descriptor: number, text: string): number {
      write(text);
      return new TextEncoder().encode(text).length;
    },
    readSync(_descriptor: number, target: Uint8Array): number {
      const part = unread.subarray(0, target.length);
      target.set(part);
      unread = unread.subarray(part.length);
      return part.length;
    },
  };
  return new Proxy(streams, { get: (known, name): unknown => Reflect.get(known, name) ?? refuseFiles });
}
