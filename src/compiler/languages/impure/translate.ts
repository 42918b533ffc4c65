import { forEachItem } from "../../core/arrays.ts";
import {
  assign,
  branch,
  constant,
  lambda,
  loop,
  operation,
  read,
  scope,
  sequence,
  thunk,
  withValue,
} from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { array } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import { BOOLEAN } from "../../core/types.ts";
import { reject } from "../../diagnostics/problem.ts";
import type { Span } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { translateAssign, translateStep } from "./assignments.ts";
import { makeClass } from "./attributes.ts";
import { translateCall } from "./calls.ts";
import { flexible, type Environment } from "./environment.ts";
import { itemsIn } from "./higher-order.ts";
import { isNotFalse, isTruthy } from "./operators.ts";
import { combine, protect } from "./strict-forms.ts";
import type { Survey } from "./survey.ts";
import type { Catch, Class, ForEach, Lambda, Node, Var } from "./syntax.ts";

const isThrown = helper("isThrown", { effect: Effect.none, result: BOOLEAN });
const caught = helper("caught", { located: false });

export class Translator {
  readonly names: Environment;
  readonly survey: Survey;
  readonly context: Context;

  constructor(names: Environment, survey: Survey, context: Context) {
    this.names = names;
    this.survey = survey;
    this.context = context;
  }

  /** Where a value `isDiscarded`, `x++` stores it. `label` names a function or class. */
  translate(node: Node, isDiscarded = false, label?: string): Expression {
    const { span } = node;
    switch (node.kind) {
      case "name":
        return this.names.read(node);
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
        return translateAssign(this, node);
      case "call":
        return translateCall(this, node);
      case "step":
        return translateStep(this, node.parts[0], node.operator[0]!, isDiscarded, span);
      default: {
        const terms: Term[] = [];
        for (const part of node.parts) terms.push({ value: this.translate(part), span: part.span });
        return combine(this, node, terms);
      }
    }
  }

  term(node: Node): Term {
    return { value: this.translate(node), span: node.span };
  }

  #block(items: readonly Node[], isDiscarded: boolean, span: Span): Expression {
    const mark = this.names.enter();
    const steps: Expression[] = [];
    for (const [index, item] of items.entries()) {
      steps.push(
        item.kind === "var" ? this.#var(item) : this.translate(item, isDiscarded || index < items.length - 1),
      );
    }
    return scope(this.names.leave(mark), sequence(steps, span));
  }

  #var({ names, parts, span }: Var): Expression {
    const steps = names.map(({ text }, index) => {
      const local = this.names.declare(text, "pending");
      const value = this.translate(parts[index]!, false, text);
      local.role = "variable";
      return assign(local.variable, value, span);
    });
    return sequence([...steps, constant(null, span)], span);
  }

  #forEach({ names: [name], parts: [items, body], span }: ForEach): Expression {
    return withValue("items", checked(itemsIn, this.term(items), "for_int"), (vector) => {
      const mark = this.names.enter();
      const { variable } = this.names.declare(name.text);
      const turn = this.translate(body, true);
      const variables = this.names.leave(mark);
      return forEachItem(
        vector,
        (item) => scope(variables, sequence([assign(variable, item, name.span), turn], span)),
        span,
      );
    });
  }

  #lambda({ names, collects, parts: [body], span }: Lambda, label: string): Expression {
    const mark = this.names.enter(true);
    const seen = new Set<string>();
    for (const { text, span } of names) {
      if (seen.has(text))
        reject({ span, message: `two parameters are named \`${text}\``, hint: "Rename one of them." });
      seen.add(text);
      this.names.declare(text);
    }
    const code = this.translate(body);
    const closure = lambda(label, this.names.leave(mark), code, span);
    return collects
      ? operation(flexible, [closure, constant(names.length - 1, span), constant(true, span)], span)
      : closure;
  }

  #class({ parts, hasBase, span }: Class, label: string): Expression {
    return withValue("base", hasBase ? this.translate(parts[0]!) : constant(undefined, span), (base) => {
      const mark = this.names.enter();
      const steps = parts.slice(Number(hasBase)).map((item) => {
        const [target, value] = item.kind === "assign" && item.operator === "=" ? item.parts : [];
        if (target?.kind !== "name") return this.translate(item, true);
        const code = this.translate(
          value!,
          false,
          value!.kind === "lambda" ? `${label}.${target.text}` : target.text,
        );
        return assign(this.names.declare(target.text, "attribute").variable, code, item.span);
      });
      const variables = this.names.leave(mark);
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
      operation(protect, [thunk("attempt", this.translate(body)), constant(true, span)], span),
      (outcome) => {
        const mark = this.names.enter();
        const binding = assign(
          this.names.declare(name.text).variable,
          operation(caught, [outcome], span),
          name.span,
        );
        const handling = sequence([binding, this.translate(handler)], handler.span);
        return branch(
          operation(isThrown, [outcome], span),
          scope(this.names.leave(mark), handling),
          outcome,
          span,
        );
      },
    );
  }
}
