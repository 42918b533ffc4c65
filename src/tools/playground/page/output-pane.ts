import type { Position } from "../../../compiler/source/source.ts";
import { mentionsOf } from "../places.ts";
import type { Chunk, Excerpt } from "../transcript.ts";
import { create, element, placeButton } from "./elements.ts";

const HEADLINE = /^\S+ (error|warning): .*\n/;

/** A source line and the carets under it. */
const QUOTED_SOURCE = /^( {2}\d+ \| .*\n +\| .*\n)/m;

/** Where the pane was last scrolled to, other than by the reader. */
let followedTo = 0;

/** Shows what `file` has printed, and follows its end unless the reader has scrolled away. */
export function showOutput(
  { chunks, isCut }: Excerpt,
  file: string,
  goTo: (position: Position) => void,
): void {
  const output = element("output");
  const isFollowing =
    output.scrollTop === followedTo || output.scrollHeight - output.scrollTop - output.clientHeight < 8;
  element("output-cut").hidden = !isCut;
  output.replaceChildren(...chunks.map((chunk) => nodeFor(chunk, file, goTo)));
  if (!isFollowing && chunks.length > 0) return;
  output.scrollTop = output.scrollHeight;
  // A long call chain must not push its own first line out of sight.
  if (output.lastChild instanceof HTMLElement) {
    output.scrollTop = Math.min(output.scrollTop, output.lastChild.offsetTop - 8);
  }
  followedTo = output.scrollTop;
}

function nodeFor({ kind, text }: Chunk, file: string, goTo: (position: Position) => void): Node | string {
  if (kind === "output") return text;
  // A usage line or a timing is neither an error nor a warning, and has no headline.
  const [headline = "", severity = ""] = HEADLINE.exec(text) ?? [];
  const rest = text
    .slice(headline.length)
    .split(QUOTED_SOURCE)
    .flatMap((part, index) =>
      index % 2 === 1 ? create("span", "excerpt", part) : withLinks(part, file, goTo),
    );
  return create(
    "span",
    `message ${severity}`,
    create("span", "headline", ...withLinks(headline, file, goTo)),
    ...rest,
  );
}

function withLinks(text: string, file: string, goTo: (position: Position) => void): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let shown = 0;
  for (const mention of mentionsOf(file, text)) {
    parts.push(
      text.slice(shown, mention.index),
      placeButton(mention.text, () => goTo(mention)),
    );
    shown = mention.index + mention.text.length;
  }
  return [...parts, text.slice(shown)];
}
