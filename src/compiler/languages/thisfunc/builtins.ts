import { apart, filterItems, mapItems } from "../../core/arrays.ts";
import { branch, constant, operation } from "../../core/build.ts";
import { lessOrEqual, same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import type { Expression } from "../../core/ir.ts";
import * as lists from "../../core/lists.ts";
import { Effect, helper, identity, type Primitive } from "../../core/primitive.ts";
import { withShortcut } from "../../core/shortcuts.ts";
import { checked, type Term } from "../../core/terms.ts";
import { fromTest, negated, toTest } from "../../core/truth.ts";
import { BOOLEAN, isWithin, LIST, NUMBER } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { valuesOf, withCallee, type Argument } from "../callees.ts";

export interface Builtin {
  /** Undefined for any number. */
  readonly arity: number | undefined;
  apply(operands: readonly Argument[], span: Span): Expression;
}

const magnitudeOf = withShortcut(
  helper("magnitudeOf", {
    effect: Effect.fails,
    result: NUMBER,
    specialize: ([value]) =>
      isWithin(value!, NUMBER) ? identity : isWithin(value!, LIST) ? lists.listLength : undefined,
  }),
  lists.field("length"),
);

const sameData = helper("sameData", {
  effect: Effect.none,
  result: BOOLEAN,
  specialize: (operands) => (operands.some(({ kinds }) => !(kinds & LIST.kinds)) ? same : undefined),
});

export function truthOf(term: Term, user: string): Expression {
  return toTest(term.value, () =>
    operation(doubles.isNonZero, [checked(magnitudeOf, term, user)], term.span),
  );
}

/** `blamed` is the operand that a failure points at, if not the whole call. */
function strict(
  name: string,
  guards: readonly Primitive[],
  primitive: Primitive,
  blamed?: number,
): [string, Builtin] {
  const apply: Builtin["apply"] = (operands, span) => {
    const values = operands.map((operand, index) => checked(guards[index]!, operand, name));
    return operation(primitive, values, operands[blamed ?? -1]?.span ?? span);
  };
  return [name, { arity: guards.length, apply }];
}

function overList(
  name: string,
  loop: (items: Expression, apply: (item: Expression) => Term, span: Span) => Expression,
): [string, Builtin] {
  const apply: Builtin["apply"] = ([callee, list], span) =>
    withCallee(callee!, `${name}: a function's name, then the list`, (call) => {
      const items = operation(lists.itemsOfList, [checked(lists.asList, list!, name)], span);
      const applyTo = (value: Expression): Term => ({
        value: call([{ value, span: list!.span }], span),
        span: callee!.span,
      });
      return operation(
        lists.listOf,
        [apart(name, { items }, ([items]) => loop(items!, applyTo, span), span)],
        span,
      );
    });
  return [name, { arity: 2, apply }];
}

const { asNumber } = doubles;
const { asList } = lists;
const failing = (name: "realPower" | "realRoot"): Primitive =>
  helper(name, { effect: Effect.fails, result: NUMBER });

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  strict("add", [asNumber, asNumber], doubles.add),
  strict("sub", [asNumber, asNumber], doubles.subtract),
  strict("mul", [asNumber, asNumber], doubles.multiply),
  strict("div", [asNumber, asNumber], doubles.quotient, 1),
  strict("pow", [asNumber, asNumber], failing("realPower")),
  strict("sqrt", [asNumber], failing("realRoot")),
  strict("sin", [asNumber], doubles.mathFunction("sin")),
  strict("cos", [asNumber], doubles.mathFunction("cos")),
  strict("head", [asList], lists.head),
  strict("tail", [asList], lists.tail),
  strict("length", [asList], lists.listLength),
  overList("map", (items, apply, span) => mapItems(items, (item) => apply(item).value, span)),
  overList("filter", (items, apply, span) =>
    filterItems(items, (item) => truthOf(apply(item), "filter"), span),
  ),
  [
    "list",
    {
      arity: undefined,
      apply: (operands, span) =>
        lists.listLiteral(
          operands.map(({ value }) => value),
          span,
        ),
    },
  ],
  ["eq", { arity: 2, apply: equal }],
  [
    "le",
    {
      arity: 2,
      apply: (operands, span) =>
        fromTest(
          operation(
            lessOrEqual,
            operands.map((term) => checked(asNumber, term, "le")),
            span,
          ),
        ),
    },
  ],
  [
    "nand",
    {
      arity: 2,
      apply: ([a, b], span) =>
        fromTest(negated(branch(truthOf(a!, "nand"), truthOf(b!, "nand"), constant(false, span), span))),
    },
  ],
  ["if", { arity: 3, apply: ([test, a, b], span) => branch(truthOf(test!, "if"), a!.value, b!.value, span) }],
  ["concat", { arity: 2, apply: concat }],
]);

function equal(operands: readonly Term[], span: Span): Expression {
  const values = valuesOf(operands);
  return fromTest(operation(values.some(lists.isEmptyLiteral) ? same : sameData, values, span));
}

function concat([front, back]: readonly Term[], span: Span): Expression {
  const rest = checked(asList, back!, "concat");
  // With no `cons` in the language, this is how a program puts items in front.
  const prepended = lists.prependLiteral(front!.value, rest, span);
  if (prepended) return prepended;
  return operation(
    lists.concatLists,
    [checked(asList, front!, "concat: two lists, so write one item as `list(x)`"), rest],
    span,
  );
}
