// Library functions that are one primitive each.
import { constant, operation } from "../../core/build.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Literal } from "../../core/ir.ts";
import { Effect, helper, type Primitive } from "../../core/primitive.ts";
import { ANY, type Type } from "../../core/types.ts";
import { builtin, type Builtin, type Count } from "./builtin.ts";

/** A runtime helper that takes the arguments, then `extras`, then the site. */
export function calling(
  name: HelperName,
  count: Count,
  result: Type = ANY,
  effect: Effect = Effect.fails,
  ...extras: Literal[]
): Builtin {
  const primitive = helper(name, { effect, result });
  return builtin(count, (operands, span) =>
    operation(
      primitive,
      [...operands.map(({ value }) => value), ...extras.map((extra) => constant(extra, span))],
      span,
    ),
  );
}

export const pure = (name: HelperName, count: Count, result?: Type, ...extras: Literal[]): Builtin =>
  calling(name, count, result, Effect.fails, ...extras);
export const writing = (name: HelperName, count: Count, result?: Type, ...extras: Literal[]): Builtin =>
  calling(name, count, result, Effect.writes, ...extras);

export function applying(count: Count, primitive: Primitive): Builtin {
  const apply: Builtin["apply"] = (operands, span) =>
    operation(
      primitive,
      operands.map(({ value }) => value),
      span,
    );
  return { ...builtin(count, apply), isOneOperation: true };
}

/** One whose last argument is optional, and that is the cheaper `short` where that is left out. */
export function shortening(full: Builtin, short: Builtin): Builtin {
  return {
    ...full,
    apply(operands, span) {
      const last = operands.at(-1)!.value;
      const isLeftOut = last.kind === "constant" && last.value === undefined;
      return isLeftOut ? short.apply(operands.slice(0, -1), span) : full.apply(operands, span);
    },
  };
}
