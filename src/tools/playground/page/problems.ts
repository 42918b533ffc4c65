// The diagnostics in words, for those who cannot hover over an underline.
import type { Diagnostic } from "../../../compiler/diagnostics/diagnostic.ts";
import type { Position } from "../../../compiler/source/source.ts";
import { create, element, placeButton } from "./elements.ts";

export function listProblems(diagnostics: readonly Diagnostic[], goTo: (position: Position) => void): void {
  const items = diagnostics.map((diagnostic) => {
    const { severity, line, column, message, hint } = diagnostic;
    const place = placeButton(`${line}:${column}`, () => goTo(diagnostic));
    const words = create("span", "", create("strong", severity, `${severity}:`), ` ${message}`);
    if (hint) words.append(create("span", "hint", hint));
    return create("li", "", place, words);
  });
  element("problems").replaceChildren(...items);
}
