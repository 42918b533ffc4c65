// The programs that can be opened. Each keeps its own edits, so opening one never loses another's.
import { languageEntry, languages, parseProgram } from "./catalogue.ts";
import { blankProgram, isSameProgram, type LanguageName, type Program, type ProgramFile } from "./program.ts";
import type { Store } from "./storage.ts";

const LAST_OPENED = "last opened";

/** The examples, then an empty file for the user's own program. */
function originals(language: LanguageName): ProgramFile[] {
  const { examples, extension } = languageEntry(language);
  return [...examples, { name: `untitled${extension}`, program: blankProgram(language) }];
}

/** What the file held before any edit. One that came from a link has no original. */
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

  lastOpened(): ProgramFile {
    const key = this.#store.get(LAST_OPENED);
    const files = languages.flatMap(({ name }) => this.filesIn(name));
    return files.find((file) => keyOf(file) === key) ?? files[0]!;
  }

  noteOpened(file: ProgramFile): void {
    this.#store.set(LAST_OPENED, keyOf(file));
  }

  save(file: ProgramFile): void {
    if (isOriginal(file)) this.forget(file);
    else this.#store.set(keyOf(file), JSON.stringify(file.program));
  }

  forget(file: ProgramFile): void {
    this.#store.delete(keyOf(file));
  }

  /** Files a link's program under a free name, unless it is here already. */
  receive(program: Program): ProgramFile {
    const files = this.filesIn(program.language);
    const known = files.find((file) => isSameProgram(file.program, program));
    if (known) return known;
    for (let number = 1; ; number++) {
      const name = `shared-${number}${languageEntry(program.language).extension}`;
      if (files.some((file) => file.name === name)) continue;
      this.save({ name, program });
      return { name, program };
    }
  }
}
