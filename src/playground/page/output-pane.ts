import type { Position } from "../../source/source.ts";
import { mentionsOf } from "../places.ts";
import type { Chunk, Excerpt } from "../transcript.ts";
import { create, element, placeButton } from "./elements.ts";

/** Shows what `file` has printed, and follows its end unless the reader has scrolled away. */
export function showOutput(
  { chunks, isCut }: Excerpt,
  file: string,
  goTo: (position: Position) => void,
): void {
  const output = element("output");
  const isAtEnd = output.scrollHeight - output.scrollTop - output.clientHeight < 8;
  element("output-cut").hidden = !isCut;
  output.replaceChildren(...chunks.map((chunk) => nodeFor(chunk, file, goTo)));
  if (!isAtEnd) return;
  output.scrollTop = output.scrollHeight;
  // A long call chain must not push its own first line out of sight.
  if (output.lastChild instanceof HTMLElement) {
    output.scrollTop = Math.min(output.scrollTop, output.lastChild.offsetTop - 8);
  }
}

function nodeFor({ kind, text }: Chunk, file: string, goTo: (position: Position) => void): Node | string {
  if (kind === "output") return text;
  const message = create("span", /^\S+ warning:/.test(text) ? "message warning" : "message error");
  let shown = 0;
  for (const mention of mentionsOf(file, text)) {
    message.append(
      text.slice(shown, mention.index),
      placeButton(mention.text, () => goTo(mention)),
    );
    shown = mention.index + mention.text.length;
  }
  message.append(text.slice(shown));
  return message;
}
