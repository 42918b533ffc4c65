// Making a class. With a constructor it is called as a closure is, so passes see through its calls.
import * as t from "@babel/types";
import { TYPE_FUNCTIONS } from "../../../../runtime/impure/classes.ts";
import { constant, lambda, operation, read, sequence, withValue } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { binary, Effect, helper, native, type Primitive } from "../../core/primitive.ts";
import { property } from "../../core/primitives.ts";
import { BOOLEAN, CLOSURE, intersect, OTHER, union } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { following, unlessNull } from "./attributes.ts";
import { builtin, type Builtin } from "./builtin.ts";
import type { Members, Method } from "./members.ts";
import { INSTANCE } from "./representation.ts";
import type { Class, Node } from "./resolved.ts";

/** One with no constructor is no closure. */
const CLASS = union(CLOSURE, OTHER);

const newClass = helper("makeClass", { effect: Effect.fails, result: OTHER });

const newInstance = native(INSTANCE, ([made]) => t.newExpression(made!, []), { effect: Effect.reads });

/** Takes a class and its constructor, or the base whose constructor it shares. It gives the class. */
function withConstructor({ replacesInit }: Members): Primitive {
  return helper("withConstructor", {
    located: false,
    result: ([, model]) => (replacesInit ? CLOSURE : intersect(model!, CLASS)),
  });
}

/** Of two members with one name, the later counts. */
export function makeClass(name: string, base: Expression, node: Class, members: Members): Expression {
  const { locals, hasBase, span } = node;
  const attributes = locals.filter(({ role }) => role === "attribute");
  const hasInit = attributes.some((member) => member.name === "init");
  const init = members.methodIn(node, "init");
  return withValue("type", operation(newClass, [constant(name, span), base], span), (type) => {
    const definitions = attributes.map((member) => {
      const define = helper("defineMember", { located: false, slot: member.name });
      const value = read(members.globals.get(member) ?? member, span);
      return operation(define, [type, constant(member.name, span), value], span);
    });
    if (hasInit && !init) return sequence([...definitions, type], span);
    const model = hasBase && !init ? base : constructorOf(name, type, init, span);
    return sequence([...definitions, operation(withConstructor(members), [type, model], span)], span);
  });
}

/** What makes the instances is the first thing that it captures, which is where an heir puts its own. */
function constructorOf(name: string, type: Expression, init: Method | undefined, span: Span): Expression {
  const parameters = init?.code.names.slice(1).map(({ text }) => ({ name: text })) ?? [];
  return withValue("Instance", operation(property("Instance"), [type], span), (made) => {
    const body = withValue("self", operation(newInstance, [made], span), (self) => {
      if (!init) return self;
      const operands = [self, ...parameters.map((parameter) => read(parameter, span))];
      const callee = read(init.variable, span);
      // If `init` ends by calling the class again, that is the only place to blame for too deep a recursion.
      const { span: end } = tailCallIn(init.code) ?? init.code;
      return sequence([{ kind: "call", callee, operands, hidden: true, span: end }, self], span);
    });
    return { ...lambda(`${name}.new`, parameters, body, span), synthetic: true };
  });
}

function tailCallIn(node: Node): Node | undefined {
  if (node.kind === "call") return node;
  const isSequence = ["lambda", "block", "group"].includes(node.kind);
  const ends = node.kind === "if" ? node.parts.slice(1) : isSequence ? node.parts.slice(-1) : [];
  return ends.map((end) => tailCallIn(end!)).find(Boolean);
}

const isInstance = helper("isInstance", {
  effect: Effect.fails,
  result: BOOLEAN,
  quick: ([value, type], guard) =>
    guard.apply(binary("instanceof", BOOLEAN), value!, unlessNull(following("Instance"))([type!], guard)),
});

const hasType = helper("hasType", { effect: Effect.none, result: BOOLEAN });

/** A library function that is named as a type need not be made. */
export const isinstance: Builtin = builtin("2", ([value, type], span) => {
  const code = type!.value.kind === "operation" ? type!.value.operands[0] : type!.value;
  const name = type!.caller && code?.kind === "lambda" && TYPE_FUNCTIONS.get(code.label!);
  return name
    ? operation(hasType, [value!.value, constant(name, span)], span)
    : operation(isInstance, [value!.value, type!.value], span);
});
