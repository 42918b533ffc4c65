// Calls of methods. Where a name can mean only a few, a call tests for each and calls it directly.
import * as t from "@babel/types";
import { branch, call, operation, read, sequence, withValue, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { helper, native } from "../../core/primitive.ts";
import { array } from "../../core/primitives.ts";
import { BOOLEAN, CLOSURE } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { following, isOfClass, lookUp } from "./attributes.ts";
import type { Members, Method } from "./members.ts";
import { INSTANCE } from "./representation.ts";
import type { Attribute } from "./resolved.ts";
import type { Translator } from "./translate.ts";
import { LIBRARY } from "./vocabulary.ts";

/** As many kinds of object as V8 tells apart at one place. */
const MOST_CANDIDATES = 4;

/** Takes what `methodOf` found, a method, and the owner, which only an instance can have been if those are one. */
const isMethod = native(BOOLEAN, ([found, method]) => t.binaryExpression("===", found!, method!), {
  refine: (_, outcome) => [undefined, undefined, outcome ? INSTANCE : undefined],
});

const callOtherMethod = helper("callOtherMethod", { reenters: "rarely" });

/** Whether it is called as a method or as a value, the result is right for any attribute. */
export function callAttribute(
  translator: Translator,
  callee: Attribute,
  operands: readonly Expression[],
  span: Span,
): Expression {
  const { survey, members } = translator;
  if (survey.members.has(callee.text) && !isOfClass(survey, callee))
    return callMethod(translator, callee, operands, span);
  const [owner] = callee.parts;
  const type =
    owner.kind === "name" && !owner.local && !LIBRARY.has(owner.text) && members.classNamed(owner.text);
  const method = type && members.methodIn(type, callee.text);
  if (!method || !members.globals.has(method.local))
    return call(translator.translate(callee), operands, span);
  return sequence([translator.translate(owner), call(read(method.variable, span), operands, span)], span);
}

function callMethod(
  translator: Translator,
  callee: Attribute,
  operands: readonly Expression[],
  span: Span,
): Expression {
  const { survey, members } = translator;
  const { text } = callee;
  const methodOf = lookUp("methodOf", survey, text, { result: CLOSURE, quick: following(`${text}$`) });
  const candidates = candidatesFor(text, operands.length, members);
  return withValue("self", translator.translate(callee.parts[0]), (self) => {
    const lookedUp = operation(methodOf, [self], callee.span);
    if (!candidates) return call(lookedUp, [self, ...operands], span);
    return withValue("method", lookedUp, (found) =>
      withValues("operand", operands, (values) =>
        candidates.reduceRight(
          (otherwise, { variable }) => {
            const test = operation(isMethod, [found, read(variable, span), self], span);
            return branch(test, call(read(variable, span), [self, ...values], span), otherwise, span);
          },
          operation(callOtherMethod, [found, operation(array, [self, ...values], span)], span),
        ),
      ),
    );
  });
}

/** The only functions of the program's that the call can run, if those are known and few. */
function candidatesFor(name: string, count: number, members: Members): readonly Method[] | undefined {
  const methods = members.sealed(name);
  const taking = (arity: number): Method[] => methods.filter(({ code }) => code.names.length === arity);
  const candidates = taking(count + 1);
  // The owner may be a class, which passes no instance.
  const isKnown = candidates.length > 0 && taking(count).length === 0;
  return isKnown && candidates.length <= MOST_CANDIDATES ? candidates : undefined;
}
