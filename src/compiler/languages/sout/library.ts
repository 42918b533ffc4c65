// Sout's operators and library functions.
import { wrongCount } from "../../../../runtime/closures.ts";
import { apart, filterItems, foldItems, LENGTH, mapItems } from "../../core/arrays.ts";
import { branch, chain, constant, lambda, operation, read, withValue } from "../../core/build.ts";
import { greater, greaterOrEqual, less, lessOrEqual, same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import type { Expression, Literal } from "../../core/ir.ts";
import * as lists from "../../core/lists.ts";
import {
  binary,
  Effect,
  guard,
  helper,
  whenAll,
  withTraits,
  type Primitive,
  type Traits,
} from "../../core/primitive.ts";
import { isNumber, isString } from "../../core/primitives.ts";
import { withShortcut } from "../../core/shortcuts.ts";
import { checked, type Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import {
  ANY,
  BOOLEAN,
  CLOSURE,
  isWithin,
  Kind,
  LIST,
  NULL,
  NUMBER,
  STRING,
  union,
  without,
  type Type,
} from "../../core/types.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import type { Span } from "../../source/source.ts";
import { withCallee, type Argument } from "../callees.ts";

export interface Builtin {
  /** Undefined for one or more. */
  readonly arity: number | undefined;
  apply(operands: readonly Argument[], span: Span): Expression;
}

const asValue = guard("asValue", without(ANY, Kind.null));
const asString = guard("asString", STRING);
const { asNumber } = doubles;

/** No shortcut can look into "no value", so this one is apart from the shared guard until that is ruled out. */
const asList = withTraits<Partial<Traits>>(lists.asList, {
  specialize: ([value]) => (value!.kinds & Kind.null ? undefined : lists.asList),
});

const isTrue = helper("isTrue", {
  effect: Effect.fails,
  result: BOOLEAN,
  isTruth: true,
  specialize: ([value]) => (isWithin(value!, NUMBER) ? doubles.isNonZero : undefined),
});

/** The types whose values `===` compares. */
const PLAIN_TYPES = [NUMBER, STRING, BOOLEAN];

const plainTypeOf = (type: Type): Type | undefined => PLAIN_TYPES.find((plain) => isWithin(type, plain));

const equals = helper("equals", {
  effect: Effect.fails,
  result: BOOLEAN,
  refine: ([left, right]) => [plainTypeOf(right!), plainTypeOf(left!)],
  specialize([left, right]) {
    const [first, second] = [plainTypeOf(left!), plainTypeOf(right!)];
    if (first && first === second) return same;
    return first === STRING || second === STRING ? equalsText : undefined;
  },
  quick: whenAll(isNumber, same),
});

const equalsText: Primitive = withTraits<Partial<Traits>>(equals, {
  specialize: (types) => (types.every((type) => isWithin(type, STRING)) ? same : undefined),
  quick: whenAll(isString, same),
});

function areEqual(operands: readonly Term[], span: Span): Expression {
  const values = operands.map(present);
  const side = operands.findIndex(({ value }) => lists.isEmptyLiteral(value));
  if (side < 0) return operation(equals, values, span);
  return withValue("list", values[1 - side]!, (other) => {
    const pair = [other, other].with(side, operands[side]!.value);
    const isList = operation(lists.isList, [other], span);
    return branch(isList, operation(same, pair, span), operation(equals, pair, span), span);
  });
}

const modulo = helper("modulo", {
  effect: Effect.none,
  result: NUMBER,
  quick([dividend, divisor], { apply, constant, require }) {
    require(greater, dividend!, constant(0));
    require(greater, divisor!, constant(0));
    return apply(binary("%", NUMBER), dividend!, divisor!);
  },
});
const operatorFunction = helper("operatorFunction", { effect: Effect.none, result: CLOSURE });
const concatenate = helper("concatenate", { effect: Effect.fails, result: union(LIST, STRING) });

function concat(operands: readonly Term[], span: Span): Expression {
  const [front, back] = operands.map(present) as [Expression, Expression];
  const rest = checked(lists.asList, { value: back, span }, "concat");
  return lists.prependLiteral(front, rest, span) ?? operation(concatenate, [front, back], span);
}

function measure(name: "lengthOf" | "extentOf"): Primitive {
  return helper(name, {
    effect: Effect.fails,
    result: LENGTH,
    specialize: ([value]) => (isWithin(value!, LIST) ? lists.listLength : undefined),
  });
}

const extentOf = withShortcut(measure("extentOf"), lists.field("length"));

function isEmpty([operand]: readonly Term[], span: Span): Expression {
  return operation(same, [operation(extentOf, [present(operand!)], span), constant(0, span)], span);
}

const admitText = helper("admitText", { effect: Effect.none, result: STRING });

export function literal(value: Literal, span: Span): Expression {
  const hasSurrogate = typeof value === "string" && /[\ud800-\udfff]/.test(value);
  return hasSurrogate ? operation(admitText, [constant(value, span)], span) : constant(value, span);
}

/** An operand that must give a value. Whatever a variable holds has passed this check. */
export function present({ value, span }: Term): Expression {
  const isCertain = value.kind === "read" || (value.kind === "constant" && value.value !== null);
  return isCertain ? value : operation(asValue, [value], span);
}

export function truthOf(term: Term, user: string): Expression {
  return checked(isTrue, term, user);
}

/** An operand with no guard may be any value. */
function strict(
  name: string,
  guards: readonly (Primitive | undefined)[],
  primitive: Primitive,
  user = name,
): [string, Builtin] {
  const check = (operand: Term, index: number): Expression =>
    guards[index] ? checked(guards[index], operand, user) : present(operand);
  return [
    name,
    { arity: guards.length, apply: (operands, span) => operation(primitive, operands.map(check), span) },
  ];
}

function arithmetic(
  name: string,
  primitive: Primitive,
  alone = (value: Expression): Expression => value,
): [string, Builtin] {
  const apply: Builtin["apply"] = (operands, span) => {
    const [first, ...rest] = operands.map((operand) => checked(asNumber, operand, name));
    return rest.length === 0
      ? alone(first!)
      : chain(first!, rest, (left, right) => operation(primitive, [left, right], span));
  };
  return [name, { arity: undefined, apply }];
}

function logical(
  name: string,
  join: (left: Expression, right: Expression, span: Span) => Expression,
): [string, Builtin] {
  const apply: Builtin["apply"] = (operands, span) => {
    const [first, ...rest] = operands.map((operand) => truthOf(operand, name));
    return chain(first!, rest, (left, right) => join(left, right, span));
  };
  return [name, { arity: undefined, apply }];
}

type Loop = (operands: Expression[], apply: (...values: Expression[]) => Term, span: Span) => Expression;

/** The function comes first and the list last. The loop gets the list's items, and any operand between. */
function overList(name: string, arity: number, loop: Loop): [string, Builtin] {
  const apply: Builtin["apply"] = ([callee, ...rest], span) =>
    withCallee(callee!, `${name}: the function first and the list last`, (call) => {
      const list = rest.at(-1)!;
      const items = operation(lists.itemsOfList, [checked(asList, list, name)], span);
      const applyTo = (...values: Expression[]): Term => {
        const terms = values.map((value) => ({ value, span: list.span }));
        return { value: call(terms, span), span: callee!.span };
      };
      const operands: Record<string, Expression> =
        arity === 3 ? { initial: present(rest[0]!), items } : { items };
      return apart(name, operands, (values) => loop(values, applyTo, span), span);
    });
  return [name, { arity, apply }];
}

const listOf = (items: Expression): Expression => operation(lists.listOf, [items], items.span);

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  arithmetic("+", doubles.add),
  arithmetic("-", doubles.subtract, (value) => operation(doubles.negate, [value], value.span)),
  arithmetic("*", doubles.multiply),
  arithmetic("/", doubles.divide, (value) =>
    operation(doubles.divide, [constant(1, value.span), value], value.span),
  ),
  strict("%", [asNumber, asNumber], modulo),
  strict("<", [asNumber, asNumber], less),
  strict(">", [asNumber, asNumber], greater),
  strict("<=", [asNumber, asNumber], lessOrEqual),
  strict(">=", [asNumber, asNumber], greaterOrEqual),
  ["=", { arity: 2, apply: areEqual }],
  logical("&", (left, right, span) => branch(left, right, constant(false, span), span)),
  logical("|", (left, right, span) => branch(left, constant(true, span), right, span)),
  ["not", { arity: 1, apply: ([operand]) => negated(truthOf(operand!, "not")) }],
  strict("head", [asList], lists.head),
  strict("tail", [asList], lists.tail),
  strict("cons", [undefined, asList], lists.cons, "cons: the item, then the list"),
  ["empty", { arity: 1, apply: isEmpty }],
  strict("length", [undefined], measure("lengthOf")),
  ["concat", { arity: 2, apply: concat }],
  strict("readFile", [asString], helper("admitFile", { result: STRING })),
  strict("writeFile", [asString, asString], helper("writeTextFile", { result: NULL })),
  overList("map", 2, ([items], apply, span) =>
    listOf(mapItems(items!, (item) => present(apply(item)), span)),
  ),
  overList("filter", 2, ([items], apply, span) =>
    listOf(filterItems(items!, (item) => truthOf(apply(item), "filter"), span)),
  ),
  overList("reduce", 3, ([initial, items], apply, span) =>
    foldItems(items!, initial!, (total, item) => present(apply(total, item)), span),
  ),
]);

