// Finds the values that are probably floats, by following the program's own floats wherever they flow. It is only a
// hint, so it can be coarse: a container is marked as its items are, and all slots of one name are one.
import type { Literal, Variable } from "../../core/ir.ts";
import { Effect, resultOf } from "../../core/primitive.ts";
import { ANY, BOOLEAN, INTEGER, isWithin, Kind, type Type } from "../../core/types.ts";
import type { FlatProgram, Operation, Procedure, Statement, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import { forEachStatement } from "../../flat/traverse.ts";

/** What a value may be or hold: a number, or a closure of some procedure. Or it may itself be an object or a text. */
type Mark = "float" | "integer" | "object" | Procedure;

/** A procedure stands for its result, and a string for the slot of that name. */
type Holder = Variable | Procedure | string;

/** `mixed` is sometimes a float and sometimes an integer, as a sum that starts from 0 is. */
export type Likeness = "float" | "mixed";

export interface LikelyFloats {
  likenessOf(value: Value): Likeness | undefined;
  /** As `likenessOf`, for a variable or slot that seems to hold nothing but numbers. */
  likenessIn(holder: Variable | string): Likeness | undefined;
  /** Takes in a statement that a pass has added. */
  follow(statement: Statement): void;
}

const NUMBERS = Kind.small | Kind.big | Kind.double | Kind.boxed;

/** Keeps the search linear where one variable may hold any of a great many functions. */
const MOST_MARKS = 32;

export function findLikelyFloats({ procedures }: FlatProgram, floatType: Type): LikelyFloats {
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
    for (const mark of found) if (typeof mark === "string" || known.size < MOST_MARKS) known.add(mark);
    marks.set(holder, known);
    if (known.size > size) for (const reader of readers.get(holder) ?? []) stale.add(reader);
  }

  function pass(operands: readonly Mark[][], { parameters }: Procedure, start: number): void {
    for (const [index, found] of operands.entries()) flow(found, parameters[start + index]);
  }

  function marksOf(value: Value): Mark[] {
    if (value.kind === "variable") return marksIn(value.variable);
    if (value.kind === "constant") return marksOfLiteral(value.value);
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
    if (isWithin(result, BOOLEAN)) return [];
    if (isWithin(result, INTEGER)) return ["integer"];
    if (isWithin(result, floatType)) return ["float"];
    // Arithmetic gives an integer only of integers, and an index says nothing of an item.
    const deciding = primitive.onDoubles ? operands : operands.slice(0, 1);
    const found = operands.flat().filter((mark) => mark !== "integer" && mark !== "object");
    const isInteger = deciding.length > 0 && deciding.every((marks) => marks.includes("integer"));
    return [
      ...found,
      ...(isInteger ? (["integer"] as const) : []),
      ...(result.kinds & NUMBERS ? [] : (["object"] as const)),
    ];
  }

  /** The arguments go to the last parameters, since a method or a constructor may be given its first unseen. */
  function marksOfCall(callees: readonly Mark[], operands: Mark[][]): Mark[] {
    return callees.flatMap((callee) => {
      if (typeof callee === "string") return [];
      pass(operands, callee, callee.parameters.length - operands.length);
      return marksIn(callee);
    });
  }

  function follow(statement: Statement): void {
    if (!("value" in statement)) return;
    const holder = statement.kind === "assign" ? statement.variable : undefined;
    flow(marksOf(statement.value), statement.kind === "return" ? current : holder);
  }

  for (current of stale) {
    stale.delete(current);
    forEachStatement(current.body, follow);
  }
  current = undefined;
  return {
    likenessOf: (value) => likenessFor(marksOf(value)),
    likenessIn: (holder) => (marks.get(holder)?.has("object") ? undefined : likenessFor(marksIn(holder))),
    follow,
  };
}

function marksOfLiteral(value: Literal): Mark[] {
  if (typeof value === "string") return ["object"];
  // An infinity often stands for "none yet" among integers.
  if (typeof value !== "number" || !Number.isFinite(value)) return [];
  return [Number.isInteger(value) ? "integer" : "float"];
}

function likenessFor(marks: readonly Mark[]): Likeness | undefined {
  if (!marks.includes("float")) return undefined;
  return marks.includes("integer") ? "mixed" : "float";
}

/** What an operation that writes, or the container that it writes to, belongs to. */
function holderOf(value: Value | undefined): Holder | undefined {
  if (value?.kind === "operation") return value.primitive.slot ?? holderOf(value.operands[0]);
  return value?.kind === "variable" ? value.variable : undefined;
}
