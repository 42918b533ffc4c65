// Where a line should start, from the tokens before it. It needs no parser, so an editor can ask at each key.
import type { Source } from "../compiler/source/source.ts";
import { scan, type Token } from "../compiler/syntax/scanner.ts";
import type { Tokens } from "../compiler/syntax/tokens.ts";

/** In spaces, for a line that starts at `offset`. Nothing inside a string or comment. */
export function indentationFor(source: Source, tokens: Tokens, offset: number): number | undefined {
  const { opening = [], closing = [] } = tokens.blocks ?? {};
  const opens = ({ kind, text }: Token): boolean =>
    kind === "open" || (kind === "keyword" && opening.includes(text));
  const closes = ({ kind, text }: Token): boolean =>
    kind === "close" || (kind === "keyword" && closing.includes(text));
  const open: Token[] = [];
  let next: Token | undefined;
  for (const token of scan(source, tokens, 0, source.lineAround(offset)[1])) {
    if (token.start >= offset) {
      next = token;
      break;
    }
    if (token.end > offset) return undefined;
    if (closes(token)) open.pop();
    if (opens(token)) open.push(token);
  }
  if (open.length === 0) return 0;
  const [margin] = /^[ \t]*/.exec(source.text.slice(...source.lineAround(open.at(-1)!.start)))!;
  const width = margin.replaceAll("\t", " ".repeat(tokens.indentation)).length;
  return next && closes(next) ? width : width + tokens.indentation;
}
