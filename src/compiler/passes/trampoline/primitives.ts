import * as t from "@babel/types";
import { binary, helper, native, type Primitive } from "../../core/primitive.ts";
import { BOOLEAN, SMALL } from "../../core/types.ts";

export const spend: Primitive = binary("-", SMALL);

export const isUnwinding: Primitive = native(BOOLEAN, ([result], emitter) =>
  t.binaryExpression("===", result!, emitter.helper("UNWIND")),
);

/** The same in a loop, which V8 may compile while it runs. There it takes UNWIND for a variable, and compares slowly. */
export const isUnwindingInLoop: Primitive = native(BOOLEAN, ([result]) =>
  t.binaryExpression("===", t.unaryExpression("typeof", result!), t.stringLiteral("symbol")),
);

/** Takes a procedure's code and its arguments. */
export const bounce: Primitive = helper("bounce", { located: false });

/** Takes a frame and the values that it needs. */
export const save: Primitive = helper("save", { located: false });
