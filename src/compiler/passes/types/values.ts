// Finds the type of a value, and the cheapest primitives that compute it.
import type { Variable } from "../../core/ir.ts";
import { identity, resultOf, type Primitive } from "../../core/primitive.ts";
import { isDefined, not } from "../../core/primitives.ts";
import {
  ANY,
  BOOLEAN,
  closureOf,
  intersect,
  isWithin,
  Kind,
  NEVER,
  typeOfLiteral,
  union,
  UNSET,
  without,
  type Type,
} from "../../core/types.ts";
import { negation, operation } from "../../flat/build.ts";
import { callOfClosure } from "../../flat/closures.ts";
import type { Constant, Operation, Procedure, Value } from "../../flat/ir.ts";
import { callUnknown, peek } from "../../flat/primitives.ts";
import { isRemovable, withOperands } from "../../flat/traverse.ts";
import { joinFacts, type Facts } from "./facts.ts";
import {
  cheapest,
  choose,
  hopeFor,
  isBoolean,
  settle,
  subjectOf,
  typedConstant,
  type Typed,
} from "./simplify.ts";
import type { World } from "./world.ts";

export interface Test {
  readonly value: Value;
  readonly whenTrue: Facts | undefined;
  readonly whenFalse: Facts | undefined;
}

/** Each method adds to `facts` what must hold if the value is computed without an error. */
export class ValueTyper {
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  value(value: Value, facts: Facts): Typed {
    switch (value.kind) {
      case "constant":
        return { value, type: typeOfLiteral(value.value) };
      case "variable":
        return settle(value, this.#typeOf(value.variable, facts));
      case "choice":
        return this.#choice(value.operands, facts);
      case "operation": {
        const { result, outcomes } = this.#operation(value, facts);
        if (outcomes) facts.become(joinFacts(...outcomes));
        return result;
      }
      case "closure":
      case "call": {
        const typed = value.operands.map((operand) => this.value(operand, facts));
        const types = typed.map(({ type }) => type);
        if (value.kind === "closure") this.#world.noteClosure(value.procedure, types);
        else this.#forgetGlobals(facts);
        return {
          value: withOperands(
            value,
            typed.map(({ value }) => value),
          ),
          type:
            value.kind === "call" ? this.#world.noteCall(value.procedure, types) : closureOf(value.procedure),
        };
      }
      default:
        return { value, type: ANY };
    }
  }

  /** Uses `facts` up. */
  test(value: Value, facts: Facts): Test {
    if (value.kind === "choice") return this.#compoundTest(value.operands, facts);
    if (value.kind === "operation" && value.primitive.isTruth && isBoolean(value.operands[0]!))
      return this.test(value.operands[0]!, facts);
    if (value.kind === "operation" && value.primitive === not) {
      const { value: inner, whenTrue, whenFalse } = this.test(value.operands[0]!, facts);
      return { value: negation(inner, value.span), whenTrue: whenFalse, whenFalse: whenTrue };
    }
    const { result, outcomes } =
      value.kind === "operation"
        ? this.#operation(value, facts)
        : { result: this.value(value, facts), outcomes: undefined };
    const { kinds } = result.type;
    return {
      value: result.value,
      whenTrue: kinds === Kind.false ? undefined : (outcomes?.[0] ?? facts),
      whenFalse: kinds === Kind.true ? undefined : (outcomes?.[1] ?? facts.copy()),
    };
  }

  #typeOf(variable: Variable, facts: Facts): Type {
    const { globals, typeHeld } = this.#world;
    return facts.get(variable) ?? (globals.has(variable) ? typeHeld(variable) : union(ANY, UNSET));
  }

