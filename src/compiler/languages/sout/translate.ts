import {
  assign,
  branch,
  call,
  constant,
  failure,
  firstSet,
  isSet,
  lambda,
  operation,
  scope,
  sequence,
  temporary,
  withValue,
  withValues,
} from "../../core/build.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { listLiteral } from "../../core/lists.ts";
import { helper } from "../../core/primitive.ts";
import { writeLine } from "../../core/primitives.ts";
import type { Term } from "../../core/terms.ts";
import type { Span } from "../../source/source.ts";
import type { Argument } from "../callees.ts";
import type { Laziness } from "./laziness.ts";
import { areNumbers, computerOf, delayed, LazyVariables } from "./lazy-variables.ts";
import { BUILTINS, builtinValue, literal, present, takes, truthOf, wrongOperandCount } from "./library.ts";
import type { Bindings } from "./resolve.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf } from "./scopes.ts";
import { isStatement, joinSteps, type Step } from "./sequences.ts";
import {
  unwrap,
  type Call,
  type Def,
  type Item,
  type Name,
  type Operator,
  type Put,
  type Var,
} from "./syntax.ts";

const show = helper("showSout");

export function print(value: Expression, span: Span): Expression {
  return operation(writeLine, [operation(show, [value], span)], span);
}

export class Translator {
  /** Those of the function being translated. */
  temporaries: Variable[] = [];
  readonly #resolution: Resolution;
  readonly #laziness: Laziness;
  readonly #problems: Bindings["problems"];
  readonly #lazy: LazyVariables;

  constructor({ resolution, problems }: Bindings, laziness: Laziness) {
    this.#resolution = resolution;
    this.#laziness = laziness;
    this.#lazy = new LazyVariables(laziness);
    this.#problems = problems;
  }

