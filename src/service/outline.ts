import type { UserSymbol } from "../compiler/names/symbols.ts";
import type { Document } from "./document.ts";
import { placeOf } from "./navigation.ts";

export interface Heading {
  readonly symbol: UserSymbol;
  readonly children: Heading[];
}

/** What a file declares, each under the function or class that holds it. */
export function outlineOf({ source, analysis }: Document): Heading[] {
  const own = analysis
    .names()
    .symbols.flatMap((symbol) => [symbol, ...(symbol.redefinitions ?? [])])
    .filter(({ kind, span }) => kind !== "parameter" && span.source === source);
  // A macro's body declares its names again at each use.
  const symbols = [...new Map(own.map((symbol) => [placeOf(symbol.span), symbol])).values()];
  const top: Heading[] = [];
  const open: Heading[] = [];
  for (const symbol of symbols.sort((first, second) => first.span.start - second.span.start)) {
    while (open.length > 0 && open.at(-1)!.symbol.definition.end < symbol.definition.end) open.pop();
    const heading = { symbol, children: [] };
    (open.at(-1)?.children ?? top).push(heading);
    if (symbol.kind !== "variable") open.push(heading);
  }
  return top;
}
