// What the compiler knows about a value's JavaScript representation.
import type { Literal } from "./ir.ts";

/** A set of the bits below. */
export type Kinds = number;

export const Kind = {
  /** A number that is a safe integer. */
  small: 1 << 0,
  /** Any other number. */
  double: 1 << 1,
  /** A bigint, which is always beyond the safe integers. */
  big: 1 << 2,
  true: 1 << 3,
  false: 1 << 4,
  string: 1 << 5,
  null: 1 << 6,
  unset: 1 << 7,
  closure: 1 << 8,
  /** The language's list or vector. */
  list: 1 << 9,
  /** A number in an object, such as a whole float that must not pass for an integer. */
  boxed: 1 << 10,
  /** A string in an object. */
  wrapped: 1 << 11,
  /** An object with named parts, such as an instance of a class. */
  record: 1 << 12,
  other: 1 << 13,
} as const;

export interface Type {
  readonly kinds: Kinds;
  /** The bounds of the value when it is `small`. */
  readonly low: number;
  readonly high: number;
  /** The one function that it is a closure of, when it is a closure, if that is known. */
  readonly code: object | undefined;
}

export const SAFE = Number.MAX_SAFE_INTEGER;

export function typeOfKinds(kinds: Kinds, low = -SAFE, high = SAFE, code?: object): Type {
  if (!(kinds & Kind.closure)) code = undefined;
  const isSmall = kinds & Kind.small && low <= high;
  return isSmall
    ? { kinds, low, high, code }
    : { kinds: kinds & ~Kind.small, low: Infinity, high: -Infinity, code };
}

/** The type of an operation that never returns. */
export const NEVER = typeOfKinds(0);
/** Any value of a language. */
export const ANY = typeOfKinds((Kind.other * 2 - 1) & ~Kind.unset);
export const SMALL = typeOfKinds(Kind.small);
export const INTEGER = typeOfKinds(Kind.small | Kind.big);
export const NUMBER = typeOfKinds(Kind.small | Kind.double);
export const TRUE = typeOfKinds(Kind.true);
export const FALSE = typeOfKinds(Kind.false);
export const BOOLEAN = typeOfKinds(Kind.true | Kind.false);
export const STRING = typeOfKinds(Kind.string);
export const NULL = typeOfKinds(Kind.null);
export const UNSET = typeOfKinds(Kind.unset);
export const CLOSURE = typeOfKinds(Kind.closure);
export const LIST = typeOfKinds(Kind.list);
export const OTHER = typeOfKinds(Kind.other);

export function closureOf(code: object): Type {
  return typeOfKinds(Kind.closure, 0, 0, code);
}

export function typeOfLiteral(value: Literal): Type {
  switch (typeof value) {
    case "number":
      return Number.isSafeInteger(value) ? typeOfKinds(Kind.small, value, value) : typeOfKinds(Kind.double);
    case "bigint":
      return typeOfKinds(Kind.big);
    case "boolean":
      return value ? TRUE : FALSE;
    case "string":
      return STRING;
    default:
      return value === null ? NULL : UNSET;
  }
}

export function union(first: Type, second: Type): Type {
  if (isWithin(second, first)) return first;
  return typeOfKinds(
    first.kinds | second.kinds,
    Math.min(first.low, second.low),
    Math.max(first.high, second.high),
    first.kinds & second.kinds & Kind.closure && first.code !== second.code
      ? undefined
      : (first.code ?? second.code),
  );
}

export function intersect(first: Type, second: Type): Type {
  if (isWithin(first, second)) return first;
  return typeOfKinds(
    first.kinds & second.kinds,
    Math.max(first.low, second.low),
    Math.min(first.high, second.high),
    first.code ?? second.code,
  );
}

export function without(type: Type, kinds: Kinds): Type {
  return type.kinds & kinds ? typeOfKinds(type.kinds & ~kinds, type.low, type.high, type.code) : type;
}

export function isWithin(inner: Type, outer: Type): boolean {
  const isOtherCode = outer.code !== undefined && inner.kinds & Kind.closure && inner.code !== outer.code;
  return (
    (inner.kinds & ~outer.kinds) === 0 && inner.low >= outer.low && inner.high <= outer.high && !isOtherCode
  );
}

export function allWithin(types: readonly Type[], outer: Type): boolean {
  return types.every((type) => isWithin(type, outer));
}

export function someWithin(types: readonly Type[], outer: Type): boolean {
  return types.some((type) => isWithin(type, outer));
}

/** Zero, of either sign, is always `small`. */
export function excludesZero({ low, high }: Type): boolean {
  return low > 0 || high < 0;
}
