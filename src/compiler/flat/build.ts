// Constructors for the flat IR.
import type { Literal, Variable } from "../core/ir.ts";
import type { Primitive } from "../core/primitive.ts";
import { not } from "../core/primitives.ts";
import type { Span } from "../source/source.ts";
import type { Block, Jump, Label, Procedure, Statement, Value } from "./ir.ts";

export function constant(value: Literal): Value {
  return { kind: "constant", value };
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
    return { ...test, primitive: test.primitive.opposite() };
  return test.kind === "operation" && test.primitive === not
    ? test.operands[0]!
    : operation(not, [test], span);
}

export function allOf(tests: readonly Value[]): Value {
  return tests.length === 0
    ? constant(true)
    : tests.reduce((all, test) => choice(all, test, constant(false)));
}

/** A call that the compiler adds. */
export function hiddenCall(procedure: Procedure, operands: readonly Value[], span: Span): Value {
  return { kind: "call", procedure, operands, span, hidden: true };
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
  return { kind: "if", value: test, consequent, alternative, span };
}
