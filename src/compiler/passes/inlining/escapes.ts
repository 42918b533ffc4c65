// A continuation that its receiver does nothing with but call is only a way to return from that receiver.
import { constant, returning } from "../../flat/build.ts";
import type { Call, Procedure, Statement, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import { straighten } from "../../flat/straighten.ts";
import { mapStatements, variablesIn } from "../../flat/traverse.ts";
import { waitingAt } from "../../source/source.ts";

/** A plain call that does the same as a capture of the continuation, if there is one. Its procedure is new. */
export function withoutContinuation(capture: Value): Call | undefined {
  if (capture.kind !== "operation" || !capture.primitive.captures) return undefined;
  const [receiver] = capture.operands;
  if (receiver?.kind !== "closure" || receiver.procedure.closure!.arity !== 1) return undefined;
  const { name, span, parameters } = receiver.procedure;
  const continuation = parameters.at(-1)!;

  function leaving(statement: Statement): Statement {
    const call = "value" in statement && statement.value;
    if (!call || call.kind !== "operation" || call.primitive !== callUnknown) return statement;
    const [callee, count, result = constant(null)] = call.operands;
    const isEscape = callee!.kind === "variable" && callee!.variable === continuation;
    return isEscape && count!.kind === "constant" && Number(count!.value) <= 1
      ? returning(result, statement.span)
      : statement;
  }

  const body = mapStatements(receiver.procedure.body, leaving);
  if (variablesIn(body).has(continuation)) return undefined;
  const procedure: Procedure = { name, span, parameters: parameters.slice(0, -1), body: straighten(body) };
  return { kind: "call", procedure, operands: receiver.operands, span: waitingAt(capture.span) };
}
