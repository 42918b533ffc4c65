// Turns one function's expression into statements, keeping the order of evaluation.
import { temporary } from "../core/build.ts";
import type * as core from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import { isDefined } from "../core/primitives.ts";
import { NEVER } from "../core/types.ts";
import {
  assign,
  branch,
  choice,
  constant,
  evaluate,
  jump,
  negation,
  operation,
  read,
  returning,
} from "../flat/build.ts";
import type { Block, Procedure, Statement, Value } from "../flat/ir.ts";
import { callUnknown } from "../flat/primitives.ts";
import { assignedIn, fallsThrough, isCall } from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import type { Bindings } from "./bindings.ts";
import { arityOf, directCallee, type Captures } from "./captures.ts";

export interface Surroundings {
  readonly bindings: Bindings;
  readonly captures: Captures;
  readonly keepsFrame: Set<core.Lambda>;
  procedureOf(lambda: core.Lambda): Procedure;
}

/** Where an expression's value goes. */
type Destination = "return" | "nowhere" | core.Variable;

/** `incoming` are the lambda's parameters as they arrive, which differ from those that then go into cells. */
export function lowerBody(
  lambda: core.Lambda,
  incoming: readonly core.Variable[],
  surroundings: Surroundings,
): Block {
  const lowering = new Lowering(surroundings, !surroundings.keepsFrame.has(lambda));
  const { span } = lambda;
  const body = lambda.parameters.flatMap((parameter, index) => {
    const cell = surroundings.captures.cells.get(parameter);
    return cell ? [assign(parameter, operation(cell.make, [read(incoming[index]!)], span), span)] : [];
  });
  lowering.into("return", lambda.body, body);
  return body;
}

/** Each method appends to `block` whatever must run first. */
class Lowering {
  readonly #around: Surroundings;
  readonly #makesTailCalls: boolean;

  constructor(around: Surroundings, makesTailCalls: boolean) {
    this.#around = around;
    this.#makesTailCalls = makesTailCalls;
  }

  into(destination: Destination, node: core.Expression, block: Statement[]): void {
    const { span } = node;
    if (node.kind === "scope" || node.kind === "sequence") {
      return this.into(destination, this.#leadUp(node, block), block);
    }
    if (node.kind === "if") {
      const test = this.#value(node.test, block);
      const [consequent, alternative]: [Statement[], Statement[]] = [[], []];
      this.into(destination, node.consequent, consequent);
      this.into(destination, node.alternative, alternative);
      return void block.push(branch(test, consequent, alternative, span));
    }
    if (node.kind === "assign" && destination === "nowhere") return this.#store(node, block);

    const isTail = destination === "return" && this.#makesTailCalls;
    let value = this.#outermost(node, block, isTail);
    const waits = value.kind === "operation" && value.primitive.control === "waits";
    const isGlobal = typeof destination === "object" && this.#isGlobal(destination);
    // A global must never hold UNWIND.
    if (isCall(value) && (isGlobal || (destination === "return" && (waits || !isTail)))) {
      value = this.#remember(value, span, block);
    }
    if (destination === "return" || neverReturns(value)) block.push(returning(value, span));
    else block.push(destination === "nowhere" ? evaluate(value, span) : assign(destination, value, span));
  }

  /** A value that holds no call. */
  #value(node: core.Expression, block: Statement[]): Value {
    const value = this.#outermost(node, block, false);
    if (!neverReturns(value)) return isCall(value) ? this.#remember(value, node.span, block) : value;
    block.push(returning(value, node.span));
    return constant(null);
  }

  /** A value that may itself be a call. */
  #outermost(node: core.Expression, block: Statement[], isTail: boolean): Value {
    const { span } = node;
    switch (node.kind) {
      case "constant":
        return constant(node.value);
      case "read":
        return this.#read(node.variable, span);
      case "isSet":
        return operation(isDefined, [this.#read(node.variable, span)], span);
      case "assign":
        this.#store(node, block);
        return this.#read(node.variable, span);
      case "scope":
      case "sequence":
        return this.#outermost(this.#leadUp(node, block), block, isTail);
      case "if":
        return this.#choose(node, block);
      case "while":
        return this.#repeat(node, block);
      case "lambda":
        return { kind: "closure", procedure: this.#around.procedureOf(node), operands: this.#captured(node) };
      case "call":
        return this.#call(node, block, isTail);
      case "operation":
        return operation(node.primitive, this.#operands(node.operands, block), span);
    }
  }

  /** Runs all of a scope or sequence but the expression that gives its value. */
  #leadUp(node: core.Scope | core.Sequence, block: Statement[]): core.Expression {
    if (node.kind === "sequence") {
      for (const item of node.items.slice(0, -1)) this.into("nowhere", item, block);
      return node.items.at(-1)!;
    }
    for (const variable of node.variables) {
      const unset = constant(undefined);
      const cell = this.#around.captures.cells.get(variable);
      const initial = cell ? operation(cell.make, [unset], node.span) : unset;
      block.push(assign(variable, initial, node.span));
    }
    return node.body;
  }

  #read(variable: core.Variable, span: Span): Value {
    const cell = this.#around.captures.cells.get(variable);
    return cell ? operation(cell.read, [read(variable)], span) : read(variable);
  }

  #store(node: core.Assign, block: Statement[]): void {
    const { variable, span } = node;
    const { needless, cells } = this.#around.captures;
    if (needless.has(node)) return;
    const cell = cells.get(variable);
    if (!cell) return this.into(variable, node.value, block);
    const value = this.#value(node.value, block);
    block.push(evaluate(operation(cell.write, [read(variable), value], span), span));
  }

