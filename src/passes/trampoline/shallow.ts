// Finds the procedures that can never be deep, and so need no fuel.
import type { Variable } from "../../core/ir.ts";
import { stronglyConnected } from "../../flat/components.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { forEachStatement, forEachValue, isCall, variablesIn } from "../../flat/traverse.ts";

/** The most stack, in words, that a procedure and all its callees may use unmetered. */
const SHALLOW_DEPTH = 400;

/** The return address, context, function and other words that every V8 frame has. */
const FIXED_WORDS = 9;

/** The size of a procedure's frame in V8's interpreter, in words. Optimised frames are smaller. */
export function frameSize({ parameters, body }: Procedure, globals: ReadonlySet<Variable>): number {
  const locals = [...variablesIn(body)].filter(
    (variable) => !globals.has(variable) && !parameters.includes(variable),
  );
  let scratch = 0;
  forEachStatement(body, (statement) => {
    if ("value" in statement) scratch = Math.max(scratch, registersFor(statement.value));
  });
  return FIXED_WORDS + parameters.length + locals.length + scratch;
}

/** Operands wait in registers, but an array literal is filled one item at a time. */
function registersFor(value: Value): number {
  if (!("operands" in value)) return 0;
  if (value.kind === "choice") return Math.max(...value.operands.map(registersFor));
  const waiting = (index: number): number => (isCall(value) ? index : Math.min(index, 4));
  return value.operands.reduce(
    (most, operand, index) => Math.max(most, waiting(index) + 2 + registersFor(operand)),
    1,
  );
}

/** Each with the stack that it may use, callees before their callers. */
export function findShallow({ procedures, globals }: FlatProgram): Map<Procedure, number> {
  const callsOf = new Map(procedures.map((procedure) => [procedure, [] as Value[]]));
  for (const [{ body }, calls] of callsOf) forEachValue(body, (value) => isCall(value) && calls.push(value));
  const calleesOf = (procedure: Procedure): Procedure[] =>
    callsOf.get(procedure)!.flatMap((call) => (call.kind === "call" ? [call.procedure] : []));

  // Callees come first, so one that has no depth yet is recursive or deep.
  const depths = new Map<Procedure, number>();
  for (const procedure of stronglyConnected(procedures, calleesOf).flat()) {
    const below = callsOf
      .get(procedure)!
      .reduce(
        (deepest, call) =>
          Math.max(deepest, (call.kind === "call" && depths.get(call.procedure)) || Infinity),
        0,
      );
    const depth = below + frameSize(procedure, globals);
    if (below === 0 || depth <= SHALLOW_DEPTH) depths.set(procedure, depth);
  }
  return depths;
}
