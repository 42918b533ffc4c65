import type { LanguageName } from "../../../compiler/languages/index.ts";
import { offeringFor } from "../catalogue.ts";
import { blankProgram, type Program } from "../program.ts";
import { create, element, showHtml } from "./elements.ts";

/** The language's page of the manual. Each whole program in it can be opened. */
export function showReference(language: LanguageName, onTry: (program: Program) => void): void {
  const pane = element("reference-pane");
  if (pane.dataset.language === language) return;
  pane.dataset.language = language;
  showHtml(pane, offeringFor(language).reference);
  pane.scrollTop = 0;
  for (const example of pane.querySelectorAll<HTMLElement>("pre[data-arguments]")) {
    const program = {
      ...blankProgram(language),
      source: `${example.textContent}\n`,
      arguments: example.dataset.arguments!,
    };
    const button = create("button", "quiet try", "Open");
    button.ariaLabel = "Open this example";
    button.addEventListener("click", () => onTry(program));
    example.before(button);
  }
}
