// Reads examples/tour. A lesson is a `##` heading, text around a program and its output, and then `### Exercise`:
// text, the cases in YAML, and a solution.
import type { Token, Tokens } from "marked";
import { readFileSync } from "node:fs";
import type { Language } from "../../src/compiler/languages/language.ts";
import { argumentsBefore, readBlocks } from "./markdown.ts";

export interface TourLesson {
  readonly title: string;
  readonly text: readonly Token[];
  readonly source: string;
  readonly arguments: string;
  readonly output: string;
  readonly exercise: readonly Token[];
  readonly cases: string;
  readonly solution: Tokens.Code;
}

const isCode = (block: Token): block is Tokens.Code => block.type === "code";

export function readTour({ name }: Language): TourLesson[] {
  const markdown = readFileSync(`examples/tour/${name}.md`, "utf8").replaceAll("\r\n", "\n");
  return markdown
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [, title, lesson, task] = /^(.*)\n([^]*)\n### Exercise\n([^]*)$/.exec(section)!;
      const [text, exercise] = [readBlocks(lesson!), readBlocks(task!)];
      const [program, output] = text.filter(isCode);
      const [cases, solution] = exercise.filter(isCode);
      return {
        title: title!,
        text: text.filter((block) => !isCode(block)),
        source: `${program!.text}\n`,
        arguments: argumentsBefore(output)!,
        output: `${output!.text}\n`,
        exercise: exercise.filter((block) => !isCode(block)),
        cases: cases!.text,
        solution: solution!,
      };
    });
}
