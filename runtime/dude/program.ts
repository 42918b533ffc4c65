import { callWith, Closure } from "../closures.ts";
import { exposeClosure } from "../exports.ts";
import { run } from "../hooks.ts";
import { host } from "../host.ts";
import { narrow } from "../integers.ts";
import { writeLine } from "../output.ts";
import type { Site } from "../settings.ts";

/** Calls the `Alg` with the command line's integers, and prints its result. */
export function runAlg(alg: Closure, parameters: string[]): void {
  const [, script = "", ...words] = host?.argv ?? [];
  const wrong = words.find((word) => !/^[-+]?\d+$/.test(word));
  if (wrong === undefined && words.length === alg.arity) {
    const values = words.map((word) => narrow(BigInt(word)));
    return writeLine(String(run((fuel: number) => callWith(alg, values, fuel))));
  }
  if (wrong !== undefined) console.error(`"${wrong}" is not an integer`);
  console.error(["usage:", script.split(/[\\/]/).pop(), ...parameters].join(" "));
  if (host) host.exitCode = 2;
}

export function dudeToJavaScript(value: unknown, site: Site): unknown {
  return value instanceof Closure ? exposeClosure(value, site) : value;
}
