// Keeps a local that only ever holds the language's boxed kind of number as a plain double, and boxes it where it
// is read. Most of those reads feed arithmetic, where `specialize` cancels the box.
import type { Variable } from "../core/ir.ts";
import { isWithin } from "../core/types.ts";
import { operation } from "../flat/build.ts";
import type { FlatProgram } from "../flat/ir.ts";
import { forEachStatement, isCall, mapStatements, mapValue } from "../flat/traverse.ts";
import { inferActualTypes, withCheapestPrimitives } from "./types/specialize.ts";
import { optimisation } from "./pass.ts";

export const unboxLocals = optimisation("unbox-locals", ["local"], (program: FlatProgram, { fired }) => {
  const { boxing, globals } = program;
  if (!boxing) return program;
  let isChanged = false;
  for (const [procedure, { body, assigned }] of inferActualTypes(program)) {
    const unboxed = new Set<Variable>();
    for (const [variable, type] of assigned) {
      if (type.kinds !== 0 && isWithin(type, boxing.type) && !globals.has(variable)) unboxed.add(variable);
    }
    for (const parameter of procedure.parameters) unboxed.delete(parameter);
    forEachStatement(
      body,
      (statement) =>
        statement.kind === "assign" && isCall(statement.value) && unboxed.delete(statement.variable),
    );
    if (unboxed.size === 0) continue;

    fired("local");
    isChanged = true;
    procedure.body = mapStatements(body, (statement) => {
      if (!("value" in statement)) return statement;
      const { span } = statement;
      const value = mapValue(statement.value, (inner) =>
        inner.kind === "variable" && unboxed.has(inner.variable)
          ? operation(boxing.box, [inner], span)
          : inner,
      );
      const isUnboxed = statement.kind === "assign" && unboxed.has(statement.variable);
      return { ...statement, value: isUnboxed ? operation(boxing.unbox, [value], span) : value };
    });
  }
  return isChanged ? withCheapestPrimitives(program) : program;
});
