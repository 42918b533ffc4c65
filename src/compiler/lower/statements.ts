// Turns one function's expression into statements, keeping the order of evaluation.
import { temporary } from "../core/build.ts";
import type * as core from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import { isDefined } from "../core/primitives.ts";
import { NEVER } from "../core/types.ts";
import {
  assign,
  branch,
  call,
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
import { assignedIn, fallsThrough, isCall, operandsOf } from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import { arityOf, type Bindings } from "./bindings.ts";
import { directCallee, type Captures } from "./captures.ts";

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
  const body: Statement[] = [];
  lambda.parameters.forEach((parameter, index) => {
    const cell = surroundings.captures.cells.get(parameter);
    if (cell) body.push(assign(parameter, operation(cell.make, [read(incoming[index]!)], span), span));
  });
  return lowering.block("return", lambda.body, body);
}

/** Each method appends to `block` whatever must run first. */
class Lowering {
  readonly #around: Surroundings;
  readonly #makesTailCalls: boolean;

  constructor(around: Surroundings, makesTailCalls: boolean) {
    this.#around = around;
    this.#makesTailCalls = makesTailCalls;
  }

  block(destination: Destination, node: core.Expression, block: Statement[] = []): Block {
    this.#into(destination, node, block);
    // An array that has been pushed to keeps spare room, which a copy does not.
    return block.slice();
  }

  #into(destination: Destination, node: core.Expression, block: Statement[]): void {
    const { span } = node;
    if (node.kind === "scope" || node.kind === "sequence") {
      return this.#into(destination, this.#leadUp(node, block), block);
    }
    if (node.kind === "if") {
      const test = this.#value(node.test, block);
      const consequent = this.block(destination, node.consequent);
      return void block.push(branch(test, consequent, this.block(destination, node.alternative), span));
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
      for (const item of node.items.slice(0, -1)) this.#into("nowhere", item, block);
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
    if (!cell) return this.#into(variable, node.value, block);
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
    block.push({ kind: "loop", label, body: this.block("nowhere", node.body, body), span });
    return constant(null);
  }

  #call(node: core.Call, block: Statement[], isTail: boolean): Value {
    const { span } = node;
    const lambda = directCallee(node, this.#around.bindings);
    if (!lambda) {
      const operands = this.#operands([node.callee, ...node.operands], block);
      return operation(callUnknown, operands.toSpliced(1, 0, constant(arityOf(node))), span);
    }
    const isPart = lambda === node.callee && lambda.synthetic === true;
    const hidden = isPart || node.hidden === true;
    if (isPart && !isTail) this.#around.keepsFrame.add(lambda);
    const operands = this.#captured(lambda).concat(this.#operands(node.operands, block));
    return call(this.#around.procedureOf(lambda), operands, span, hidden);
  }

  #captured(lambda: core.Lambda): Value[] {
    return this.#around.captures.of(lambda).map(read);
  }

  /** An operand waits in a temporary if the statements of a later one could change or overtake it. */
  #operands(nodes: readonly core.Expression[], block: Statement[]): Value[] {
    const values = new Array<Value>(nodes.length);
    /** Where the statements of each end, once there are any. */
    let ends: number[] | undefined;
    const start = block.length;
    for (let index = 0; index < nodes.length; index++) {
      values[index] = this.#value(nodes[index]!, block);
      if (block.length > start) (ends ??= new Array<number>(index).fill(start)).push(block.length);
    }
    if (!ends || ends[0] === block.length) return values;

    const statements = block.splice(start);
    return values.map((value, index) => {
      const end = ends[index]! - start;
      block.push(...statements.slice((ends[index - 1] ?? start) - start, end));
      const canWait = end === statements.length || this.#canWait(value, assignedIn(statements.slice(end)));
      return canWait ? value : this.#remember(value, nodes[index]!.span, block, "operand");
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
    return isPure && operandsOf(value).every((inner) => this.#canWait(inner, changed));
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
