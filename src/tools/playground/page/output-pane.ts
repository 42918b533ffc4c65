import type { Position } from "../../../compiler/source/source.ts";
import { mentionsOf } from "../places.ts";
import type { Chunk, Excerpt } from "../transcript.ts";
import { create, element, placeButton } from "./elements.ts";

const HEADLINE = /^.+?: (error|warning): .*\n/;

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
  revealCarets();
  if (!isFollowing && chunks.length > 0) return;
  output.scrollTop = output.scrollHeight;
  // Later errors, or its own call chain, must not push the first error out of sight.
  const first = output.querySelector<HTMLElement>(".error");
  if (first) output.scrollTop = Math.min(output.scrollTop, first.offsetTop - 8);
  followedTo = output.scrollTop;
}

/** A line that is wider than the pane is scrolled to its carets. */
function revealCarets(): void {
  for (const carets of element("output").querySelectorAll<HTMLElement>(".carets")) {
    const excerpt = carets.parentElement!;
    const start = carets.getBoundingClientRect().left - excerpt.getBoundingClientRect().left;
    if (start + carets.offsetWidth > excerpt.clientWidth)
      excerpt.scrollLeft = start - excerpt.clientWidth / 3;
  }
}

function excerptOf(text: string): HTMLElement {
  const [, before, carets] = /^([^]*?)(\^*)\n$/.exec(text)!;
  return create("span", "excerpt", before!, create("span", "carets", carets!), "\n");
}

function nodeFor({ kind, text }: Chunk, file: string, goTo: (position: Position) => void): Node | string {
  if (kind === "output") return text;
  // A timing is neither an error nor a warning, and has no headline.
  const [headline = "", severity = ""] = HEADLINE.exec(text) ?? [];
  const rest = text
    .slice(headline.length)
    .split(QUOTED_SOURCE)
    .flatMap((part, index) => (index % 2 === 1 ? excerptOf(part) : withLinks(part, file, goTo)));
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
