import { wrongCount } from "../../../runtime/closures.ts";
import { narrow } from "../../../runtime/integers.ts";
import { forEachItem } from "../../core/arrays.ts";
import {
  assign,
  branch,
  call,
  constant,
  lambda,
  loop,
  operation,
  read,
  scope,
  sequence,
  thunk,
  withValue,
  withValues,
} from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { array, asListType } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import { BOOLEAN, CLOSURE, NEVER, OTHER } from "../../core/types.ts";
import { reject } from "../../diagnostics/problem.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/source.ts";
import { applyPrecedence, type Link } from "../../syntax/precedence.ts";
import { valuesOf, type Argument } from "../callees.ts";
import { doomed, type Context } from "../language.ts";
import type { Builtin } from "./builtin.ts";
import { flexible, type Environment } from "./environment.ts";
import { applyTo, itemsIn } from "./higher-order.ts";
import { currentTime, joinVectors } from "./library.ts";
import {
  applyOperator,
  bitNot,
  dictionaryOf,
  isNotFalse,
  isTruthy,
  itemAt,
  levelOf,
  negative,
  sliceOf,
  storeAt,
} from "./operators.ts";
import { box } from "./representation.ts";
import type { Survey } from "./survey.ts";
import {
  withoutBrackets,
  type Assign,
  type Attribute,
  type Call,
  type Catch,
  type Class,
  type ForEach,
  type Lambda,
  type Node,
  type Var,
} from "./syntax.ts";

const attributeOf = helper("attributeOf", { effect: Effect.fails });
const methodOf = helper("methodOf", { effect: Effect.fails, result: CLOSURE });
const storeAttribute = helper("storeAttribute");
const makeClass = helper("makeClass", { effect: Effect.fails, result: OTHER });
const raise = helper("raise", { result: NEVER });
const protect = helper("protect", { control: "waits", located: false });
const isThrown = helper("isThrown", { effect: Effect.none, result: BOOLEAN });
const caught = helper("caught", { effect: Effect.reads });
const proceed = helper("proceed", { located: false });
const reportTime = helper("reportTime", { located: false });

export class Translator {
  readonly #names: Environment;
  readonly #survey: Survey;
  readonly #context: Context;

  constructor(names: Environment, survey: Survey, context: Context) {
    this.#names = names;
    this.#survey = survey;
    this.#context = context;
  }

  /** Where a value `isDiscarded`, `x++` stores it. `label` names a function or class. */
  translate(node: Node, isDiscarded = false, label?: string): Expression {
    const { span } = node;
    switch (node.kind) {
      case "name":
        return this.#names.read(node);
      case "group":
        return this.translate(node.parts[0], isDiscarded, label);
      case "block":
        return this.#block(node.parts, isDiscarded, span);
      case "var":
        return this.#block([node], isDiscarded, span);
      case "if": {
        const [test, consequent, alternative] = node.parts;
        return branch(
          isNotFalse(this.translate(test)),
          this.translate(consequent, isDiscarded),
          alternative ? this.translate(alternative, isDiscarded) : constant(null, span),
          span,
        );
      }
      case "while":
        return loop(isTruthy(this.translate(node.parts[0])), this.translate(node.parts[1], true), span);
      case "forEach":
        return this.#forEach(node);
      case "lambda":
        return this.#lambda(node, label ?? "lambda");
      case "class":
        return this.#class(node, label ?? "anonymous");
      case "catch":
        return this.#catch(node);
      case "assign":
        return this.#assign(node);
      case "call":
        return this.#call(node);
      case "step":
        return this.#step(node.parts[0], node.operator[0]!, isDiscarded, span);
      default: {
        const terms: Term[] = [];
        for (const part of node.parts) terms.push({ value: this.translate(part), span: part.span });
        return this.#combine(node, terms);
      }
    }
  }

