// The compiler's own speed: starting up, and growing with its input.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, printHeading, printRow, sample, scratch } from "./measure.ts";
import { COMMAND } from "./programs.ts";

export function benchStartUp(runs: number): void {
  const rounds = Array.from({ length: runs * 4 }, () =>
    [
      ["-e", "0"],
      [COMMAND, "examples/dude/fact.dude"],
    ].map((words) => sample(words, false).wallMilliseconds),
  );
  const ratio = median(rounds.map(([bare, compile]) => compile! / bare!));
  printHeading(["Whole process", "`node -e 0`", "Ratio"]);
  printRow([
    "`transpile fact.dude`",
    `${median(rounds.map(([bare]) => bare!)).toFixed(0)} ms`,
    ratio.toFixed(2),
  ]);
}

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Programs of about `size` lines: recursive functions of five lines each, every one calling the one before. */
const GROWING: Record<string, (size: number) => string> = {
  ".dude": (size) =>
    `Alg f0; arg n; f0 = n; end;\n${lines(size / 5, (k) => `Sub f${k + 1};\narg n;\nif n < 1 then f${k + 1} = f${k}(n);\nelse f${k + 1} = 1 + f${k + 1}(n - 1); end;\nend;`)}`,
  ".dl": (size) =>
    `(block\n${lines(size / 5, (k) => `(let f = (function n\n(if (var n) (val 0)\nthen (val ${k})\nelse (add (val 1) (call (var f) (add (var n) (val -1))))))\nin (call (var f) (val 3)))`)})`,
  ".tf": (size) =>
    `f0 <- #0\n${lines(size / 5, (k) => `f${k + 1} <- if(\nle(#0, 0),\nf${k}(#0),\nadd(1, f${k + 1}(sub(#0, 1)))\n)`)}`,
  ".sout": (size) =>
    `(def f0 {n} n)\n${lines(size / 5, (k) => `(def f${k + 1} {n}\n(if (< n 1)\n(f${k} n)\n(+ 1 (f${k + 1} (- n 1))))\n)`)}`,
  ".pure": (size) =>
    `f0(n) = n\n${lines(size / 5, (k) => `f${k + 1}(n) = {\nif n < 1\n: f${k}(n)\n: 1 + f${k + 1}(n - 1)\n}`)}`,
};

export function benchGrowth(): void {
  printHeading(["From 10,000 to 100,000 lines", "Time", "Output size", "At 100,000"]);
  for (const [extension, programOf] of Object.entries(GROWING)) {
    const [small, large] = [10_000, 100_000].map((size) => {
      const [input, output] = [join(scratch, `growing${extension}`), join(scratch, "grown.js")];
      writeFileSync(input, programOf(size));
      const result = sample([COMMAND, input, "-o", output]);
      if (result.failure) throw new Error(`${input} ${result.failure}`);
      return { ...result, bytes: statSync(output).size };
    });
    const ratios = [large!.milliseconds / small!.milliseconds, large!.bytes / small!.bytes].map((ratio) =>
      ratio.toFixed(1),
    );
    printRow([
      `\`${extension}\``,
      ...ratios,
      `${(large!.milliseconds / 1000).toFixed(1)} s, ${large!.megabytes.toFixed(0)} MB`,
    ]);
  }
}
