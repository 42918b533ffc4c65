// Translates forms to expressions.
import { tidySource } from "../../../../runtime/dl/values.ts";
import { narrow } from "../../../../runtime/integers.ts";
import { apart, generate, LENGTH } from "../../core/arrays.ts";
import {
  assign,
  branch,
  call,
  constant,
  failure,
  firstSet,
  lambda,
  operation,
  read,
  scope,
  sequence,
  withValue,
} from "../../core/build.ts";
import { greater, lessOrEqual } from "../../core/comparisons.ts";
import { add, SMALL_SHAPE } from "../../core/integers.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { Effect, guard, helper } from "../../core/primitive.ts";
import { asFunction, asListType } from "../../core/primitives.ts";
import { checked } from "../../core/terms.ts";
import { itemsOf } from "../../core/traverse.ts";
import { INTEGER } from "../../core/types.ts";
import { textOf, type Span } from "../../source/source.ts";
import { arrayLiteral, itemAt } from "./arrays.ts";
import type { Bindings } from "./resolve.ts";
import type { Definition, Form, FunctionForm, Let, Name, Pair } from "./syntax.ts";

const asInteger = guard("asInteger", INTEGER, SMALL_SHAPE.test);
const arraySize = helper("arraySize", { effect: Effect.fails, result: LENGTH });

/** A closure carries the source of a function up to this long. A longer one is found by its range. */
const LONGEST_LABEL = 1000;

export class Translator {
  /** The variables of `let`s outside any function, which run once. */
  readonly globals: Variable[] = [];
  /** Whether some closure's label is a range of the source. */
  usesRanges = false;
  readonly #bindings: Bindings;
  readonly #keepsText: boolean;
  #depth = 0;

  /** Only a program `keepsText` for printing a long function. In a REPL each carries its own. */
  constructor(bindings: Bindings, keepsText: boolean) {
    this.#bindings = bindings;
    this.#keepsText = keepsText;
  }

  translate(form: Form): Expression {
    const { span } = form;
    switch (form.kind) {
      case "val":
        return constant(narrow(BigInt(form.digits)), span);
      case "var":
        return this.#lookUp(form.name, (variable) => read(variable, span));
      case "set": {
        const value = this.translate(form.value);
        const store = (value: Expression): Expression =>
          this.#lookUp(form.name, (variable) => assign(variable, value, span));
        const { possible, otherwise } = this.#bindings.meanings.get(form.name)!;
        return possible.length > 0 || "message" in otherwise
          ? withValue("value", value, store)
          : store(value);
      }
      case "hole":
        return constant(null, span);
      case "definition":
        return this.#define(form);
      case "let":
        return this.#let(form);
      case "function":
        return this.#function(form, "anonymous");
      case "if": {
        const operands = [this.#integer(form.left, "if"), this.#integer(form.right, "if")];
        const test = operation(this.#bindings.dialect === "course" ? greater : lessOrEqual, operands, span);
        return branch(test, this.translate(form.consequent), this.translate(form.alternative), span);
      }
      case "block":
      case "arr": {
        const items: Expression[] = [];
        for (const item of form.items) items.push(this.translate(item));
        return form.kind === "block" ? sequence(items, span) : arrayLiteral(items, span);
      }
      case "add":
        return operation(add, [this.#integer(form.left, "add"), this.#integer(form.right, "add")], span);
      default:
        return this.#pair(form, this.translate(form.left), this.translate(form.right));
    }
  }

  #define({ name, value, span }: Let | Definition): Expression {
    const initial = value.kind === "function" ? this.#function(value, name.text) : this.translate(value);
    return assign(this.#bindings.declared.get(name)!.variable, initial, span);
  }

  #let(form: Let): Expression {
    const { variable, symbol } = this.#bindings.declared.get(form.name)!;
    const body = sequence([this.#define(form), this.translate(form.body)], form.span);
    if (this.#depth > 0) return withLocal(variable, body);
    if (symbol.scope) this.globals.push(variable);
    return body;
  }

  #function(form: FunctionForm, name: string): Expression {
    const { span } = form;
    this.#depth++;
    // The inner functions of a curried one share its name.
    const body = form.body.kind === "function" ? this.#function(form.body, name) : this.translate(form.body);
    this.#depth--;
    const parameter = this.#bindings.declared.get(form.name)!.variable;
    return { ...lambda(name, [parameter], body, span), label: this.#label(span) };
  }

  #label(span: Span): string {
    if (!this.#keepsText || span.end - span.start <= LONGEST_LABEL) return tidySource(textOf(span));
    this.usesRanges = true;
    return `${span.start}-${span.end}`;
  }

  #pair({ kind, span, ...form }: Pair, first: Expression, second: Expression): Expression {
    const left = { value: first, span: form.left.span };
    const right = { value: second, span: form.right.span };
    switch (kind) {
      case "call":
        return call(first, [second], left.span);
      case "at":
        return itemAt(
          left,
          second.kind === "constant" ? right : { ...right, value: checked(asInteger, right, kind) },
        );
      case "gen": {
        const size = operation(
          arraySize,
          [checked(asInteger, left, "gen: the length, then the function")],
          left.span,
        );
        const fill = ([size, make]: Expression[]): Expression =>
          generate(size!, (index) => call(make!, [index], right.span), span);
        return operation(
          asListType,
          [apart("gen", { size, make: checked(asFunction, right, kind) }, fill, span)],
          span,
        );
      }
    }
  }

  #integer(form: Form, user: string): Expression {
    const [value, problem] = [this.translate(form), this.#bindings.failures.get(form)];
    if (problem) return sequence([value, failure(problem, "TypeError")], form.span);
    return checked(asInteger, { value, span: form.span }, user);
  }

  #lookUp(name: Name, use: (variable: Variable) => Expression): Expression {
    const { possible, otherwise } = this.#bindings.meanings.get(name)!;
    return firstSet(possible, use, "message" in otherwise ? failure(otherwise) : use(otherwise), name.span);
  }
}

const MOST_MERGED = 16;

/** A `let` that ends in another shares its scope, so that passes see their definitions as one series. */
function withLocal(variable: Variable, body: Expression): Expression {
  const items = itemsOf(body);
  const inner = items.at(-1)!;
  if (inner.kind !== "scope" || inner.variables.length >= MOST_MERGED) return scope([variable], body);
  return scope([variable, ...inner.variables], sequence(items.with(-1, inner.body), body.span));
}
