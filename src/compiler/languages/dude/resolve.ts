// Binds dude's names. Functions are global, and any other name is a variable of the function that mentions it.
import type { Variable } from "../../core/ir.ts";
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { wrongArgumentCount, type Findings } from "../../names/findings.ts";
import type { UserSymbol } from "../../names/symbols.ts";
import { lineOf, type Span } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { noteChainedComparison } from "./comparisons.ts";
import { Frame } from "./frame.ts";
import { noteResult } from "./result.ts";
import { walk, type Call, type Definition, type Name, type Tree } from "./syntax.ts";
import { checkEntry, checkVariables } from "./variables.ts";

export interface Callee {
  readonly variable: Variable;
  /** None yet for a name that a REPL has only seen called. */
  readonly symbol?: UserSymbol;
}

export interface Bindings {
  readonly functions: Map<string, Callee>;
  readonly frames: Map<Definition, Frame>;
  /** The variables of a REPL. */
  readonly top: Frame;
  /** The error for each call that may find no function. */
  readonly failures: Map<Name, Problem>;
  readonly miscounted: Map<Call, Problem>;
}

export function resolve(tree: Tree, context: Context, earlier?: Bindings): Bindings {
  const bindings: Bindings = {
    functions: new Map(earlier?.functions),
    frames: new Map(),
    top: new Frame(undefined, earlier?.top),
    failures: new Map(),
    miscounted: new Map(),
  };
  const definitions = tree.filter((item) => item.kind === "function");
  const symbols = definitions.map((definition) => declare(definition, bindings, context));
  if (context.role === "program") checkAlg(definitions, context);
  // Text that could not be read may define anything.
  const mayHide = (item: Tree[number]): boolean =>
    item.kind === "hole" ||
    (item.kind === "function" && (item.name.text === "" || item.body.at(-1)?.kind === "hole"));
  const knowsAll = context.role === "program" && !tree.some(mayHide);

  function bindCalls(frame: Frame): void {
    for (const root of frame.expressions) {
      walk(root, (node) => {
        if (node.kind === "call") bindCall(node, frame, knowsAll, bindings, context);
        if (node.kind === "operators") noteChainedComparison(node, context);
      });
    }
  }

  for (const [index, definition] of definitions.entries()) {
    const frame = new Frame(definition);
    bindings.frames.set(definition, frame);
    frame.add(definition.body);
    frame.checkParameters(context);
    context.findings.onDemand(() => frame.publish(context, symbols[index]));
    bindCalls(frame);
  }
  for (const [definition, frame] of bindings.frames) {
    // A statement that could not be read may have used any variable.
    if (context.isBroken(definition.span)) continue;
    if (checkVariables(definition, frame, bindings, context)) noteResult(definition, context);
  }
  if (context.role === "entry") {
    bindings.top.add(tree.filter((item) => item.kind !== "function"));
    bindings.top.publish(context);
    bindCalls(bindings.top);
    checkEntry(tree, bindings, context);
  }
  return bindings;
}

function declare(definition: Definition, { functions }: Bindings, context: Context): UserSymbol | undefined {
  const { name, parameters, span } = definition;
  if (name.text === "") return undefined;
  const heading = span.source.span(name.span.start, definition.body[0]?.span.start ?? span.end);
  const symbol = context.findings.declare({
    kind: "function",
    name: name.text,
    span: name.span,
    definition: span,
    parameters: context.isBroken(heading) ? undefined : parameters.map(({ text }) => text),
  });
  const first = functions.get(name.text);
  if (first && context.role === "program") {
    const hint = `The first is on line ${lineOf(first.symbol!.definition)}. Rename one of them.`;
    context.findings.errors.add({
      span: name.span,
      message: `two functions are named \`${name.text}\``,
      hint,
    });
  } else functions.set(name.text, { variable: first?.variable ?? { name: name.text }, symbol });
  return symbol;
}

function checkAlg(
  definitions: readonly Definition[],
  { source, purpose, findings, isBroken }: Context,
): void {
  const roleOf = ({ span }: Definition): Span => source.span(span.start, span.start + 3);
  const [alg, ...others] = definitions.filter((one) => one.role === "Alg" && !isBroken(roleOf(one)));
  for (const span of others.map(roleOf)) {
    const hint = `The first is on line ${lineOf(alg!.span)}. Make the others \`Sub\`s.`;
    findings.errors.add({ span, message: "a program has only one `Alg`", hint, fix: rewrite(span, "Sub") });
  }
  if (alg || purpose === "library" || isBroken(source.span(0, source.text.length))) return;
  const hint = "Start the main function with `Alg` instead of `Sub`. Only a library may go without one.";
  const span = definitions[0] ? roleOf(definitions[0]) : source.span(0);
  findings.errors.add({ span, message: "this program has no `Alg`", hint });
}

function bindCall(call: Call, frame: Frame, knowsAll: boolean, bindings: Bindings, context: Context): void {
  const { name, operands, span } = call;
  const { functions, failures } = bindings;
  const { findings } = context;
  const symbol = functions.get(name.text)?.symbol;
  if (symbol) {
    findings.refer(name.span, symbol);
    findings.call(span, symbol, operands);
    const count = symbol.parameters?.length ?? operands.length;
    if (count !== operands.length && context.role === "program" && !context.isBroken(span))
      bindings.miscounted.set(call, findings.warnings.add(wrongArgumentCount(span, symbol, operands.length)));
  }
  if (symbol && context.role === "program") return;
  // At a REPL a later entry may define it, and an earlier one may have failed to.
  failures.set(name, unknownFunction(name, frame, functions, findings));
  if (knowsAll) findings.warnings.add(failures.get(name)!);
  if (context.role !== "program" && !functions.has(name.text))
    functions.set(name.text, { variable: { name: name.text } });
}

function unknownFunction(
  { text, span }: Name,
  frame: Frame,
  functions: Bindings["functions"],
  findings: Findings,
): Problem {
  function* defined(): Iterable<string> {
    for (const [name, { symbol }] of functions) if (symbol) yield name;
  }
  const advice = frame.locals.get(text)?.assigned
    ? { hint: `\`${text}\` is a variable. To multiply, write \`${text} * (...)\`.` }
    : (findings.respelling(span, defined()) ?? {
        hint: `dude has no built-in functions. Define it with \`Sub ${text};\`.`,
      });
  return { span, message: `there is no function named \`${text}\``, ...advice };
}
