import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { failureReason } from "../../../runtime/files.ts";
import { waitIfBusy, writeFully } from "../../../runtime/output.ts";
import { OptionError } from "../../compiler/options.ts";
import { LARGEST_SOURCE } from "../../compiler/source/limits.ts";

export const STANDARD_INPUT = "-";

export function readInput(input: string): Uint8Array {
  try {
    return input === STANDARD_INPUT ? readDescriptor(0) : readBounded(input);
  } catch (error) {
    throw new OptionError(`cannot read ${input}: ${failureReason(error)}`);
  }
}

/** Reads no more than it takes to see that a file is too large. */
export function readBounded(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    return readDescriptor(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function readDescriptor(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const chunkSize = Math.min(Math.max(fstatSync(descriptor).size, 65_536), LARGEST_SOURCE + 1);
  const chunk = Buffer.allocUnsafe(chunkSize);
  for (let total = 0, count = -1; count !== 0 && total <= LARGEST_SOURCE;) {
    try {
      count = readSync(descriptor, chunk);
      total += count;
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    } catch (error) {
      // That is how a pipe ends on Windows.
      if ((error as NodeJS.ErrnoException).code === "EOF") break;
      waitIfBusy(error);
    }
  }
  return Buffer.concat(chunks);
}

/** An absolute path with no links in it. Its end need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** A list of texts is written a part at a time, since joining it would copy all of a large output twice. */
type Contents = string | Uint8Array | readonly string[];

const BATCH_LENGTH = 65_536;

/** Joins short texts, so that each write is worth making. */
export function* inBatches(texts: readonly string[]): Generator<string> {
  let batch = "";
  for (const text of texts) {
    batch += text;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}

function writeContents(path: string, contents: Contents, mode?: number): void {
  const parts =
    typeof contents === "string" || ArrayBuffer.isView(contents) ? [contents] : inBatches(contents);
  const descriptor = openSync(path, "w", mode);
  try {
    for (const part of parts) writeFileSync(descriptor, part);
  } finally {
    closeSync(descriptor);
  }
}

/** The old file stays whole unless the new one is written in full. */
export function writeWhole(path: string, contents: Contents, isExecutable = false): void {
  try {
    const target = realPath(path);
    const old = statSync(target, { throwIfNoEntry: false });
    if (old && !old.isFile()) return writeContents(path, contents);
    mkdirSync(dirname(target), { recursive: true });
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeContents(draft, contents, (old?.mode ?? 0o666) | (isExecutable ? 0o111 : 0));
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new OptionError(`cannot write ${path}: ${failureReason(error)}`);
  }
}

export function writeStandardOutput(text: string): void {
  try {
    // The stream is slow to load, but only it converts text for a Windows console.
    if (fstatSync(1).isCharacterDevice() && process.stdout.isTTY) process.stdout.write(text);
    else writeFully(1, text);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE")
      throw new OptionError(`cannot write the output: ${failureReason(error)}`);
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Links and letter case can give one file many paths. */
export function isSameFile(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
  return a.isFile() && a.dev === b.dev && a.ino === b.ino;
}