  #choose(node: core.If, block: Statement[]): Value {
    const { span } = node;
    const test = this.#value(node.test, block);
    const [consequent, alternative]: [Statement[], Statement[]] = [[], []];
    const whenTrue = this.#value(node.consequent, consequent);
    const whenFalse = this.#value(node.alternative, alternative);
    if (consequent.length + alternative.length === 0) return choice(test, whenTrue, whenFalse);
    if (!fallsThrough(alternative)) {
      block.push(branch(negation(test, span), alternative, [], span), ...consequent);
      return whenTrue;
    }
    const chosen = temporary("chosen");
    consequent.push(assign(chosen, whenTrue, node.consequent.span));
    alternative.push(assign(chosen, whenFalse, node.alternative.span));
    block.push(branch(test, consequent, alternative, span));
    return read(chosen);
  }

  #repeat(node: core.While, block: Statement[]): Value {
    const { span } = node;
    const body: Statement[] = [];
    const label = { name: "loop" };
    const test = this.#value(node.test, body);
    body.push(branch(negation(test, span), [jump("break", label, span)], [], span));
    this.into("nowhere", node.body, body);
    block.push({ kind: "loop", label, body, span });
    return constant(null);
  }

  #call(node: core.Call, block: Statement[], isTail: boolean): Value {
    const { span } = node;
    const lambda = directCallee(node, this.#around.bindings);
    if (!lambda) {
      const [callee, ...operands] = this.#operands([node.callee, ...node.operands], block);
      return operation(callUnknown, [callee!, constant(arityOf(node)), ...operands], span);
    }
    const isPart = lambda === node.callee && lambda.synthetic === true;
    const hidden = isPart || node.hidden === true;
    if (isPart && !isTail) this.#around.keepsFrame.add(lambda);
    const operands = [...this.#captured(lambda), ...this.#operands(node.operands, block)];
    return { kind: "call", procedure: this.#around.procedureOf(lambda), operands, span, hidden };
  }

  #captured(lambda: core.Lambda): Value[] {
    return this.#around.captures.of(lambda).map(read);
  }

  /** An operand waits in a temporary if the statements of a later one could change or overtake it. */
  #operands(nodes: readonly core.Expression[], block: Statement[]): Value[] {
    const parts = nodes.map((node) => {
      const statements: Statement[] = [];
      return { statements, value: this.#value(node, statements), span: node.span };
    });
    const last = parts.findLastIndex(({ statements }) => statements.length > 0);
    return parts.map(({ statements, value, span }, index) => {
      block.push(...statements);
      if (index >= last) return value;
      const changed = assignedIn(parts.slice(index + 1).flatMap((part) => part.statements));
      return this.#canWait(value, changed) ? value : this.#remember(value, span, block, "operand");
    });
  }

  #canWait(value: Value, changed: ReadonlySet<core.Variable>): boolean {
    if (value.kind === "variable") {
      const { variable } = value;
      return (
        !changed.has(variable) && (!this.#isGlobal(variable) || this.#around.bindings.get(variable)!.isFixed)
      );
    }
    const isPure = value.kind !== "operation" || value.primitive.effect === Effect.none;
    return (
      isPure && (!("operands" in value) || value.operands.every((inner) => this.#canWait(inner, changed)))
    );
  }

  #remember(value: Value, span: Span, block: Statement[], name = "result"): Value {
    const variable = temporary(name);
    block.push(assign(variable, value, span));
    return read(variable);
  }

  #isGlobal(variable: core.Variable): boolean {
    const binding = this.#around.bindings.get(variable);
    return binding !== undefined && binding.owner === undefined;
  }
}

function neverReturns(value: Value): boolean {
  return value.kind === "operation" && value.primitive.result === NEVER;
}
