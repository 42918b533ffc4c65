// Loops and recursions whose tests never change.
import type { Note } from "../../../diagnostics/problem.ts";
import { callsItselfAlways, keepsTestedArguments } from "../../../names/notes.ts";
import { indentationAt } from "../../../syntax/surroundings.ts";
import { withoutBrackets, type Call, type Lambda, type Name, type Node } from "../resolved.ts";
import { libraryName, type Survey } from "../survey.ts";
import { partsOf } from "../syntax.ts";
import { definitionOf, holderOf, type Usage } from "../usage.ts";
import { countOf, libraryCallee, LOGICAL, MOST_EXAMINED, split, words } from "./shapes.ts";

/** These neither leave a loop nor change the length of anything. */
const HARMLESS = words("print printn printf str int len abs min max sqrt");

const UNSETTLING = words("assign raise catch while forEach spread hole");
const ARITHMETIC = words("name integer float operators group");

const NEXT_LINE = /[^\n]*\n\s*/y;

/** A loop whose test compares variables that its body leaves as they are, and that has no other way out. */
export function* endlessLoops(usage: Usage, survey: Survey): Iterable<Note> {
  for (const { node: loop } of usage.all("while")) {
    const [test, body] = [withoutBrackets(loop.parts[0]), loop.parts[1]];
    if (test.kind !== "operators" || !test.operators.some((operator) => /^[<>]=?$/.test(operator))) continue;
    const tested = nodesOf(
      test,
      (node) => ARITHMETIC.has(node.kind) || libraryCallee(node, survey) === "len",
    );
    if (!tested) continue;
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
        : node.kind === "raise" || node.kind === "hole";
    }
    const run = nodesOf(body, (node) => !mayEnd(node));
    if (names.length === 0 || !run || isFollowedByIndented(loop)) continue;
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

/** A call that passes on, as they are, all the parameters that its function tests. */
export function* endlessRecursions(usage: Usage, survey: Survey): Iterable<Note> {
  for (const { node: call, owner } of usage.all("call")) {
    const { parts } = call;
    const callee = parts[0];
    if (!owner || callee.kind !== "name" || owner.node.collects || holderOf(owner)?.text !== callee.text)
      continue;
    const isSelf = (node: Node): boolean =>
      node.kind === "name" && definitionOf(usage.variableOf(node)) === owner.node;
    if (!isSelf(callee)) continue;
    const { names } = owner.node;
    const isKept = (node: Node): boolean =>
      names.some(
        ({ local }, index) =>
          node.kind === "name" &&
          node.local === local &&
          (parts[index + 1] as Name | undefined)?.local === local,
      );
    const isSteady = (node: Node): boolean =>
      node.kind === "name"
        ? isKept(node) || libraryName(node, survey) !== undefined
        : node.kind !== "call" || !isSelf(node.parts[0]);
    const tested = testedIn(
      owner.node,
      (node) => isSelf(node.parts[0]) || HARMLESS.has(libraryCallee(node, survey)),
    );
    if (!tested?.every(isSteady)) continue;
    const [span, name] = [call.span, callee.text];
    const kept = tested.filter(isKept).map((node) => (node as Name).text);
    if (tested.length === 0) yield callsItselfAlways(span, name);
    else if (kept.length > 0) yield keepsTestedArguments(span, name, kept);
  }
}

/** All that decides the way through a function, unless something in it may change that or leave. */
function testedIn({ parts: [body] }: Lambda, isHarmless: (call: Call) => boolean): Node[] | undefined {
  const isPlain = (node: Node): boolean =>
    node.kind === "call"
      ? isHarmless(node)
      : node.kind === "step"
        ? !node.stores
        : !UNSETTLING.has(node.kind);
  const nodes = nodesOf(body, isPlain);
  if (!nodes) return undefined;
  return nodes
    .filter((node) => node.kind === "if" || countOf(LOGICAL, node) > 0)
    .flatMap((node) => (node.kind === "if" ? [node.parts[0]] : split(node, LOGICAL).slice(0, -1)))
    .flatMap((test) => nodesOf(test)!);
}

/** Nothing if they are too many, or one is not `isAllowed`. */
function nodesOf(root: Node, isAllowed = (_: Node) => true): Node[] | undefined {
  const nodes = [root];
  for (const node of nodes) {
    if (nodes.length + node.parts.length > MOST_EXAMINED || !isAllowed(node)) return undefined;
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
