// Gives control flow its plainest form: nothing unreachable, no nesting after an early exit, no needless jump.
import { branch, jump, labelled, negation } from "./build.ts";
import type { Block, If, Label, Labelled, Statement } from "./ir.ts";
import { breaksTo, fallsThrough, isJumpTo, mapStatements, shared, sizeOf, withBlocks } from "./traverse.ts";

export function straighten(block: Block): Block {
  const result: Statement[] = [];
  for (let index = 0; index < block.length && fallsThrough(result); index++) {
    let statement = block[index]!;
    if (statement.kind === "labelled") statement = withExitCopied(statement, block[index + 1]);
    statement = withBlocks(statement, straighten);
    if (statement.kind === "if") for (const one of unnest(statement)) result.push(one);
    else if (statement.kind === "labelled") result.push(...unlabel(statement));
    else if (statement.kind !== "loop" || !isJumpTo(statement.label, statement.body[0], "break"))
      result.push(statement);
  }
  return shared(block, withoutRepeatedExit(result));
}

/** A jump to the `return` of a variable or a constant might as well return. */
function withExitCopied(statement: Labelled, next: Statement | undefined): Statement {
  if (next?.kind !== "return" || "operands" in next.value) return statement;
  const copy = (inner: Statement): Statement => (isJumpTo(statement.label, inner) ? { ...next } : inner);
  return withBlocks(statement, (body) => mapStatements(body, copy));
}

/** `if (test) { ...; return 0 } return 0` needs only the last. */
function withoutRepeatedExit(block: Block): Block {
  const last = block.at(-1);
  if (last?.kind !== "return" || last.value.kind !== "constant") return block;
  const test = block.at(-2);
  if (test?.kind !== "if") return block;
  const inner = test.consequent.at(-1);
  const isSame =
    inner?.kind === "return" &&
    inner.value.kind === "constant" &&
    Object.is(inner.value.value, last.value.value);
  return isSame
    ? block.with(-2, branch(test.value, test.consequent.slice(0, -1), test.alternative, test.span))
    : block;
}

function unnest(statement: If): Block {
  const { value, consequent, alternative, span } = statement;
  if (value.kind === "constant") return value.value ? consequent : alternative;
  if (alternative.length === 0) return [statement];
  const thenExits = !fallsThrough(consequent);
  const elseExits = !fallsThrough(alternative);
  // Where both exit, a much shorter `else` reads as the special case.
  const prefersElse =
    elseExits && (!thenExits || (alternative.length === 1 && sizeOf(consequent) > 2 * sizeOf(alternative)));
  if (prefersElse || consequent.length === 0) {
    return [branch(negation(value, span), alternative, [], span), ...consequent];
  }
  return thenExits ? [branch(value, consequent, [], span), ...alternative] : [statement];
}

/** Keeps a label only around the statements that still need it. */
function unlabel(statement: Labelled): Block {
  const { label, span } = statement;
  const body = withoutFinalBreaks(statement.body, label);
  const first = body.findIndex((inner) => breaksTo(label, [inner]));
  if (first < 0) return body;
  if (first === 0 && body === statement.body) return [statement];
  return [...body.slice(0, first), labelled(label, body.slice(first), span)];
}

/** Lets a block run to its end where it would have jumped there. */
function withoutFinalBreaks(block: Block, label: Label): Block {
  const endsInBreak = (side: Block): boolean => isJumpTo(label, side.at(-1));
  const early = block.findIndex(
    (one) => one.kind === "if" && one.alternative.length === 0 && endsInBreak(one.consequent),
  );
  if (early >= 0) {
    const { value, consequent, span } = block[early] as If;
    const [taken, rest] = [consequent, block.slice(early + 1)].map((side) => withoutFinalBreaks(side, label));
    const isSkip = taken!.length === 0;
    const both = isSkip ? branch(negation(value, span), rest!, [], span) : branch(value, taken!, rest!, span);
    return [...block.slice(0, early), both];
  }
  if (endsInBreak(block)) return withoutFinalBreaks(block.slice(0, -1), label);
  const last = block.at(-1);
  if (last?.kind === "loop" || last?.kind === "labelled") {
    const nearer = (one: Statement): Statement =>
      isJumpTo(label, one) ? jump("break", last.label, one.span) : one;
    const merged = withBlocks(last, (body) => mapStatements(body, nearer));
    return merged === last ? block : [...block.slice(0, -1), ...straighten([merged])];
  }
  if (last?.kind !== "if") return block;
  return shared(
    block,
    block.with(
      -1,
      withBlocks(last, (side) => withoutFinalBreaks(side, label)),
    ),
  );
}
