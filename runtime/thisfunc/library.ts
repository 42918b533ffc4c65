import type { Closure } from "../closures.ts";
import { fail } from "../errors.ts";
import { host } from "../host.ts";
import { attempt } from "../launch.ts";
import type { Site } from "../settings.ts";

/** An error ends one line, not the program. */
export function runLine(line: Closure): void {
  attempt((fuel: number) => line.code(fuel));
}

export function reportMalformed(report: string): void {
  console.error(report);
  host!.exitCode = 1;
}

export function realRoot(value: number, site: Site): number {
  return value < 0
    ? fail(site, `\`sqrt\` of a negative number (${value}) has no real result`)
    : Math.sqrt(value);
}

export function realPower(base: number, exponent: number, site: Site): number {
  if (base === 0 && exponent < 0)
    fail(site, `\`pow\` of 0 and ${exponent} has no real result: it is a division by zero`);
  if (base < 0 && Number.isFinite(exponent) && !Number.isInteger(exponent)) {
    fail(
      site,
      `\`pow\` of ${base} and ${exponent} has no real result`,
      "A negative number has only whole powers.",
    );
  }
  // Unlike C, JavaScript makes 1 to an infinite power NaN.
  return Math.abs(base) === 1 && Math.abs(exponent) === Infinity ? 1 : base ** exponent;
}
