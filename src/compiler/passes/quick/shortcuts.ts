// Looks for a result where it most likely lies, ahead of the helpers that check the operand and then fetch it:
//   pair.item2 ?? $head($tail($asList(pair, "tail", site), site), site)
// V8 then tests only the object's shape, and learns that shape for each place in the code.
import * as t from "@babel/types";
import { native } from "../../core/primitive.ts";
import { shortcutOf } from "../../core/shortcuts.ts";
import { operation } from "../../flat/build.ts";
import type { FlatProgram, Operation, Value } from "../../flat/ir.ts";
import { someValue } from "../../flat/traverse.ts";
import { optimisation } from "../pass.ts";
import { rewriteRepeated, Steps } from "./steps.ts";

/** Gives its second operand, which is left out if the first has found the same. */
const either = native(
  ([, general]) => general!,
  ([found, general]) => t.logicalExpression("??", found!, general!),
  { expand: (_, [, general], { mayFail }) => (mayFail(general!) ? undefined : general) },
);

export const addShortcuts = optimisation("shortcuts", ["shortcut"], (program: FlatProgram, { fired }) => {
  rewriteRepeated(program, (statement) => {
    if (!someValue(statement.value, hasShortcut)) return undefined;
    fired("shortcut");
    const steps = new Steps(takeShortcut, statement.span);
    const value = steps.rewrite(statement.value);
    return [...steps.block, { ...statement, value }];
  });
  return program;
});

function hasShortcut(value: Value): value is Operation {
  return value.kind === "operation" && shortcutOf(value.primitive) !== undefined;
}

function takeShortcut(value: Value, steps: Steps): Value | undefined {
  if (!hasShortcut(value)) return undefined;
  let shortcut = shortcutOf(value.primitive)!;
  let [subject, ...others] = value.operands as [Value, ...Value[]];

  // The operations that it passes over would run after the other operands, so those must do nothing.
  const passed: Operation[] = [];
  while (subject.kind === "operation" && others.every((other) => !("operands" in other))) {
    if (subject.primitive === shortcut.longer?.step) shortcut = shortcut.longer.shortcut;
    else if (subject.primitive !== shortcut.covers) break;
    passed.push(subject);
    subject = subject.operands[0]!;
  }

  [subject, ...others] = [subject, ...others].map((one) => steps.evaluate(one)) as [Value, ...Value[]];
  const operand = passed.reduceRight(
    (inner: Value, step) => ({ ...step, operands: step.operands.with(0, inner) }),
    subject,
  );
  const found = operation(shortcut.read, [subject, ...others], value.span);
  return operation(either, [found, { ...value, operands: [operand, ...others] }], value.span);
}
