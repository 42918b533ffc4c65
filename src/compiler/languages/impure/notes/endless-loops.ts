import type { Note } from "../../../diagnostics/problem.ts";
import { indentationAt } from "../../../syntax/surroundings.ts";
import { withoutBrackets, type Name, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { partsOf } from "../syntax.ts";
import type { Usage } from "../usage.ts";
import { libraryCallee, words } from "./shapes.ts";

/** How many nodes of a loop to look through before giving up, which keeps the analysis linear. */
const PATIENCE = 200;

/** These neither leave a loop nor change the length of anything. */
const HARMLESS = words("print printn printf str len abs min max sqrt");

const NEXT_LINE = /[^\n]*\n\s*/y;

/** A loop whose test compares variables that its body leaves as they are, and that has no other way out. */
export function* endlessLoops(usage: Usage, survey: Survey): Iterable<Note> {
  for (const { node: loop } of usage.all("while")) {
    const [test, body] = [withoutBrackets(loop.parts[0]), loop.parts[1]];
    if (test.kind !== "operators" || !test.operators.some((operator) => /^[<>]=?$/.test(operator))) continue;
    const [tested, run] = [nodesOf(test), nodesOf(body)];
    const isPlain = (node: Node): boolean =>
      /^(name|integer|float|operators|group)$/.test(node.kind) || libraryCallee(node, survey) === "len";
    if (!run || !tested?.every(isPlain)) continue;
    const names = tested.filter(
      (node): node is Name => node.kind === "name" && usage.variableOf(node).writes.length > 0,
    );
    const isTested = (node: Node): boolean =>
      names.some(({ text, local }) => node.kind === "name" && node.text === text && node.local === local);
    const mayPush = !tested.some(({ kind }) => kind === "call");
    function mayEnd(node: Node): boolean {
      const callee = libraryCallee(node, survey);
      if (node.kind === "call") return !HARMLESS.has(callee) && !(mayPush && callee === "push");
      if (node.kind === "assign")
        return isTested(withoutBrackets(node.parts[0])) || (!mayPush && node.parts[0].kind === "index");
      return node.kind === "step"
        ? node.stores && isTested(withoutBrackets(node.parts[0]))
        : /^(raise|hole)$/.test(node.kind);
    }
    if (names.length === 0 || run.some(mayEnd) || isFollowedByIndented(loop)) continue;
    const step = run.find((node) => node.kind === "step" && isTested(node.parts[0]));
    const { text } = names[0]!;
    yield {
      span: test.span,
      code: "endless-loop",
      message: "nothing in this loop changes its test",
      hint: step
        ? "Where its value is used, `++` or `--` stores nothing. Make it an item of its own."
        : `Change \`${text}\` in the body: \`{...; ${text} += 1}\`.`,
    };
  }
}

function nodesOf(root: Node): Node[] | undefined {
  const nodes = [root];
  for (const node of nodes) {
    if (nodes.length + node.parts.length > PATIENCE) return undefined;
    nodes.push(...partsOf<Node>(node));
  }
  return nodes;
}

/** Then the note on indentation names the cause. */
function isFollowedByIndented({ span }: Node): boolean {
  NEXT_LINE.lastIndex = span.end;
  return (
    NEXT_LINE.test(span.source.text) &&
    indentationAt(span.source.span(NEXT_LINE.lastIndex)) > indentationAt(span)
  );
}
