// The language service's answers, in the protocol's terms.
import * as lsp from "vscode-languageserver/node";
import type { Severity } from "../../compiler/diagnostics/diagnostic.ts";
import type { Language } from "../../compiler/languages/language.ts";
import type { Completion, Completions } from "../../service/completion.ts";
import { describe, type Description } from "../../service/describe.ts";
import type { Heading } from "../../service/outline.ts";
import type { Finding } from "../../service/problems.ts";
import type { Signature } from "../../service/signature.ts";
import { rangeOf } from "./positions.ts";

const { CompletionItemKind: Item, SymbolKind: Outline, DiagnosticSeverity } = lsp;

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

const KINDS: Record<Completion["kind"], [lsp.CompletionItemKind, lsp.SymbolKind]> = {
  function: [Item.Function, Outline.Function],
  macro: [Item.Function, Outline.Function],
  variable: [Item.Variable, Outline.Variable],
  parameter: [Item.Variable, Outline.Variable],
  class: [Item.Class, Outline.Class],
  constant: [Item.Constant, Outline.Constant],
  attribute: [Item.Property, Outline.Property],
  keyword: [Item.Keyword, Outline.Key],
};

const markdown = (value: string): lsp.MarkupContent => ({ kind: "markdown", value });

export function toDiagnostic({ span, severity, message, hint, code }: Finding): lsp.Diagnostic {
  const text = hint ? `${message}\n${hint}` : message;
  return { range: rangeOf(span), severity: SEVERITIES[severity], message: text, code, source: "tailspring" };
}

export function toHoverText({ signature, help }: Description, { name }: Language): lsp.MarkupContent {
  return markdown(`\`\`\`${name}\n${signature}\n\`\`\`\n${help}`.trimEnd());
}

export function toCompletionItems({ span, items }: Completions): lsp.CompletionItem[] {
  const range = rangeOf(span);
  return items.map(({ name, kind, signature, help }, rank) => ({
    label: name,
    kind: KINDS[kind][0],
    detail: signature,
    documentation: help ? markdown(help) : undefined,
    sortText: String(rank).padStart(7, "0"),
    textEdit: { range, newText: name },
  }));
}

export function toSignatureHelp({ signature, help, parameters, active }: Signature): lsp.SignatureHelp {
  const information = {
    label: signature,
    documentation: help ? markdown(help) : undefined,
    parameters: parameters.map(([start, end]): lsp.ParameterInformation => ({ label: [start, end] })),
  };
  return { signatures: [information], activeSignature: 0, activeParameter: active };
}

export function toDocumentSymbol({ symbol, children }: Heading, language: Language): lsp.DocumentSymbol {
  const { name, kind, span, definition, parameters } = symbol;
  // A name that is a macro's argument can lie outside the form that declares it.
  const holdsName =
    definition.source === span.source && definition.start <= span.start && span.end <= definition.end;
  return {
    name,
    kind: KINDS[kind][1],
    detail: parameters && describe(symbol, language).signature,
    range: rangeOf(holdsName ? definition : span),
    selectionRange: rangeOf(span),
    children: children.map((child) => toDocumentSymbol(child, language)),
  };
}
