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
import { add } from "../../core/integers.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { Effect, guard, helper } from "../../core/primitive.ts";
import { array, asFunction, asListType } from "../../core/primitives.ts";
import { checked } from "../../core/terms.ts";
import { itemsOf } from "../../core/traverse.ts";
import { INTEGER, LIST } from "../../core/types.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { textOf, type Span } from "../../source/source.ts";
import { doomed, type Context } from "../language.ts";
import type { Definition, Form, FunctionForm, Let, Name, Pair } from "./syntax.ts";

const asInteger = guard("asInteger", INTEGER);
const asArray = guard("asArray", LIST);
const arrayItem = helper("arrayItem", { effect: Effect.fails });
const arraySize = helper("arraySize", { effect: Effect.fails, result: LENGTH });

/** A closure carries the source of a function up to this long. A longer one is found by its range. */
const LONGEST_LABEL = 1000;

interface Binding {
  readonly variable: Variable;
  /** Its `let` is still computing its value, at this depth of functions. */
  pendingAt: number | undefined;
  /** It comes from an earlier entry of a REPL, which may have failed. */
  isDoubtful?: boolean;
}

export class Translator {
  /** The variables of `let`s outside any function, which run once. */
  readonly globals: Variable[] = [];
  /** Whether some closure's label is a range of the source. */
  usesRanges = false;
  readonly #bindings = new Map<string, Binding[]>();
  readonly #context: Context;
  readonly #isCourse: boolean;
  readonly #definitions: readonly Variable[] | undefined;
  #depth = 0;

  /** `definitions` are a REPL's, oldest first. */
  constructor(context: Context, isCourse: boolean, definitions?: readonly Variable[]) {
    this.#context = context;
    this.#isCourse = isCourse;
    this.#definitions = definitions;
    for (const variable of definitions ?? [])
      this.#bind({ variable, pendingAt: undefined, isDoubtful: true });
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
        return this.#isCertain(this.#bindings.get(form.name.text)?.at(-1))
          ? store(value)
          : withValue("value", value, store);
      }
      case "let":
        return this.#let(form);
      case "function":
        return this.#function(form, "anonymous");
      case "if": {
        const operands = [this.#integer(form.left, "if"), this.#integer(form.right, "if")];
        const test = operation(this.#isCourse ? greater : lessOrEqual, operands, span);
        return branch(test, this.translate(form.consequent), this.translate(form.alternative), span);
      }
      case "block":
      case "arr": {
        const items: Expression[] = [];
        for (const item of form.items) items.push(this.translate(item));
        return form.kind === "block"
          ? sequence(items, span)
          : operation(asListType, [operation(array, items, span)], span);
      }
      default:
        return this.#pair(form, this.translate(form.left), this.translate(form.right));
    }
  }

  /** Assigns `variable`, and leaves it in scope. */
  define({ name, value, span }: Let | Definition, variable: Variable): Expression {
    const binding: Binding = { variable, pendingAt: this.#depth };
    this.#bind(binding);
    const initial = value.kind === "function" ? this.#function(value, name.text) : this.translate(value);
    binding.pendingAt = undefined;
    return assign(variable, initial, span);
  }

  #let(form: Let): Expression {
    const variable = { name: form.name.text };
    const body = sequence([this.define(form, variable), this.translate(form.body)], form.span);
    this.#bindings.get(variable.name)!.pop();
    if (this.#depth > 0) return withLocal(variable, body);
    this.globals.push(variable);
    return body;
  }

  #function(form: FunctionForm, name: string): Expression {
    const { span } = form;
    const parameter = { name: form.name.text };
    this.#bind({ variable: parameter, pendingAt: undefined });
    this.#depth++;
    // The inner functions of a curried one share its name.
    const body = form.body.kind === "function" ? this.#function(form.body, name) : this.translate(form.body);
    this.#depth--;
    this.#bindings.get(parameter.name)!.pop();
    return { ...lambda(name, [parameter], body, span), label: this.#label(span) };
  }

  #label(span: Span): string {
    if (this.#definitions || span.end - span.start <= LONGEST_LABEL) return tidySource(textOf(span));
    this.usesRanges = true;
    return `${span.start}-${span.end}`;
  }

  #pair({ kind, span, ...form }: Pair, first: Expression, second: Expression): Expression {
    const left = { value: first, span: form.left.span };
    const right = { value: second, span: form.right.span };
    switch (kind) {
      case "add":
        return operation(add, [checked(asInteger, left, kind), checked(asInteger, right, kind)], span);
      case "call":
        return call(first, [second], left.span);
      case "at":
        return operation(
          arrayItem,
          [checked(asArray, left, "at: the array, then the index"), checked(asInteger, right, kind)],
          right.span,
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
    return checked(asInteger, { value: this.translate(form), span: form.span }, user);
  }

  #bind(binding: Binding): void {
    const { name } = binding.variable;
    if (!this.#bindings.has(name)) this.#bindings.set(name, []);
    this.#bindings.get(name)!.push(binding);
  }

  #isCertain(binding: Binding | undefined): boolean {
    return binding !== undefined && binding.pendingAt === undefined && !binding.isDoubtful;
  }

  /** Until a `let` has its value, its name still means the outer variable. Only a function can outlast that. */
  #lookUp({ text, span }: Name, use: (variable: Variable) => Expression): Expression {
    const bindings = this.#bindings.get(text) ?? [];
    const certain = bindings.findLastIndex((binding) => this.#isCertain(binding));
    const possible = bindings
      .slice(certain + 1)
      .filter(({ pendingAt }) => pendingAt !== this.#depth)
      .map(({ variable }) => variable)
      .reverse();
    if (certain >= 0) return firstSet(possible, use, use(bindings[certain]!.variable), span);
    if (bindings.length === 0) {
      const hint =
        didYouMean(text, this.#namesInScope()) ??
        `A variable exists only inside its \`(let ${text} = ... in ...)\` or \`(function ${text} ...)\`.`;
      return doomed(this.#context, { span, message: `there is no variable named \`${text}\``, hint });
    }
    const early = {
      span,
      message: `\`${text}\` has no value yet`,
      hint: "Only a function may use the variable that its own `let` is defining.",
    };
    return possible.length > 0 ? firstSet(possible, use, failure(early), span) : doomed(this.#context, early);
  }

  *#namesInScope(): Iterable<string> {
    for (const [name, bindings] of this.#bindings) if (bindings.length > 0) yield name;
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
