// Under `debug`, puts a stop before each statement of the source: the only places that a debugger steps to.
// The core IR has no statements, so they are told by position: the parts of a body, and any branch that starts a line.
import { constant, operation, sequence, withValue } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import { stop } from "../core/primitives.ts";
import { rewrite } from "../core/traverse.ts";
import { textOf, type Span } from "../source/source.ts";
import { requiredPass } from "./pass.ts";

const LONGEST_QUOTE = 60;

interface Visit {
  readonly node: Expression;
  /** Whether it stands where a statement could. */
  readonly isInBody: boolean;
  readonly hasStop: boolean;
  /** The nearest statement or function that holds it, itself included. */
  readonly within: Span | undefined;
}

export const markStatements = requiredPass("mark-statements", [], (program: Program, { options }) => {
  if (!options.debug) return program;
  const path: Visit[] = [];
  const enter = (node: Expression): void => void path.push(visit(node, path.at(-1)));
  const body = rewrite(
    program.body,
    (node) => {
      if (path.pop()!.hasStop) return sequence([stopAt(node.span), node], node.span);
      return setApart(node, path.at(-1)?.node);
    },
    enter,
  );
  return { ...program, body };
});

function visit(node: Expression, parent: Visit | undefined): Visit {
  const { span } = node;
  const isInBody = !parent || standsAlone(node, parent);
  const hasStop = isInBody && isStatement(node) && isInside(span, parent?.within);
  const isFunction = node.kind === "lambda" && !node.synthetic;
  return { node, isInBody, hasStop, within: hasStop || isFunction ? span : parent?.within };
}

function standsAlone(node: Expression, { node: parent, isInBody }: Visit): boolean {
  if (parent.kind === "lambda" || parent.kind === "while") return true;
  if (parent.kind === "scope") return isInBody;
  const isPart = parent.kind === "sequence" || (parent.kind === "if" && node !== parent.test);
  return isPart && (isInBody || startsLine(node.span));
}

function isStatement(node: Expression): boolean {
  // As in JavaScript, a definition is no step, or a breakpoint on a function of one line would stop only there.
  if (node.kind === "assign") return !node.variable.temporary && node.value.kind !== "lambda";
  if (node.kind === "scope") return node.variables.some(({ temporary }) => temporary);
  return node.kind !== "sequence" && node.kind !== "while" && node.kind !== "lambda";
}

/** What a translation adds has the place of the construct that it serves, or of one around that. */
function isInside(span: Span, outer: Span | undefined): boolean {
  return span.source !== outer?.source || span.start > outer.start || span.end < outer.start;
}

function startsLine({ source, start }: Span): boolean {
  return source.text.slice(source.lineAround(start)[0], start).trim() === "";
}

function stopAt(span: Span): Expression {
  const [line = ""] = textOf({ ...span, end: Math.min(span.end, span.start + LONGEST_QUOTE) }).split("\n");
  return operation(stop, [constant(line.trimEnd(), span)], span);
}

/** On coming back from a helper, a debugger would stop again at any other call in the same JavaScript statement. */
function setApart(node: Expression, parent: Expression | undefined): Expression {
  const isOperand = parent?.kind === "operation" || parent?.kind === "call";
  return isOperand && (node.kind === "operation" || node.kind === "if")
    ? withValue("operand", node, (value) => value)
    : node;
}
