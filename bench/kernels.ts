// Small programs that each stress one thing, in every language that can say it.
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { checkSucceeded, failureOf, race, ratio, typical, type Command, type Sample } from "./measure.ts";
import { installRivals, type Rival } from "./rivals.ts";
import { COMMAND, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";
import { compiled, handWritten, sourceOf, type Workload } from "./workloads.ts";

interface Column {
  readonly title: string;
  readonly extension: string;
  /** What to run for one cell: a program for each build of the compiler. */
  commands(source: string, workload: string): Command[];
}

function columnsOf({ against, rivals }: Settings): Column[] {
  const compilers = against ? [COMMAND, against] : [COMMAND];
  const ofRival = ({ title, extension, compile }: Rival): Column => ({
    title,
    extension,
    commands: (source, workload) => [{ words: [compile(source, workload)] }],
  });
  return [
    ...LANGUAGES.map(({ title, extensions }) => ({
      title,
      extension: extensions[0]!,
      commands: (source: string) => compilers.map((compiler) => compiled(source, compiler)),
    })),
    ...(rivals ? installRivals().map(ofRival) : []),
  ];
}

/** The languages print a number differently: `7`, `(val 7)`, `7.000000`. */
const answerOf = ({ stdout }: Sample): string | undefined => /-?\d+/.exec(stdout)?.[0];

function figureOf(name: string, samples: readonly Sample[], twin: readonly Sample[]): string {
  if (failureOf(samples)?.includes("call stack")) return "overflows";
  checkSucceeded(name, samples);
  const wrong = samples.find((one) => answerOf(one) !== answerOf(twin[0]!));
  if (wrong) throw new Error(`${name} printed ${wrong.stdout}, not ${twin[0]!.stdout}`);
  // These are so short that Node's own start-up would flatten the ratios.
  return ratio(samples, twin, "ownMilliseconds").toFixed(2);
}

function printKernel(workload: Workload, columns: readonly Column[], settings: Settings): void {
  const { name } = workload;
  const cells = columns.map(({ extension, commands }) => {
    const source = sourceOf(workload, extension);
    return source ? commands(source, name) : [];
  });
  const [twin = [], ...entrants] = race([handWritten(workload), ...cells.flat()], settings);
  checkSucceeded(`${name}'s twin`, twin);
  const results = cells.map(({ length }) => entrants.splice(0, length));
  const times = results.map((builds, index) => {
    const [now = "", before] = builds.map((one) =>
      figureOf(`${name}${columns[index]!.extension}`, one, twin),
    );
    return before ? `${now} (${before})` : now;
  });
  const memories = results
    .slice(0, LANGUAGES.length)
    .flatMap(([own]) => (own ? [ratio(own, twin, "megabytes")] : []));
  const twinTime = `${typical(twin, "ownMilliseconds").toFixed(0)} ms`;
  printRow([name, twinTime, ...times, Math.max(...memories).toFixed(2)]);
}

export function benchKernels(settings: Settings, workloads: readonly Workload[]): void {
  const columns = columnsOf(settings);
  const title = settings.against ? "Kernels (the other build)" : "Kernels";
  printHeading([title, "Hand-written", ...columns.map(({ title }) => title), "Worst peak memory"]);
  for (const workload of workloads) printKernel(workload, columns, settings);
}
