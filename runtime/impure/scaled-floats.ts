// A float is a number that is not a safe integer. A whole one would pass for an integer, so it is held multiplied by
// 2 ** 970, and a zero as if it were a half. The few floats that are that large themselves are boxed instead.
// V8 keeps vectors and attributes of floats unboxed only for as long as every value in them is a number.
//
// Compiled code calls these for every float, and V8 always inlines only a very short function. So the rare cases stand
// apart, with a `+` to tell V8 that they give a number, and constants are written out.

class BoxedFloat {
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export type Float = number | BoxedFloat;

// `floor(x) < x` is the quickest test for a fractional part, in all of V8's compilers.
const floor = Math.floor;
const truncate = Math.trunc;

export function isFloat(value: unknown): value is Float {
  return typeof value === "number" ? !Number.isSafeInteger(value) : value instanceof BoxedFloat;
}

/** Neither huge, nor scaled, nor infinite, nor NaN. */
function isModerate(value: number): boolean {
  return value * value < 1e300;
}

export function float(value: number): Float {
  return floor(value) < value ? value : isModerate(value) ? +scaled(value) : hugeFloat(value);
}

function hugeFloat(value: number): Float {
  return Number.isFinite(value) ? new BoxedFloat(value) : value;
}

/** For `--debug`: a debugger would show a scaled float as the huge number that it is. */
export function legibleFloat(value: number): Float {
  return Number.isInteger(value) ? new BoxedFloat(value) : value;
}

export function moderateFloat(value: number): number {
  return floor(value) < value ? value : +scaled(value);
}

function scaled(whole: number): number {
  if (whole === 0) return 1 / whole > 0 ? 2 ** 969 : -(2 ** 969);
  return whole < 2 ** 53 && whole > -(2 ** 53) ? whole * 2 ** 970 : whole;
}

/** Of a float, or of an integer that is a number. */
export function unboxed(value: Float): number {
  return typeof value === "number" ? unscaled(value) : value.value;
}

export function unscaled(value: number): number {
  return value * value < 1e300 ? value : +scaledDown(value);
}

function scaledDown(value: number): number {
  return truncate(value * 2 ** -970);
}

/** NaN for an integer, and for the whole floats that are not scaled. */
export function floatOrNaN(value: number): number {
  return floor(value) < value ? value : +scaledDownOrNaN(value);
}

function scaledDownOrNaN(whole: number): number {
  return whole * whole < 1e300 ? 0 / 0 : truncate(whole * 2 ** -970);
}
