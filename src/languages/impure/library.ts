// The library's functions and constants.
import * as t from "@babel/types";
import { apart, filterItems, foldItems, forEachItem, mapItems } from "../../core/arrays.ts";
import { chain, constant, operation, sequence, withValue } from "../../core/build.ts";
import { same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import type { Expression, Literal } from "../../core/ir.ts";
import { Effect, helper, identity, native, type Primitive } from "../../core/primitive.ts";
import { arrayItems, asListType, runtimeValue } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import {
  ANY,
  BOOLEAN,
  CLOSURE,
  INTEGER,
  isWithin,
  LIST,
  NEVER,
  NULL,
  NUMBER,
  OTHER,
  STRING,
  type Type,
} from "../../core/types.ts";
import type { HelperName } from "../../emit/link.ts";
import type { Span } from "../../source/source.ts";
import { withCallee, type Argument, type Caller } from "../callees.ts";
import { applyOperator, isTruthy, negative, sizeOf } from "./operators.ts";
import { box, FLOAT, toDouble } from "./representation.ts";

export interface Builtin {
  readonly required: number;
  /** An optional argument that is left out is `undefined`. */
  readonly optional: number;
  /** Whether one more operand holds an array of the remaining arguments. */
  readonly collects: boolean;
  apply(operands: readonly Argument[], span: Span): Expression;
}

/** As in Python's documentation: "2" arguments, "1-3", or "1+". */
type Count = `${number}` | `${number}-${number}` | `${number}+`;

function builtin(count: Count, apply: Builtin["apply"]): Builtin {
  const [required, most = required] = count.match(/\d/g)!.map(Number) as [number, number?];
  return { required, optional: most - required, collects: count.endsWith("+"), apply };
}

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

export const itemsIn: Primitive = helper("itemsIn", {
  effect: Effect.fails,
  result: LIST,
  specialize: ([value]) => (value!.kinds === LIST.kinds ? identity : undefined),
});
export const joinVectors: Primitive = helper("joinVectors", { effect: Effect.fails, result: LIST });
export const applyTo: Primitive = helper("applyTo", { control: "transfers" });
export const currentTime: Primitive = helper("currentTime", { located: false, result: FLOAT });

const asCallable = helper("asCallable", {
  effect: Effect.fails,
  specialize: ([value]) => (isWithin(value!, CLOSURE) ? identity : undefined),
});
const zipItems = helper("zipItems", { effect: Effect.fails, result: LIST });
const spreadLast = helper("spreadLast", { effect: Effect.fails, result: LIST });
const realResult = helper("realResult", { effect: Effect.fails, result: NUMBER });

function method(name: string): Primitive {
  return native(LIST, ([items]) => t.callExpression(t.memberExpression(items!, t.identifier(name)), []), {
    effect: Effect.reads,
  });
}

type Loop = (items: Expression, apply: (item: Expression) => Expression, span: Span) => Expression;

/** `map` and `for_each`: a function, and one collection or several side by side. */
function overCollections(name: string, loop: Loop): Builtin {
  return builtin("2+", ([callee, first, others], span) => {
    if (arrayItems(others!.value)?.length === 0) {
      const overOne = (call: Caller): Expression =>
        apart(
          name,
          { items: checked(itemsIn, first!, name) },
          ([items]) => loop(items!, (value) => call([{ value, span }], span), span),
          span,
        );
      return withCallee(callee!, name, overOne, asCallable);
    }
    const rows = operation(zipItems, [first!.value, others!.value, constant(name, span)], span);
    const overRows = ([callee, rows]: Expression[]): Expression =>
      loop(rows!, (row) => operation(applyTo, [callee!, row], span), span);
    return apart(name, { callee: checked(asCallable, callee!, name), rows }, overRows, span);
  });
}

function fold(name: string, isFromRight: boolean): Builtin {
  return builtin("3", ([callee, initial, collection], span) => {
    const items = checked(itemsIn, collection!, name);
    const operands = {
      initial: initial!.value,
      items: isFromRight ? operation(method("toReversed"), [items], span) : items,
    };
    const loop = (call: Caller): Expression => {
      const combine = (total: Expression, item: Expression): Expression =>
        call(
          (isFromRight ? [item, total] : [total, item]).map((value) => ({ value, span })),
          span,
        );
      return apart(name, operands, ([initial, items]) => foldItems(items!, initial!, combine, span), span);
    };
    return withCallee(callee!, name, loop, asCallable);
  });
}

/** `map` works on a copy and gives another: its function may change the vector, or be resumed by a continuation. */
const copy = method("slice");

const filter = builtin("2", ([callee, collection], span) => {
  const loop = (call: Caller): Expression => {
    const keep = ([items]: Expression[]): Expression =>
      filterItems(items!, (value) => isTruthy(call([{ value, span }], span)), span);
    return operation(
      asListType,
      [apart("filter", { items: checked(itemsIn, collection!, "filter") }, keep, span)],
      span,
    );
  };
  return withCallee(callee!, "filter", loop, asCallable);
});

const add = builtin("0+", ([rest], span) => {
  const [first, ...others] = arrayItems(rest!.value) ?? [];
  if (!first) return operation(helper("addAll", { effect: Effect.fails }), [rest!.value], span);
  return chain(first, others, (left, right) =>
    applyOperator({ value: left, span }, "+", { value: right, span }),
  );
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
    input: writing("input", "0-1", STRING),
    str: pure("str", "1", STRING),
    int: pure("toInteger", "1-2", INTEGER),
    float: pure("toFloat", "1", FLOAT),
    Fraction: pure("toFraction", "1-2"),
    type: calling("typeNameOf", "1", STRING, Effect.none),
    isinstance: pure("isInstance", "2", BOOLEAN),

    len: applying("1", sizeOf),
    list: pure("makeList", "0+", LIST),
    range: pure("range", "1-3", LIST),
    push: writing("pushItem", "2", LIST),
    pop: writing("popItem", "1-2"),
    ins: writing("insertItem", "3", NULL),
    del: writing("deleteItem", "2", NULL),
    list_set: writing("setItem", "3", NULL),
    isin: pure("holdsItem", "2", BOOLEAN),
    sum: pure("sumOf", "1-2"),
    min: pure("extreme", "0+", ANY, "min"),
    max: pure("extreme", "0+", ANY, "max"),

    map: overCollections("map", (items, apply, span) =>
      operation(
        copy,
        [withValue("items", operation(copy, [items], span), (own) => mapItems(own, apply, span))],
        span,
      ),
    ),
    for_each: overCollections("for_each", (items, apply, span) =>
      sequence([forEachItem(items, apply, span), constant(null, span)], span),
    ),
    filter,
    reduce: fold("reduce", false),
    fold_right: fold("fold_right", true),
    memois: pure("memoise", "1", CLOSURE),
    apply: builtin("1+", ([callee, rest], span) =>
      operation(applyTo, [callee!.value, operation(spreadLast, [rest!.value], span)], span),
    ),
    call_cc: applying("1", helper("callWithContinuation", { control: "transfers" })),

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
    readline: writing("readPortLine", "1", STRING),
    read: writing("readPort", "1", STRING),
    write: writing("writePort", "2", NULL),
    close: writing("closePort", "1", NULL),

    abs: pure("absolute", "1"),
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
