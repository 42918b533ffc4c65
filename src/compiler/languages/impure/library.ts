// The library's functions and constants.
import * as t from "@babel/types";
import { apart, foldItems } from "../../core/arrays.ts";
import { branch, chain, constant, operation, sequence, withValue, withValues } from "../../core/build.ts";
import { same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import * as integers from "../../core/integers.ts";
import type { Expression, Literal } from "../../core/ir.ts";
import { Effect, helper, native, type Primitive } from "../../core/primitive.ts";
import { arrayItems, runtimeValue } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import {
  ANY,
  BOOLEAN,
  CLOSURE,
  INTEGER,
  LIST,
  NEVER,
  NULL,
  NUMBER,
  OTHER,
  type Type,
} from "../../core/types.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Span } from "../../source/source.ts";
import { absolute, negative } from "./arithmetic.ts";
import { builtin, type Builtin, type Count } from "./builtin.ts";
import { HIGHER_ORDER, RESUMABLE } from "./higher-order.ts";
import { appendItem, sizeOf } from "./indexing.ts";
import { applyOperator } from "./operators.ts";
import { box, FLOAT, TEXT, toDouble } from "./representation.ts";
import { isRange, range, walkOf } from "./walks.ts";

/** A runtime helper that takes the arguments, then `extras`, then the site. */
function calling(
  name: HelperName,
  count: Count,
  result: Type = ANY,
  effect: Effect = Effect.fails,
  ...extras: Literal[]
): Builtin {
  const primitive = helper(name, { effect, result });
  return builtin(count, (operands, span) =>
    operation(
      primitive,
      [...operands.map(({ value }) => value), ...extras.map((extra) => constant(extra, span))],
      span,
    ),
  );
}

const pure = (name: HelperName, count: Count, result?: Type, ...extras: Literal[]): Builtin =>
  calling(name, count, result, Effect.fails, ...extras);
const writing = (name: HelperName, count: Count, result?: Type, ...extras: Literal[]): Builtin =>
  calling(name, count, result, Effect.writes, ...extras);

function applying(count: Count, primitive: Primitive): Builtin {
  return builtin(count, (operands, span) =>
    operation(
      primitive,
      operands.map(({ value }) => value),
      span,
    ),
  );
}

export const joinVectors: Primitive = helper("joinVectors", { effect: Effect.fails, result: LIST });
export const currentTime: Primitive = helper("currentTime", { located: false, result: FLOAT });

const realResult = helper("realResult", { effect: Effect.fails, result: NUMBER });

const add = builtin("0+", ([rest], span) => {
  const [first, ...others] = arrayItems(rest!.value) ?? [];
  if (!first) return operation(helper("addAll", { effect: Effect.fails }), [rest!.value], span);
  return chain(first, others, (left, right) =>
    applyOperator({ value: left, span }, "+", { value: right, span }),
  );
});

const push = builtin("2", ([vector, item], span) =>
  withValue("vector", vector!.value, (items) =>
    sequence([operation(appendItem, [items, item!.value], span), items], span),
  ),
);

const MOST_COMPARED = 8;

/** Of a few values that are written out, it compares each in turn, and makes no vector. */
function extreme(user: string, beats: string): Builtin {
  return builtin("0+", (operands, span) => {
    const [first, ...others] = arrayItems(operands[0]!.value) ?? [];
    if (others.length === 0 || others.length > MOST_COMPARED)
      return pure("extreme", "0+", ANY, user).apply(operands, span);
    const better = ([best, next]: Expression[]): Expression =>
      branch(applyOperator({ value: next!, span }, beats, { value: best!, span }), next!, best!, span);
    return others.reduce((best, next) => withValues(user, [best, next], better), first!);
  });
}

const anySum = pure("sumOf", "1-2");

/** The sum of a `range` needs no vector. */
const sum = builtin("1-2", (operands, span) => {
  const [collection, { value: start }] = operands as [Term, Term];
  const isPlain = isRange(collection.value) && start.kind === "constant" && start.value === undefined;
  if (!isPlain) return anySum.apply(operands, span);
  const { operands: bounds, items } = walkOf(collection, "sum");
  const plus = (total: Expression, item: Expression): Expression =>
    operation(integers.add, [total, item], span);
  return apart("sum", bounds, (values) => foldItems(items(values), constant(0, span), plus, span), span);
});

const operator = (symbol: string): Builtin =>
  builtin("2", ([left, right]) => applyOperator(left!, symbol, right!));

/** A function of doubles that is defined for all of them. */
function total(
  name: string,
  count: Count,
  compute: (values: Expression[], span: Span) => Expression,
): [string, Builtin] {
  return [
    name,
    builtin(count, (operands, span) =>
      compute(
        operands.map((operand: Term) => checked(toDouble, operand, name)),
        span,
      ),
    ),
  ];
}

const boxed =
  (primitive: Primitive, ...extras: number[]) =>
  (values: Expression[], span: Span): Expression =>
    operation(
      box,
      [operation(primitive, [...values, ...extras.map((extra) => constant(extra, span))], span)],
      span,
    );

/** One of `Math`'s, for which NaN or an infinity means an error. */
function partial(name: string): [string, Builtin] {
  return total(name, "1", ([value], span) =>
    withValue("argument", value!, (argument) => {
      const result = operation(doubles.mathFunction(name), [argument], span);
      return operation(box, [operation(realResult, [result, argument, constant(name, span)], span)], span);
    }),
  );
}

const numberTest = (name: string): Primitive =>
  native(BOOLEAN, (values) =>
    t.callExpression(t.memberExpression(t.identifier("Number"), t.identifier(name)), values),
  );

function logarithm(name: string): Builtin {
  const { apply } = pure("logarithm", "1", NUMBER, name);
  return builtin("1", (operands, span) => operation(box, [apply(operands, span)], span));
}

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ...Object.entries({
    print: writing("printValues", "0+", NULL, ""),
    printn: writing("printValues", "0+", NULL, "\n"),
    printf: writing("printFormatted", "1+", NULL),
    input: writing("input", "0-1", TEXT),
    str: pure("toStr", "1", TEXT),
    int: pure("toInteger", "1-2", INTEGER),
    float: pure("toFloat", "1", FLOAT),
    Fraction: pure("toFraction", "1-2"),
    type: calling("typeOf", "1", TEXT, Effect.none),
    isinstance: pure("isInstance", "2", BOOLEAN),

    len: applying("1", sizeOf),
    list: pure("makeList", "0+", LIST),
    range: applying("1-3", range),
    push,
    pop: writing("popItem", "1-2"),
    ins: writing("insertItem", "3", NULL),
    del: writing("deleteItem", "2", NULL),
    list_set: writing("setItem", "3", NULL),
    isin: pure("holdsItem", "2", BOOLEAN),
    sum,
    min: extreme("min", "<"),
    max: extreme("max", ">"),

    ...HIGHER_ORDER,
    memois: pure("memoise", "1", CLOSURE),
    call_cc: applying("1", helper("callWithContinuation", { control: "transfers", captures: true })),

    add,
    sub: operator("-"),
    mul: operator("*"),
    truediv: operator("/"),
    floordiv: operator("//"),
    mod: operator("%"),
    pow: operator("**"),
    neg: applying("1", negative),
    lt: operator("<"),
    le: operator("<="),
    eq: operator("=="),
    ne: operator("!="),
    ge: operator(">="),
    gt: operator(">"),

    dict: pure("makeDictionary", "0-2", OTHER),
    dict_ref: pure("dictionaryGet", "2"),
    dict_set: writing("dictionarySet", "3"),
    dict_isin: pure("dictionaryHas", "2", BOOLEAN),
    dict_keys: pure("dictionaryView", "1", LIST, "dict_keys"),
    dict_values: pure("dictionaryView", "1", LIST, "dict_values"),
    dict_items: pure("dictionaryView", "1", LIST, "dict_items"),

    open: writing("openPort", "1-2", OTHER),
    readline: writing("readPortLine", "1", TEXT),
    read: writing("readPort", "1", TEXT),
    write: writing("writePort", "2", NULL),
    close: writing("closePort", "1", NULL),

    abs: applying("1", absolute),
    floor: pure("rounded", "1", INTEGER, "floor"),
    ceil: pure("rounded", "1", INTEGER, "ceil"),
    trunc: pure("rounded", "1", INTEGER, "trunc"),
    isqrt: pure("integerRoot", "1", INTEGER),
    gcd: pure("commonDivisor", "0+", INTEGER),
    factorial: pure("permutations", "1", INTEGER, undefined, "factorial"),
    comb: pure("combinations", "2", INTEGER),
    perm: pure("permutations", "1-2", INTEGER, "perm"),
    log: pure("logarithmTo", "1-2", FLOAT),
    log2: logarithm("log2"),
    log10: logarithm("log10"),
    hypot: pure("hypotenuse", "0+", FLOAT),
    fmod: pure("floatRemainder", "2", FLOAT),
    modf: pure("splitFloat", "1", LIST),

    time: applying("0", currentTime),
    exit: writing("exitWith", "0-1", NEVER),
  }),
  ...["sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"].map(partial),
  total("atan2", "2", boxed(doubles.mathFunction("atan2"))),
  total("fabs", "1", boxed(doubles.mathFunction("abs"))),
  total("degrees", "1", boxed(doubles.multiply, 180 / Math.PI)),
  total("radians", "1", boxed(doubles.multiply, Math.PI / 180)),
  total("isnan", "1", (values, span) => operation(numberTest("isNaN"), values, span)),
  total("isinf", "1", (values, span) =>
    operation(same, [operation(doubles.mathFunction("abs"), values, span), constant(Infinity, span)], span),
  ),
]);

/** For a program in which a call may return more than once. */
export const REENTRANT_BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ...BUILTINS,
  ...Object.entries(RESUMABLE),
]);

const number =
  (value: number) =>
  (span: Span): Expression =>
    constant(value, span);
const port =
  (name: HelperName) =>
  (span: Span): Expression =>
    operation(runtimeValue(name, OTHER), [], span);

export const CONSTANTS: ReadonlyMap<string, (span: Span) => Expression> = new Map([
  ["pi", number(Math.PI)],
  ["e", number(Math.E)],
  ["tau", number(2 * Math.PI)],
  ["inf", number(Infinity)],
  ["nan", number(NaN)],
  ["stdin", port("standardInput")],
  ["stdout", port("standardOutput")],
]);
