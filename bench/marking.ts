// Marking a class with `transpile test`, against a `transpile run` for each case.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkSucceeded, median, sample, scratch } from "./measure.ts";
import { COMMAND, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";

const SUBMISSIONS = 30;
const NUMBERS = [1, 2, 3, 6, 7, 9, 18, 25, 27, 97];

function collatzSteps(n: number): number {
  return n === 1 ? 0 : 1 + collatzSteps(n % 2 === 0 ? n / 2 : 3 * n + 1);
}

interface Task {
  readonly title: string;
  readonly extension: string;
  /** Each submission names its helper differently, so that no two are one text. */
  program(helper: string): string;
  /** How a case gives its number, and how `run` then gets it. */
  give(n: number): { args: string[]; input?: string };
}

const TASKS: readonly Task[] = [
  {
    title: "dude, with arguments",
    extension: ".dude",
    program: (
      next,
    ) => `Sub ${next}; arg n; if n % 2 = 0 then ${next} = n / 2; else ${next} = 3 * n + 1; end; end;
      Alg steps; arg n; if 1 < n then steps = 1 + steps(${next}(n)); end; end;`,
    give: (n) => ({ args: [String(n)] }),
  },
  {
    title: "impure, with input",
    extension: ".pure",
    program: (next) => `${next}(n) = if n % 2 == 0: n // 2: 3 * n + 1
      steps(n) = if n == 1: 0: 1 + steps(${next}(n))
      steps(int(input()))`,
    give: (n) => ({ args: [], input: `${n}\n` }),
  },
];

export function benchMarking(settings: Settings): void {
  printHeading([
    `${SUBMISSIONS} submissions, ${NUMBERS.length} cases`,
    "`test`",
    "A `run` for each case",
    "Ratio",
  ]);
  // The processor time of a process leaves out that of the ones that it starts.
  for (const task of TASKS) benchTask(task, { ...settings, cpu: false });
}

function benchTask({ title, extension, program, give }: Task, settings: Settings): void {
  const cases = join(scratch, "cases.yaml");
  writeFileSync(cases, JSON.stringify(NUMBERS.map((n) => ({ ...give(n), output: collatzSteps(n) }))));
  const files = Array.from({ length: SUBMISSIONS }, (_, index) =>
    join(scratch, `submission-${index}${extension}`),
  );
  for (const [index, file] of files.entries()) writeFileSync(file, program(`next${index}`));

  function time(words: readonly string[], input?: string): number {
    const result = sample({ words: [COMMAND, ...words], input }, settings);
    checkSucceeded(words.join(" "), [result]);
    return result.milliseconds / 1000;
  }
  const together = median(Array.from({ length: settings.runs }, () => time(["test", cases, ...files])));
  let apart = 0;
  for (const file of files)
    for (const { args, input } of NUMBERS.map(give)) apart += time(["run", file, ...args], input);
  printRow([title, `${together.toFixed(1)} s`, `${apart.toFixed(1)} s`, (together / apart).toFixed(2)]);
}
