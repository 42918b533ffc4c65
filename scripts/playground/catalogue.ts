import { readFileSync } from "node:fs";
import expected from "../../examples/expected.json" with { type: "json" };
import { LANGUAGES, type LanguageName } from "../../src/compiler/languages/index.ts";
import type { Language } from "../../src/compiler/languages/language.ts";
import type { Catalogue, Lesson, Offering } from "../../src/tools/playground/catalogue.ts";
import { blankProgram, type ProgramFile } from "../../src/tools/playground/program.ts";
import { readBlocks, toHtml } from "./markdown.ts";
import { readTour } from "./tour.ts";

const EXAMPLES: Record<string, { args?: string[]; input?: string; prints: string }> = expected;

const read = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

export function readCatalogue(): Catalogue {
  return Object.fromEntries(LANGUAGES.map((language) => [language.name, offeringFor(language)])) as Catalogue;
}

function offeringFor(language: Language<LanguageName>): Offering {
  const reference = toHtml(readBlocks(read(`docs/${language.name}.md`)), language);
  return { lessons: lessonsIn(language), examples: examplesIn(language.name), reference };
}

function lessonsIn(language: Language<LanguageName>): Lesson[] {
  return readTour(language).map((lesson, index) => ({
    name: `lesson-${index + 1}${language.extensions[0]}`,
    program: { ...blankProgram(language.name), source: lesson.source, arguments: lesson.arguments },
    number: index + 1,
    title: lesson.title,
    text: toHtml(lesson.text, language),
    exercise: toHtml(lesson.exercise, language),
    cases: lesson.cases,
    solution: toHtml([lesson.solution], language),
  }));
}

/** In the order of examples/expected.json. */
function examplesIn(language: LanguageName): ProgramFile[] {
  return Object.entries(EXAMPLES)
    .filter(([path]) => path.startsWith(`${language}/`))
    .map(([path, { args = [], input = "" }]) => ({
      name: path.slice(language.length + 1),
      program: {
        ...blankProgram(language),
        source: read(`examples/${path}`),
        arguments: args.join(" "),
        input,
      },
    }));
}
