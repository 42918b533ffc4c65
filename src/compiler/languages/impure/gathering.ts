// Gathers a loop's results so that a continuation can go back into it. They are only ever added to, and the program is
// given a copy. So a turn that finds more of them than it has counted goes on with those that were there before.
import * as t from "@babel/types";
import { forEachItem, length, push, type Loop } from "../../core/arrays.ts";
import {
  assign,
  branch,
  constant,
  operation,
  read,
  scope,
  sequence,
  temporary,
  withValue,
} from "../../core/build.ts";
import { greater } from "../../core/comparisons.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, native } from "../../core/primitive.ts";
import { array } from "../../core/primitives.ts";
import { LIST } from "../../core/types.ts";

const prefix = native(
  LIST,
  ([items, count]) =>
    t.callExpression(t.memberExpression(items!, t.identifier("slice")), [t.numericLiteral(0), count!]),
  { effect: Effect.reads },
);

export function gathering(
  turn: (keep: (value: Expression) => Expression, item: Expression, result: Expression) => Expression,
): Loop {
  return (items, apply, span) => {
    const [keptVariable, countVariable] = [temporary("kept"), temporary("count")];
    const [kept, count] = [read(keptVariable, span), read(countVariable, span)];
    const [size, counted] = [operation(length, [kept], span), operation(prefix, [kept, count], span)];
    const keep = (value: Expression): Expression =>
      withValue("result", value, (result) =>
        sequence(
          [
            branch(
              operation(greater, [size, count], span),
              assign(keptVariable, counted, span),
              constant(null, span),
              span,
            ),
            operation(push, [kept, result], span),
            assign(countVariable, size, span),
          ],
          span,
        ),
      );
    const start = [
      assign(keptVariable, operation(array, [], span), span),
      assign(countVariable, constant(0, span), span),
    ];
    const loop = forEachItem(items, (item) => turn(keep, item, apply(item)), span);
    return scope([keptVariable, countVariable], sequence([...start, loop, counted], span));
  };
}
