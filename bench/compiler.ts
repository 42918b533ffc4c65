// The compiler itself: how fast it starts, how it grows with its input, and how much it emits.
import { execFileSync } from "node:child_process";
import { mkdtempSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { checkSucceeded, race, ratio, scratch, typical, type Command } from "./measure.ts";
import { COMMAND, ROOT, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";

const FACTORIAL = join(ROOT, "examples", "dude", "fact.dude");

export function benchStartUp(settings: Settings): void {
  const commands = [
    ["-e", "0"],
    [COMMAND, FACTORIAL],
  ].map((words) => ({ words, isBrief: true }));
  const [bare = [], own = []] = race(commands, { ...settings, runs: settings.runs * 4 });
  checkSucceeded("transpile", own);
  printHeading(["Whole process", "`node -e 0`", "Ratio"]);
  printRow([
    "`transpile fact.dude`",
    `${typical(bare, "milliseconds").toFixed(0)} ms`,
    ratio(own, bare, "milliseconds").toFixed(2),
  ]);
}

export function benchSize(): void {
  const code = execFileSync(process.execPath, [COMMAND, FACTORIAL, "--library"], { encoding: "utf8" });
  const minified = transformSync(code, { minify: true, format: "esm" }).code;
  const kilobytes = (content: string | Buffer): string =>
    `${(Buffer.byteLength(content) / 1024).toFixed(1)} KB`;
  printHeading(["Output", "As emitted", "Minified", "Minified, gzip"]);
  printRow(["`fact.dude --library`", ...[code, minified, gzipSync(minified)].map(kilobytes)]);
}

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Programs of about `size` lines: recursive functions of five lines each, every one calling the one before. */
export const GROWING: Record<string, (size: number) => string> = {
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

/** Its `bytes` are known once it has run. */
function compiling(compiler: string, extension: string, size: number): Command & { bytes(): number } {
  const input = join(mkdtempSync(join(scratch, "growing-")), `growing${extension}`);
  writeFileSync(input, GROWING[extension]!(size));
  return { words: [compiler, input, "-o", `${input}.js`], bytes: () => statSync(`${input}.js`).size };
}

export function benchGrowth(settings: Settings): void {
  const { against } = settings;
  const comparisons = against ? ["Time against the other build", "Memory against it"] : [];
  printHeading([
    "100,000 lines",
    "Time",
    "Peak memory",
    "Time against 10,000",
    "Output against 10,000",
    ...comparisons,
  ]);
  for (const extension of Object.keys(GROWING)) {
    const commands = [compiling(COMMAND, extension, 10_000), compiling(COMMAND, extension, 100_000)];
    if (against) commands.push(compiling(against, extension, 100_000));
    const samples = race(commands, settings);
    for (const one of samples) checkSucceeded(extension, one);
    const [small = [], large = [], other] = samples;
    const ratios = [ratio(large, small, "milliseconds"), commands[1]!.bytes() / commands[0]!.bytes()];
    if (other) ratios.push(ratio(large, other, "milliseconds"), ratio(large, other, "megabytes"));
    printRow([
      `\`${extension}\``,
      `${(typical(large, "milliseconds") / 1000).toFixed(1)} s`,
      `${typical(large, "megabytes").toFixed(0)} MB`,
      ...ratios.map((figure) => figure.toFixed(2)),
    ]);
  }
}