  sequence(items: readonly Item[], span: Span, isProgram = false): Expression {
    const steps: Step[] = [];
    let mayHaveEnded: number | undefined;
    for (const item of items) {
      const isUnconditional =
        isProgram && item.kind === "def" && !this.#resolution.declared.get(item)!.isChanged;
      steps.push({ item, code: this.#code(item), isUnconditional });
      if (!isStatement(item)) mayHaveEnded ??= this.#lazy.mark();
    }
    if (mayHaveEnded !== undefined) this.#lazy.forgetSince(mayHaveEnded);
    return joinSteps(steps, (name) => this.#newTemporary(name), span);
  }

  #code(item: Item): Expression {
    const { span } = item;
    switch (item.kind) {
      case "literal":
        return literal(item.value, span);
      case "name":
        return this.#valueOf(item);
      case "operator":
        return builtinValue(item.text, span);
      case "list": {
        const values: Expression[] = [];
        for (const inner of item.items) values.push(present(this.#term(inner)));
        return listLiteral(values, span);
      }
      case "sequence":
        return this.sequence(item.items, span);
      case "if": {
        const test = truthOf(this.#term(item.test), "if");
        const mark = this.#lazy.mark();
        const consequent = this.#term(item.consequent).value;
        this.#lazy.forgetSince(mark);
        const alternative = item.alternative ? this.#term(item.alternative).value : constant(null, span);
        this.#lazy.forgetSince(mark);
        return branch(test, consequent, alternative, span);
      }
      case "sout":
        return print(present(this.#term(item.value)), span);
      case "var":
        return this.#var(item);
      case "put":
        return this.#put(item);
      case "def":
        return this.#def(item);
      case "call": {
        const operands: Argument[] = [];
        let afterFirst: number | undefined;
        for (const operand of item.operands) {
          const { value, span } = this.#term(operand);
          operands.push({ value, span, caller: this.#callerOf(operand) });
          afterFirst ??= this.#lazy.mark();
        }
        if (afterFirst !== undefined && /^[&|]$/.test(item.head.text)) this.#lazy.forgetSince(afterFirst);
        const [code, problem] = [this.#call(item.head, operands, span), this.#problems.get(item)];
        return problem ? sequence([code, failure(problem)], span) : code;
      }
      case "hole":
        throw new Error("a program with a syntax error is not translated");
    }
  }

  /** Its value is `null` if it gives none. */
  #term(item: Item): Term {
    const { span } = item;
    const code = this.#code(item);
    return { value: isStatement(item) ? sequence([code, constant(null, span)], span) : code, span };
  }

  #var(declaration: Var): Expression {
    const { span } = declaration;
    const binding = this.#resolution.declared.get(declaration)!;
    const strategy = this.#laziness.of(declaration);
    const { variable } = binding;
    if (strategy.kind === "eager") return assign(variable, present(this.#term(declaration.value)), span);

    const mark = this.#lazy.mark();
    const outer = strategy.kind === "moved" ? undefined : this.#enterFunction();
    const value = present(this.#term(declaration.value));
    const along = this.#lazy.forgetSince(mark);
    if (!outer) {
      this.#lazy.move(binding, value);
      return constant(null, span);
    }

    const computer = computerOf(binding, this.#leaveFunction(outer, value));
    if (strategy.kind === "local") {
      const holder = this.#newTemporary(computer.name);
      this.#lazy.computeOnDemand(binding, holder, along);
      return assign(holder, computer, span);
    }
    const later = delayed(computer, span);
    if (strategy.kind !== "arithmetic") return assign(variable, later, span);
    const now = this.#term(declaration.value).value;
    return assign(variable, branch(areNumbers(strategy.operands, span), now, later, span), span);
  }

  #newTemporary(name: string): Variable {
    this.temporaries.push(temporary(name));
    return this.temporaries.at(-1)!;
  }

  #put(put: Put): Expression {
    const { span } = put;
    const { candidates } = this.#resolution.referenceOf(put.name);
    const fallback = this.#resolution.declared.get(put) ?? candidates.at(-1)!;
    const others = candidates
      .slice(0, candidates.at(-1) === fallback ? -1 : undefined)
      .map(({ variable }) => variable);
    const store = (value: Expression): Expression =>
      firstSet(
        others,
        (variable) => assign(variable, value, span),
        assign(fallback.variable, value, span),
        span,
      );
    const value = present(this.#term(put.value));
    return others.length === 0 ? store(value) : withValue("value", value, store);
  }

  #def(def: Def): Expression {
    const { span } = def;
    const variables = this.#resolution.scopes
      .get(def)!
      .bindings.filter(({ declarations }) => declarations.length > 0)
      .map(({ variable }) => variable);
    const count = def.parameters.length;
    const outer = this.#enterFunction();
    const body = this.#leaveFunction(outer, this.sequence(unwrap(def.items), span), variables.slice(count));
    return assign(
      this.#resolution.declared.get(def)!.variable,
      lambda(def.name.text, variables.slice(0, count), body, span),
      span,
    );
  }

  /** Gives what `leaveFunction` needs. A callback would cost two more native frames for each level of nesting. */
  #enterFunction(): Variable[] {
    const outer = this.temporaries;
    this.temporaries = [];
    return outer;
  }

  #leaveFunction(outer: Variable[], body: Expression, locals: readonly Variable[] = []): Expression {
    const variables = [...locals, ...this.temporaries];
    this.temporaries = outer;
    return scope(variables, body);
  }

  /** Chooses, when the code runs if not before, between the program's variables, the library and an error. */
  #resolve(name: Name, use: (value: Expression) => Expression, library: () => Expression): Expression {
    const { span } = name;
    const { candidates, isCovered } = this.#resolution.referenceOf(name);
    let result: Expression;
    if (isCovered) result = use(this.#lazy.read(candidates.at(-1)!, span));
    else if (BUILTINS.has(name.text)) result = library();
    else result = failure(this.#problems.get(name)!);
    for (const binding of candidates.slice(0, isCovered ? -1 : undefined).reverse()) {
      result = branch(isSet(binding.variable, span), use(this.#lazy.read(binding, span)), result, span);
    }
    return result;
  }

  #valueOf(name: Name): Expression {
    return this.#resolve(
      name,
      (value) => value,
      () => builtinValue(name.text, name.span),
    );
  }

  #callerOf(item: Item): Argument["caller"] {
    if (item.kind !== "name" && item.kind !== "operator") return undefined;
    const { candidates, isCovered } =
      item.kind === "name" ? this.#resolution.referenceOf(item) : { candidates: [], isCovered: false };
    const isFunction = (isCovered || BUILTINS.has(item.text)) && candidates.every(definitionOf);
    return isFunction ? (operands, span) => this.#call(item, operands, span) : undefined;
  }

  #call(head: Call["head"], operands: readonly Argument[], span: Span): Expression {
    const { candidates, isCovered } =
      head.kind === "name" ? this.#resolution.referenceOf(head) : { candidates: [], isCovered: false };
    if (head.kind === "name" && (isCovered || !BUILTINS.has(head.text)))
      return call(this.#valueOf(head), operands.map(present), span);
    if (head.kind === "operator" || candidates.length === 0) return this.#callBuiltin(head, operands, span);
    // The program defines a library name, but perhaps not yet.
    return withValues("operand", operands.map(present), (values) => {
      const terms = operands.map(({ span }, index) => ({ value: values[index]!, span }));
      return this.#resolve(
        head,
        (callee) => call(callee, values, span),
        () => this.#callBuiltin(head, terms, span),
      );
    });
  }

  #callBuiltin({ text }: Name | Operator, operands: readonly Argument[], span: Span): Expression {
    if (takes(text, operands.length)) return BUILTINS.get(text)!.apply(operands, span);
    return failure(wrongOperandCount(text, operands.length, span));
  }
}
