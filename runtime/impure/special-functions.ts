// The error function and the gamma function, which JavaScript lacks. Each is right to about 15 digits.
import type { Site } from "../settings.ts";
import { outsideDomain, realResult } from "./mathematics.ts";

/** `exp(-x * x) / sqrt(pi)`. The square of a 32-bit float is exact, so it is taken apart from the rest. */
function bell(x: number): number {
  const head = Math.fround(x);
  return (Math.exp(-head * head) * Math.exp((head - x) * (head + x))) / Math.sqrt(Math.PI);
}

/** Near 0, by a series whose terms all have one sign. */
export function errorFunction(x: number): number {
  if (Math.abs(x) >= 1) return Math.sign(x) * (1 - errorComplement(Math.abs(x)));
  let sum = 1;
  for (let odd = 51; odd > 1; odd -= 2) sum = 1 + (sum * 2 * x * x) / odd;
  return x * (2 * sum * bell(x));
}

/** Far from 0, by Laplace's continued fraction. */
export function errorComplement(x: number): number {
  if (!(x >= 1)) return 1 - errorFunction(x);
  if (x > 28) return 0;
  let denominator = x;
  for (let step = 250; step > 0; step--) denominator = x + step / 2 / denominator;
  return bell(x) / denominator;
}

/** From here up, `stirlingError` is accurate. */
const STIRLING_START = 12;

/** What the logarithm of Stirling's formula lacks. */
function stirlingError(x: number): number {
  const coefficients = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
  return coefficients.reduceRight((rest, coefficient) => coefficient + rest / (x * x)) / x;
}

/** `sin(pi * x)`, which stays accurate near every integer. */
function sineOfTurns(x: number): number {
  const nearest = Math.round(x);
  return Math.sin(Math.PI * (x - nearest)) * (nearest % 2 === 0 ? 1 : -1);
}

/** Gamma of a positive number, as two factors that are finite for longer than their product. */
function gammaFactors(x: number): [number, number] {
  const steps = Math.max(Math.ceil(STIRLING_START - x), 0);
  const raised = x + steps;
  // That sum was rounded, and gamma's slope there is about its logarithm.
  let scale = 1 + (x - (raised - steps)) * Math.log(raised);
  for (let step = steps - 1; step >= 0; step--) scale /= x + step;
  const root = raised ** (raised / 2 - 0.25);
  return [root * Math.exp(-raised) * Math.sqrt(2 * Math.PI) * Math.exp(stirlingError(raised)), root * scale];
}

export function gammaFunction(x: number, site: Site): number {
  if (x <= 0 && Math.floor(x) === x) outsideDomain("gamma", site);
  if (x < -200) return 0 * sineOfTurns(x);
  if (x > 200) return realResult(Infinity, x, "gamma", site);
  if (Number.isInteger(x)) {
    let factorial = 1n;
    for (let factor = 2n; factor < x; factor++) factorial *= factor;
    return realResult(Number(factorial), x, "gamma", site);
  }
  if (Math.abs(x) < 1e-20) return realResult(1 / x, x, "gamma", site);
  const [first, second] = gammaFactors(Math.abs(x));
  return realResult(
    x > 0 ? first * second : -Math.PI / (x * sineOfTurns(x)) / first / second,
    x,
    "gamma",
    site,
  );
}

export function logGamma(x: number, site: Site): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  if (x <= 0 && Number.isInteger(x)) outsideDomain("lgamma", site);
  if (Math.abs(x) < 1e-20) return -Math.log(Math.abs(x));
  if (Math.abs(x) < 100) return Math.log(Math.abs(gammaFunction(x, site)));
  if (x < 0) return Math.log(Math.PI / Math.abs(x * sineOfTurns(x))) - logGamma(-x, site);
  const result = (x - 0.5) * (Math.log(x) - 1) + (Math.log(2 * Math.PI) - 1) / 2 + stirlingError(x);
  return realResult(result, x, "lgamma", site);
}
