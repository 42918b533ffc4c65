// The remainder of a product that is past the safe integers, found without bigints.

/** The largest modulus for which each step below stays exact. */
export const LARGEST_MODULUS = 2 ** 36;

/** Of a natural number. On doubles, `%` is a slow call. */
function reduced(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

/** `(left * right + addend) % modulus`, of safe integers that are not negative. */
export function productRemainder(left: number, right: number, addend: number, modulus: number): number {
  const whole = left * right + addend;
  return whole <= 9007199254740991
    ? reduced(whole, modulus)
    : +wideRemainder(reduced(left, modulus), reduced(right, modulus), reduced(addend, modulus), modulus);
}

/** Long multiplication, by the digits of `right` in base 65536. */
function wideRemainder(left: number, right: number, addend: number, modulus: number): number {
  const top = right < 2 ** 32 ? 0 : reduced(left * Math.floor(right / 2 ** 32), modulus);
  const middle = reduced(top * 65536 + left * (right >>> 16), modulus);
  return reduced(middle * 65536 + left * (right & 65535) + addend, modulus);
}