  /** After a call, all that is still known of a global is that it is set, if it was. */
  #forgetGlobals(facts: Facts): void {
    const { globals, typeHeld } = this.#world;
    facts.update((variable, type) => {
      if (!globals.has(variable)) return type;
      return type.kinds & Kind.unset ? undefined : typeHeld(variable);
    });
  }

  #choice([condition, consequent, alternative]: readonly Value[], facts: Facts): Typed {
    const { value: test, whenTrue, whenFalse } = this.test(condition!, facts.copy());
    const first = whenTrue ? this.value(consequent!, whenTrue) : { value: consequent!, type: NEVER };
    const second = whenFalse ? this.value(alternative!, whenFalse) : { value: alternative!, type: NEVER };
    facts.become(joinFacts(whenTrue, whenFalse));
    return { value: choose(test, first.value, second.value), type: union(first.type, second.type) };
  }

  #compoundTest([condition, consequent, alternative]: readonly Value[], facts: Facts): Test {
    const side = (value: Value, facts: Facts | undefined): Test =>
      facts ? this.test(value, facts) : { value, whenTrue: undefined, whenFalse: undefined };
    const test = this.test(condition!, facts);
    const [first, second] = [side(consequent!, test.whenTrue), side(alternative!, test.whenFalse)];
    return {
      value: choose(test.value, first.value, second.value),
      whenTrue: joinFacts(first.whenTrue, second.whenTrue),
      whenFalse: joinFacts(first.whenFalse, second.whenFalse),
    };
  }

  /** For a test that tells something of its operands, `outcomes` are the facts if it is true and if false. */
  #operation(original: Operation, facts: Facts): { result: Typed; outcomes?: [Facts, Facts] } {
    const takesUnset = original.primitive === isDefined || original.primitive === peek;
    const operands = original.operands.map((operand) =>
      takesUnset ? this.#mayBeUnset(operand, facts) : this.value(operand, facts),
    );
    const types = operands.map(({ type }) => type);
    const { noteOperand } = this.#world;
    if (noteOperand) types.forEach((type, index) => noteOperand(original.operands[index]!, type));
    const direct = original.primitive === callUnknown && this.#directCall(original, operands, facts);
    if (direct) return { result: direct };
    const primitive = cheapest(original.primitive, types);
    if (primitive !== original.primitive) this.#world.fired?.("cheaper primitive");
    let result = this.#apply(primitive, operands, types, original);
    if (primitive === callUnknown)
      result = {
        value: result.value,
        type: this.#world.isHopeful || types[0]!.kinds === 0 ? NEVER : this.#world.resultType,
      };
    if (primitive.control || primitive.reenters) this.#forgetGlobals(facts);

    const { refine } = primitive;
    if (!refine) return { result };
    const learn = (known: Facts, outcome: boolean): Facts => {
      refine(types, outcome).forEach((type, index) => {
        const subject = type && subjectOf(operands[index]!.value);
        if (subject)
          known.set(
            subject,
            intersect(primitive === isDefined ? types[index]! : this.#typeOf(subject, known), type),
          );
      });
      return known;
    };
    if (!primitive.isTransparent)
      return { result, outcomes: [learn(facts.copy(), true), learn(facts.copy(), false)] };
    learn(facts, true);
    return { result };
  }

  /** The call that an unknown one is, if its callee can only be a closure of one procedure. */
  #directCall(unknown: Operation, typed: readonly Typed[], facts: Facts): Typed | undefined {
    const { kinds, code } = typed[0]!.type;
    if (kinds !== Kind.closure || !code) return undefined;
    const procedure = code as Procedure;
    const call = callOfClosure(procedure, { ...unknown, operands: typed.map(({ value }) => value) });
    if (!call) return undefined;
    this.#world.fired?.("direct call");
    const captured = procedure.parameters.slice(0, procedure.closure!.captures).map(this.#world.typeHeld);
    this.#forgetGlobals(facts);
    return {
      value: call,
      type: this.#world.noteCall(procedure, [...captured, ...typed.slice(2).map(({ type }) => type)]),
    };
  }

  /** `original` is the operation that this is, or is a part of. */
  #apply(
    primitive: Primitive,
    operands: readonly Typed[],
    types: readonly Type[],
    original: Operation,
  ): Typed {
    const first = operands[0];
    if (primitive === identity || (primitive.isTruth && isWithin(first!.type, BOOLEAN))) return first!;
    if (first?.value.kind === "operation" && first.value.primitive === primitive.undoes) {
      const inner = first.value.operands[0]!;
      return {
        value: inner,
        type: inner.kind === "constant" ? typeOfLiteral(inner.value) : resultOf(primitive, types),
      };
    }
    const rewritten = this.#fold(primitive, operands) ?? this.#expand(primitive, operands, types, original);
    if (rewritten) return rewritten;

    const values = operands.map(({ value }) => value);
    const value =
      primitive === original.primitive
        ? withOperands(original, values)
        : operation(primitive, values, original.span);
    const { loads, stores } = primitive;
    if (stores) this.#world.noteStore(stores, without(types.at(-1)!, Kind.unset));
    const type = loads
      ? intersect(this.#world.typeHeld(loads), resultOf(primitive, types))
      : resultOf(primitive, types);
    return this.#world.isHopeful ? { value, type: hopeFor(type) } : settle(value, type);
  }

  #fold({ fold }: Primitive, operands: readonly Typed[]): Typed | undefined {
    if (!fold || operands.some(({ value }) => value.kind !== "constant")) return undefined;
    const folded = fold(operands.map(({ value }) => (value as Constant).value));
    if (folded === undefined) return undefined;
    this.#world.fired?.("folding");
    return typedConstant(folded);
  }

  #expand(
    { expand }: Primitive,
    operands: readonly Typed[],
    types: readonly Type[],
    original: Operation,
  ): Typed | undefined {
    if (!expand || types.some(({ kinds }) => kinds === 0)) return undefined;
    const expanded = expand(types, operands, {
      mayFail: ({ value }) => !isRemovable(value),
      apply: (part, ...inner) => {
        const innerTypes = inner.map(({ type }) => type);
        return this.#apply(cheapest(part, innerTypes), inner, innerTypes, original);
      },
      constant: typedConstant,
    });
    if (expanded) this.#world.fired?.("expansion");
    return expanded;
  }

  /** Other reads are taken to be of something that is set, which only a fact about the variable can prove. */
  #mayBeUnset(operand: Value, facts: Facts): Typed {
    if (operand.kind === "variable" && facts.get(operand.variable)) return this.value(operand, facts);
    const { value, type } = this.value(operand, facts);
    return {
      value: value.kind === "constant" ? operand : value,
      type: union(union(type, UNSET), type.kinds ? NEVER : ANY),
    };
  }
}
