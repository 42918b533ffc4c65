import * as t from "@babel/types";
import type { Literal } from "../core/ir.ts";

/** JSON that is also safe inside a script element, and that no tool mistakes for a source map comment. */
export function quote(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u2028\u2029\u202a-\u202e\u2066-\u2069]|<(?=[/!]|script)|=(?<=source(Mapping)?URL=)/gi,
    escape,
  );
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function stringLiteral(value: string): t.StringLiteral {
  return { type: "StringLiteral", value, extra: { raw: quote(value), rawValue: value } };
}

export function literal(value: Literal): t.Expression {
  switch (typeof value) {
    case "string":
      return stringLiteral(value);
    case "boolean":
      return t.booleanLiteral(value);
    case "bigint":
      return value < 0n ? t.unaryExpression("-", literal(-value)) : bigIntLiteral(value);
    case "number":
      if (value < 0 || Object.is(value, -0)) return t.unaryExpression("-", literal(-value));
      return Number.isFinite(value) ? t.numericLiteral(value) : t.identifier(String(value));
    default:
      return value === null ? t.nullLiteral() : t.identifier("undefined");
  }
}

function bigIntLiteral(value: bigint): t.BigIntLiteral {
  return { type: "BigIntLiteral", value: String(value) };
}

/** A key that makes an own property, whatever its name. */
export function property(name: string, value: t.Expression): t.ObjectProperty {
  const isPlain = /^[a-z]\w*$/i.test(name);
  return t.objectProperty(isPlain ? t.identifier(name) : stringLiteral(name), value, name === "__proto__");
}