  /** The forms that evaluate all of their parts and declare nothing. */
  #combine(node: Node, terms: readonly Term[]): Expression {
    const { span } = node;
    const values = valuesOf(terms);
    const first = values[0]!;
    switch (node.kind) {
      case "constant":
        return constant(node.value, span);
      case "integer":
        return constant(narrow(BigInt(node.text)), span);
      case "float":
        return operation(box, [constant(Number(node.text), span)], span);
      case "vector":
        return operation(asListType, [operation(array, values, span)], span);
      case "dictionary":
        return operation(dictionaryOf, [operation(array, values, span)], span);
      case "not":
        return negated(isTruthy(first));
      case "prefix":
        if (node.operator === "-" && node.parts[0].kind === "integer")
          return constant(narrow(-BigInt(node.parts[0].text)), span);
        return operation(node.operator === "-" ? negative : bitNot, values, span);
      case "operators": {
        const links: Link<string>[] = node.operators.map((operator, index) => ({
          operator,
          term: terms[index + 1]!,
        }));
        return applyPrecedence(terms[0]!, links, levelOf, applyOperator).value;
      }
      case "index":
        return operation(itemAt, values, span);
      case "slice":
        return operation(sliceOf, values, span);
      case "attribute":
        return this.#attribute(attributeOf, first, node);
      case "raise":
        return operation(raise, values, span);
      case "finally":
        return withValue("outcome", operation(protect, [thunk("attempt", first)], span), (outcome) =>
          sequence([values[1]!, operation(proceed, [outcome], span)], span),
        );
      case "timed":
        return withValues("timed", [operation(currentTime, [], span), first], ([start, value]) =>
          sequence([operation(reportTime, [start!], span), value!], span),
        );
      default:
        return reject({ span, message: "`..` spreads only an argument of a call" });
    }
  }

  #term(node: Node): Term {
    return { value: this.translate(node), span: node.span };
  }

  #block(items: readonly Node[], isDiscarded: boolean, span: Span): Expression {
    const mark = this.#names.enter();
    const steps: Expression[] = [];
    for (const [index, item] of items.entries()) {
      steps.push(
        item.kind === "var" ? this.#var(item) : this.translate(item, isDiscarded || index < items.length - 1),
      );
    }
    return scope(this.#names.leave(mark), sequence(steps, span));
  }

  #var({ names, parts, span }: Var): Expression {
    const steps = names.map(({ text }, index) => {
      const local = this.#names.declare(text, "pending");
      const value = this.translate(parts[index]!, false, text);
      local.role = "variable";
      return assign(local.variable, value, span);
    });
    return sequence([...steps, constant(null, span)], span);
  }

  #forEach({ names: [name], parts: [items, body], span }: ForEach): Expression {
    return withValue("items", checked(itemsIn, this.#term(items), "for_int"), (vector) => {
      const mark = this.#names.enter();
      const { variable } = this.#names.declare(name.text);
      const turn = this.translate(body, true);
      const variables = this.#names.leave(mark);
      return forEachItem(
        vector,
        (item) => scope(variables, sequence([assign(variable, item, name.span), turn], span)),
        span,
      );
    });
  }

  #lambda({ names, collects, parts: [body], span }: Lambda, label: string): Expression {
    const mark = this.#names.enter(true);
    const seen = new Set<string>();
    for (const { text, span } of names) {
      if (seen.has(text))
        reject({ span, message: `two parameters are named \`${text}\``, hint: "Rename one of them." });
      seen.add(text);
      this.#names.declare(text);
    }
    const code = this.translate(body);
    const closure = lambda(label, this.#names.leave(mark), code, span);
    return collects
      ? operation(flexible, [closure, constant(names.length - 1, span), constant(true, span)], span)
      : closure;
  }

  #class({ parts, hasBase, span }: Class, label: string): Expression {
    return withValue("base", hasBase ? this.translate(parts[0]!) : constant(undefined, span), (base) => {
      const mark = this.#names.enter();
      const steps = parts.slice(Number(hasBase)).map((item) => {
        const [target, value] = item.kind === "assign" && item.operator === "=" ? item.parts : [];
        if (target?.kind !== "name") return this.translate(item, true);
        const code = this.translate(
          value!,
          false,
          value!.kind === "lambda" ? `${label}.${target.text}` : target.text,
        );
        return assign(this.#names.declare(target.text, "attribute").variable, code, item.span);
      });
      const variables = this.#names.leave(mark);
      const attributes = variables.flatMap((variable) => [
        constant(variable.name, span),
        read(variable, span),
      ]);
      const made = operation(
        makeClass,
        [constant(label, span), base, operation(array, attributes, span)],
        span,
      );
      return scope(variables, sequence([...steps, made], span));
    });
  }

  #catch({ names: [name], parts: [body, handler], span }: Catch): Expression {
    return withValue(
      "outcome",
      operation(protect, [thunk("attempt", this.translate(body))], span),
      (outcome) => {
        const mark = this.#names.enter();
        const binding = assign(
          this.#names.declare(name.text).variable,
          operation(caught, [outcome], span),
          name.span,
        );
        const handling = sequence([binding, this.translate(handler)], handler.span);
        return branch(
          operation(isThrown, [outcome], span),
          scope(this.#names.leave(mark), handling),
          outcome,
          span,
        );
      },
    );
  }

  #step(operand: Node, operator: string, isDiscarded: boolean, span: Span): Expression {
    const step = (old: Term): Expression => applyOperator(old, operator, { value: constant(1, span), span });
    const isPlace = /^(name|index|attribute)$/.test(withoutBrackets(operand).kind);
    return isDiscarded && isPlace ? this.#store(operand, span, step, true) : step(this.#term(operand));
  }

  #assign({ parts: [target, value], operator, span }: Assign): Expression {
    if (operator !== "=")
      return this.#store(
        target,
        span,
        (old) => applyOperator(old, operator.slice(0, -1), this.#term(value)),
        true,
      );
    return this.#store(
      target,
      span,
      () => this.translate(value, false, "text" in target ? target.text : undefined),
      false,
    );
  }

  /** The parts of the target are evaluated once, even where `compute` reads its old value. */
  #store(written: Node, span: Span, compute: (old: Term) => Expression, readsOld: boolean): Expression {
    const target = withoutBrackets(written);
    const place = target.span;
    const newValue = (old: () => Expression): Expression =>
      compute({ value: readsOld ? old() : constant(null, place), span: place });
    if (target.kind === "name")
      return assign(
        this.#names.target(target),
        newValue(() => this.#names.read(target)),
        span,
      );
    if (target.kind !== "index" && target.kind !== "attribute") {
      return reject({
        span: place,
        message: "only a variable, an item or an attribute can be assigned",
        hint:
          target.kind === "slice"
            ? "A slice is a copy. Build a new vector: `v = v[:1] + [9] + v[3:]`."
            : "To compare, write `==`.",
      });
    }
    const store = (parts: Expression[]): Expression =>
      target.kind === "attribute"
        ? operation(
            storeAttribute,
            [
              parts[0]!,
              constant(target.text, place),
              newValue(() => this.#attribute(attributeOf, parts[0]!, target)),
            ],
            place,
          )
        : operation(storeAt, [...parts, newValue(() => operation(itemAt, parts, place))], place);
    const parts = target.parts.map((part) => this.translate(part));
    return readsOld ? withValues("target", parts, store) : store(parts);
  }

  #attribute(primitive: typeof attributeOf, owner: Expression, { text, span }: Attribute): Expression {
    const { attributes } = this.#survey;
    const hint = attributes.has(text)
      ? undefined
      : (didYouMean(text, attributes) ??
        "Only instances and classes have attributes. Vectors and strings have functions, such as `len(v)` and `push(v, x)`.");
    return operation(primitive, [owner, constant(text, span), constant(hint, span)], span);
  }

  #call({ parts: [callee, ...nodes], span }: Call): Expression {
    const operands: Argument[] = [];
    for (const node of nodes) {
      const value = this.translate(node.kind === "spread" ? node.parts[0] : node);
      operands.push({ value, span: node.span, caller: this.#callerOf(node) });
    }
    if (nodes.some(({ kind }) => kind === "spread")) {
      const parts = operands.map((operand, index) =>
        nodes[index]!.kind === "spread"
          ? checked(itemsIn, operand, "..")
          : operation(array, [operand.value], span),
      );
      return operation(
        applyTo,
        [this.translate(callee), operation(joinVectors, [operation(array, parts, span)], span)],
        span,
      );
    }
    if (callee.kind === "attribute") {
      return withValue("self", this.translate(callee.parts[0]), (self) =>
        call(this.#attribute(methodOf, self, callee), [self, ...valuesOf(operands)], span),
      );
    }
    if (callee.kind !== "name") return call(this.translate(callee), valuesOf(operands), span);
    const builtin = this.#names.builtin(callee);
    return builtin
      ? this.#callBuiltin(callee.text, builtin, operands, span)
      : call(this.#names.read(callee, span), valuesOf(operands), span);
  }

  /** A library function can be called with no closure. */
  #callerOf(node: Node): Argument["caller"] {
    const builtin = node.kind === "name" ? this.#names.builtin(node) : undefined;
    return (
      builtin &&
      ((operands) => this.#callBuiltin((node as { text: string }).text, builtin, operands, node.span))
    );
  }

  #callBuiltin(
    name: string,
    { required, optional, collects, apply }: Builtin,
    operands: readonly Argument[],
    span: Span,
  ): Expression {
    const [count, fixed] = [operands.length, required + optional];
    if (count < required || (count > fixed && !collects)) {
      const bound =
        optional === 0 && !collects ? "takes" : count < required ? "takes at least" : "takes at most";
      const message = wrongCount(name, count < required ? required : fixed, count).replace("takes", bound);
      return sequence([...valuesOf(operands), doomed(this.#context, { span, message }, "TypeError")], span);
    }
    const padded = Array.from(
      { length: fixed },
      (_, index) => operands[index] ?? { value: constant(undefined, span), span },
    );
    const rest = { value: operation(array, valuesOf(operands.slice(fixed)), span), span };
    return apply(collects ? [...padded, rest] : padded, span);
  }
}
