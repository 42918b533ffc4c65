// Arithmetic on exact integers. Operands must be known, or checked, to be integers.
import { Effect, helper, type Primitive } from "./primitive.ts";
import { INTEGER } from "./types.ts";

export const add: Primitive = helper("add", { effect: Effect.fails, result: INTEGER });
export const subtract: Primitive = helper("subtract", { effect: Effect.fails, result: INTEGER });
export const multiply: Primitive = helper("multiply", { effect: Effect.fails, result: INTEGER });
export const divide: Primitive = helper("divide", { effect: Effect.fails, result: INTEGER });
export const remainder: Primitive = helper("remainder", { effect: Effect.fails, result: INTEGER });
export const negate: Primitive = helper("negate", { effect: Effect.none, result: INTEGER });
