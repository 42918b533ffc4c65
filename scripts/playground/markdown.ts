// The manual's Markdown as HTML for the page.
import { Marked, type Token } from "marked";
import type { Language } from "../../src/compiler/languages/language.ts";
import { Source } from "../../src/compiler/source/source.ts";
import { scan } from "../../src/compiler/syntax/scanner.ts";
import type { Html } from "../../src/tools/playground/catalogue.ts";

const CLASSES: Record<string, string> = {
  comment: "comment",
  string: "string",
  number: "number",
  keyword: "keyword",
  operator: "operator",
  parameter: "atom",
  constant: "atom",
};

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function highlighted(code: string, { tokens }: Language): string {
  let [html, copied] = ["", 0];
  for (const { kind, text, start, end } of scan(new Source("", code), tokens)) {
    if (!CLASSES[kind]) continue;
    html += `${escaped(code.slice(copied, start))}<span class="token-${CLASSES[kind]}">${escaped(text)}</span>`;
    copied = end;
  }
  return html + escaped(code.slice(copied));
}

export function readBlocks(markdown: string): Token[] {
  return new Marked().lexer(markdown).filter(({ type }) => type !== "space");
}

/** The arguments of a program whose output is the block `next`. */
export function argumentsBefore(next: Token | undefined): string | undefined {
  return next?.type === "code" ? /^output\s*(.*)/.exec(next.lang ?? "")?.[1] : undefined;
}

export function toHtml(blocks: readonly Token[], language: Language): Html {
  const marked = new Marked({
    renderer: {
      // The page has the only first-level heading.
      heading({ tokens, depth, text }): string {
        const anchor = text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
        return `<h${depth + 1} id="about-${anchor}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
      // The other pages are not published with it.
      link({ href, tokens }): string {
        const text = this.parser.parseInline(tokens);
        return href.startsWith("#") ? `<a href="#about-${href.slice(1)}">${text}</a>` : text;
      },
      code(block): string {
        if (argumentsBefore(block) !== undefined) return `<pre class="printed">${escaped(block.text)}</pre>`;
        const words = argumentsBefore(blocks[blocks.indexOf(block) + 1]);
        const runnable = words === undefined ? "" : ` data-arguments="${escaped(words)}"`;
        return `<pre${runnable}>${highlighted(block.text, language)}</pre>`;
      },
    },
  });
  const html = marked.parser([...blocks]);
  return html
    .replaceAll("<table>", '<div class="table"><table>')
    .replaceAll("</table>", "</table></div>") as Html;
}
