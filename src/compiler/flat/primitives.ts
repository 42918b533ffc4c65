// The primitives that lowering introduces.
import * as t from "@babel/types";
import { Effect, identity, native, withTraits, type Location, type Primitive } from "../core/primitive.ts";
import { ANY, Kind, OTHER, UNSET } from "../core/types.ts";
import type { Value } from "./ir.ts";

const contents = (cell: t.Expression): t.MemberExpression => t.memberExpression(cell, t.identifier("value"));

type CellAccess = "make" | "read" | "write";

interface CellPrimitive extends Primitive {
  readonly access: CellAccess;
}

const accessing = (access: CellAccess, primitive: Primitive): CellPrimitive =>
  withTraits(primitive, { access });

/** Each variable's cells have primitives of their own, so that they have a type of their own. */
export function cellPrimitives(location: Location): Record<CellAccess, CellPrimitive> {
  const make: Primitive["emit"] = ([value], emitter) => t.newExpression(emitter.helper("Cell"), [value!]);
  const write: Primitive["emit"] = ([cell, value]) => t.assignmentExpression("=", contents(cell!), value!);
  return {
    make: accessing("make", native(OTHER, make, { effect: Effect.reads, stores: location })),
    read: accessing(
      "read",
      native(ANY, ([cell]) => contents(cell!), { effect: Effect.reads, loads: location }),
    ),
    write: accessing("write", native(UNSET, write, { effect: Effect.writes, stores: location })),
  };
}

export function cellAccess(value: Value): CellAccess | undefined {
  return value.kind === "operation" ? (value.primitive as Partial<CellPrimitive>).access : undefined;
}

/** Takes the callee, the number of arguments, and then the arguments. */
export const callUnknown: Primitive = native(
  ANY,
  ([callee, count, ...operands], emitter) => {
    const target = t.callExpression(emitter.helper("callable"), [callee!, count!, emitter.site()]);
    return t.callExpression(t.memberExpression(target, t.identifier("code")), operands);
  },
  { effect: Effect.writes, control: "transfers" },
);

/** Reads a global that may not be set yet. */
export const peek: Primitive = native(
  ([type]) => type!,
  ([value]) => value!,
  {
    specialize: ([type]) => (type!.kinds & Kind.unset ? undefined : identity),
  },
);
