// Attributes, methods and constructors, as runtime/impure/classes.ts lays them out.
import * as t from "@babel/types";
import { TYPE_FUNCTIONS } from "../../../../runtime/impure/classes.ts";
import { constant, operation, read, sequence, withValue } from "../../core/build.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression } from "../../core/ir.ts";
import {
  binary,
  Effect,
  helper,
  native,
  type Primitive,
  type Quick,
  type Traits,
} from "../../core/primitive.ts";
import { isDefined, isNotNull, property } from "../../core/primitives.ts";
import { ANY, BOOLEAN, CLOSURE, OTHER } from "../../core/types.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/source.ts";
import { builtin, type Builtin } from "./builtin.ts";
import type { Attribute, Class, Node } from "./resolved.ts";
import type { Translator } from "./translate.ts";

/** Calls a helper with the owner, the attribute's name, the site, and a hint if nothing assigns that name. */
function lookUp(name: HelperName, { survey }: Translator, text: string, traits: Partial<Traits>): Primitive {
  const hint = survey.attributes.has(text)
    ? undefined
    : (didYouMean(text, survey.attributes) ??
      "Only instances and classes have attributes. Vectors and strings have functions, such as `len(v)` and `push(v, x)`.");
  return native(
    ANY,
    ([owner], emitter) =>
      t.callExpression(emitter.helper(name), [
        owner!,
        t.stringLiteral(`$${text}`),
        emitter.site(),
        ...(hint ? [t.stringLiteral(hint)] : []),
      ]),
    { effect: Effect.fails, slot: text, noun: text, ...traits },
  );
}

/** Follows properties from the first operand, each of which must be there. */
function following(...path: string[]): Quick {
  return ([owner], { apply, require }) => {
    require(isNotNull, owner!);
    let value = owner!;
    for (const name of path) require(isDefined, (value = apply(property(name), value)!));
    return value;
  };
}

/** Whether the owner is named as a class is. That only chooses the quick path. */
function isOfClass({ survey }: Translator, { parts: [owner] }: Attribute): boolean {
  return owner.kind === "name" && survey.classes.has(owner.text);
}

export function readAttribute(translator: Translator, owner: Expression, node: Attribute): Expression {
  const path = [...(isOfClass(translator, node) ? ["attributes"] : []), `$${node.text}`];
  const primitive = lookUp("attributeOf", translator, node.text, { quick: following(...path) });
  return operation(primitive, [owner], node.span);
}

/** Whether a call of this attribute is best made as a method's. Either way is right for any attribute. */
export function isLikelyMethod(translator: Translator, node: Attribute): boolean {
  return translator.survey.members.has(node.text) && !isOfClass(translator, node);
}

/** What to call with the owner first. */
export function readMethod(translator: Translator, owner: Expression, { text, span }: Attribute): Expression {
  const primitive = lookUp("methodOf", translator, text, {
    result: CLOSURE,
    quick: following(`${text}$`),
  });
  return operation(primitive, [owner], span);
}

export function storeAttribute(owner: Expression, name: string, value: Expression, span: Span): Expression {
  const direct = native(
    ANY,
    ([self, given]) =>
      t.assignmentExpression("=", t.memberExpression(self!, t.identifier(`$${name}`)), given!),
    { effect: Effect.writes },
  );
  const primitive = helper("storeAttribute", {
    result: ([, , type]) => type!,
    slot: name,
    quick([self, , given], guard) {
      following("isInstance")([self!], guard);
      return guard.apply(direct, self!, given!);
    },
  });
  return operation(primitive, [owner, constant(`$${name}`, span), value], span);
}

/**
 * The same code for each class, but a copy of its own, in which V8 sees one kind of instance and one `init`.
 * `names` are the parameters of that `init` after the first, where they are known.
 */
function withConstructor(names: readonly string[] | undefined): Primitive {
  const emit: Primitive["emit"] = ([type], emitter) => {
    const [self, all] = [t.identifier("self"), t.identifier("operands")];
    const parameters =
      names && [...names.map((name) => `${name}$`), "fuel"].map((name) => t.identifier(name));
    const own = (name: string): t.Expression => t.memberExpression(t.thisExpression(), t.identifier(name));
    const init = t.memberExpression(own("init"), t.identifier("code"));
    const outcome = t.callExpression(init, [self, ...(parameters ?? [t.spreadElement(all)])]);
    const body = t.blockStatement([
      t.variableDeclaration("const", [t.variableDeclarator(self, t.newExpression(own("Instance"), []))]),
      t.returnStatement(t.callExpression(emitter.helper("constructed"), [self, outcome])),
    ]);
    const code = t.functionExpression(null, parameters ?? [t.restElement(all)], body);
    return t.callExpression(emitter.helper("withConstructor"), [type!, code]);
  };
  return native(OTHER, emit, { effect: Effect.writes });
}

const newClass = helper("makeClass", { effect: Effect.fails, result: OTHER });

/** Takes a class and its own `init`, if it has one, and gives the class. A call of the one is a call of the other. */
function finishClass(names: readonly string[] | undefined): Primitive {
  const quickClass = withConstructor(names);
  return native(OTHER, ([type]) => type!, {
    effect: Effect.writes,
    expand: (_, operands, { apply }) => apply(quickClass, ...operands),
  });
}

/** Of two members with one name, the later counts. */
export function makeClass(name: string, base: Expression, { locals, parts, span }: Class): Expression {
  const members = locals.filter(({ role }) => role === "attribute");
  const init = members.findLast((member) => member.name === "init");
  const isInit = ({ kind, parts: [target] }: Node): boolean =>
    kind === "assign" && target?.kind === "name" && init !== undefined && target.local === init;
  const code = parts.find(isInit)?.parts[1];
  const names = code?.kind === "lambda" ? code.names.slice(1).map(({ text }) => text) : undefined;
  return withValue("type", operation(newClass, [constant(name, span), base], span), (type) => {
    const definitions = members.map((member) => {
      const define = helper("defineMember", { located: false, slot: member.name });
      return operation(define, [type, constant(member.name, span), read(member, span)], span);
    });
    const finished = operation(finishClass(names), init ? [type, read(init, span)] : [type], span);
    return sequence([...definitions, finished], span);
  });
}

const isInstance = helper("isInstance", {
  effect: Effect.fails,
  result: BOOLEAN,
  quick: ([value, type], guard) =>
    guard.apply(binary("instanceof", BOOLEAN), value!, following("Instance")([type!], guard)),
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
