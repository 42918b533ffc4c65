import { blankOut, blankOutWide, layOut } from "../../../runtime/excerpt.ts";
import { irregularWidths } from "../source/widths.ts";
import { headline, type Diagnostic, type Severity } from "./diagnostic.ts";

export function renderDiagnostic(diagnostic: Diagnostic<Severity>, colour = false): string {
  if (diagnostic.sourceLine === undefined) return headline(diagnostic);
  const blank = (text: string): string =>
    /[^\t -~]/.test(text) ? blankOutWide(text, irregularWidths(text)) : blankOut(text);
  const message = diagnostic.code ? `${diagnostic.message} [${diagnostic.code}]` : diagnostic.message;
  return layOut({ ...diagnostic, message }, diagnostic.severity, diagnostic.sourceLine, colour, blank);
}
