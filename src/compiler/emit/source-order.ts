// The passes put an early exit first, even where the source has it last. Readers and coverage tools need it back.
import { branch, negation } from "../flat/build.ts";
import type { Block, If, Statement } from "../flat/ir.ts";
import { fallsThrough, withBlocks } from "../flat/traverse.ts";

/** `from` is 1 in a loop, whose opening test becomes its `while`. */
export function inSourceOrder(block: Block, from = 0): Block {
  const countOvertaken = (index: number): number => {
    const statement = block[index]!;
    return index >= from && statement.kind === "if" ? overtakenBy(statement, block, index + 1) : 0;
  };
  const index = block.findIndex((_, index) => countOvertaken(index) > 0);
  if (index < 0)
    return block.map((one) => withBlocks(one, (inner) => inSourceOrder(inner, Number(one.kind === "loop"))));

  const { value, consequent: exit, span } = block[index] as If;
  const end = index + 1 + countOvertaken(index);
  const [first, after] = [block.slice(index + 1, end), block.slice(end)];
  const restored: Statement[] = fallsThrough(first)
    ? [branch(negation(value, span), first, exit, span), ...after]
    : [branch(negation(value, span), first, [], span), ...exit];
  return inSourceOrder([...block.slice(0, index), ...restored], from);
}

/** How many statements, from `start` on, stand in the source between a test and the line of its early exit. */
function overtakenBy({ span, consequent, alternative }: If, block: Block, start: number): number {
  if (alternative.length > 0 || fallsThrough(consequent)) return 0;
  const exit = consequent[0]!.span;
  if (exit.source !== span.source || exit.start <= span.start) return 0;
  const [limit] = span.source.lineAround(exit.start);
  let end = start;
  while (block[end] && block[end]!.span.start > span.start && block[end]!.span.start < limit) end++;
  return end - start;
}
