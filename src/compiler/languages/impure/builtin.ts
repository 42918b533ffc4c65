import { wrongCount } from "../../../../runtime/closures.ts";
import type { Expression } from "../../core/ir.ts";
import type { Span } from "../../source/source.ts";
import type { Argument } from "../callees.ts";

export interface Builtin {
  readonly required: number;
  /** An optional argument that is left out is `undefined`. */
  readonly optional: number;
  /** Whether one more operand holds an array of the remaining arguments. */
  readonly collects: boolean;
  /** It is one operation, and so looks at no operand until all are evaluated. */
  readonly isOneOperation?: boolean;
  apply(operands: readonly Argument[], span: Span): Expression;
}

/** As in Python's documentation: "2" arguments, "1-3", or "1+". */
export type Count = `${number}` | `${number}-${number}` | `${number}+`;

export function builtin(count: Count, apply: Builtin["apply"]): Builtin {
  const [required, most = required] = count.match(/\d/g)!.map(Number) as [number, number?];
  return { required, optional: most - required, collects: count.endsWith("+"), apply };
}

/** What is wrong with giving it `count` arguments, if anything is. */
export function miscount(
  name: string,
  { required, optional, collects }: Builtin,
  count: number,
): string | undefined {
  const most = required + optional;
  if (count >= required && (count <= most || collects)) return undefined;
  const bound = optional === 0 && !collects ? "takes" : count < required ? "takes at least" : "takes at most";
  return wrongCount(name, count < required ? required : most, count).replace("takes", bound);
}
