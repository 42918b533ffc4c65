// The primitives that lowering introduces.
import * as t from "@babel/types";
import { Effect, identity, native, type Primitive } from "../core/primitive.ts";
import { ANY, Kind, OTHER, UNSET } from "../core/types.ts";

const contents = (cell: t.Expression): t.MemberExpression => t.memberExpression(cell, t.identifier("value"));

export const newCell: Primitive = native(
  OTHER,
  ([value], emitter) => t.newExpression(emitter.helper("Cell"), [value!]),
  { effect: Effect.reads },
);

export const readCell: Primitive = native(ANY, ([cell]) => contents(cell!), {
  effect: Effect.reads,
});

export const writeCell: Primitive = native(
  UNSET,
  ([cell, value]) => t.assignmentExpression("=", contents(cell!), value!),
  { effect: Effect.writes },
);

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
