import * as t from "@babel/types";
import { binary, helper, native, type Primitive } from "../../core/primitive.ts";
import { BOOLEAN, SMALL } from "../../core/types.ts";

const HIDDEN = { isHidden: true };

export const spend: Primitive = binary("-", SMALL, HIDDEN);

export const isSpent: Primitive = native(
  BOOLEAN,
  ([fuel]) => t.binaryExpression("<", fuel!, t.numericLiteral(0)),
  HIDDEN,
);

export const isUnwinding: Primitive = native(
  BOOLEAN,
  ([result], emitter) => t.binaryExpression("===", result!, emitter.helper("UNWIND")),
  HIDDEN,
);

/** The same in a loop, which V8 may compile while it runs. There it takes UNWIND for a variable, and compares slowly. */
export const isUnwindingInLoop: Primitive = native(
  BOOLEAN,
  ([result]) => t.binaryExpression("===", t.unaryExpression("typeof", result!), t.stringLiteral("symbol")),
  HIDDEN,
);

/** Takes a procedure's code and its arguments. */
export const bounce: Primitive = helper("bounce", { ...HIDDEN, located: false });

/** Takes a frame and the values that it needs. */
export const save: Primitive = helper("save", { ...HIDDEN, located: false });
