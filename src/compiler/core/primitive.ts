// A primitive is an operation that is not a call to the user's code: how to emit it, and what passes may assume.
import * as t from "@babel/types";
import type { HelperName } from "./helper-name.ts";
import type { Literal } from "./ir.ts";
import { ANY, BOOLEAN, FALSE, intersect, isWithin, NEVER, TRUE, union, without, type Type } from "./types.ts";

/** Each includes those before it. An operation that only `reads` mutable state can still be dropped. */
export const Effect = { none: 0, reads: 1, fails: 2, writes: 3 } as const;
export type Effect = (typeof Effect)[keyof typeof Effect];

export interface Emitter {
  /** Links a runtime helper, and gives its name. */
  helper(name: HelperName): t.Identifier;
  /** The operation's place in the source, for errors. */
  site(): t.Expression;
}

/** A set of places in the heap that only certain primitives touch, such as all the cells of one variable. */
export interface Location {
  readonly name: string;
}

export interface Traits {
  readonly effect: Effect;
  /**
   * It calls the user's functions, so it gets fuel as a last operand and may give UNWIND. One that `waits`
   * for their results saves frames of its own. One that `transfers` to them can be a tail call.
   */
  readonly control?: "waits" | "transfers";
  /** It calls its operand with its own continuation, so it may return many times, and so may its callers. */
  readonly captures?: boolean;
  /** It runs the user's functions to their end in a run of their own, so any global may change. */
  readonly reenters?: "always" | "rarely";
  readonly result: Type | ((operands: readonly Type[]) => Type);
  /** Its last operand is put there. */
  readonly stores?: Location;
  /** It gives something that was put there. */
  readonly loads?: Location;
  /** Its result for constant operands, unless that would be an error, or too large to write out. */
  readonly fold?: ((operands: readonly Literal[]) => Literal) | undefined;
  /** What the operands must have been, given that it returned: `outcome`, if it gives a boolean. */
  readonly refine?: (operands: readonly Type[], outcome: boolean) => readonly (Type | undefined)[];
  /** It is the trampoline's bookkeeping, which the source map leads nowhere from. */
  readonly isHidden?: boolean;
  /** It is a language's test of any value, which leaves a boolean as it is. */
  readonly isTruth?: boolean;
  /** It gives back its first operand, so what a test tells of its result is true of that operand. */
  readonly isTransparent?: boolean;
  /** A cheaper primitive with the same behaviour on operands of these types. */
  readonly specialize?: (operands: readonly Type[]) => Primitive | undefined;
  /** As `specialize`, where the cheaper form is several operations. They report errors at this one's place. */
  readonly expand?: <Value>(
    types: readonly Type[],
    operands: readonly Value[],
    build: Expander<Value>,
  ) => Value | undefined;
  /** For a loop that may give up and start again: a cheaper form, with the tests that make it right. */
  readonly gamble?: <Value>(
    types: readonly Type[],
    operands: readonly Value[],
    gambler: Gambler<Value>,
  ) => Value | undefined;
  /** Its commonest case, to be written out where it is used. It may use an operand many times. */
  readonly quick?: Quick | undefined;
  /**
   * The same operation on doubles, where an operand is a float. It gives NaN rather than fail. An operation that
   * itself gives a double takes it of its first operand.
   */
  readonly onDoubles?: Primitive | undefined;
  /** It reads or writes the part of an object that has this name. That is only a hint, unlike a Location. */
  readonly slot?: string;
  /** Gives the object, where its slot may be reached directly. The slot may then be kept as a pair. */
  readonly pairOwner?: Quick | undefined;
  /** What to call its result, if that needs a variable. */
  readonly noun?: string;
  /** What its first operand most likely is. */
  readonly expects?: Type;
  /** Its negation, where that is a plain operator too. */
  readonly opposite?: () => Primitive;
  /** The primitive that this one reverses: applied to that one's result, it gives that one's operand. */
  readonly undoes?: Primitive;
}

export interface Builder<Value> {
  apply(primitive: Primitive, ...operands: Value[]): Value;
  constant(value: Literal): Value;
}

export interface Expander<Value> extends Builder<Value> {
  /** Whether computing it could fail, or change anything. */
  mayFail(value: Value): boolean;
}

export interface Guard<Value> extends Builder<Value> {
  /** Gives up unless the test is true. */
  require(test: Primitive, ...operands: Value[]): void;
}

export interface Gambler<Value> extends Guard<Value> {
  /** Gives up if the test is true. */
  refuse(test: Primitive, ...operands: Value[]): void;
}

