// Finds the values that are probably floats, by following the program's own floats wherever they flow. It is only a
// hint, so it can be coarse: a container is marked as its items are, and all slots of one name are one.
import type { Variable } from "../../core/ir.ts";
import { Effect, resultOf } from "../../core/primitive.ts";
import { ANY, INTEGER, isWithin, STRING, BOOLEAN, union, type Type } from "../../core/types.ts";
import type { FlatProgram, Operation, Procedure, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import { forEachStatement } from "../../flat/traverse.ts";

/** What a value may be or hold: a float, or a closure of some procedure. */
type Mark = "float" | Procedure;

/** A procedure stands for its result, and a string for the slot of that name. */
type Holder = Variable | Procedure | string;

const UNMARKED = union(union(INTEGER, BOOLEAN), STRING);

/** Keeps the search linear where one variable may hold any of a great many functions. */
const MOST_MARKS = 32;

export function findLikelyFloats({ procedures }: FlatProgram, floatType: Type): (value: Value) => boolean {
  const marks = new Map<Holder, Set<Mark>>();
  const readers = new Map<Holder, Set<Procedure>>();
  const stale = new Set(procedures);
  let current: Procedure | undefined;

  function marksIn(holder: Holder): Mark[] {
    if (current) readers.set(holder, (readers.get(holder) ?? new Set()).add(current));
    return [...(marks.get(holder) ?? [])];
  }

  function flow(found: readonly Mark[], holder: Holder | undefined): void {
    if (holder === undefined || found.length === 0) return;
    const known = marks.get(holder) ?? new Set();
    const { size } = known;
    for (const mark of found) if (mark === "float" || known.size < MOST_MARKS) known.add(mark);
    marks.set(holder, known);
    if (known.size > size) for (const reader of readers.get(holder) ?? []) stale.add(reader);
  }

  function pass(operands: readonly Mark[][], { parameters }: Procedure, start: number): void {
    for (const [index, found] of operands.entries()) flow(found, parameters[start + index]);
  }

  function marksOf(value: Value): Mark[] {
    if (value.kind === "variable") return marksIn(value.variable);
    // An infinity often stands for "none yet" among integers.
    if (value.kind === "constant") return typeof value.value === "number" && value.value % 1 ? ["float"] : [];
    if (!("operands" in value)) return [];
    const operands = value.operands.map(marksOf);
    if (value.kind === "choice") return operands.slice(1).flat();
    if (value.kind === "operation") return marksOfOperation(value, operands);
    pass(operands, value.procedure, 0);
    return value.kind === "call" ? marksIn(value.procedure) : [value.procedure];
  }

  function marksOfOperation(value: Operation, operands: Mark[][]): Mark[] {
    const { primitive } = value;
    if (primitive.control)
      return marksOfCall(operands[0] ?? [], primitive === callUnknown ? operands.slice(2) : []);
    if (primitive.effect === Effect.writes) flow(operands.at(-1) ?? [], holderOf(value));
    if (primitive.slot) return marksIn(primitive.slot);
    const result = resultOf(
      primitive,
      operands.map(() => ANY),
    );
    if (isWithin(result, UNMARKED)) return [];
    return isWithin(result, floatType) ? ["float"] : operands.flat();
  }

  /** The arguments go to the last parameters, since a method or a constructor may be given its first unseen. */
  function marksOfCall(callees: readonly Mark[], operands: Mark[][]): Mark[] {
    return callees.flatMap((callee) => {
      if (callee === "float") return [];
      pass(operands, callee, callee.parameters.length - operands.length);
      return marksIn(callee);
    });
  }

  for (current of stale) {
    const procedure = current;
    stale.delete(procedure);
    forEachStatement(procedure.body, (statement) => {
      if (!("value" in statement)) return;
      const holder = statement.kind === "assign" ? statement.variable : undefined;
      flow(marksOf(statement.value), statement.kind === "return" ? procedure : holder);
    });
  }
  current = undefined;
  return (value) => marksOf(value).includes("float");
}

/** What an operation that writes, or the container that it writes to, belongs to. */
function holderOf(value: Value | undefined): Holder | undefined {
  if (value?.kind === "operation") return value.primitive.slot ?? holderOf(value.operands[0]);
  return value?.kind === "variable" ? value.variable : undefined;
}
