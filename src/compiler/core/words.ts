// Tests for the integers that fit in 32 bits, which are all that most programs meet.
// Each is written out in place: V8 would slow a helper for all its callers once one of them gave it a double.
import * as t from "@babel/types";
import { native, verdict, withTraits, type Primitive } from "./primitive.ts";
import { isNumber } from "./primitives.ts";
import { intersect, isWithin, Kind, NUMBER, typeOfKinds, type Type } from "./types.ts";

export const INT32 = typeOfKinds(Kind.small, -(2 ** 31), 2 ** 31 - 1);
export const WORD = typeOfKinds(Kind.small, 0, 2 ** 32 - 1);

/** True of the values of `type`, which are those that `operator` with 0 leaves as they are. */
function fitting(type: Type, operator: "|" | ">>>"): Primitive {
  const ofNumber = native(
    ([value]) => verdict(intersect(value!, type).kinds !== 0, !isWithin(value!, type)),
    ([value]) => {
      const cut = t.binaryExpression(operator, value!, t.numericLiteral(0));
      return t.binaryExpression("===", t.parenthesizedExpression(cut), value!);
    },
    { refine: (_, outcome) => [outcome ? type : undefined] },
  );
  const traits: Partial<Primitive> = {
    specialize: ([value]) => (isWithin(value!, NUMBER) ? ofNumber : undefined),
    emit: (values, emitter) =>
      t.logicalExpression("&&", isNumber.emit(values, emitter), ofNumber.emit(values, emitter)),
  };
  return withTraits(ofNumber, traits);
}

export const isInt32: Primitive = fitting(INT32, "|");
export const isWord: Primitive = fitting(WORD, ">>>");
