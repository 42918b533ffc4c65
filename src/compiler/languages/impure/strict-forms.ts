import { narrow } from "../../../../runtime/integers.ts";
import { constant, operation, sequence, thunk, withValue, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { array, asListType } from "../../core/primitives.ts";
import type { Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import { NEVER } from "../../core/types.ts";
import { applyPrecedence, type Link } from "../../syntax/precedence.ts";
import { valuesOf } from "../callees.ts";
import { negative } from "./arithmetic.ts";
import { readAttribute } from "./attributes.ts";
import { bitNot } from "./bits.ts";
import { sliceOf } from "./indexing.ts";
import { currentTime } from "./library.ts";
import { applyOperator, isTruthy, levelOf } from "./operators.ts";
import { makeDictionary, readerFor } from "./records.ts";
import { floatLiteral, stringLiteral } from "./representation.ts";
import type { Node } from "./resolved.ts";
import type { Translator } from "./translate.ts";

const raise = helper("raise", { result: NEVER });
const proceed = helper("proceed", { located: false });
const reportTime = helper("reportTime", { located: false });
export const protect = helper("protect", { control: "waits", located: false });

/** The forms that evaluate all of their parts and declare nothing. */
export function combine(translator: Translator, node: Node, terms: readonly Term[]): Expression {
  const { span } = node;
  const values = valuesOf(terms);
  const first = values[0]!;
  switch (node.kind) {
    case "constant":
      return typeof node.value === "string" ? stringLiteral(node.value, span) : constant(node.value, span);
    case "integer":
      return constant(narrow(BigInt(node.text)), span);
    case "float":
      return floatLiteral(Number(node.text), span);
    case "vector":
      return operation(asListType, [operation(array, values, span)], span);
    case "dictionary":
      return makeDictionary(node, values, translator.survey.fields);
    case "not":
      return negated(isTruthy(first));
    case "prefix":
      if (node.operator === "-" && node.parts[0].kind === "integer")
        return constant(narrow(-BigInt(node.parts[0].text)), span);
      return operation(node.operator === "-" ? negative : bitNot, values, span);
    case "operators": {
      const links: Link<string>[] = node.operators.map((operator, index) => ({
        operator,
        term: terms[index + 1]!,
      }));
      return applyPrecedence(terms[0]!, links, levelOf, applyOperator).value;
    }
    case "index":
      return operation(readerFor(node.parts[1]!, translator.survey.fields), values, span);
    case "slice":
      return operation(sliceOf, values, span);
    case "attribute":
      return readAttribute(translator.survey, first, node);
    case "raise":
      return operation(raise, values, span);
    case "finally":
      return withValue(
        "outcome",
        operation(protect, [thunk("attempt", first), constant(false, span)], span),
        (outcome) => sequence([values[1]!, operation(proceed, [outcome], span)], span),
      );
    case "timed":
      return withValues("timed", [operation(currentTime, [], span), first], ([start, value]) =>
        sequence([operation(reportTime, [start!], span), value!], span),
      );
    default:
      throw new Error(`a ${node.kind} is not translated by itself`);
  }
}
