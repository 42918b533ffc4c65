// Keeps a local that only ever holds the language's boxed kind of number as a plain double, and boxes it where it
// is read. Most of those reads feed arithmetic, where typing it again cancels the box.
import type { Variable } from "../core/ir.ts";
import { isWithin, NEVER, NUMBER, union, type Type } from "../core/types.ts";
import { operation } from "../flat/build.ts";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import { forEachStatement, isCall, mapStatements, mapValue, someValueIn } from "../flat/traverse.ts";
import { tunedIn } from "../flat/tuned.ts";
import { optimisation } from "./pass.ts";
import { retype, settledWorld } from "./types/settled.ts";

export const unboxLocals = optimisation("unbox-locals", ["local"], (program: FlatProgram, { fired }) => {
  const { boxing } = program;
  if (!boxing) return program;
  const boxes = ({ body }: Procedure): boolean =>
    someValueIn(body, (value) => value.kind === "operation" && value.primitive === boxing.box);

  for (const procedure of tunedIn(program).filter(boxes)) {
    const unboxed = boxedLocalsOf(procedure, program);
    if (unboxed.size === 0) continue;
    fired("local");
    procedure.body = mapStatements(procedure.body, (statement) => {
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
    procedure.body = retype(procedure, program).body;
  }
  return program;
});

function boxedLocalsOf(procedure: Procedure, program: FlatProgram): Set<Variable> {
  const assigned = new Map<Variable, Type>();
  const noteAssignment = (variable: Variable, type: Type): void =>
    void assigned.set(variable, union(assigned.get(variable) ?? NEVER, type));
  const { body } = retype(procedure, program, { ...settledWorld(program), noteAssignment });
  const boxed = new Set<Variable>();
  for (const [variable, type] of assigned) {
    // One that is never boxed may be a plain double already.
    if (isWithin(type, program.boxing!.type) && !isWithin(type, NUMBER) && !program.globals.has(variable))
      boxed.add(variable);
  }
  for (const parameter of procedure.parameters) boxed.delete(parameter);
  forEachStatement(
    body,
    (statement) => statement.kind === "assign" && isCall(statement.value) && boxed.delete(statement.variable),
  );
  return boxed;
}
