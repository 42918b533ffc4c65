// impure indexes strings by code point, and JavaScript by 16-bit unit. The two agree unless a string holds an astral
// character, so only such a string is an object, and any other is JavaScript's own.
import type { Site } from "../settings.ts";
import { joinStrings } from "../text.ts";
import { wrongArgument } from "./values.ts";

export type Text = string | AstralString;

export class AstralString {
  declare readonly text: string;
  /** In code points. */
  declare readonly size: number;
  /** Where each code point starts. It is made once walking to them has cost as much, so a slice off an end needs none. */
  declare offsets: Uint32Array | undefined;
  declare walked: number;

  constructor(text: string, size: number) {
    this.text = text;
    this.size = size;
    this.offsets = undefined;
    this.walked = 0;
  }

  get typeName(): string {
    return "str";
  }

  slice(start: number, stop: number): Text {
    return start < stop
      ? sizedString(this.text.slice(this.offsetOf(start), this.offsetOf(stop)), stop - start)
      : "";
  }

  offsetOf(index: number): number {
    const { text, size } = this;
    if (this.offsets) return this.offsets[index]!;
    let offset = 0;
    this.walked += Math.min(index, size - index) + 1;
    if (this.walked > size) {
      this.offsets = new Uint32Array(size + 1);
      for (let count = 1; count <= size; count++) this.offsets[count] = offset += unitsAt(text, offset);
      return this.offsets[index]!;
    }
    if (index < size / 2) {
      for (let count = 0; count < index; count++) offset += unitsAt(text, offset);
      return offset;
    }
    for (let count = size; count > index; count--) offset += unitsAt(text, text.length - offset - 2);
    return text.length - offset;
  }
}

function unitsAt(text: string, offset: number): number {
  return text.codePointAt(offset)! > 0xffff ? 2 : 1;
}

function sizedString(text: string, size: number): Text {
  return size === text.length ? text : new AstralString(text, size);
}

/** The program's value for some text. */
export function stringOf(text: string): Text {
  if (!/[\ud800-\udbff]/.test(text)) return text;
  let size = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) size++;
  return sizedString(text, size);
}

export function isString(value: unknown): value is Text {
  return typeof value === "string" || value instanceof AstralString;
}

export function plainText(value: Text): string {
  return typeof value === "string" ? value : value.text;
}

/** The text of an argument that must be a string. */
export function textOf(value: unknown, user: string, site: Site): string {
  return isString(value) ? plainText(value) : wrongArgument(value, user, "a string", site);
}

export function itemCount(items: Text | readonly unknown[]): number {
  return items instanceof AstralString ? items.size : items.length;
}

export function charactersOf(value: Text): Text[] {
  return typeof value === "string" ? value.split("") : Array.from(value.text, (one) => sizedString(one, 1));
}

export function joinTexts(left: Text, right: Text, site: Site): Text {
  return sizedString(
    joinStrings(plainText(left), plainText(right), site),
    itemCount(left) + itemCount(right),
  );
}

/** Half of an astral character is not in it. */
export function holdsText(whole: Text, part: Text): boolean {
  const [text, wanted] = [plainText(whole), plainText(part)];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    if (typeof whole === "string" || unitsAt(text, at - 1) + unitsAt(text, at + wanted.length - 1) === 2)
      return true;
  }
  return false;
}

/** By code point. JavaScript goes by 16-bit unit, which puts emoji before some letters. */
export function compareStrings(left: Text, right: Text): number {
  if (typeof left === "string" && typeof right === "string")
    return left < right ? -1 : left === right ? 0 : 1;
  const [first, second] = [plainText(left), plainText(right)];
  let at = 0;
  while (at < first.length && first.charCodeAt(at) === second.charCodeAt(at)) at++;
  return (first.codePointAt(at) ?? -1) - (second.codePointAt(at) ?? -1);
}
