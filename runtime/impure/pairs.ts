// Hot code keeps a value that is probably a float as a pair: a plain double, and `other` if it is no float after all.
// It keeps the attribute `x` so in the properties `$x$double` and `$x$other`, and `$x` is then an accessor.
import { Instance, pairedNames, type Key } from "./classes.ts";
import { float, isFloat, unboxed, unscaled } from "./scaled-floats.ts";

export function floatPart(value: unknown): number {
  return isFloat(value) ? unboxed(value) : 0 / 0;
}

/** A small integer has a double too. */
export function numberPart(value: unknown): number {
  return typeof value === "number" ? unscaled(value) : +floatPart(value);
}

export function otherPart(value: unknown): unknown {
  return isFloat(value) ? undefined : value;
}

export function joinParts(double: number, other: unknown): unknown {
  return other === undefined ? float(double) : other;
}

/** Unless it `isMixed` with integers, compiled code stores a float with no care for `other`. */
export function pairAttribute(name: string, isMixed: boolean): void {
  const [double, other]: [Key, Key] = [`$${name}$double`, `$${name}$other`];
  pairedNames.add(name);
  Object.defineProperty(Instance.prototype, `$${name}`, {
    get(this: Instance) {
      const number = this[double] as number | undefined;
      if (number === undefined) return undefined;
      return isMixed || Number.isNaN(number) ? joinParts(number, this[other]) : float(number);
    },
    set(this: Instance, value: unknown) {
      this[double] = isMixed ? numberPart(value) : floatPart(value);
      if (isMixed || Number.isNaN(this[double])) this[other] = otherPart(value);
    },
  });
}
