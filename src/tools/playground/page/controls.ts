// The pickers, and the fields that only some languages have.
import { languageNamed } from "../../../compiler/languages/choose.ts";
import { LANGUAGES, type LanguageName } from "../../../compiler/languages/index.ts";
import { lessonFor, offeringFor } from "../catalogue.ts";
import { dialectOf } from "../dialect.ts";
import { isOriginal, originalOf } from "../keeping/shelf.ts";
import type { Program, ProgramFile } from "../program.ts";
import { create, element } from "./elements.ts";

const languagePicker = element<HTMLSelectElement>("language");
const filePicker = element<HTMLSelectElement>("file");
const dialectPicker = element<HTMLSelectElement>("dialect");
const commandLine = element<HTMLInputElement>("arguments");
const input = element<HTMLTextAreaElement>("input");

export interface ControlListener {
  onPick(language: LanguageName, name?: string): void;
  onDialect(dialect: string): void;
  onRunSettings(settings: Pick<Program, "arguments" | "input">): void;
}

export function connectControls({ onPick, onDialect, onRunSettings }: ControlListener): void {
  languagePicker.append(...LANGUAGES.map(({ title, name }) => new Option(title, name)));
  languagePicker.addEventListener("change", () => onPick(languagePicker.value as LanguageName));
  filePicker.addEventListener("change", () => onPick(languagePicker.value as LanguageName, filePicker.value));
  dialectPicker.addEventListener("change", () => onDialect(dialectPicker.value));
  for (const field of [commandLine, input]) {
    field.addEventListener("input", () => {
      field.ariaInvalid = null;
      onRunSettings({ arguments: commandLine.value, input: input.value });
    });
  }
}

/** `files` are all those of the open file's language. */
export function showFiles(file: ProgramFile, files: readonly ProgramFile[]): void {
  const groups = ["Tour", "Examples", "Your files"].map((label) =>
    Object.assign(create("optgroup", ""), { label }),
  );
  for (const listed of files) {
    const isExample = offeringFor(listed.program.language).examples.some(({ name }) => name === listed.name);
    groups[lessonFor(listed) ? 0 : isExample ? 1 : 2]!.append(new Option(labelOf(listed), listed.name));
  }
  languagePicker.value = file.program.language;
  filePicker.replaceChildren(...groups);
  filePicker.value = file.name;
}

export function showFields(file: ProgramFile): void {
  const { dialects, takes } = languageNamed(file.program.language);
  const options = dialects.map(
    ({ name, summary }) => new Option(`${name}: ${summary.replaceAll("`", "")}`, name),
  );
  dialectPicker.replaceChildren(...options);
  commandLine.value = file.program.arguments;
  input.value = file.program.input;
  element("dialect-field").hidden = dialects.length === 0;
  element("arguments-field").hidden = takes !== "arguments";
  element("input-field").hidden = takes !== "input";
  showEdited(file);
}

export function showEdited(file: ProgramFile): void {
  filePicker.selectedOptions[0]!.text = labelOf(file);
  dialectPicker.value = dialectOf(file.program);
  const revert = element<HTMLButtonElement>("revert");
  revert.textContent = originalOf(file) ? "Revert" : "Delete";
  if (document.activeElement === revert) filePicker.focus();
  revert.disabled = isOriginal(file);
}

/** Shows which box a run wanted more from, if any. */
export function pointAt(box: "arguments" | "input" | undefined): void {
  for (const field of [commandLine, input]) field.ariaInvalid = field.id === box ? "true" : null;
  if (box) element(box).focus();
}

function labelOf(file: ProgramFile): string {
  const lesson = lessonFor(file);
  const label = lesson ? `${lesson.number}. ${lesson.title}` : file.name;
  return originalOf(file) && !isOriginal(file) ? `${label} (edited)` : label;
}
