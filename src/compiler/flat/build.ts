// Constructors for the flat IR.
import type { Literal, Variable } from "../core/ir.ts";
import type { Primitive } from "../core/primitive.ts";
import { not } from "../core/primitives.ts";
import type { Span } from "../source/source.ts";
import type { Block, Call, Jump, Label, Procedure, Statement, Value } from "./ir.ts";

/** Most constants are these, so they are shared. */
const NATURALS = Array.from({ length: 64 }, (_, value): Value => ({ kind: "constant", value }));

const EMPTY: Block = [];

export function constant(value: Literal): Value {
  const isNatural = typeof value === "number" && Object.is(value, value & (NATURALS.length - 1));
  return isNatural ? NATURALS[value]! : { kind: "constant", value };
}

export function read(variable: Variable): Value {
  return { kind: "variable", variable };
}

export function operation(primitive: Primitive, operands: readonly Value[], span: Span): Value {
  return { kind: "operation", primitive, operands, span };
}

export function choice(test: Value, consequent: Value, alternative: Value): Value {
  return { kind: "choice", operands: [test, consequent, alternative] };
}

export function negation(test: Value, span: Span): Value {
  if (test.kind === "constant") return constant(!test.value);
  if (test.kind === "operation" && test.primitive.opposite)
    return operation(test.primitive.opposite(), test.operands, test.span);
  return test.kind === "operation" && test.primitive === not
    ? test.operands[0]!
    : operation(not, [test], span);
}

export function allOf(tests: readonly Value[]): Value {
  return tests.length === 0
    ? constant(true)
    : tests.reduce((all, test) => choice(all, test, constant(false)));
}

export function call(procedure: Procedure, operands: readonly Value[], span: Span, hidden = false): Call {
  return { kind: "call", procedure, operands, span, hidden };
}

/** A call that the compiler adds. */
export function hiddenCall(procedure: Procedure, operands: readonly Value[], span: Span): Value {
  return call(procedure, operands, span, true);
}

export function assign(variable: Variable, value: Value, span: Span): Statement {
  return { kind: "assign", variable, value, span };
}

export function evaluate(value: Value, span: Span): Statement {
  return { kind: "evaluate", value, span };
}

export function returning(value: Value, span: Span): Statement {
  return { kind: "return", value, span };
}

export function jump(kind: Jump["kind"], target: Label, span: Span): Statement {
  return { kind, target, span };
}

export function labelled(label: Label, body: Block, span: Span): Statement {
  return { kind: "labelled", label, body, span };
}

export function branch(test: Value, consequent: Block, alternative: Block, span: Span): Statement {
  return {
    kind: "if",
    value: test,
    consequent,
    alternative: alternative.length > 0 ? alternative : EMPTY,
    span,
  };
}
