import { rewrite } from "../../diagnostics/problem.ts";
import { joinSpans, textOf } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { isTest, type Operators } from "./syntax.ts";

export function noteChainedComparison({ first, links, span }: Operators, context: Context): void {
  const tests = links.filter(isTest);
  if (tests.length < 2 || context.isBroken(span)) return;
  const [left, right] = [tests[0]!, tests[1]!];
  // `a < b = 0` is how a test is negated.
  if (left.operator === "<" && right.operator === "=" && /^[01]$/.test(textOf(right.operand.span))) return;
  const middleEnd = links[links.indexOf(right) - 1]!.operand.span;
  const [before, after] = [joinSpans(first.span, middleEnd), joinSpans(left.operand.span, span)];
  const both = `(${textOf(before)}) * (${textOf(after)})`;
  context.findings.notes.add({
    span,
    code: "chained-comparison",
    message: "comparisons do not chain: the first gives 0 or 1, and that is compared with the rest",
    hint: `To ask for both, multiply them: \`${both.length < 80 && tests.length === 2 ? both : "(a < b) * (b < c)"}\`.`,
    fix: tests.length === 2 ? rewrite(span, both) : undefined,
  });
}
