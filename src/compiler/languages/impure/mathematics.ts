// The library's functions from Python's `math`.
import * as t from "@babel/types";
import { constant, operation, withValue } from "../../core/build.ts";
import { same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, identity, native, whenAll, type Primitive } from "../../core/primitive.ts";
import { checked, type Term } from "../../core/terms.ts";
import { ANY, BOOLEAN, INTEGER, LIST, NUMBER } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { absolute } from "./arithmetic.ts";
import { builtin, type Builtin, type Count } from "./builtin.ts";
import { box, FLOAT, isModerate, toDouble } from "./representation.ts";
import { applying, pure, shortening } from "./runtime-builtins.ts";

const realResult = helper("realResult", {
  effect: Effect.fails,
  result: NUMBER,
  noun: "real",
  quick: ([result], guard) => whenAll(isModerate, identity)([result!], guard),
});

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

/** A function for which NaN or an infinity means an error. */
function partial(name: string, primitive = doubles.mathFunction(name)): [string, Builtin] {
  return total(name, "1", ([value], span) =>
    withValue("argument", value!, (argument) => {
      const result = operation(primitive, [argument], span);
      return operation(box, [operation(realResult, [result, argument, constant(name, span)], span)], span);
    }),
  );
}

const onDoubles = (
  name: string,
  count: Count,
  code: HelperName,
  effect: Effect = Effect.none,
): [string, Builtin] => total(name, count, boxed(helper(code, { effect, result: NUMBER })));

const numberTest = (name: string): Primitive =>
  native(BOOLEAN, (values) =>
    t.callExpression(t.memberExpression(t.identifier("Number"), t.identifier(name)), values),
  );

function logarithm(name: string): Builtin {
  const { apply } = pure("logarithm", "1", NUMBER, name);
  return builtin("1", (operands, span) => operation(box, [apply(operands, span)], span));
}

export const MATHEMATICS: readonly [string, Builtin][] = [
  ...Object.entries({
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
    round: shortening(pure("roundToPlaces", "1-2", ANY), pure("roundToInteger", "1", INTEGER)),
    lcm: pure("commonMultiple", "0+", INTEGER),
    fsum: pure("exactSum", "1", FLOAT),
    dist: pure("distanceBetween", "2", FLOAT),
    frexp: pure("mantissaAndExponent", "1", LIST),
    ldexp: pure("timesPowerOfTwo", "2", FLOAT),
    isclose: pure("areClose", "2-4", BOOLEAN),
  }),
  ..."sqrt cbrt exp expm1 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
    .split(" ")
    .map((name) => partial(name)),
  partial(
    "exp2",
    native(NUMBER, ([exponent]) => t.binaryExpression("**", t.numericLiteral(2), exponent!)),
  ),
  onDoubles("erf", "1", "errorFunction"),
  onDoubles("erfc", "1", "errorComplement"),
  onDoubles("gamma", "1", "gammaFunction", Effect.fails),
  onDoubles("lgamma", "1", "logGamma", Effect.fails),
  onDoubles("copysign", "2", "withSignOf"),
  onDoubles("nextafter", "2", "nextDouble"),
  onDoubles("ulp", "1", "lastPlace"),
  onDoubles("remainder", "2", "nearestRemainder", Effect.fails),
  total("atan2", "2", boxed(doubles.mathFunction("atan2"))),
  total("fabs", "1", boxed(doubles.mathFunction("abs"))),
  total("degrees", "1", boxed(doubles.multiply, 180 / Math.PI)),
  total("radians", "1", boxed(doubles.multiply, Math.PI / 180)),
  total("isfinite", "1", (values, span) => operation(numberTest("isFinite"), values, span)),
  total("isnan", "1", (values, span) => operation(numberTest("isNaN"), values, span)),
  total("isinf", "1", (values, span) =>
    operation(same, [operation(doubles.mathFunction("abs"), values, span), constant(Infinity, span)], span),
  ),
];
