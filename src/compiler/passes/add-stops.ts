// For a debugger: puts a stop where each step of the source begins, and leaves it no other place to stop.
import { constant, operation, sequence, withValue } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import { stop } from "../core/primitives.ts";
import { rewrite } from "../core/traverse.ts";
import { textOf, type Source, type Span } from "../source/source.ts";
import { requiredPass } from "./pass.ts";

const LONGEST_QUOTE = 60;

export const addStops = requiredPass("add-stops", [], (program: Program) => {
  if (!program.steps) return program;
  const stepAround = indexSteps(program.steps);
  const openers = new Map<Span, Expression>();
  let latest: Span | undefined;

  /** A step begins with the first node that lies in it, and again with each copy of that, as a macro makes. */
  function stepBegunBy(node: Expression): Span | undefined {
    const step = isFraming(node) ? undefined : stepAround(node.span);
    if (!step || step === latest) return undefined;
    const opener = openers.get(step) ?? node;
    openers.set(step, opener);
    const isOpener = opener.kind === node.kind && opener.span === node.span;
    return isOpener && !path.some((visit) => visit.step === step) ? (latest = step) : undefined;
  }

  const path: { node: Expression; step: Span | undefined }[] = [];
  const body = rewrite(
    program.body,
    (node) => {
      const { step } = path.pop()!;
      return step ? sequence([stopAt(step), node], node.span) : setApart(node, path.at(-1)?.node);
    },
    (node) => path.push({ node, step: stepBegunBy(node) }),
  );
  return { ...program, body };
});

/** It only holds other nodes, and its place is borrowed from one of them. */
function isFraming(node: Expression): boolean {
  if (node.kind === "assign") return node.variable.temporary === true;
  return node.kind === "lambda" ? node.synthetic === true : node.kind === "sequence" || node.kind === "scope";
}

/** Gives a function that finds the innermost step that holds a span. */
function indexSteps(steps: readonly Span[]): (span: Span) => Span | undefined {
  const innermost = new Map<Source, (Span | undefined)[]>();
  const outer = new Map<Span, Span | undefined>();
  for (const step of steps) {
    const { source, start, end } = step;
    if (!innermost.has(source)) innermost.set(source, new Array<undefined>(source.text.length));
    outer.set(step, innermost.get(source)![start]);
    innermost.get(source)!.fill(step, start, end);
  }
  return ({ source, start, end }) => {
    let step = end > start ? innermost.get(source)?.[start] : undefined;
    while (step && step.end < end) step = outer.get(step);
    return step;
  };
}

function stopAt(step: Span): Expression {
  const quote = textOf({ ...step, end: Math.min(step.end, step.start + LONGEST_QUOTE) }).split("\n")[0]!;
  return operation(stop, [constant(quote.trimEnd(), step)], step);
}

/** On coming back from a helper, a debugger would stop at any other call in the same JavaScript statement. */
function setApart(node: Expression, parent: Expression | undefined): Expression {
  const isOperand = parent?.kind === "operation" || (parent?.kind === "call" && node.kind !== "lambda");
  const isComputed = node.kind === "operation" ? node.operands.length > 0 : /^(if|lambda)$/.test(node.kind);
  return isOperand && isComputed ? withValue("operand", node, (value) => value) : node;
}
