// Gives a procedure that calls one of its parameters, such as a `fold`, a copy for each function that it is given.
// The types of a copy's parameters then tell what it calls. A copy does the same as its original for any operands,
// so a wrong idea of what it will be given costs only space.
import type { Variable } from "../../core/ir.ts";
import type { Block, FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { hasValue, mapStatements, mapValue, withValue } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { findCallbacks } from "../analyses/callbacks.ts";
import { mentionedBy, summaryOf } from "../analyses/summary.ts";
import { optimisation } from "../pass.ts";
import { copyProcedure } from "./copy.ts";

const LARGEST_COPIED = 200;
const MOST_COPIES_OF_ONE = 6;
const MOST_COPIES = 200;

/** What a function most likely is: a closure of this procedure, or one that this procedure has made. */
type Source = Procedure | undefined;

interface Copy {
  readonly original: Procedure;
  readonly procedure: Procedure;
  /** One for each parameter. */
  readonly sources: readonly Source[];
  /** The copy whose code first asked for this one. */
  readonly parent: Copy | undefined;
}

export const copyForClosures = optimisation(
  "copy-for-closures",
  ["call", "closure"],
  (program: FlatProgram, { fired }) => {
    const { main, procedures, globals } = program;
    if (!tunedIn(program).some((procedure) => summaryOf(procedure).callsUnknown)) return program;
    const isCallback = findCallbacks(program);
    const copies: Copy[] = [];
    const ofGlobals = new Map<Variable, Source>();

    function copyFor(original: Procedure, sources: readonly Source[], parent?: Copy): Procedure {
      const others = copies.filter((copy) => copy.original === original);
      const same = others.find((copy) => copy.sources.every((source, index) => source === sources[index]));
      if (same) return same.procedure;
      if (others.length >= MOST_COPIES_OF_ONE || copies.length >= MOST_COPIES) return original;
      // A recursion that passes on ever new functions would gain nothing.
      for (let outer = parent; outer; outer = outer.parent) if (outer.original === original) return original;
      copies.push({ original, procedure: copyProcedure(original, globals), sources, parent });
      return copies.at(-1)!.procedure;
    }

    /** Its body, with calls and closures of the copies that suit their operands. */
    function redirect({ parameters, body }: Procedure, copy?: Copy): Block {
      const ofLocals = new Map(copy?.sources.map((source, index) => [parameters[index]!, source]));
      const tableOf = (variable: Variable): Map<Variable, Source> =>
        globals.has(variable) ? ofGlobals : ofLocals;

      function sourceOf(value: Value): Source {
        if (value.kind === "variable") return tableOf(value.variable).get(value.variable);
        const isMaker = value.kind === "call" && summaryOf(value.procedure).closures.length > 0;
        return isMaker || value.kind === "closure" ? value.procedure : undefined;
      }

      function toCopy(value: Value): Value {
        if (value.kind !== "call" && value.kind !== "closure") return value;
        const { procedure: original, operands } = value;
        if (!operands.some(sourceOf) || summaryOf(original).size > LARGEST_COPIED) return value;
        const sources = operands.map((one, index) =>
          isCallback(original, index) ? sourceOf(one) : undefined,
        );
        const procedure = sources.some(Boolean) ? copyFor(original, sources, copy) : original;
        if (procedure === original) return value;
        fired(value.kind);
        return { ...value, procedure };
      }

      return mapStatements(body, (statement) => {
        if (!hasValue(statement)) return statement;
        const value = mapValue(statement.value, toCopy);
        const source = sourceOf(value);
        if (source && statement.kind === "assign")
          tableOf(statement.variable).set(statement.variable, source);
        return withValue(statement, value);
      });
    }

    // The top level goes first, since it sets the globals. The bodies change last, since copies are made of them.
    const users = [main, ...tunedIn(program).filter((one) => one !== main && mentionedBy(one).length > 0)];
    const bodies = users.map((user) => redirect(user));
    for (const copy of copies) copy.procedure.body = redirect(copy.procedure, copy);
    for (const [index, user] of users.entries()) user.body = bodies[index]!;
    return { ...program, procedures: [...procedures, ...copies.map(({ procedure }) => procedure)] };
  },
);
