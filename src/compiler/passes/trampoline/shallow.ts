// Finds the procedures that never unwind, because the stack that they use is bounded.
import type { Variable } from "../../core/ir.ts";
import type { FlatProgram, Operation, Procedure, Value } from "../../flat/ir.ts";
import { forEachStatement, hasValue, isCall } from "../../flat/traverse.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";

/** The most stack, in words, that a procedure and all its callees may use unmetered. */
export const SHALLOW_DEPTH = 400;

/** The return address, context, function and other words that every V8 frame has. */
const FIXED_WORDS = 9;

/** What the call of a heap loop passes beyond the usual operands. */
const DIVERSION_WORDS = 4;

/** The size of a procedure's frame in V8's interpreter, in words. Optimised frames are smaller. */
export function frameSize({ parameters, body, heapLoop }: Procedure, globals: ReadonlySet<Variable>): number {
  const locals = new Set(parameters);
  let scratch = 0;
  forEachStatement(body, (statement) => {
    // Whatever is read is a parameter, or is assigned.
    if (statement.kind === "assign" && !globals.has(statement.variable)) locals.add(statement.variable);
    if (hasValue(statement)) scratch = Math.max(scratch, registersFor(statement.value));
  });
  return FIXED_WORDS + locals.size + scratch + (heapLoop ? DIVERSION_WORDS : 0);
}

/** Operands wait in registers, but an array literal is filled one item at a time. */
function registersFor(value: Value): number {
  const { operands } = value as Partial<Operation>;
  if (!operands) return 0;
  if (value.kind === "choice") return Math.max(...operands.map(registersFor));
  const mostWaiting = isCall(value) ? Infinity : 4;
  let most = 1;
  for (let index = 0; index < operands.length; index++)
    most = Math.max(most, Math.min(index, mostWaiting) + 2 + registersFor(operands[index]!));
  return most;
}

export interface Shallow {
  /** The stack that it and its callees may use unmetered. */
  readonly words: number;
  /** It leads to a recursion that meters itself and then goes on in the heap. */
  readonly takesFuel: boolean;
}

export function findShallow(program: FlatProgram): Map<Procedure, Shallow> {
  const shallow = new Map<Procedure, Shallow>();
  // `fold-recursion` has counted on these, having found them to be well within the limit.
  const promised = new Set(program.procedures.filter(({ folded }) => folded));
  for (const procedure of promised) for (const callee of summaryOf(procedure).callees) promised.add(callee);
  for (const procedure of new CallGraph(program).calleesFirst) {
    const summary = summaryOf(procedure);
    // Callees come first, so one that is not known yet is recursive or deep.
    const callees = summary.callees
      .filter((callee) => callee !== procedure || !procedure.heapLoop)
      .map((callee) => shallow.get(callee));
    if (summary.callsUnknown || !callees.every((callee) => !!callee)) continue;
    const words =
      callees.reduce((most, { words }) => Math.max(most, words), 0) + frameSize(procedure, program.globals);
    const takesFuel = !!procedure.heapLoop || callees.some(({ takesFuel }) => takesFuel);
    if (callees.length === 0 || words <= SHALLOW_DEPTH || promised.has(procedure))
      shallow.set(procedure, { words, takesFuel });
  }
  return shallow;
}
