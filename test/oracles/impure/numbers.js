// impure's numbers, by Python's rules. An integer is a bigint and a float a number.
import { bounded, floorDivide } from "../run.js";
import { isInteger, isNumeric, isTruthy, refuse } from "./values.js";

export function fraction(top, bottom) {
  let [divisor, rest] = [bounded(top), bounded(bottom)];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0n !== bottom < 0n) divisor = -divisor;
  return divisor === bottom ? top / divisor : { top: top / divisor, bottom: bottom / divisor };
}

/** Any finite number as `[top, bottom]`. */
export function exactly(value) {
  if (typeof value === "object") return [value.top, value.bottom];
  let bottom = 1n;
  for (; typeof value === "number" && value % 1 !== 0; value *= 2) bottom *= 2n;
  return [BigInt(value), bottom];
}

export function toFloat(value, node) {
  if (!isNumeric(value)) refuse(node);
  if (typeof value === "number") return value;
  // No point halfway between two doubles has this many decimals, so reading them rounds correctly.
  const [top, bottom] = exactly(value);
  const float = bottom === 1n ? Number(top) : Number(`${(top * 10n ** 1100n) / bottom}e-1100`);
  return Number.isFinite(float) ? float : refuse(node, "OverflowError");
}

/** As CPython's `float_divmod`. */
function divideFloats(left, right) {
  let rest = left % right;
  let whole = (left - rest) / right;
  if (rest === 0) rest = right < 0 ? -0 : 0;
  else if (right < 0 !== rest < 0) [whole, rest] = [whole - 1, rest + right];
  if (whole === 0) return [0 * (left / right), rest];
  return [Math.floor(whole) + Number(whole - Math.floor(whole) > 0.5), rest];
}

/** On floats, then on the fractions a/b and c/d. */
const ARITHMETIC = {
  "+": [(x, y) => x + y, (a, b, c, d) => fraction(a * d + c * b, b * d)],
  "-": [(x, y) => x - y, (a, b, c, d) => fraction(a * d - c * b, b * d)],
  "*": [(x, y) => x * y, (a, b, c, d) => fraction(a * c, b * d)],
  "/": [(x, y) => x / y, (a, b, c, d) => fraction(a * d, b * c)],
  "//": [(x, y) => divideFloats(x, y)[0], (a, b, c, d) => floorDivide(a * d, b * c)],
  "%": [
    (x, y) => divideFloats(x, y)[1],
    (a, b, c, d) => fraction(a * d - floorDivide(a * d, b * c) * b * c, b * d),
  ],
};

const BITS = {
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

export const isDivision = (operator) => ["/", "//", "%"].includes(operator);

function onBits(operator, left, right, node) {
  if (!isInteger(left) || !isInteger(right)) refuse(node);
  const result = bounded(BITS[operator](BigInt(left), BigInt(right)));
  return typeof left === "boolean" && typeof right === "boolean" ? result === 1n : result;
}

function power(base, exponent, node) {
  if (!isNumeric(base)) refuse(node);
  if (typeof base !== "number") return fraction(...exactly(base).map((part) => part ** exponent));
  // JavaScript's own can miss the nearest double, which Python gives.
  const isWhole = Number.isInteger(base) && base !== 0 && exponent >= 0;
  const result = isWhole ? Number(BigInt(base) ** exponent) : base ** Number(exponent);
  return Number.isFinite(base) && !Number.isFinite(result) ? refuse(node, "OverflowError") : result;
}

export function calculate(operator, left, right, node) {
  if (operator === "**") return power(left, right, node);
  if (operator in BITS) return onBits(operator, left, right, node);
  if (!isNumeric(left) || !isNumeric(right)) refuse(node);
  const hasFloat = typeof left === "number" || typeof right === "number";
  const operands = [left, right].map((value) => (hasFloat ? toFloat(value, node) : value));
  if (isDivision(operator) && !isTruthy(operands[1])) refuse(node, "ZeroDivisionError");
  const [onFloats, onFractions] = ARITHMETIC[operator];
  return hasFloat ? onFloats(...operands) : onFractions(...operands.flatMap(exactly));
}

export function negate(value, node) {
  return typeof value === "number" ? -value : calculate("-", 0n, value, node);
}

/** -1, 0 or 1, or NaN. */
export function compareNumbers(left, right) {
  const unbounded = [left, right].map((value) =>
    typeof value === "number" && !Number.isFinite(value) ? value : 0,
  );
  if (unbounded.some((value) => value !== 0))
    return left === right ? 0 : Math.sign(unbounded[0] - unbounded[1]);
  const [a, b, c, d] = [left, right].flatMap(exactly);
  return Math.sign(Number(a * d - c * b));
}
