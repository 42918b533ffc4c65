import { blankOut, blankOutWide, layOut } from "../../../runtime/excerpt.ts";
import { irregularWidths } from "../source/widths.ts";
import { headline, type Diagnostic } from "./diagnostic.ts";

export function renderDiagnostic(diagnostic: Diagnostic, colour = false): string {
  if (diagnostic.sourceLine === undefined) return headline(diagnostic);
  const blank = (text: string): string =>
    /[^\t -~]/.test(text) ? blankOutWide(text, irregularWidths(text)) : blankOut(text);
  return layOut(diagnostic, diagnostic.severity, diagnostic.sourceLine, colour, blank);
}
