// The passes put an early exit first, even where the source has it last. Readers and coverage tools need it back.
import { branch, negation } from "../flat/build.ts";
import type { Block, If, Statement } from "../flat/ir.ts";
import { fallsThrough, mapBlock, withBlocks } from "../flat/traverse.ts";

/** `from` is 1 in a loop, whose opening test becomes its `while`. */
export function inSourceOrder(block: Block, from = 0): Block {
  let index = from;
  while (index < block.length && countOvertaken(block, index) === 0) index++;
  if (index >= block.length) return mapBlock(block, withInsideInOrder);

  const { value, consequent: exit, span } = block[index] as If;
  const end = index + 1 + countOvertaken(block, index);
  const [first, after] = [block.slice(index + 1, end), block.slice(end)];
  const restored: Statement[] = fallsThrough(first)
    ? [branch(negation(value, span), first, exit, span), ...after]
    : [branch(negation(value, span), first, [], span), ...exit];
  return inSourceOrder([...block.slice(0, index), ...restored], from);
}

function withInsideInOrder(statement: Statement): Statement {
  return withBlocks(statement, statement.kind === "loop" ? (turn) => inSourceOrder(turn, 1) : inSourceOrder);
}

/** If the statement at `index` is a test, how many after it stand in the source between it and its early exit's line. */
function countOvertaken(block: Block, index: number): number {
  const test = block[index]!;
  if (test.kind !== "if") return 0;
  const { span, consequent, alternative } = test;
  if (alternative.length > 0 || fallsThrough(consequent)) return 0;
  const exit = consequent[0]!.span;
  if (exit.source !== span.source || exit.start <= span.start) return 0;
  const limit = span.source.lineAround(exit.start)[0];
  const start = index + 1;
  let end = start;
  while (block[end] && block[end]!.span.start > span.start && block[end]!.span.start < limit) end++;
  return end - start;
}
