// A loop's body is its turn, which leads back to its start, and its ways out, which only ever return.
import type { Block, Statement } from "./ir.ts";
import { fallsThrough, someStatement, withBlocks } from "./traverse.ts";

/** Replaces the statements of the turn, and those of each way out by what `leave` makes of them. */
export function mapTurn(
  body: Block,
  replace: (statement: Statement) => Block,
  leave = (wayOut: Block): Block => wayOut,
): Block {
  const jumps = (statement: Statement): boolean =>
    someStatement([statement], ({ kind }) => kind === "break" || kind === "continue");
  const end = fallsThrough(body) ? body.length : body.findLastIndex(jumps) + 1;
  const turn = body
    .slice(0, end)
    .flatMap((statement) => replace(withBlocks(statement, (block) => mapTurn(block, replace, leave))));
  return end === body.length ? turn : [...turn, ...leave(body.slice(end))];
}

/** The body with nothing in its ways out. */
export function turnOf(body: Block): Block {
  return mapTurn(
    body,
    (statement) => [statement],
    ([first]) => [{ kind: "return", value: { kind: "constant", value: null }, span: first!.span }],
  );
}
