// The programs that can be opened. Each keeps its own edits, so opening one never loses another's.
import { languageNamed } from "../../../compiler/languages/choose.ts";
import { LANGUAGES, type LanguageName } from "../../../compiler/languages/index.ts";
import { offeringFor, parseProgram } from "../catalogue.ts";
import { blankProgram, isSameProgram, type Program, type ProgramFile } from "../program.ts";
import type { Store } from "./storage.ts";

const LAST_OPENED = "last opened";

/** The lessons, the examples, then an empty file for the user's own program. */
function originals(language: LanguageName): ProgramFile[] {
  const { lessons, examples } = offeringFor(language);
  return [...lessons, ...examples, fileCalled("untitled", blankProgram(language))];
}

export function fileCalled(stem: string, program: Program): ProgramFile {
  return { name: stem + languageNamed(program.language).extensions[0]!, program };
}

/** What the file held before any edit. One that came from a link or a disk has no original. */
export function originalOf({ name, program }: ProgramFile): Program | undefined {
  return originals(program.language).find((file) => file.name === name)?.program;
}

export function isOriginal(file: ProgramFile): boolean {
  const original = originalOf(file);
  return original !== undefined && isSameProgram(original, file.program);
}

function keyOf({ name, program }: ProgramFile): string {
  return `${program.language}/${name}`;
}

export class Shelf {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  filesIn(language: LanguageName): ProgramFile[] {
    const files = new Map(originals(language).map((file) => [file.name, file]));
    const folder = `${language}/`;
    for (const key of this.#store.keys().sort()) {
      const program = key.startsWith(folder) ? parseProgram(this.#store.get(key) ?? "") : undefined;
      const name = key.slice(folder.length);
      if (program) files.set(name, { name, program });
    }
    return [...files.values()];
  }

  /** The file of the same language and name, as it is now. */
  find(file: ProgramFile): ProgramFile | undefined {
    const program = parseProgram(this.#store.get(keyOf(file)) ?? "") ?? originalOf(file);
    return program && { name: file.name, program };
  }

  lastOpened(): ProgramFile {
    const key = this.#store.get(LAST_OPENED);
    const files = LANGUAGES.flatMap(({ name }) => this.filesIn(name));
    return files.find((file) => keyOf(file) === key) ?? files[0]!;
  }

  noteOpened(file: ProgramFile): void {
    this.#store.set(LAST_OPENED, keyOf(file));
  }

  hasPassed(lesson: ProgramFile): boolean {
    return this.#store.get(`passed ${keyOf(lesson)}`) !== undefined;
  }

  notePassed(lesson: ProgramFile): void {
    this.#store.set(`passed ${keyOf(lesson)}`, "");
  }

  save(file: ProgramFile): void {
    if (isOriginal(file)) this.forget(file);
    else this.#store.set(keyOf(file), JSON.stringify(file.program));
  }

  forget(file: ProgramFile): void {
    this.#store.delete(keyOf(file));
  }

  /** Saves a file under its own name if that is free, and otherwise under a numbered one. */
  add({ name, program }: ProgramFile): ProgramFile {
    const [, stem, first = "1", extension] = /^(.*?)(?:-(\d{1,9}))?(\.[^.]*|)$/s.exec(name)!;
    let file = { name, program };
    for (let number = Number(first) + 1; this.find(file); number++) {
      file = { name: `${stem}-${number}${extension}`, program };
    }
    this.save(file);
    return file;
  }

  /** Files a program from outside, unless it is here already. */
  receive(file: ProgramFile): ProgramFile {
    const files = this.filesIn(file.program.language);
    return files.find(({ program }) => isSameProgram(program, file.program)) ?? this.add(file);
  }
}
