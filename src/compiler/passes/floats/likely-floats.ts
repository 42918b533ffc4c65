// Finds the values that are probably floats, by following the program's own floats wherever they flow. It is only a
// hint, so it can be coarse: a container is marked as its items are, and all slots of one name are one.
import { appended } from "../../core/appended.ts";
import type { Literal, Variable } from "../../core/ir.ts";
import { Effect, resultOf } from "../../core/primitive.ts";
import { ANY, BOOLEAN, INTEGER, isWithin, Kind, type Type } from "../../core/types.ts";
import type { FlatProgram, Operation, Procedure, Statement, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import { forEachStatement, hasValue } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { joinMarks, Mark, marked, UNMARKED, type Marks } from "./marks.ts";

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

/** What a holder has been given, and the procedures that have read it since. */
interface Contents {
  marks: Marks;
  readers: readonly Procedure[] | undefined;
}

export function findLikelyFloats(program: FlatProgram, floatType: Type): LikelyFloats {
  const contents = new Map<Holder, Contents>();
  const stale = new Set(tunedIn(program));
  let current: Procedure | undefined;

  function contentsOf(holder: Holder): Contents {
    let known = contents.get(holder);
    if (!known) contents.set(holder, (known = { marks: UNMARKED, readers: undefined }));
    return known;
  }

  function marksIn(holder: Holder): Marks {
    const known = contentsOf(holder);
    if (current && known.readers?.at(-1) !== current) known.readers = appended(known.readers, current);
    return known.marks;
  }

  function flow(found: Marks, holder: Holder | undefined): void {
    if (holder === undefined || found === UNMARKED) return;
    const known = contentsOf(holder);
    const marks = joinMarks(known.marks, found);
    if (marks === known.marks) return;
    for (const reader of known.readers ?? []) stale.add(reader);
    known.marks = marks;
    known.readers = undefined;
  }

  function pass(operands: readonly Marks[], { parameters }: Procedure, start: number): void {
    operands.forEach((found, index) => flow(found, parameters[start + index]));
  }

  function marksOf(value: Value): Marks {
    switch (value.kind) {
      case "variable":
        return marksIn(value.variable);
      case "constant":
        return marksOfLiteral(value.value);
      case "choice":
        return value.operands.map(marksOf).slice(1).reduce(joinMarks);
      case "operation":
        return marksOfOperation(value, value.operands.map(marksOf));
      case "call":
      case "closure":
        pass(value.operands.map(marksOf), value.procedure, 0);
        return value.kind === "call" ? marksIn(value.procedure) : marked(0, [value.procedure]);
      default:
        return UNMARKED;
    }
  }

  function marksOfOperation(value: Operation, operands: readonly Marks[]): Marks {
    const { primitive } = value;
    if (primitive.control)
      return marksOfCall(operands[0] ?? UNMARKED, primitive === callUnknown ? operands.slice(2) : []);
    if (primitive.effect === Effect.writes) flow(operands.at(-1) ?? UNMARKED, holderOf(value));
    if (primitive.slot) return marksIn(primitive.slot);
    const result = resultOf(
      primitive,
      operands.map(() => ANY),
    );
    if (isWithin(result, BOOLEAN)) return UNMARKED;
    if (isWithin(result, INTEGER)) return marked(Mark.integer);
    if (isWithin(result, floatType)) return marked(Mark.float);
    // Arithmetic gives an integer only of integers, and an index says nothing of an item.
    const deciding = primitive.onDoubles ? operands : operands.slice(0, 1);
    const isInteger = deciding.length > 0 && deciding.every(({ bits }) => bits & Mark.integer);
    const { bits, closures } = operands.reduce(joinMarks, UNMARKED);
    const own = (isInteger ? Mark.integer : 0) | (result.kinds & NUMBERS ? 0 : Mark.object);
    return marked((bits & Mark.float) | own, closures);
  }

  /** The arguments go to the last parameters, since a method or a constructor may be given its first unseen. */
  function marksOfCall({ closures }: Marks, operands: readonly Marks[]): Marks {
    let result = UNMARKED;
    for (const callee of closures) {
      pass(operands, callee, callee.parameters.length - operands.length);
      result = joinMarks(result, marksIn(callee));
    }
    return result;
  }

  function follow(statement: Statement): void {
    if (!hasValue(statement)) return;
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
    likenessIn: (holder) => (marksIn(holder).bits & Mark.object ? undefined : likenessFor(marksIn(holder))),
    follow,
  };
}

function marksOfLiteral(value: Literal): Marks {
  if (typeof value === "string") return marked(Mark.object);
  // An infinity often stands for "none yet" among integers.
  if (typeof value !== "number" || !Number.isFinite(value)) return UNMARKED;
  return marked(Number.isInteger(value) ? Mark.integer : Mark.float);
}

function likenessFor({ bits }: Marks): Likeness | undefined {
  if (!(bits & Mark.float)) return undefined;
  return bits & Mark.integer ? "mixed" : "float";
}

/** What an operation that writes, or the container that it writes to, belongs to. */
function holderOf(value: Value | undefined): Holder | undefined {
  if (value?.kind === "operation") return value.primitive.slot ?? holderOf(value.operands[0]);
  return value?.kind === "variable" ? value.variable : undefined;
}
