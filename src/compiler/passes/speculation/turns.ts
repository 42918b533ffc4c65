// A loop's body is its turn, which leads back to its start, and its ways out, which never do.
import { constant, returning } from "../../flat/build.ts";
import type { Block, Label, Loop, Statement } from "../../flat/ir.ts";
import { fallsThrough, someStatement, withBlocks } from "../../flat/traverse.ts";

/** Replaces the statements of the turn, and those of each way out by what `leave` makes of them. */
export function mapTurn(
  loop: Loop,
  replace: (statement: Statement) => Statement | Block,
  leave = (wayOut: Block): Block => wayOut,
): Block {
  /** `inside` are the labels between the loop and the block. */
  function map(block: Block, inside: readonly Label[]): Block {
    const staysIn = (jump: Statement): boolean =>
      "target" in jump &&
      (jump.target === loop.label ? jump.kind === "continue" : inside.includes(jump.target));
    const end = fallsThrough(block)
      ? block.length
      : block.findLastIndex((one) => someStatement([one], staysIn)) + 1;
    const turn = block.slice(0, end).flatMap((statement) => {
      const labels = "label" in statement ? [...inside, statement.label] : inside;
      return replace(withBlocks(statement, (inner) => map(inner, labels)));
    });
    return end === block.length ? turn : [...turn, ...leave(block.slice(end))];
  }
  return map(loop.body, []);
}

/** The body with nothing in its ways out. */
export function turnOf(loop: Loop): Block {
  return mapTurn(
    loop,
    (statement) => statement,
    () => [returning(constant(null), loop.span)],
  );
}