export type Quick = <Value>(operands: readonly Value[], guard: Guard<Value>) => Value;

export interface Primitive extends Traits {
  /** It calls the runtime, where another is plain JavaScript. */
  readonly isHelper?: boolean;
  emit(operands: t.Expression[], emitter: Emitter): t.Expression;
}

/** An operand with no type yet gives a result with none, so that types only ever grow as more is learnt. */
export function resultOf({ result }: Primitive, types: readonly Type[]): Type {
  if (typeof result !== "function") return result;
  return types.some(({ kinds }) => kinds === 0) ? NEVER : result(types);
}

/** Every trait, so that all primitives have one shape. V8 reads from objects of many shapes several times slower. */
const blank = (): Record<keyof Primitive, undefined> => ({
  effect: undefined,
  control: undefined,
  captures: undefined,
  reenters: undefined,
  result: undefined,
  stores: undefined,
  loads: undefined,
  fold: undefined,
  refine: undefined,
  isHidden: undefined,
  isTruth: undefined,
  isTransparent: undefined,
  specialize: undefined,
  expand: undefined,
  gamble: undefined,
  quick: undefined,
  onDoubles: undefined,
  slot: undefined,
  pairOwner: undefined,
  noun: undefined,
  expects: undefined,
  opposite: undefined,
  undoes: undefined,
  isHelper: undefined,
  emit: undefined,
});

/** A copy of a primitive, with other or further traits. */
export function withTraits<More extends object>(primitive: Primitive, traits: More): Primitive & More {
  return Object.assign(blank(), primitive, traits);
}

/** Calls a runtime helper with the operands, then the site unless it cannot fail, then fuel if it has `control`. */
export function helper(name: HelperName, traits: Partial<Traits> & { located?: boolean } = {}): Primitive {
  const { effect = Effect.writes, result = ANY, located = effect >= Effect.fails, ...rest } = traits;
  const emit: Primitive["emit"] = (operands, emitter) => {
    const all = located
      ? operands.toSpliced(rest.control ? -1 : operands.length, 0, emitter.site())
      : operands;
    return t.callExpression(emitter.helper(name), all);
  };
  return withTraits({ effect, result, emit, isHelper: true }, rest);
}

/** Plain JavaScript with no effect, unless the traits give one. */
export function native(
  result: Traits["result"],
  emit: Primitive["emit"],
  traits: Partial<Traits> = {},
): Primitive {
  return withTraits({ effect: Effect.none, result, emit }, traits);
}

export function binary(
  operator: t.BinaryExpression["operator"],
  result: Traits["result"],
  traits: Partial<Traits> = {},
): Primitive {
  return native(result, ([left, right]) => t.binaryExpression(operator, left!, right!), traits);
}

/** A quick path for operands that all pass one test. */
export function whenAll(test: Primitive, primitive: Primitive): Quick {
  return (operands, { apply, require }) => {
    for (const operand of operands) require(test, operand);
    return apply(primitive, ...operands);
  };
}

/** Gives its first operand. Any others are constants. */
export const identity: Primitive = native(
  ([type]) => type!,
  ([value]) => value!,
);

/**
 * A helper that gives back its first operand if that is of `type`, and otherwise fails. Any other operands are
 * constants for the message. It costs nothing where the type is known. A fast loop bets on `likely`, a test
 * that only values of the type pass.
 */
export function guard(name: HelperName, type: Type, likely?: Primitive): Primitive {
  return helper(name, {
    effect: Effect.fails,
    result: ([operand]) => intersect(operand!, type),
    refine: () => [type],
    isTransparent: true,
    expects: type,
    specialize: ([operand]) => (isWithin(operand!, type) ? identity : undefined),
    ...(likely && {
      gamble(_, [value], { require }) {
        require(likely, value!);
        return value;
      },
    }),
  });
}

/** A test that is true exactly for the kinds of `type`. */
export function kindTest(type: Type, emit: Primitive["emit"]): Primitive {
  const result = ([operand]: readonly Type[]): Type =>
    verdict((operand!.kinds & type.kinds) !== 0, (operand!.kinds & ~type.kinds) !== 0);
  return native(result, emit, {
    refine: ([operand], outcome) => [outcome ? type : without(operand!, type.kinds)],
  });
}

export function verdict(canBeTrue: boolean, canBeFalse: boolean): Type {
  return canBeTrue && canBeFalse ? BOOLEAN : union(canBeTrue ? TRUE : NEVER, canBeFalse ? FALSE : NEVER);
}
