// Collects the tests under which quick forms are right.
import { resultOf, type Guard, type Primitive } from "../../core/primitive.ts";
import { ANY, intersect, Kind, typeOfLiteral, union, UNSET, type Type } from "../../core/types.ts";
import { constant, operation } from "../../flat/build.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import type { Span } from "../../source/source.ts";
import { cheapest, type Typed } from "../types/simplify.ts";

export interface Guards extends Guard<Value> {
  /** In the order in which they must be made, each once. */
  readonly tests: readonly Operation[];
  /** False if what is known of an operand fails one of them. */
  canHold(): boolean;
  /** Notes the type that its operands give an operation, and gives that back. */
  bounded(value: Operation): Value;
}

const UNKNOWN = union(ANY, UNSET);

/** A test is left out if the `known` types, or the tests before it, settle it. */
export function guardsAt(span: Span, known: readonly Typed[] = []): Guards {
  const tests: Operation[] = [];
  const facts = [...known];
  let canHold = true;

  function typeOf(value: Value): Type {
    if (value.kind === "constant") return typeOfLiteral(value.value);
    return facts.findLast((fact) => isSame(fact.value, value))?.type ?? UNKNOWN;
  }

  function require(general: Primitive, ...operands: Value[]): void {
    const types = operands.map(typeOf);
    const test: Operation = { kind: "operation", primitive: cheapest(general, types), operands, span };
    const { kinds } = resultOf(test.primitive, types);
    if (kinds === Kind.false) canHold = false;
    if (kinds === Kind.true || tests.some((other) => isSame(other, test))) return;
    tests.push(test);
    test.primitive.refine?.(types, true).forEach((type, index) => {
      if (type) facts.push({ value: operands[index]!, type: intersect(types[index]!, type) });
    });
  }

  function apply(primitive: Primitive, ...operands: Value[]): Value {
    return operation(cheapest(primitive, operands.map(typeOf)), operands, span);
  }

  function bounded(value: Operation): Value {
    facts.push({ value, type: resultOf(value.primitive, value.operands.map(typeOf)) });
    return value;
  }

  return { tests, canHold: () => canHold, bounded, constant, apply, require };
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
