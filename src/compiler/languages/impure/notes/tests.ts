// Tests that do not test what they seem to.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { textOf } from "../../../source/source.ts";
import { withoutBrackets, type Assign, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import type { Usage } from "../usage.ts";
import { GIVES_NUMBER, isNeverFalse } from "./falsity.ts";
import {
  COMPARISON,
  countOf,
  isWrittenIn,
  libraryCallee,
  LOGICAL,
  quote,
  signBetween,
  split,
} from "./shapes.ts";

const ONLY_FALSE = "For `if`, `&&` and `||`, only `False` is false: 0, `None` and empty values are not.";

export function* doubtfulTests(usage: Usage, survey: Survey): Iterable<Note | undefined> {
  /** Of `a && b` only `b` is looked at, since `a` is a test wherever it stands. */
  function neverFalse(written: Node, form: Node): Note | undefined {
    const test = withoutBrackets(written);
    if (countOf(LOGICAL, test) > 0) return neverFalse(split(test, LOGICAL).at(-1)!, form);
    if (countOf(COMPARISON, test) > 0 || !isNeverFalse(test, usage, survey)) return undefined;
    const isWritten = isWrittenIn(test, form);
    const note = {
      span: (isWritten ? test : form).span,
      code: "never-false",
      message: "this test is never `False`",
    };
    const text = isWritten ? quote(test, "x") : "x";
    if (test.kind === "operators" || GIVES_NUMBER.has(libraryCallee(test, survey))) {
      const fix = isWritten ? rewrite(test.span.source.span(test.span.end), " != 0") : undefined;
      return { ...note, hint: `${ONLY_FALSE} Write \`${text} != 0\`.`, fix };
    }
    const isChoice =
      test.parts.length === 0 && test.kind !== "name" && textOf(form.span).slice(0, 200).includes("==");
    const advice = isChoice
      ? "Write each comparison in full: `x == 1 || x == 2`."
      : `Compare it, as in \`${text} != None\`.`;
    return { ...note, hint: `${ONLY_FALSE} ${advice}` };
  }

  for (const { node } of usage.all("if")) {
    const test = node.parts[0];
    const assignment = assignmentIn(test);
    // `if found = search(v): ...` keeps a result and tests it.
    const isSlip =
      assignment && (assignment.parts[1].kind !== "call" || isNeverFalse(assignment, usage, survey));
    yield isSlip ? assignedTest(assignment) : neverFalse(test, node);
  }
  for (const { node } of usage.all("while")) {
    const assignment = assignmentIn(node.parts[0]);
    // `while line = readline(port): ...` and `while node = node.next: ...` do so too.
    if (assignment?.parts[1].parts.length === 0) yield assignedTest(assignment);
  }
  for (const { node } of usage.all("operators"))
    if (countOf(LOGICAL, node) > 0)
      for (const test of split(node, LOGICAL).slice(0, -1)) yield neverFalse(test, node);
}

/** One pair of brackets is a habit from C, and a second says that the assignment is meant. */
function assignmentIn(test: Node): Assign | undefined {
  const inner = test.kind === "group" ? test.parts[0] : test;
  return inner.kind === "assign" && inner.operator === "=" ? inner : undefined;
}

function assignedTest(assignment: Assign): Note {
  const sign = signBetween(assignment, assignment.parts[0], "=", assignment.parts[1]);
  return {
    span: sign ?? assignment.span,
    code: "assignment-as-test",
    message: "this test assigns, and does not compare",
    hint: "Did you mean `==`?",
    fix: sign && rewrite(sign, "=="),
  };
}
