// Sends a procedure's call of itself towards its heap loop when there is no fuel for that call.
import * as t from "@babel/types";
import type { Variable } from "../../core/ir.ts";
import { Effect, native } from "../../core/primitive.ts";
import { ANY } from "../../core/types.ts";
import { choice, constant, operation, read } from "../../flat/build.ts";
import type { Block, HeapLoop, Procedure, Value } from "../../flat/ir.ts";
import { mapStatements, mapValues } from "../../flat/traverse.ts";
import { isCallTo } from "../recursion/calls.ts";
import { isSpent } from "./primitives.ts";

/** Takes the code of a procedure and of its heap loop, the loop's width, and the call's operands. */
const goDeeper = native(
  ANY,
  (operands, emitter) =>
    t.callExpression(emitter.helper("goDeeper"), operands.toSpliced(3, 0, emitter.site())),
  { effect: Effect.writes },
);

export function withDiversion(procedure: Procedure, { loop, width }: HeapLoop, fuel: Variable): Block {
  const codes = [procedure, loop].map((procedure): Value => ({ kind: "code", procedure }));
  return mapValues(procedure.body, (call) => {
    if (!isCallTo(procedure, call)) return call;
    const { operands, span } = call;
    const diverted = operation(goDeeper, [...codes, constant(width), ...operands.slice(0, -1)], span);
    return choice(operation(isSpent, [read(fuel)], span), diverted, call);
  });
}

/** Takes out the tests for the end of the fuel, whether they lead to a heap loop or to the trampoline. */
export function withoutFuelTests(body: Block): Block {
  const isTest = (value: Value): boolean => value.kind === "operation" && value.primitive === isSpent;
  return mapValues(
    mapStatements(body, (statement) => (statement.kind === "if" && isTest(statement.value) ? [] : statement)),
    (value) => (value.kind === "choice" && isTest(value.operands[0]!) ? value.operands[2]! : value),
  );
}
