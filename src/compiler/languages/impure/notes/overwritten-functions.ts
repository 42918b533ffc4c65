import type { Note } from "../../../diagnostics/problem.ts";
import { lineOf } from "../../../source/source.ts";
import { withoutBrackets, type Name, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { holderOf, isUpdate, type Usage, type Visit, type Write } from "../usage.ts";
import { LIBRARY } from "../vocabulary.ts";
import { isCode, libraryCallee, MOST_EXAMINED } from "./shapes.ts";

/** A call of a name that once meant a function, after it has been given a plain value. */
export function* overwrittenFunctions(usage: Usage, survey: Survey): Iterable<Note> {
  function isData(write: Write): boolean {
    const value: Node | undefined = write.value && withoutBrackets(write.value);
    if (!value) return isUpdate(write);
    if (value.kind !== "call")
      return (
        /^(integer|float|vector|dictionary|operators|index|slice|prefix)$/.test(value.kind) ||
        (value.kind === "constant" && value.value !== null)
      );
    const [callee] = value.parts;
    const builtin =
      callee.kind === "name" && callee.text === write.name.text && LIBRARY.has(callee.text)
        ? callee.text
        : libraryCallee(value, survey);
    return /^(len|sum|min|max|int|float|str|input|list|range|dict|abs|round|sorted)$/.test(builtin ?? "");
  }

  /** When a call first runs: where it stands, or where the function around it is first used. */
  function timeOf(call: Visit): number {
    const holder = call.owner && holderOf(call.owner);
    const uses = holder ? usage.variableOf(holder).reads.slice(0, MOST_EXAMINED) : [];
    return uses.find(({ owner }) => !owner)?.order ?? call.order;
  }

  for (const { name, reads, writes } of [...usage.globals.values(), ...usage.locals.values()]) {
    const definition = writes.findLast(isCode);
    if ((!definition && !LIBRARY.get(name)?.parameters) || writes.length > MOST_EXAMINED) continue;
    const overwrite = writes.find(
      (write) => isData(write) && write.form.order > (definition?.form.order ?? -1),
    );
    if (
      !overwrite ||
      definition?.form.owner !== undefined ||
      (overwrite.value?.kind === "index" && definition)
    )
      continue;
    const call = reads.find(({ node, parent, index, isSound }) => {
      if (!isSound || index !== 0 || parent?.node.kind !== "call") return false;
      const isSameRun = (node as Name).local ?? overwrite.form.owner === parent.owner;
      return isSameRun ? parent.order > overwrite.form.order : timeOf(parent) > timeOf(overwrite.form);
    });
    if (!call) continue;
    const what = definition
      ? `the function of line ${lineOf(definition.name.span)}`
      : "the library's function";
    yield {
      span: call.node.span,
      code: "overwritten-function",
      message: `\`${name}\` is no longer ${what}: line ${lineOf(overwrite.name.span)} gives it another value`,
      hint: "Functions and variables share their names. Rename the variable.",
    };
  }
}
