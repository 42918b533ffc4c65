// The primitives that belong to no one language.
import * as t from "@babel/types";
import type { HelperName } from "./helper-name.ts";
import type { Expression } from "./ir.ts";
import {
  Effect,
  guard,
  helper,
  kindTest,
  native,
  verdict,
  type Primitive,
  type Traits,
} from "./primitive.ts";
import {
  ANY,
  BOOLEAN,
  CLOSURE,
  Kind,
  LIST,
  NEVER,
  NULL,
  OTHER,
  STRING,
  typeOfKinds,
  union,
  UNSET,
  without,
  type Type,
} from "./types.ts";

/** A fresh JavaScript array of any number of operands. */
export const array: Primitive = native(OTHER, (items) => t.arrayExpression(items), { effect: Effect.reads });

/** The items of an expression that is an `array`. */
export function arrayItems(items: Expression): readonly Expression[] | undefined {
  return items.kind === "operation" && items.primitive === array ? items.operands : undefined;
}

/** Says that a JavaScript array is the language's own list or vector. */
export const asListType: Primitive = native(LIST, ([items]) => items!);

/** Joins an array of arrays. */
export const flatten: Primitive = native(
  OTHER,
  ([parts]) => t.callExpression(t.memberExpression(parts!, t.identifier("flat")), []),
  { effect: Effect.reads },
);

/** Reads an item of a JavaScript array, unchecked. */
export const item: Primitive = native(ANY, ([items, index]) => t.memberExpression(items!, index!, true), {
  effect: Effect.reads,
});

export const storeItem: Primitive = native(
  ([, , value]) => value!,
  ([items, index, value]) => t.assignmentExpression("=", t.memberExpression(items!, index!, true), value!),
  { effect: Effect.writes },
);

/** Of a value that is not null. */
export function property(name: string): Primitive {
  return native(union(ANY, UNSET), ([owner]) => t.memberExpression(owner!, t.identifier(name)), {
    effect: Effect.reads,
  });
}

/** Of an object. It gives the value. */
export function storeProperty(name: string, traits: Partial<Traits> = {}): Primitive {
  return native(
    ([, value]) => value!,
    ([owner, value]) => t.assignmentExpression("=", t.memberExpression(owner!, t.identifier(name)), value!),
    { effect: Effect.writes, ...traits },
  );
}

const OPPOSITES: Partial<Record<string, "===" | "!==">> = { "===": "!==", "!==": "===" };

/** Of a JavaScript boolean. */
export const not: Primitive = native(
  ([operand]) => verdict((operand!.kinds & Kind.false) !== 0, (operand!.kinds & Kind.true) !== 0),
  ([operand]) => {
    if (t.isUnaryExpression(operand, { operator: "!" })) return operand.argument;
    const opposite = t.isBinaryExpression(operand) && OPPOSITES[operand.operator];
    return opposite ? { ...operand, operator: opposite } : t.unaryExpression("!", operand!);
  },
);

export const isDefined: Primitive = kindTest(ANY, ([value]) =>
  t.binaryExpression("!==", value!, t.identifier("undefined")),
);

export const isNull: Primitive = kindTest(NULL, ([value]) =>
  t.binaryExpression("===", value!, t.nullLiteral()),
);

function typeofTest(type: Type, name: string): Primitive {
  return kindTest(type, ([value]) =>
    t.binaryExpression("===", t.unaryExpression("typeof", value!), t.stringLiteral(name)),
  );
}

export const isNumber: Primitive = typeofTest(typeOfKinds(Kind.small | Kind.double), "number");
export const isString: Primitive = typeofTest(STRING, "string");
export const isBoolean: Primitive = typeofTest(BOOLEAN, "boolean");

export const isNotNull: Primitive = kindTest(without(union(ANY, UNSET), Kind.null), ([value]) =>
  t.binaryExpression("!==", value!, t.nullLiteral()),
);

/** Takes a message, and optionally a hint and a kind. */
export const fail: Primitive = native(
  NEVER,
  (operands, emitter) => t.callExpression(emitter.helper("fail"), [emitter.site(), ...operands]),
  { effect: Effect.fails },
);

/** The value of a constant that the runtime declares. */
export function runtimeValue(name: HelperName, result: Type = ANY): Primitive {
  return native(result, (_, emitter) => emitter.helper(name));
}

/** Takes the value, and the name of what needs it. */
export const asFunction: Primitive = guard("asFunction", CLOSURE);

export const isProgram: Primitive = runtimeValue("isProgram", BOOLEAN);

/** Of a JavaScript number or bigint. */
export const toText: Primitive = native(STRING, (operands) =>
  t.callExpression(t.identifier("String"), operands),
);

/** Prints a string and a line end. */
export const writeLine: Primitive = helper("writeLine", { located: false, result: UNSET });

/** Takes the status, or `undefined` to keep the one that errors have set. */
export const exitProgram: Primitive = helper("exitProgram", { result: NEVER });

/** Does nothing, but gives a debugger a place to stop. Its operand quotes the statement that follows. */
export const stop: Primitive = native(UNSET, ([quote]) => t.unaryExpression("void", quote!), {
  effect: Effect.writes,
});
