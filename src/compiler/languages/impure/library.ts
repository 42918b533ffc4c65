// The library's functions and constants.
import { apart, foldItems } from "../../core/arrays.ts";
import { branch, constant, operation, sequence, withValue, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, type Primitive } from "../../core/primitive.ts";
import { arrayItems, isDefined, runtimeValue } from "../../core/primitives.ts";
import type { Term } from "../../core/terms.ts";
import { rewrite } from "../../core/traverse.ts";
import {
  ANY,
  BOOLEAN,
  CLOSURE,
  INTEGER,
  Kind,
  LIST,
  NEVER,
  NULL,
  OTHER,
  SMALL,
  typeOfKinds,
  type Type,
} from "../../core/types.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Span } from "../../source/source.ts";
import { plus } from "./arithmetic.ts";
import { builtin, type Builtin } from "./builtin.ts";
import { isinstance } from "./classes.ts";
import { HIGHER_ORDER, RESUMABLE, reversed } from "./higher-order.ts";
import { appendItem, popItem, sizeOf } from "./indexing.ts";
import { MATHEMATICS } from "./mathematics.ts";
import { NAMED_OPERATORS } from "./named-operators.ts";
import { applyOperator } from "./operators.ts";
import { isRange, range, rangeSize } from "./ranges.ts";
import { FLOAT, TEXT } from "./representation.ts";
import { applying, calling, pure, writing } from "./runtime-builtins.ts";
import { walkOf, zipItems } from "./walks.ts";

export const joinVectors: Primitive = helper("joinVectors", { effect: Effect.fails, result: LIST });
export const currentTime: Primitive = helper("currentTime", { located: false, result: FLOAT });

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

/** A loop of its own at each place, since V8 converts the arrays that one loop meets to the same kind of item. */
const sum = builtin("1-2", (operands, span) => {
  const [collection, { value: given }] = operands as [Term, Term];
  const walk = walkOf({ value: collection.value, span }, "sum");
  const add = (total: Expression, item: Expression): Expression => operation(plus, [total, item], span);
  const loop = (values: Expression[]): Expression => {
    const start = values.at(-1)!;
    const initial = branch(operation(isDefined, [start], span), start, constant(0, span), span);
    const turns = foldItems(walk.items(values), initial, add, span);
    // Only a range can be too long to wait for.
    if (isRange(collection.value)) return turns;
    return rewrite(turns, (node) => (node.kind === "while" ? { ...node, isUncounted: true } : node));
  };
  return apart("sum", { ...walk.operands, initial: given }, loop, span);
});

const drawing = (name: HelperName, result: Type): Builtin =>
  applying("0", helper(name, { located: false, result }));

const len = builtin("1", ([collection], span) => {
  const { value } = collection!;
  return isRange(value) ? { ...value, primitive: rangeSize } : operation(sizeOf, [value], span);
});

const zip: Builtin = {
  ...builtin("0+", ([collections], span) =>
    operation(zipItems, [collections!.value, constant("zip", span)], span),
  ),
  isOneOperation: true,
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ...Object.entries({
    print: writing("printValues", "0+", NULL, ""),
    printn: writing("printValues", "0+", NULL, "\n"),
    printf: writing("printFormatted", "1+", NULL),
    input: writing("input", "0-1", TEXT),
    str: pure("toStr", "0-1", TEXT),
    int: pure("toInteger", "0-2", INTEGER),
    float: pure("toFloat", "0-1", FLOAT),
    Fraction: pure("toFraction", "0-2"),
    type: calling("typeOf", "1", TEXT, Effect.none),
    isinstance,

    format: pure("formatText", "1+", TEXT),
    split: pure("splitText", "1-3", LIST),
    join: pure("joinWith", "2", TEXT),
    strip: pure("stripText", "1-2", TEXT),
    find: pure("findText", "2-4", SMALL),
    replace: pure("replaceText", "3-4", TEXT),
    upper: pure("changeCase", "1", TEXT, "upper"),
    lower: pure("changeCase", "1", TEXT, "lower"),
    ord: pure("codePointOf", "1", typeOfKinds(Kind.small, 0, 0x10ffff)),
    chr: pure("characterOf", "1", TEXT),

    len,
    list: pure("makeList", "0+", LIST),
    range: applying("1-3", range),
    push,
    pop: applying("1-2", popItem),
    ins: writing("insertItem", "3", NULL),
    del: writing("deleteItem", "2", NULL),
    list_set: writing("setItem", "3", NULL),
    isin: pure("holdsItem", "2", BOOLEAN),
    sum,
    min: extreme("min", "<"),
    max: extreme("max", ">"),
    prod: pure("productOf", "1-2"),
    reversed: builtin("1", ([items], span) => reversed(items!, "reversed", span)),
    zip,
    mapref: pure("columnOf", "2", LIST),

    ...HIGHER_ORDER,
    memois: pure("memoise", "1", CLOSURE),
    call_cc: applying("1", helper("callWithContinuation", { control: "transfers", captures: true })),

    ...NAMED_OPERATORS,

    dict: pure("makeDictionary", "0-2", OTHER),
    dict_ref: pure("dictionaryGet", "2"),
    dict_get: pure("dictionaryFind", "2-3"),
    dict_set: writing("dictionarySet", "3"),
    dict_isin: pure("dictionaryHas", "2", BOOLEAN),
    dict_keys: pure("dictionaryView", "1", LIST, "dict_keys"),
    dict_values: pure("dictionaryView", "1", LIST, "dict_values"),
    dict_items: pure("dictionaryView", "1", LIST, "dict_items"),

    open: writing("openPort", "1-2", OTHER),
    readline: writing("readPortLine", "1", TEXT),
    read: writing("readPort", "1", TEXT, "read"),
    readtext: writing("readPort", "1", TEXT, "readtext"),
    readbuff: writing("readPortLines", "1", LIST),
    write: writing("writePort", "2", NULL),
    close: writing("closePort", "1", NULL),

    rand32: drawing("randomWord", typeOfKinds(Kind.small, 0, 2 ** 32 - 1)),
    rand64: drawing("randomLong", INTEGER),
    randf: drawing("randomFloat", FLOAT),
    randrange: writing("randomBetween", "2", INTEGER),
    seed: writing("seedRandom", "0-1", NULL),

    time: applying("0", currentTime),
    exit: writing("exitWith", "0-1", NEVER),
  }),
  ...MATHEMATICS,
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
