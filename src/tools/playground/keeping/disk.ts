// Reads a source file that the user has picked, as the command would, but asks where the command wants a flag.
import { decodeText } from "../../../../runtime/encodings.ts";
import { CompileError } from "../../../compiler/diagnostics/diagnostic.ts";
import { chooseLanguage } from "../../../compiler/languages/choose.ts";
import { LANGUAGES, type LanguageName } from "../../../compiler/languages/index.ts";
import { OptionError } from "../../../compiler/options.ts";
import { checkSize, readSource } from "../../../compiler/source/read.ts";
import type { Source } from "../../../compiler/source/source.ts";
import { element } from "../page/elements.ts";
import { showNotice } from "../page/notice.ts";
import { ask } from "../page/question.ts";
import { blankProgram, type ProgramFile } from "../program.ts";

const LEGACY_ENCODINGS = { "windows-1251": "Cyrillic", shift_jis: "Japanese", "windows-1252": "Western" };

/** A file can be chosen with the Open button, or dropped anywhere on the page. */
export function connectDisk(onOpen: (file: ProgramFile) => void): void {
  const chooser = element<HTMLInputElement>("chooser");
  const take = async (chosen: File | undefined): Promise<void> => {
    const file = chosen && (await readFromDisk(chosen));
    if (file) onOpen(file);
  };
  element("open").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    void take(chooser.files![0]);
    // Otherwise the same file could not be chosen twice running.
    chooser.value = "";
  });
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void take(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, { capture: true });
}

/** Gives nothing if the user backs out, or has been told that it is no program. */
async function readFromDisk(file: File): Promise<ProgramFile | undefined> {
  try {
    checkSize(file.name, file.size);
    const source = await decode(file.name, new Uint8Array(await file.arrayBuffer()));
    const language = source && (await languageOf(source));
    return language && { name: file.name, program: { ...blankProgram(language), source: source.text } };
  } catch (error) {
    const reason = error instanceof CompileError ? error.diagnostics[0]!.message : "it could not be read";
    return void showNotice(`${file.name} was not opened: ${reason}.`);
  }
}

async function decode(name: string, bytes: Uint8Array): Promise<Source | undefined> {
  if (decodeText(bytes, undefined) !== undefined || bytes.includes(0)) return readSource(name, bytes);
  const readings = Object.entries(LEGACY_ENCODINGS).flatMap(([encoding, script]) => {
    const sample = decodeText(bytes, encoding)?.match(/.{0,20}[^\0-\x7f].{0,30}/u)?.[0];
    return sample ? { value: encoding, label: `${script} (${encoding})`, sample } : [];
  });
  const encoding = await ask(`Which of these shows ${name} correctly?`, readings);
  return encoding === undefined ? undefined : readSource(name, bytes, encoding);
}

async function languageOf(source: Source): Promise<LanguageName | undefined> {
  try {
    return chooseLanguage(source, {}).name as LanguageName;
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    return ask(
      `Which language is ${source.name} in?`,
      LANGUAGES.map(({ name, title }) => ({ value: name, label: title })),
    );
  }
}
