// The pickers, and the fields that only some languages have.
import { languageEntry, languages } from "../catalogue.ts";
import type { LanguageName, Program, ProgramFile } from "../program.ts";
import { isOriginal, originalOf } from "../shelf.ts";
import { element } from "./elements.ts";

const languagePicker = element<HTMLSelectElement>("language");
const filePicker = element<HTMLSelectElement>("file");
const dialect = element<HTMLSelectElement>("dialect");
const commandLine = element<HTMLInputElement>("arguments");
const input = element<HTMLTextAreaElement>("input");

export interface ControlListener {
  onPick(language: LanguageName, name?: string): void;
  onDialect(dialect: string): void;
  onRunSettings(settings: Pick<Program, "arguments" | "input">): void;
}

export function connectControls({ onPick, onDialect, onRunSettings }: ControlListener): void {
  languagePicker.append(...languages.map(({ title, name }) => new Option(title, name)));
  languagePicker.addEventListener("change", () => onPick(languagePicker.value as LanguageName));
  filePicker.addEventListener("change", () => onPick(languagePicker.value as LanguageName, filePicker.value));
  dialect.addEventListener("change", () => onDialect(dialect.value));
  for (const field of [commandLine, input]) {
    field.addEventListener("input", () =>
      onRunSettings({ arguments: commandLine.value, input: input.value }),
    );
  }
}

/** `files` are all those of the open file's language. */
export function showControls(file: ProgramFile, files: readonly ProgramFile[]): void {
  const { program } = file;
  languagePicker.value = program.language;
  filePicker.replaceChildren(...files.map((listed) => new Option(labelOf(listed), listed.name)));
  filePicker.value = file.name;
  dialect.value = program.dialect;
  commandLine.value = program.arguments;
  input.value = program.input;
  element("dialect-field").hidden = languageEntry(program.language).dialects.length === 0;
  element("arguments-field").hidden = program.language !== "dude";
  element("input-field").hidden = program.language !== "impure";
  showEdited(file);
}

export function showEdited(file: ProgramFile): void {
  filePicker.selectedOptions[0]!.text = labelOf(file);
  const revert = element<HTMLButtonElement>("revert");
  revert.textContent = originalOf(file) ? "Revert" : "Delete";
  if (document.activeElement === revert) filePicker.focus();
  revert.disabled = isOriginal(file);
}

function labelOf(file: ProgramFile): string {
  return originalOf(file) && !isOriginal(file) ? `${file.name} (edited)` : file.name;
}
