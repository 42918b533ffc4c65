// How the compiler sees the values of runtime/impure/values.ts.
import * as t from "@babel/types";
import { stringOf } from "../../../../runtime/impure/strings.ts";
import { constant, operation } from "../../core/build.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression, Representation } from "../../core/ir.ts";
import { Effect, helper, identity, kindTest, native, whenAll, type Primitive } from "../../core/primitive.ts";
import { isNumber } from "../../core/primitives.ts";
import {
  ANY,
  BOOLEAN,
  INTEGER,
  isWithin,
  Kind,
  LIST,
  NUMBER,
  SMALL,
  typeOfKinds,
  union,
  UNSET,
  type Type,
} from "../../core/types.ts";
import type { Span } from "../../source/source.ts";

export const FLOAT = typeOfKinds(Kind.double | Kind.boxed);

/** A string is an object if it holds a character beyond 16 bits. */
export const TEXT = typeOfKinds(Kind.string | Kind.wrapped);

export const INSTANCE = typeOfKinds(Kind.record);

/** What converts to a double with no check. */
export const REAL = union(FLOAT, NUMBER);

/** What JavaScript's own comparisons are right for. */
export const PLAIN = union(NUMBER, INTEGER);

/** From a JavaScript double, as Sout would hold it, to a float. */
export const box: Primitive = helper("float", { effect: Effect.none, result: FLOAT });

export const unbox: Primitive = helper("unboxed", {
  effect: Effect.none,
  result: ([value]) => (isWithin(value!, NUMBER) ? value! : NUMBER),
  specialize: ([value]) => (isWithin(value!, NUMBER) ? identity : undefined),
  undoes: box,
  onDoubles: identity,
});

/** Of a JavaScript number. */
const unscaled: Primitive = helper("unscaled", { effect: Effect.none, result: NUMBER });
const floatOrNaN = helper("floatOrNaN", { effect: Effect.none, result: NUMBER });

/** Implies the runtime's test of that name. It ends every formula, where a helper would use up what V8 will inline. */
export const isModerate: Primitive = native(BOOLEAN, ([value]) => {
  const size = t.callExpression(t.memberExpression(t.identifier("Math"), t.identifier("abs")), [value!]);
  return t.binaryExpression("<", size, t.numericLiteral(1e150));
});

const boxModerate = helper("moderateFloat", { effect: Effect.none, result: FLOAT });

/** Any number as a double. It takes the name of what needs it. */
export const toDouble: Primitive = helper("doubleOf", {
  effect: Effect.fails,
  result: NUMBER,
  expand: ([type], [value], { apply }) => (isWithin(type!, REAL) ? apply(unbox, value!) : undefined),
  onDoubles: identity,
  quick: ([value], guard) => whenAll(isNumber, unscaled)([value!], guard),
});

export function floatLiteral(value: number, span: Span): Expression {
  return Number.isInteger(value) ? operation(box, [constant(value, span)], span) : constant(value, span);
}

const astralString = helper("stringOf", { effect: Effect.none, result: typeOfKinds(Kind.wrapped) });

export function stringLiteral(text: string, span: Span): Expression {
  return stringOf(text) === text
    ? constant(text, span)
    : operation(astralString, [constant(text, span)], span);
}

function helperTest(type: Type, name: HelperName): Primitive {
  return kindTest(type, (values, emitter) => t.callExpression(emitter.helper(name), values));
}

export const isSmall: Primitive = helperTest(SMALL, "isSmall");
export const isVector: Primitive = helperTest(LIST, "isVector");
const isFloat = helperTest(FLOAT, "isFloat");

export const REPRESENTATION: Representation = {
  valueType: ANY,
  shapes: [
    { type: SMALL, test: isSmall },
    { type: FLOAT, test: isFloat },
    { type: LIST, test: isVector },
  ],
  boxing: {
    type: FLOAT,
    box,
    unbox,
    ofNumber: unscaled,
    ofFloat: floatOrNaN,
    isModerate,
    boxModerate,
    isInteger: isSmall,
    floatPart: helper("floatPart", { effect: Effect.none, result: NUMBER }),
    numberPart: helper("numberPart", { effect: Effect.none, result: NUMBER }),
    otherPart: helper("otherPart", { effect: Effect.none, result: union(ANY, UNSET) }),
    join: helper("joinParts", { effect: Effect.none }),
    pairSlot: helper("pairAttribute", { located: false, result: UNSET }),
  },
};
