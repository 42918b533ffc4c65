// The file that is open in this tab. Other tabs share the shelf, and none may overwrite another's work.
import { isSameProgram, type Program, type ProgramFile } from "../program.ts";
import type { Shelf } from "./shelf.ts";

export interface DeskListener {
  /** Another tab changed the file, and this tab had not. It is absent if that tab deleted it. */
  onOutdated(file: ProgramFile | undefined): void;
  /** Both tabs changed the file, so this tab's version now has a name of its own. */
  onForked(oldName: string): void;
}

export class Desk {
  readonly #shelf: Shelf;
  readonly #listener: DeskListener;
  #file: ProgramFile;
  /** What the shelf held when this tab last read or wrote the file. */
  #known: Program | undefined;
  #isEdited = false;

  constructor(shelf: Shelf, listener: DeskListener) {
    this.#shelf = shelf;
    this.#listener = listener;
    this.#file = shelf.lastOpened();
  }

  get file(): ProgramFile {
    return this.#file;
  }

  open(file: ProgramFile): void {
    this.#file = file;
    this.#known = this.#shelf.find(file)?.program;
    this.#isEdited = false;
    this.#shelf.noteOpened(file);
  }

  change(fields: Partial<Program>): void {
    this.#file = { name: this.#file.name, program: { ...this.#file.program, ...fields } };
    this.#isEdited = true;
    // A tab that was asleep has heard of no changes.
    this.catchUp();
    this.#shelf.save(this.#file);
    this.#known = this.#file.program;
  }

  /** Deals with whatever other tabs have done to the file. */
  catchUp(): void {
    const stored = this.#shelf.find(this.#file);
    if (stored && this.#known ? isSameProgram(stored.program, this.#known) : !stored && !this.#known) return;
    if (!this.#isEdited) return this.#listener.onOutdated(stored);
    if (!stored || !isSameProgram(stored.program, this.#file.program)) {
      const oldName = this.#file.name;
      this.#file = this.#shelf.add(this.#file);
      this.#shelf.noteOpened(this.#file);
      if (this.#file.name !== oldName) this.#listener.onForked(oldName);
    }
    this.#known = this.#file.program;
  }
}
