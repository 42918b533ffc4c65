import { ProgramError } from "../errors.ts";
import { exitProgram } from "../exit.ts";
import { run } from "../hooks.ts";
import { report } from "../report.ts";
import type { Site } from "../settings.ts";
import type { Code } from "../trampoline.ts";
import { integerOf } from "./numbers.ts";
import { float, unboxed, type Float } from "./scaled-floats.ts";
import { isString, plainText } from "./strings.ts";

/** An uncaught error names its kind, which is what a `catch` would test. */
export function attemptWithKinds(code: Code): unknown {
  try {
    return run(code);
  } catch (error) {
    if (error instanceof ProgramError && error.kind) error.message += ` (${error.kind})`;
    return report(error);
  }
}

/** As in Python, a string is printed and means failure. */
export function exitWith(status: unknown, site: Site): never {
  if (isString(status)) console.error(plainText(status));
  const code = isString(status) ? 1 : integerOf(status ?? 0, "exit", site);
  return exitProgram(Number(BigInt(code) & 255n), site);
}

export function currentTime(): Float {
  return float((performance.timeOrigin + performance.now()) / 1000);
}

export function reportTime(start: Float): void {
  console.error(`time: ${(unboxed(currentTime()) - unboxed(start)).toFixed(6)} s`);
}