/** How many operands each of these gives to the function that it is given. */
export const CALLS_BACK: ReadonlyMap<string, number> = new Map(
  Object.entries({ map: 1, filter: 1, reduce: 2 }),
);

/** Whether `name` is a built-in that takes `count` operands. */
export function takes(name: string, count: number): boolean {
  const builtin = BUILTINS.get(name);
  return builtin !== undefined && (builtin.arity ?? Math.max(count, 1)) === count;
}

export function wrongOperandCount(name: string, count: number, span: Span): Problem {
  const { arity } = BUILTINS.get(name)!;
  if (arity === undefined) return { span, message: `\`${name}\` needs at least one operand` };
  const hint =
    count > 2 && /^[<>=]/.test(name) ? `Join two tests: \`(& (${name} a b) (${name} b c))\`.` : undefined;
  return { span, message: wrongCount(name, arity, count), hint };
}

export function builtinValue(name: string, span: Span): Expression {
  const { arity, apply } = BUILTINS.get(name)!;
  if (arity === undefined) return operation(operatorFunction, [constant(name, span)], span);
  const parameters = ["a", "b", "c"].slice(0, arity).map((name) => ({ name }));
  const operands = parameters.map((parameter) => ({ value: read(parameter, span), span }));
  return {
    ...lambda(/\w/.test(name) ? name : "operator", parameters, apply(operands, span), span),
    label: name,
    builtIn: true,
  };
}
