// impure's data, by Python's rules. An integer is a bigint, a float a number, None null and a vector an array.
import { bounded, Failure, floorDivide, Unsuitable } from "./run.js";

const LONGEST_SEQUENCE = 2000;

/** What a `catch` receives for a run-time error. */
class RunTimeError {
  constructor(kind) {
    this.kind = kind;
  }
}

export function raise(node, value) {
  throw Object.assign(new Failure(node), { value });
}

export const refuse = (node, kind = "TypeError") => raise(node, new RunTimeError(kind));

export function typeOf(value) {
  if (value === null) return "NoneType";
  if (Array.isArray(value)) return "list";
  if (typeof value === "object") return value.kind ?? "Fraction";
  return { bigint: "int", number: "float", string: "str", boolean: "bool", function: "function" }[
    typeof value
  ];
}

export const isInteger = (value) => ["int", "bool"].includes(typeOf(value));
export const isNumeric = (value) => isInteger(value) || ["float", "Fraction"].includes(typeOf(value));
export const isSequence = (value) => ["list", "str"].includes(typeOf(value));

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

const ORDERS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

export const isDivision = (operator) => ["/", "//", "%"].includes(operator);

export function limited(sequence) {
  if (sequence.length > LONGEST_SEQUENCE) throw new Unsuitable("a sequence is too long");
  return sequence;
}

function arithmetic(operator, left, right, node) {
  if (operator === "+" && isSequence(left) && typeOf(left) === typeOf(right))
    return limited(left.concat(right));
  const [sequence, count] = isSequence(left) ? [left, right] : [right, left];
  if (operator === "*" && isSequence(sequence) && isInteger(count)) {
    const copies = Array.from(limited({ length: Number(count) }), () => sequence);
    return limited(Array.isArray(sequence) ? copies.flat() : copies.join(""));
  }
  if (!isNumeric(left) || !isNumeric(right)) refuse(node);
  const hasFloat = typeof left === "number" || typeof right === "number";
  const operands = [left, right].map((value) => (hasFloat ? toFloat(value, node) : value));
  if (isDivision(operator) && !isTruthy(operands[1])) refuse(node, "ZeroDivisionError");
  const [onFloats, onFractions] = ARITHMETIC[operator];
  return hasFloat ? onFloats(...operands) : onFractions(...operands.flatMap(exactly));
}

function power(base, exponent, node) {
  if (!isNumeric(base)) refuse(node);
  if (typeof base !== "number") return fraction(...exactly(base).map((part) => part ** exponent));
  const result = base ** Number(exponent);
  return Number.isFinite(base) && !Number.isFinite(result) ? refuse(node, "OverflowError") : result;
}

/** -1, 0 or 1, or NaN. */
export function order(left, right, node) {
  if (isSequence(left) && typeOf(left) === typeOf(right)) throw new Unsuitable("sequences are ordered");
  if (!isNumeric(left) || !isNumeric(right)) refuse(node);
  const unbounded = [left, right].map((value) =>
    typeof value === "number" && !Number.isFinite(value) ? value : 0,
  );
  if (unbounded.some((value) => value !== 0))
    return left === right ? 0 : Math.sign(unbounded[0] - unbounded[1]);
  const [a, b, c, d] = [left, right].flatMap(exactly);
  return Math.sign(Number(a * d - c * b));
}

function areEqual(left, right) {
  if (isNumeric(left) && isNumeric(right)) return order(left, right) === 0;
  if (typeof left === "function" && typeof right === "function")
    throw new Unsuitable("functions are compared");
  if (!Array.isArray(left) || !Array.isArray(right)) return left === right;
  if (left.some(Number.isNaN)) throw new Unsuitable("Python compares a NaN in a vector by identity");
  return left.length === right.length && left.every((item, index) => areEqual(item, right[index]));
}

export function operate(operator, left, right, node) {
  if (operator in ARITHMETIC) return arithmetic(operator, left, right, node);
  if (operator in ORDERS) return ORDERS[operator].includes(order(left, right, node));
  if (operator === "==" || operator === "!=") return areEqual(left, right) === (operator === "==");
  if (operator === "**") return power(left, right, node);
  if (operator === "in") {
    if (Array.isArray(right)) return right.some((item) => areEqual(item, left));
    return typeof left === "string" && typeof right === "string" ? right.includes(left) : refuse(node);
  }
  if (!isInteger(left) || !isInteger(right)) refuse(node);
  const result = bounded(BITS[operator](BigInt(left), BigInt(right)));
  return typeof left === "boolean" && typeof right === "boolean" ? result === 1n : result;
}

export function negate(value, node) {
  if (typeof value === "number") return -value;
  return isNumeric(value) ? operate("-", 0n, value) : refuse(node);
}

/** As `while` and `!` see it. */
export function isTruthy(value) {
  return isSequence(value) ? value.length > 0 : ![null, false, 0, 0n].includes(value);
}

function showFloat(value) {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf").toLowerCase();
  const [digits, exponent] = value.toExponential().split("e");
  if (exponent < -4 || exponent >= 16) return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  return Object.is(value, -0) ? "-0.0" : String(value).replace(/^-?\d+$/, "$&.0");
}

export function show(value, run, quote = "") {
  run.step();
  const texts = {
    NoneType: () => "None",
    bool: () => (value ? "True" : "False"),
    int: () => String(value),
    float: () => showFloat(value),
    Fraction: () => `${value.top}/${value.bottom}`,
    str: () => quote + value + quote,
    list: () => `[${value.map((item) => show(item, run, "'")).join(", ")}]`,
  };
  if (!(typeOf(value) in texts)) throw new Unsuitable("how a function or an error prints is not specified");
  return texts[typeOf(value)]();
}
