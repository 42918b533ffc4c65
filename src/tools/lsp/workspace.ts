// The files that an editor has open, over those on the disk.
import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { basename, dirname, normalize } from "pathe";
import { globSync } from "tinyglobby";
import type { TextDocuments } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import type { Language } from "../../compiler/languages/language.ts";
import { checkSize, readSource, refuseFile } from "../../compiler/source/read.ts";
import type { Source } from "../../compiler/source/source.ts";
import { Document } from "../../service/document.ts";
import { readBounded } from "../system/files.ts";
import { LARGEST_ANALYSED } from "./heap.ts";

/** How many folders down to look for files that import one. */
const SEARCH_DEPTH = 6;

/** A document that is not on the disk goes by its address. */
export function nameOf(uri: string): string {
  try {
    return normalize(fileURLToPath(uri));
  } catch {
    return uri;
  }
}

export class Workspace {
  folders: readonly string[] = [];
  readonly #open: TextDocuments<TextDocument>;
  readonly #analysed = new Map<string, Document>();
  /** The files that a document has asked the disk for, as they were. Few editors tell of a change there. */
  readonly #stamps = new WeakMap<Document, ReadonlyMap<string, string>>();

  constructor(open: TextDocuments<TextDocument>) {
    this.#open = open;
  }

  /** Nothing for a file in none of the languages. It throws a CompileError for one that is not text. */
  documentAt(uri: string): Document | undefined {
    const opened = this.#open.get(uri);
    if (!opened) return undefined;
    const known = this.#analysed.get(uri);
    if (!known || [...this.#stamps.get(known)!].some(([file, stamp]) => stampOf(file) !== stamp)) {
      const name = nameOf(uri);
      const language = languageOfFile(name) ?? LANGUAGES.find((one) => one.name === opened.languageId);
      if (language) this.#analysed.set(uri, this.#analyse(this.#read(name), language));
    }
    return this.#analysed.get(uri);
  }

  /** Forgets what was known of a file, and gives the open documents that must be looked at again. */
  noteChange(uri: string): string[] {
    const name = nameOf(uri);
    const stale = this.#open.keys().filter((key) => {
      const sources = this.#analysed.get(key)?.analysis.sources ?? [];
      return key === uri || sources.some((source) => source.name === name || mentions(source, name));
    });
    for (const key of [uri, ...stale]) this.#analysed.delete(key);
    return stale;
  }

  uriOf({ name }: Source): string {
    return this.#opened(name)?.uri ?? pathToFileURL(name).href;
  }

  /** The other programs that import this one's files, directly or not. */
  neighboursOf({ source, language, analysis }: Document): Document[] {
    const candidates = new Set(this.#sourcesNear(source, language));
    const names = new Set(analysis.sources.map(({ name }) => name));
    const neighbours: Document[] = [];
    for (const name of names) {
      for (const candidate of candidates) {
        if (!mentions(candidate, name)) continue;
        candidates.delete(candidate);
        neighbours.push(this.#analyse(candidate, language));
        names.add(candidate.name);
      }
    }
    return neighbours;
  }

  #sourcesNear({ name }: Source, language: Language): Source[] {
    const folder = this.folders.find((one) => name.startsWith(`${one}/`));
    const isOnDisk = !this.#open.get(name);
    const found = globSync(isOnDisk ? language.extensions.map((extension) => `**/*${extension}`) : [], {
      cwd: folder ?? dirname(name),
      deep: folder ? SEARCH_DEPTH : 1,
      ignore: ["**/node_modules"],
      absolute: true,
      caseSensitiveMatch: false,
    });
    const open = this.#open.keys().map(nameOf);
    return [...new Set([...found.map(normalize), ...open])]
      .filter((other) => other !== name && languageOfFile(other) === language)
      .flatMap((other) => {
        try {
          return this.#read(other);
        } catch {
          return [];
        }
      });
  }

  #analyse(source: Source, language: Language): Document {
    const stamps = new Map<string, string>();
    const readFile = (path: string): string | Uint8Array => {
      if (!this.#opened(path)) stamps.set(path, stampOf(path));
      return this.#contentsOf(path);
    };
    const document = new Document(source, language, { readFile });
    this.#stamps.set(document, stamps);
    return document;
  }

  #read(name: string): Source {
    return readSource(name, this.#contentsOf(name));
  }

  #contentsOf(name: string): string | Uint8Array {
    // An editor that sends a byte-order mark also counts it as a column.
    const text = this.#opened(name)
      ?.getText()
      .replace(/^\ufeff/, " ");
    // A pipe or a device could keep the server waiting for good.
    if (text === undefined && !statSync(name).isFile()) refuseFile(name, "this is not a file");
    const contents = text ?? readBounded(name);
    checkSize(name, contents.length);
    if (contents.length > LARGEST_ANALYSED)
      refuseFile(name, "this file is too large to check in an editor; `transpile check` still can");
    return contents;
  }

  #opened(name: string): TextDocument | undefined {
    return this.#open.all().find(({ uri }) => nameOf(uri) === name);
  }
}

function stampOf(file: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(file);
    return `${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "";
  }
}

/** Whether a text could import a file. */
function mentions({ text }: Source, file: string): boolean {
  return text.includes(basename(file));
}
