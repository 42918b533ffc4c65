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
  withValues,
} from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import type { Term } from "../../core/terms.ts";
import { BOOLEAN } from "../../core/types.ts";
import { translateAssign, translateStep } from "./assignments.ts";
import { translateCall } from "./calls.ts";
import { makeClass } from "./classes.ts";
import { Environment, flexible } from "./environment.ts";
import { Members } from "./members.ts";
import { isNotFalse, isTruthy } from "./operators.ts";
import { findStandIns, type StandIns } from "./stand-ins.ts";
import { combine, protect } from "./strict-forms.ts";
import type { Survey } from "./survey.ts";
import type { Resolution } from "./resolve.ts";
import type { Block, Catch, Class, ForEach, Lambda, Node, Var } from "./resolved.ts";
import { walkOf } from "./walks.ts";

const isThrown = helper("isThrown", { effect: Effect.none, result: BOOLEAN });
const caught = helper("caught", { located: false });

export class Translator {
  readonly names: Environment;
  readonly survey: Survey;
  readonly members: Members;
  readonly #standIns: StandIns;

  constructor(resolution: Resolution) {
    this.names = new Environment(resolution, (node) => this.translate(node));
    this.survey = resolution.survey;
    this.members = new Members(resolution.usage, resolution.survey);
    this.#standIns = findStandIns(resolution.usage, resolution.survey);
  }

  /** `label` names a function or class. */
  translate(node: Node, label?: string): Expression {
    const { span } = node;
    switch (node.kind) {
      case "name":
        return this.#orStandIn(node, this.names.read(node));
      case "group":
        return this.translate(node.parts[0], label);
      case "block":
        return this.#block(node);
      case "var":
        return this.#var(node);
      case "if": {
        const [test, consequent, alternative] = node.parts;
        return branch(
          isNotFalse(this.translate(test)),
          this.translate(consequent),
          alternative ? this.translate(alternative) : constant(null, span),
          span,
        );
      }
      case "while":
        return loop(isTruthy(this.translate(node.parts[0])), this.translate(node.parts[1]), span);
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
        return this.#orStandIn(node, translateCall(this, node, label));
      case "step":
        return translateStep(this, node);
      default: {
        const terms: Term[] = [];
        for (const part of node.parts) terms.push({ value: this.translate(part), span: part.span });
        return this.#orStandIn(node, combine(this, node, terms));
      }
    }
  }

  term(node: Node): Term {
    return { value: this.translate(node), span: node.span };
  }

  #orStandIn(node: Node, code: Expression): Expression {
    return this.#standIns.get(node)?.(code) ?? code;
  }

  #block({ parts, locals, span }: Block): Expression {
    const steps: Expression[] = [];
    for (const item of parts) steps.push(this.translate(item));
    return scope(locals, sequence(steps, span));
  }

  #var({ names, parts, span }: Var): Expression {
    const steps = names.map(({ local, text }, index) =>
      assign(local!, this.translate(parts[index]!, text), span),
    );
    return sequence([...steps, constant(null, span)], span);
  }

  #forEach({ names: [name], parts: [items, body], span }: ForEach): Expression {
    const walk = walkOf(this.term(items), "for_int");
    const [variable, turn] = [name.local!, this.translate(body)];
    return withValues(Object.keys(walk.operands).at(-1)!, Object.values(walk.operands), (operands) =>
      forEachItem(
        walk.items(operands),
        (item) => scope([variable], sequence([assign(variable, item, name.span), turn], span)),
        span,
      ),
    );
  }

  #lambda({ names, collects, parts: [body], span }: Lambda, label: string): Expression {
    const parameters = names.map(({ local }) => local!);
    const closure = lambda(label, parameters, this.translate(body), span);
    return collects
      ? operation(flexible, [closure, constant(names.length - 1, span), constant(true, span)], span)
      : closure;
  }

  #class(node: Class, label: string): Expression {
    const { parts, hasBase, locals, span } = node;
    return withValue("base", hasBase ? this.translate(parts[0]!) : constant(undefined, span), (base) => {
      const steps = parts.slice(Number(hasBase)).map((item) => {
        const [target, value] = item.kind === "assign" && item.operator === "=" ? item.parts : [];
        if (target?.kind !== "name") return this.translate(item);
        const code = this.translate(
          value!,
          value!.kind === "lambda" ? `${label}.${target.text}` : target.text,
        );
        const global = this.members.globals.get(target.local!);
        if (!global) return assign(target.local!, code, item.span);
        const alias = assign(target.local!, read(global, item.span), item.span);
        return sequence([assign(global, code, item.span), alias], item.span);
      });
      const made = makeClass(label, base, node, this.members);
      return scope(locals, sequence([...steps, made], span));
    });
  }

  #catch({ names: [name], parts: [body, handler], span }: Catch): Expression {
    return withValue(
      "outcome",
      operation(protect, [thunk("attempt", this.translate(body)), constant(true, span)], span),
      (outcome) => {
        const binding = assign(name.local!, operation(caught, [outcome], span), name.span);
        const handling = sequence([binding, this.translate(handler)], handler.span);
        return branch(operation(isThrown, [outcome], span), scope([name.local!], handling), outcome, span);
      },
    );
  }
}
