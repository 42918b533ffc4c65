// Has a program report its calls and loop turns to runtime/tracing, for a trace or a limit on steps.
// It runs before any optimisation, which therefore changes no count. It adds no frame, so tail calls stay tail calls.
import { constant, operation, read, sequence, withValue } from "../core/build.ts";
import type { Expression, Hooks, Lambda, Program, While } from "../core/ir.ts";
import { helper, type Traits } from "../core/primitive.ts";
import { array } from "../core/primitives.ts";
import { childrenOf, rewrite, withChildren } from "../core/traverse.ts";
import { SMALL } from "../core/types.ts";
import { watchingOf } from "../watching.ts";
import { requiredPass } from "./pass.ts";

const lastOperand: Traits["result"] = (operands) => operands.at(-1)!;

const beforeCall = helper("beforeCall", { located: false, result: SMALL });
const makeCall = helper("makeCall");
const afterCall = helper("afterCall", { located: false, result: lastOperand });
const enterCall = helper("enterCall");
const leaveCall = helper("leaveCall", { located: false, result: lastOperand });
const countStep = helper("countStep");

const WRAPPERS: Hooks = {
  run: "watchRun",
  report: "watchReport",
  chainOf: "watchChain",
  exitProgram: "watchExit",
  writeOutput: "watchStream",
  readInputLine: "watchStream",
  continuationOf: "watchContinuation",
};

const MOST_ARGUMENTS_SHOWN = 20;

/** Whose result an expression's value is, if it is any function's. */
type Position = "operand" | "user's result" | "library's result";

interface Visit {
  readonly node: Expression;
  readonly position: Position;
  /** For a user's function that is the whole body of another, as in a curried one: all of them, outermost first. */
  readonly stages: readonly Lambda[];
  childrenSeen: number;
}

export const instrument = requiredPass("instrument", [], (program: Program, { options }) => {
  if (!watchingOf(options)) return program;
  const path: Visit[] = [];
  const enter = (node: Expression): void => {
    const parent = path.at(-1);
    const position = parent ? positionIn(parent, parent.childrenSeen++, path.at(-2)) : "operand";
    const stages = isUsers(node) ? [...(parent?.stages.slice(-MOST_ARGUMENTS_SHOWN) ?? []), node] : [];
    path.push({ node, position, stages, childrenSeen: 0 });
  };
  const body = rewrite(program.body, (node) => instrumented(node, path.pop()!), enter);
  return { ...program, body, wrappers: WRAPPERS };
});

function isUsers(node: Expression): node is Lambda {
  return node.kind === "lambda" && !node.synthetic && !node.builtIn;
}

/** The outer stages of a function that is curried under one name only gather arguments. The last stands for all. */
function isReported(node: Expression): node is Lambda {
  return isUsers(node) && !(isUsers(node.body) && node.body.name === node.name);
}

/** The compiler's own function, called on the spot, is just a part of the one around it. */
function isPart(node: Expression): boolean {
  return node.kind === "call" && node.callee.kind === "lambda" && node.callee.synthetic === true;
}

function positionIn({ node, position }: Visit, index: number, outer: Visit | undefined): Position {
  switch (node.kind) {
    case "scope":
      return position;
    case "sequence":
      return index === node.items.length - 1 ? position : "operand";
    case "if":
      return index > 0 ? position : "operand";
    case "lambda":
      if (outer && isPart(outer.node) && outer.childrenSeen === 1) return outer.position;
      return isReported(node) ? "user's result" : "library's result";
    default:
      return "operand";
  }
}

function instrumented(node: Expression, { node: original, position, stages }: Visit): Expression {
  const { span } = node;
  if (node.kind === "scope" || node.kind === "sequence" || node.kind === "if" || isPart(node)) return node;
  // The call that the user wrote, as of a class, stands for it.
  if (node.kind === "call" && node.hidden) return node;
  const control = node.kind === "call" ? "transfers" : node.kind === "operation" && node.primitive.control;
  if (control === "transfers" && position !== "operand")
    return announced(node, position === "user's result" ? "tail" : undefined);

  let result: Expression = node;
  if (control) {
    const call = control === "transfers" ? announced(node, "awaited") : node;
    result = operation(afterCall, [operation(beforeCall, [], span), call], span);
  } else if (node.kind === "while" && !(original as While).isUncounted) {
    result = { ...node, body: sequence([operation(countStep, [], span), node.body], node.body.span) };
  } else if (node.kind === "lambda" && isReported(original)) {
    result = { ...node, body: sequence([entryOf(stages), node.body], node.body.span) };
  }
  return position === "user's result" ? operation(leaveCall, [result], span) : result;
}

/** The runtime hears of a call after its last operand, which may make calls of its own. */
function announced(call: Expression, manner: "awaited" | "tail" | undefined): Expression {
  const { span } = call;
  const operands = childrenOf(call);
  const announcement = operation(makeCall, [constant(manner, span)], span);
  const last = withValue("operand", operands.at(-1)!, (value) => sequence([announcement, value], span));
  return withChildren(call, operands.with(-1, last));
}

function entryOf(stages: readonly Lambda[]): Expression {
  const { span } = stages.at(-1)!;
  const shown = stages.flatMap(({ parameters }) => parameters).slice(0, MOST_ARGUMENTS_SHOWN);
  const brackets = stages.map(({ parameters }) => {
    const marks = parameters.map((parameter) => (shown.includes(parameter) ? "$" : "..."));
    return `(${marks.join(", ").replace(/(, \.\.\.)+/, ", ...")})`;
  });
  const values = shown.map((parameter) => read(parameter, span));
  const operands = [
    constant(stages[0]!.name, span),
    constant(brackets.join(""), span),
    operation(array, values, span),
  ];
  return operation(enterCall, operands, span);
}
