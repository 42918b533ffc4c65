import { divisionByZero } from "./integers.ts";
import type { Site } from "./settings.ts";

export function quotient(dividend: number, divisor: number, site: Site): number {
  return divisor === 0 ? divisionByZero(site) : dividend / divisor;
}

/** Takes the divisor's sign. */
export function modulo(left: number, right: number): number {
  const rest = left % right;
  return rest !== 0 && rest < 0 !== right < 0 ? rest + right : rest + 0;
}
