// Steps that store nothing, and values that nothing takes.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { textOf } from "../../../source/source.ts";
import { isPlace, withoutBrackets, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { carrierOf, definitionOf, isThrownAway, type Usage, type Visit } from "../usage.ts";
import { countOf, isWrittenIn, libraryCallee, LOGICAL, outwards, quote, signOf, words } from "./shapes.ts";

/** Those that are easily thought to change their argument, and others that can have no effect. */
const ONLY_GIVE = words(
  "sorted reversed filter upper lower strip replace split join concat format str abs round sqrt len sum min max",
);

const IDLE = words("integer float vector index slice attribute not prefix lambda");

/** Whether a change to `place` would outlast the function or top-level expression that it is in. */
function outlasts(place: Node): boolean {
  if (place.kind === "index") return outlasts(withoutBrackets(place.parts[0]));
  return (
    place.kind === "attribute" || (place.kind === "name" && (!place.local || place.local.depth < place.depth))
  );
}

export function* lostSteps(usage: Usage, survey: Survey): Iterable<Note> {
  /** A function that is given to the library is there for its value, unless `for_each` gets it. */
  function isCallback({ parent }: Visit): boolean {
    const callee = parent && libraryCallee(parent.node, survey);
    return callee !== undefined && callee !== "for_each";
  }

  for (const visit of usage.all("step")) {
    const {
      parts: [operand],
      operator,
      stores,
      span,
    } = visit.node;
    const place = withoutBrackets(operand);
    if (stores || !isPlace(place)) continue;
    const carrier = carrierOf(visit);
    const isResult =
      !carrier.parent || (carrier.parent.node.kind === "lambda" && !isCallback(carrier.parent));
    if (!isThrownAway(carrier) && !(isResult && outlasts(place))) continue;
    const [text, sign] = [isWrittenIn(operand, visit.node) ? quote(operand, "x") : "x", operator[0]!];
    const isAlone = visit.parent?.node.kind !== "operators";
    yield {
      span,
      code: "lost-step",
      message: `this \`${text}${operator}\` stores nothing: it only gives \`${text} ${sign} 1\``,
      hint: `Write \`${text} ${sign}= 1\`. \`${operator}\` stores only in a loop's body, or before a \`;\` in a block.`,
      fix: isAlone
        ? rewrite(span.source.span(span.end - operator.length, span.end), ` ${sign}= 1`)
        : undefined,
    };
  }
}

export function* lostValues(usage: Usage, survey: Survey): Iterable<Note | undefined> {
  /** The part that is computed only for the value of `node`. A branch of `None` beside it is mere filling. */
  function idlePart(node: Node, parent: Node): Node | undefined {
    if (!isWrittenIn(node, parent)) return undefined;
    switch (node.kind) {
      case "group":
      case "block":
        return idlePart(node.parts.at(-1)!, node);
      case "if": {
        const branches = node.parts.slice(1).filter((branch) => !isNone(branch!));
        const parts = branches.map((branch) => idlePart(branch!, node));
        return parts.includes(undefined) ? undefined : parts[0];
      }
      case "name":
        return usage.variableOf(node).writes.length > 0 ? node : undefined;
      case "constant":
        return isNone(node) ? undefined : node;
      case "operators":
        return countOf(LOGICAL, node) > 0 ? undefined : node;
      case "call":
        return ONLY_GIVE.has(libraryCallee(node, survey)) ? node : undefined;
      default:
        return IDLE.has(node.kind) ? node : undefined;
    }
  }

  function adviceFor(part: Node, isBranch: boolean, { node }: Visit): Pick<Note, "hint" | "fix"> {
    if (part.kind === "operators" && part.operators[0] === "==" && isPlace(part.parts[0]!) && !isBranch) {
      const sign = signOf(part, 0);
      return { hint: "`==` compares. To assign, write `=`.", fix: sign && rewrite(sign, "=") };
    }
    if ((part.kind === "name" || part.kind === "attribute") && definitionOf(usage.variableOf(part)))
      return { hint: `To call it, write \`${quote(part, "f")}()\`.` };
    if (part.kind === "call" && !isBranch)
      return {
        hint: `\`${textOf(part.parts[0].span)}\` gives a new value and changes nothing. Assign that value.`,
      };
    if (node.kind !== "block")
      return { hint: "A loop gives `None`, and a value does not end it. Keep the value in a variable." };
    return isBranch
      ? {
          hint: "It does not leave the block, which goes on and gives its last item. Put the rest in the other branch: `if test: a: b`.",
        }
      : { hint: "A block gives only its last item. Assign this value, or print it." };
  }

  function lost(item: Node, holder: Visit): Note | undefined {
    // A string may be a comment, and a literal an empty body.
    const isFilling = holder.node.kind === "block" ? item.kind === "constant" : item.parts.length === 0;
    const part = isFilling ? undefined : idlePart(item, holder.node);
    if (!part) return undefined;
    // Under `try`, it may be run to see whether it fails.
    const isTried = ({ parent, index }: Visit): boolean => parent?.node.kind === "catch" && index === 0;
    if (part.parts.length > 0 && [...outwards(holder)].some(isTried)) return undefined;
    const isBranch = item.kind === "if" || (item.kind === "block" && item.parts.at(-1)!.kind === "if");
    const message = `${isBranch ? "the value of this `if`" : "this value"} is thrown away`;
    return { span: part.span, code: "lost-value", message, ...adviceFor(part, isBranch, holder) };
  }

  for (const block of usage.all("block"))
    for (let index = 0; index < block.node.parts.length - 1; index++)
      yield lost(block.node.parts[index]!, block);
  for (const loop of [...usage.all("while"), ...usage.all("forEach")]) yield lost(loop.node.parts[1], loop);
}

function isNone(node: Node): boolean {
  return node.kind === "constant" && node.value === null;
}
