// Collects the tests under which quick forms are right.
import { resultOf, type Guard, type Primitive } from "../../core/primitive.ts";
import { ANY, Kind, typeOfLiteral, union, UNSET } from "../../core/types.ts";
import { constant, operation } from "../../flat/build.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import type { Span } from "../../source/source.ts";

export interface Guards extends Guard<Value> {
  /** In the order in which they must be made, each once. */
  readonly tests: readonly Operation[];
  /** False if a constant operand fails one of them. */
  canHold(): boolean;
}

export function guardsAt(span: Span): Guards {
  const tests: Operation[] = [];
  let canHold = true;
  const apply = (primitive: Primitive, ...operands: Value[]): Value => operation(primitive, operands, span);
  function require(primitive: Primitive, ...operands: Value[]): void {
    const types = operands.map((one) =>
      one.kind === "constant" ? typeOfLiteral(one.value) : union(ANY, UNSET),
    );
    const test: Operation = { kind: "operation", primitive, operands, span };
    const { kinds } = resultOf(primitive, types);
    if (kinds === Kind.false) canHold = false;
    if (kinds === Kind.true || tests.some((other) => isSame(other, test))) return;
    // This test may settle the one before it.
    const [last, known] = [tests.at(-1), primitive.refine?.(types, true)[0]];
    const isSettled =
      known &&
      last?.operands.length === 1 &&
      isSame(last.operands[0]!, operands[0]!) &&
      resultOf(last.primitive, [known]).kinds === Kind.true;
    tests.splice(isSettled ? -1 : tests.length, 1, test);
  }
  return { tests, canHold: () => canHold, constant, apply, require };
}

function isSame(first: Value, second: Value): boolean {
  if (first.kind === "variable") return second.kind === "variable" && first.variable === second.variable;
  if (first.kind === "constant") return second.kind === "constant" && Object.is(first.value, second.value);
  return (
    first.kind === "operation" &&
    second.kind === "operation" &&
    first.primitive === second.primitive &&
    first.operands.length === second.operands.length &&
    first.operands.every((operand, index) => isSame(operand, second.operands[index]!))
  );
}
